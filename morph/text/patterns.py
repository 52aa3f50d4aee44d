"""Patterns with Unicode properties. `regex` is imported on first use: plain words never need it."""

from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import regex

# Soft hyphens, zero-width spaces, direction marks and the like.
INVISIBLE = r"[^\P{Default_Ignorable_Code_Point}\p{L}]"


@cache
def pattern(source: str) -> "regex.Pattern[str]":
    """The compiled pattern, in which spaces and comments are ignored."""
    import regex

    return regex.compile(source, regex.VERBOSE)
