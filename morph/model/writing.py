"""Writing a model directory, whole or not at all."""

import json
import zlib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from morph.errors import UsageError
from morph.formats.folder import open_output_directory
from morph.model.store import FORMAT, MANIFEST, ModelFiles
from morph.tagset.msd import is_valid


def check_destination(directory: Path) -> None:
    """Refuse, before any long work, to replace anything but an empty folder or a model."""
    if not directory.exists():
        return
    if not directory.is_dir():
        raise UsageError(f"{directory} is a file; a model is a directory")
    present = {path.name for path in directory.iterdir()}
    with suppress(OSError, ValueError, KeyError, TypeError):
        present -= {*json.loads((directory / MANIFEST).read_bytes())["files"], MANIFEST}
    if present:
        raise UsageError(
            f"{directory} holds {min(present)}, which is no part of a model; name a new directory"
        )


def write_model(
    directory: Path,
    files: Mapping[str, bytes],
    tags: Sequence[str],
    sources: Mapping[str, str],
    tagger: str | None = None,
) -> ModelFiles:
    """`sources` says what the model was made from: a name and a description or checksum each."""
    check_destination(directory)
    manifest = {
        "format": FORMAT,
        "tagset": "MULTEXT-East 6, Macedonian" if all(map(is_valid, tags)) else "other",
        "tagger": tagger,
        "sources": dict(sources),
        "files": {name: f"crc32:{zlib.crc32(files[name]):08x}" for name in sorted(files)},
    }
    with open_output_directory(directory) as draft:
        for name, content in files.items():
            (draft / name).write_bytes(content)
        text = json.dumps(manifest, ensure_ascii=False, indent=2)
        (draft / MANIFEST).write_text(text + "\n", encoding="utf-8", errors="replace")
    return ModelFiles(directory)
