"""Reading a model directory, and refusing one that cannot be trusted."""

import json
import os
import zlib
from functools import cached_property
from typing import TYPE_CHECKING, Any

from morph.errors import ModelError

if TYPE_CHECKING:
    from pathlib import Path

FORMAT = 2
MANIFEST = "manifest.json"
SHIPPED = os.path.join(os.path.dirname(os.path.dirname(__file__)), "data")


class ModelFiles:
    """The files of a model, each checked against the manifest before anything reads it."""

    def __init__(self, directory: str | os.PathLike[str] | None = None) -> None:
        self.folder = SHIPPED if directory is None else str(_absolute(directory))
        self.manifest = self._read_manifest()
        self.names: list[str] = list(self.manifest["files"])
        self._checked: set[str] = set()
        # The shipped model is checked file by file as it is used, which makes starting quicker.
        if directory is not None:
            for name in self.names:
                self.path(name)

    @cached_property
    def directory(self) -> "Path":
        return _absolute(self.folder)

    def require(self, *names: str) -> None:
        for name in names:
            if name not in self.names:
                raise self.damaged(f"the manifest does not list {name}")

    def path(self, name: str) -> str:
        self.require(name)
        if name not in self._checked:
            if self._checksum(name) != self.manifest["files"][name]:
                raise self.damaged(f"{name} does not match its checksum")
            self._checked.add(name)
        return os.path.join(self.folder, name)

    def read(self, name: str) -> bytes:
        with open(self.path(name), "rb") as file:
            return file.read()

    def read_json(self, name: str) -> Any:
        try:
            return json.loads(self.read(name))
        except ValueError as error:
            raise self.damaged(f"{name} is not JSON ({error})") from error

    def damaged(self, cause: str) -> ModelError:
        return ModelError(f"the model in {self.folder} is damaged: {cause}")

    def _read_manifest(self) -> dict[str, Any]:
        try:
            with open(os.path.join(self.folder, MANIFEST), "rb") as file:
                manifest = json.load(file)
        except OSError as error:
            raise ModelError(
                f"no model in {self.folder}: cannot read {MANIFEST} ({error.strerror})"
            ) from error
        except ValueError as error:
            raise self.damaged(f"{MANIFEST} is not JSON ({error})") from error
        if not isinstance(manifest, dict) or not isinstance(manifest.get("format"), int):
            raise self.damaged(f"{MANIFEST} states no format version")
        if manifest["format"] > FORMAT:
            raise ModelError(
                f"the model in {self.folder} has format {manifest['format']}, newer than "
                f"format {FORMAT}, which this release reads; upgrade morph"
            )
        if not isinstance(manifest.get("files"), dict):
            raise self.damaged(f"{MANIFEST} lists no files")
        return manifest

    def _checksum(self, name: str) -> str:
        if os.path.basename(name) != name:
            raise self.damaged(f"{MANIFEST} names a file outside the model: {name}")
        crc, piece = 0, memoryview(bytearray(1 << 17))
        try:
            with open(os.path.join(self.folder, name), "rb", buffering=0) as file:
                while size := file.readinto(piece):
                    crc = zlib.crc32(piece[:size], crc)
        except OSError as error:
            raise self.damaged(f"cannot read {name} ({error.strerror})") from error
        return f"crc32:{crc:08x}"


def _absolute(directory: str | os.PathLike[str]) -> "Path":
    """pathlib is slow to import, and the shipped model opens without it."""
    from pathlib import Path

    return Path(directory).absolute()
