"""Telling the user about a guess that may be wrong."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

from morph.errors import InputError

_collected: ContextVar[dict[str, InputError] | None] = ContextVar("collected", default=None)


def warn(source: str, line: int | None, cause: str) -> None:
    """Log the cause, once for each file. Unless a program sets up logging, it goes to stderr."""
    if (collected := _collected.get()) is not None:
        collected.setdefault(cause, InputError(source, line, cause))
        return
    told = _causes_told(source)
    if cause not in told:
        import logging

        told.add(cause)
        logging.getLogger("morph").warning("morph: warning: %s", InputError(source, line, cause))


@contextmanager
def collecting_warnings() -> Iterator[dict[str, InputError]]:
    """This thread's warnings about one file, by cause, for a worker whose log nobody reads."""
    collected: dict[str, InputError] = {}
    token = _collected.set(collected)
    try:
        yield collected
    finally:
        _collected.reset(token)


@lru_cache(maxsize=16)
def _causes_told(source: str) -> set[str]:
    return set()
