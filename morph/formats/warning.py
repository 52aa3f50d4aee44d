"""Telling the user about a guess that may be wrong."""

from functools import lru_cache

from morph.errors import InputError


def warn(source: str, line: int | None, cause: str) -> None:
    """Log the cause, once for each file. Unless a program sets up logging, it goes to stderr."""
    told = _causes_told(source)
    if cause not in told:
        import logging

        told.add(cause)
        logging.getLogger("morph").warning("morph: warning: %s", InputError(source, line, cause))


@lru_cache(maxsize=16)
def _causes_told(source: str) -> set[str]:
    return set()
