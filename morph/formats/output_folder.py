"""A folder of outputs, local or by URL, which remembers what each was made from.

An output is written in .morph/drafts and moved into place when it is whole. Its receipt is then
put in .morph/receipts. A run that is killed in between leaves no receipt, and the work is redone.
"""

import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from hashlib import sha256
from typing import BinaryIO, TextIO

from morph.errors import MorphError
from morph.formats.output import as_text
from morph.formats.storage import is_url, open_bytes, version_of


class OutputFolder:
    """Several processes may write to one folder at once."""

    def __init__(self, location: str) -> None:
        self._location = location.removesuffix("/")
        self._drafts = self.location_of(".morph/drafts")
        self._files: _RemoteFiles | _LocalFiles = (
            _RemoteFiles() if is_url(location) else _LocalFiles()
        )

    def location_of(self, name: str) -> str:
        return f"{self._location}/{name}"

    def create(self) -> None:
        with _writing(self._location):
            self._files.make_folder(self._drafts)

    def has(self, name: str, origin: str) -> bool:
        """Whether the output was made from this origin, and has not been touched since."""
        expected = self._receipt(name, origin)
        with suppress(OSError), open_bytes(self._receipt_location(name)) as file:
            return file.read() == expected
        return False

    @contextmanager
    def open(self, name: str, origin: str | None) -> Iterator[TextIO]:
        """An output without an `origin` is never taken for finished."""
        target = self.location_of(name)
        draft = f"{self._drafts}/{_key(name)}-{os.urandom(6).hex()}"
        with _writing(target):
            self._files.make_folder(self._drafts)
            # A worker of a killed run may still be writing this output. Deleting its draft keeps
            # it from overwriting ours.
            self.drop_drafts([name])
            try:
                with self._files.create(draft) as file, as_text(file, name.endswith(".gz")) as out:
                    yield out
                self._files.make_folder(target.rpartition("/")[0])
                self._files.move(draft, target)
            except BaseException:
                with suppress(OSError):
                    self._files.remove(draft)
                raise
            self._files.make_folder(self.location_of(".morph/receipts"))
            with self._files.create(self._receipt_location(name)) as file:
                file.write((origin and self._receipt(name, origin)) or b"")

    def drop_drafts(self, names: Iterable[str]) -> None:
        keys = set(map(_key, names))
        with suppress(OSError):
            for draft in self._files.names_in(self._drafts):
                if draft.partition("-")[0] in keys:
                    self._files.remove(f"{self._drafts}/{draft}")

    def _receipt(self, name: str, origin: str) -> bytes | None:
        version = version_of(self.location_of(name))
        receipt = {"output": name, "version": version, "origin": origin}
        return json.dumps(receipt).encode() + b"\n" if version else None

    def _receipt_location(self, name: str) -> str:
        return self.location_of(f".morph/receipts/{_key(name)}")


def _key(name: str) -> str:
    return sha256(os.fsencode(name)).hexdigest()[:32]


@contextmanager
def _writing(location: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise MorphError(f"cannot write {location}: {error.strerror or error}") from error


class _LocalFiles:
    def make_folder(self, path: str) -> None:
        os.makedirs(path, exist_ok=True)

    def names_in(self, path: str) -> list[str]:
        return os.listdir(path)

    @contextmanager
    def create(self, path: str) -> Iterator[BinaryIO]:
        with open(path, "wb") as file:
            yield file

    def move(self, old: str, new: str) -> None:
        os.replace(old, new)

    def remove(self, path: str) -> None:
        os.unlink(path)


class _RemoteFiles:
    def __init__(self) -> None:
        from morph.formats.remote import store_of

        self._store_of = store_of

    def make_folder(self, path: str) -> None:
        with self._store_of(path) as (store, inner):
            store.makedirs(inner, exist_ok=True)

    def names_in(self, path: str) -> list[str]:
        with self._store_of(path) as (store, inner):
            return [name.rpartition("/")[2] for name in store.ls(inner, detail=False)]

    @contextmanager
    def create(self, path: str) -> Iterator[BinaryIO]:
        with self._store_of(path) as (store, inner), store.open(inner, "wb") as file:
            yield file

    def move(self, old: str, new: str) -> None:
        with self._store_of(old) as (store, source), self._store_of(new) as (_, target):
            store.mv(source, target)

    def remove(self, path: str) -> None:
        with self._store_of(path) as (store, inner):
            store.rm_file(inner)
