"""Writing a file whole or not at all."""

import io
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO, TextIO

from morph.errors import MorphError


@contextmanager
def open_output(path: str | os.PathLike[str] | None) -> Iterator[TextIO]:
    """UTF-8 text to standard output, or to a file that appears when the block ends without error.

    A symbolic link is followed, a device or pipe is written in place, and NAME.gz is compressed.
    """
    name = "-" if path is None else os.fspath(path)
    try:
        if name in ("-", "/dev/stdout"):
            if sys.stdout is None:
                raise OSError("it is closed")
            if isinstance(sys.stdout, io.TextIOWrapper):
                sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="\n")
            yield sys.stdout
            sys.stdout.flush()
        elif _is_stream(name):
            with open(name, "a", encoding="utf-8", errors="replace", newline="\n") as out:
                yield out
        else:
            with _replacing(os.path.realpath(name), name.endswith(".gz")) as draft:
                yield draft
    except BrokenPipeError:
        raise
    except OSError as error:
        shown = "standard output" if name == "-" else name
        raise MorphError(f"cannot write {shown}: {error.strerror or error}") from error


def as_text(file: BinaryIO, compress: bool) -> TextIO:
    """The same text always gives the same bytes, so gzip notes no name and no time."""
    if not compress:
        return io.TextIOWrapper(file, "utf-8", "replace", "\n")
    from gzip import GzipFile

    return io.TextIOWrapper(GzipFile("", "wb", 6, file, mtime=0), "utf-8", "replace", "\n")


def _is_stream(name: str) -> bool:
    descriptor = name.startswith(("/dev/stderr", "/dev/fd/", "/proc/self/fd/"))
    return descriptor or (os.path.exists(name) and not os.path.isfile(name))


@contextmanager
def _replacing(target: str, compress: bool) -> Iterator[TextIO]:
    folder, name = os.path.split(target)
    draft = os.path.join(folder, f".{name[:60]}-{os.urandom(6).hex()}")
    try:
        with open(draft, "xb") as file:
            with suppress(FileNotFoundError):
                os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
            with as_text(file, compress) as out:
                yield out
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            os.unlink(draft)
