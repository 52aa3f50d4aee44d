"""Keeping a command from writing over, or onto the end of, what it reads."""

import os
import stat
from collections.abc import Iterable

from morph.errors import UsageError
from morph.formats.source import InputPath, source_name

_STDIN, _STDOUT = 0, 1


def protect_inputs(inputs: Iterable[InputPath], output: InputPath | None, remedy: str = "") -> None:
    """Refuse an output that is one of the inputs. None and - are the standard streams."""
    written = _identity("-" if output is None else output, _STDOUT)
    for path in inputs:
        if written and _identity(path, _STDIN) == written:
            cause = f"{source_name(path)} is both read and written"
            raise UsageError(f"{cause}{remedy}; write to another file")


def is_replaced_whole(output: InputPath | None) -> bool:
    """Whether the output appears only at the end, so that it can stand in for its own input."""
    name = "-" if output is None else os.fspath(output)
    return name != "-" and not name.startswith(("/dev/std", "/dev/fd/", "/proc/self/fd/"))


def _identity(path: InputPath, descriptor: int) -> tuple[int, int] | None:
    """The same for all names of one regular file. A terminal or a pipe has none."""
    try:
        status = os.stat(descriptor if os.fspath(path) == "-" else path)
    except (OSError, ValueError):
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None
