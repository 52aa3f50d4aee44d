"""The files of a collection, each at a location: a path, or a URL that fsspec opens."""

import os
import re
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import BinaryIO, cast

from morph.formats.source import PIECE, read_bytes

_watcher: ContextVar[Callable[[int], None] | None] = ContextVar("watcher", default=None)


def is_url(location: str) -> bool:
    return "://" in location and re.match(r"(?:\w+::)*[A-Za-z][\w+.-]+://", location) is not None


def absolute(location: str) -> str:
    """The one name of a file that means the same in any working directory."""
    path = location.removeprefix("file://")
    return location if is_url(path) else os.path.realpath(path)


def size_of(location: str) -> int | None:
    """In bytes. None for a pipe, and for what cannot be seen from here."""
    try:
        if is_url(location):
            from morph.formats.remote import details

            return cast(int | None, details(location).get("size"))
        status = os.stat(0 if location == "-" else location)
    except (OSError, ValueError):
        return None
    return status.st_size if stat.S_ISREG(status.st_mode) else None


def version_of(location: str) -> str | None:
    """What changes when the file does. None if there is no file, or no way to tell."""
    try:
        if is_url(location):
            from morph.formats.remote import version

            return version(location)
        status = os.stat(location)
    except OSError:
        return None
    return f"{status.st_size} {status.st_mtime_ns}" if stat.S_ISREG(status.st_mode) else None


@contextmanager
def open_bytes(location: str) -> Iterator[BinaryIO]:
    if is_url(location):
        from morph.formats.remote import opened

        with opened(location) as file:
            yield file
    else:
        with open(location, "rb") as file:
            yield file


def stored_bytes(location: str) -> Iterator[bytes]:
    """The file as it is stored, in pieces. - is standard input."""
    for piece in _fetched(location) if is_url(location) else read_bytes(location):
        count_read(len(piece))
        yield piece


def _fetched(url: str) -> Iterator[bytes]:
    with open_bytes(url) as file:
        yield from iter(lambda: file.read(PIECE), b"")


def count_read(size: int) -> None:
    if watcher := _watcher.get():
        watcher(size)


@contextmanager
def watching_reads(watcher: Callable[[int], None] | None) -> Iterator[None]:
    """`watcher` is told the size of each piece of a collection that this thread reads."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
