"""The one folder that the server reads and writes."""

import os
import threading
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path
from typing import TypeVar

from morph.errors import InputError, MorphError, UsageError
from morph.formats.output import open_output
from morph.formats.source import read_lines
from morph.server.workbench.annotation import Annotation
from morph.server.workbench.history import History
from morph.server.workbench.layout import layout_of

TEXTS = (".txt",)
ANNOTATIONS = (".conllu", ".conll")

# Characters. The annotation of a text is about 20 times as long as the text.
MAX_TEXT_SIZE = 2_000_000
MAX_ANNOTATION_SIZE = 50_000_000
_MOST_BYTES_A_CHARACTER = 4
_KEPT_OPEN = 4
_KEPT_HISTORIES = 8  # each holds a copy of its file

_Kept = TypeVar("_Kept")


class Missing(MorphError):
    """No such file, or no workspace."""


class Conflict(MorphError):
    """A write would replace what its author has not seen."""


class Workspace:
    """Hold `lock` while you use an annotation: open ones are shared between requests."""

    def __init__(self, folder: Path) -> None:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except FileExistsError as error:
            raise UsageError(f"the workspace {folder} is not a folder") from error
        except OSError as error:
            raise MorphError(f"cannot make the workspace {folder}: {error.strerror}") from error
        self.lock = threading.Lock()
        self._root = folder.resolve()
        self._open: dict[tuple[str, str], Annotation] = {}
        self._histories: dict[tuple[str, str], History] = {}

    def names(self, suffixes: tuple[str, ...]) -> list[str]:
        found = []
        for folder, subfolders, files in os.walk(self._root):
            subfolders[:] = [name for name in subfolders if not name.startswith(".")]
            found += [Path(folder, name).relative_to(self._root).as_posix() for name in files]
        return sorted(name for name in found if (p := self._inside(name, suffixes)) and p.is_file())

    def exists(self, name: str) -> bool:
        return os.path.exists(self._path(name, ANNOTATIONS))

    def text(self, name: str) -> str:
        return "\n".join(self._lines(name, TEXTS, MAX_TEXT_SIZE))

    def version(self, name: str) -> str:
        """A digest of the file, so that a change by any other program counts too."""
        return sha256(self._content(name)).hexdigest()

    def read(self, name: str) -> Annotation:
        """The file as it is on disk, in a copy that no other request shares."""
        annotation = Annotation(self._lines(name, ANNOTATIONS, MAX_ANNOTATION_SIZE), name)
        annotation.layout = layout_of(self._content(name), annotation.lines)
        return annotation

    def open(self, name: str) -> tuple[Annotation, str]:
        """The shared annotation and its version."""
        version = self.version(name)
        annotation = self._open.pop((name, version), None) or self.read(name)
        _keep(self._open, name, version, annotation, _KEPT_OPEN)
        return annotation, version

    def create(self, name: str, annotation: Annotation) -> str:
        if self.exists(name):
            raise Conflict(f"{name} exists already")
        return self._write(name, _encoded(name, annotation))

    def edit(
        self, name: str, version: str, change: Callable[[Annotation, History], None], fill: bool
    ) -> str:
        """Save the whole change and return the new version; or save none of it.

        Without `fill`, what was only proposed when the file was shown is not saved.
        """
        self._expect(name, version)
        annotation = self._open.pop((name, version), None) or self.read(name)
        if annotation.has_proposals and not fill:
            annotation = self.read(name)
        earlier = self._histories.get((name, version))
        if earlier and earlier.has_decisions:
            history = earlier.copy()
        else:
            history = History(self._content(name))
        change(annotation, history)
        self._expect(name, version)
        content = history.original if history.all_undone else _encoded(name, annotation)
        version = self._write(name, content)
        _keep(self._open, name, version, annotation, _KEPT_OPEN)
        _keep(self._histories, name, version, history, _KEPT_HISTORIES)
        return version

    def _expect(self, name: str, version: str) -> None:
        if self.version(name) != version:
            raise Conflict(f"{name} was changed in another tab or program")

    def _write(self, name: str, content: bytes) -> str:
        with open_output(self._path(name, ANNOTATIONS)) as out:
            out.buffer.write(content)
            out.flush()
            os.fsync(out.fileno())
        return sha256(content).hexdigest()

    def _content(self, name: str) -> bytes:
        path = self._file(name, ANNOTATIONS)
        try:
            if path.stat().st_size > _MOST_BYTES_A_CHARACTER * MAX_ANNOTATION_SIZE:
                raise _too_long(name, MAX_ANNOTATION_SIZE)
            return path.read_bytes()
        except OSError as error:
            raise InputError(name, None, error.strerror or str(error)) from error

    def _lines(self, name: str, suffixes: tuple[str, ...], limit: int) -> list[str]:
        lines, size = [], 0
        try:
            for _, line in read_lines(self._file(name, suffixes)):
                lines.append(line)
                if (size := size + len(line) + 1) > limit:
                    raise _too_long(name, limit)
        except InputError as error:  # named as the page knows it
            raise InputError(name, error.line, error.cause) from error
        return lines

    def _file(self, name: str, suffixes: tuple[str, ...]) -> Path:
        path = self._path(name, suffixes)
        if not path.is_file():
            raise Missing(f"there is no {name} in the workspace")
        return path

    def _path(self, name: str, suffixes: tuple[str, ...]) -> Path:
        if path := self._inside(name, suffixes):
            return path
        raise UsageError(f"{name[:80]!r} is not the name of a {suffixes[0]} file in the workspace")

    def _inside(self, name: str, suffixes: tuple[str, ...]) -> Path | None:
        """The real path. It and the name are both checked, since a link may lead anywhere."""
        try:
            name.encode()
            path = Path(os.path.realpath(self._root / name))
            for relative in (Path(name), path.relative_to(self._root)):
                hidden = any(part.startswith(".") for part in relative.parts)
                if hidden or relative.is_absolute() or relative.suffix.lower() not in suffixes:
                    return None
            return path if path.is_file() or not path.exists() else None
        except (OSError, ValueError):
            return None


def _keep(
    kept: dict[tuple[str, str], _Kept], name: str, version: str, value: _Kept, files: int
) -> None:
    """Hold one version of each of the files that were used last."""
    others = [key for key in kept if key[0] != name]
    for key in kept.keys() - others[1 - files :]:
        del kept[key]
    kept[name, version] = value


def _encoded(name: str, annotation: Annotation) -> bytes:
    text = annotation.text()
    if len(text) > MAX_ANNOTATION_SIZE:
        raise _too_long(name, MAX_ANNOTATION_SIZE)
    return text.encode()


def _too_long(name: str, limit: int) -> InputError:
    return InputError(name, None, f"over the workbench's limit of {limit:,} characters; split it")
