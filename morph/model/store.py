"""Reading a model directory, and refusing one that cannot be trusted."""

import json
import os
import zlib
from pathlib import Path
from typing import Any

from morph.errors import ModelError

FORMAT = 2
MANIFEST = "manifest.json"
SHIPPED = Path(__file__).parent.parent / "data"


class ModelFiles:
    """The files of a model, each checked against the manifest before anything reads it."""

    def __init__(self, directory: str | os.PathLike[str] | None = None) -> None:
        self.directory = SHIPPED if directory is None else Path(directory).absolute()
        self.manifest = self._read_manifest()
        self.names: list[str] = list(self.manifest["files"])
        self._checked: set[str] = set()
        # The shipped model is checked file by file as it is used, which makes starting quicker.
        if directory is not None:
            for name in self.names:
                self.path(name)

    def require(self, *names: str) -> None:
        for name in names:
            if name not in self.names:
                raise self.damaged(f"the manifest does not list {name}")

    def path(self, name: str) -> Path:
        self.require(name)
        if name not in self._checked:
            if self._checksum(name) != self.manifest["files"][name]:
                raise self.damaged(f"{name} does not match its checksum")
            self._checked.add(name)
        return self.directory / name

    def read(self, name: str) -> bytes:
        return self.path(name).read_bytes()

    def read_json(self, name: str) -> Any:
        try:
            return json.loads(self.read(name))
        except ValueError as error:
            raise self.damaged(f"{name} is not JSON ({error})") from error

    def damaged(self, cause: str) -> ModelError:
        return ModelError(f"the model in {self.directory} is damaged: {cause}")

    def _read_manifest(self) -> dict[str, Any]:
        try:
            manifest = json.loads((self.directory / MANIFEST).read_bytes())
        except OSError as error:
            raise ModelError(
                f"no model in {self.directory}: cannot read {MANIFEST} ({error.strerror})"
            ) from error
        except ValueError as error:
            raise self.damaged(f"{MANIFEST} is not JSON ({error})") from error
        if not isinstance(manifest, dict) or not isinstance(manifest.get("format"), int):
            raise self.damaged(f"{MANIFEST} states no format version")
        if manifest["format"] > FORMAT:
            raise ModelError(
                f"the model in {self.directory} has format {manifest['format']}, newer than "
                f"format {FORMAT}, which this release reads; upgrade morph"
            )
        if not isinstance(manifest.get("files"), dict):
            raise self.damaged(f"{MANIFEST} lists no files")
        return manifest

    def _checksum(self, name: str) -> str:
        if os.path.basename(name) != name:
            raise self.damaged(f"{MANIFEST} names a file outside the model: {name}")
        crc = 0
        try:
            with open(self.directory / name, "rb") as file:
                while piece := file.read(1 << 18):
                    crc = zlib.crc32(piece, crc)
        except OSError as error:
            raise self.damaged(f"cannot read {name} ({error.strerror})") from error
        return f"crc32:{crc:08x}"
