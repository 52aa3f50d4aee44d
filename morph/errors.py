"""The errors that users see as a message, never as a traceback."""

from collections.abc import Iterator
from contextlib import contextmanager


class MorphError(Exception):
    """Bad data or a missing tool. The command line exits with status 1."""


class UsageError(MorphError, ValueError):
    """A wrong call, such as an invalid MSD. The command line exits with status 2."""


class WrongType(UsageError, TypeError):
    """An argument of the wrong type, such as None for a text."""


class InputError(MorphError):
    """A fault at a known place in a file."""

    def __init__(self, source: str, line: int | None, cause: str) -> None:
        super().__init__(source, line, cause)
        self.source, self.line, self.cause = source, line, cause

    def __str__(self) -> str:
        place = self.source if self.line is None else f"{self.source}:{self.line}"
        return f"{place}: {self.cause}"


class ModelError(MorphError):
    """A model that is missing, damaged, or newer than this release."""


@contextmanager
def needs_extra(extra: str) -> Iterator[None]:
    """Turn a failed import in the block into the command that installs the extra."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise MorphError(
            f"this needs {error.name}, from the '{extra}' extra; "
            f"in a checkout of morph, run: pip install '.[{extra}]'"
        ) from error
