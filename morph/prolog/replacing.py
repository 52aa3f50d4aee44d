"""Putting an export in the place of an earlier one, without losing anyone's edits."""

import hashlib
import re
import shutil
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from morph.errors import MorphError
from morph.formats.folder import open_output_directory

CHECKSUMS = "lists/checksums.txt"

_STATED_SIZE = re.compile(rb"^decision_list\(.*,(\d+)\)\.\r?$", re.MULTILINE)
_CLAUSE = re.compile(rb"^(?!decision_list\(.*,\d+\)\.)[^%:\r\n]", re.MULTILINE)


def checksums(files: Mapping[str, str]) -> str:
    """In the format of `sha256sum`."""
    return "".join(f"{_checksum(text.encode())}  {name}\n" for name, text in files.items())


def replace_export(path: Path, files: Mapping[str, str]) -> Path | None:
    """An edited export is refused. One without checksums is copied to the folder returned."""
    kept = None
    with open_output_directory(path) as folder:
        if found := _earlier_export(path, files):
            if edited := _edited(found, files):
                raise MorphError(
                    f"{path / edited} was edited after it was exported; "
                    f"choose another folder, or delete {path} if you do not need the edits"
                )
            if CHECKSUMS not in found:
                kept = _keep_copy(path.resolve())
        _fill(folder, files)
    return kept


def write_files(path: Path, files: Mapping[str, str]) -> None:
    """Replaces an earlier export, edited or not, and nothing else."""
    with open_output_directory(path) as folder:
        _earlier_export(path, files)
        _fill(folder, files)


def _fill(folder: Path, files: Mapping[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8", newline="\n")


def _earlier_export(path: Path, files: Mapping[str, str]) -> dict[str, bytes]:
    """The files that are there. Anything but an export or an empty folder is an error."""
    if not path.exists():
        return {}
    names = {entry.relative_to(path).as_posix() for entry in path.rglob("*")} - {"lists"}
    is_export = names <= files.keys() and any(name.endswith("letters.pl") for name in names)
    if not path.is_dir() or (names and not is_export):
        raise MorphError(f"{path} exists and is not a Prolog export; choose another folder")
    return {name: (path / name).read_bytes() for name in sorted(names)}


def _edited(found: Mapping[str, bytes], files: Mapping[str, str]) -> str | None:
    """The first file that shows signs of editing."""
    if CHECKSUMS not in found:  # an older export, which states how many clauses it has
        for name, data in found.items():
            stated = sum(map(int, _STATED_SIZE.findall(data)))
            if stated and stated != len(_CLAUSE.findall(data)):
                return name
        return None
    written = found[CHECKSUMS].decode(errors="replace").splitlines()
    for name, data in found.items():
        is_as_written = f"{_checksum(data)}  {name}" in written or data == files[name].encode()
        if name != CHECKSUMS and not is_as_written:
            return name
    return None


def _keep_copy(folder: Path) -> Path:
    copies = (folder.with_name(f"{folder.name}.old{n or ''}") for n in count())
    copy = next(copy for copy in copies if not copy.exists())
    shutil.copytree(folder, copy)
    return copy


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
