"""The parts of a tag: the positions of an MSD, or the features of a UniMorph tag.

What a part means is never known here. A tag of any other shape has no parts.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

_MSD = re.compile(r"[A-Z][a-z0-9-]+")
_FEATURES = re.compile(r"[^;]+(;[^;]+)+|[A-Z]+\.[A-Z]+")

MOST_PARTS = 2  # that an analogy may change at once

TagParts = frozenset[str]


class Difference(NamedTuple):
    """What turns one tag into another: SG out and PL in."""

    removed: TagParts
    added: TagParts

    @property
    def size(self) -> int:
        return max(len(self.removed), len(self.added))


@lru_cache(maxsize=8192)
def parts(tag: str) -> TagParts:
    if _MSD.fullmatch(tag):
        # A position means something else in each category, so the category is part of its name.
        return frozenset(f"{tag[0]};{n};{code}" for n, code in enumerate(tag) if code != "-")
    return frozenset(tag.split(";")) if _FEATURES.fullmatch(tag) else frozenset()


@lru_cache(maxsize=8192)
def family(tag: str) -> str:
    """N for Ncmsnn, and V for both V;PST and V.PTCP;PST. Tags without parts are one family."""
    if _MSD.fullmatch(tag):
        return tag[0]
    return re.split("[;.]", tag)[0] if parts(tag) else ""


def spell(tag: TagParts, order: Mapping[str, int]) -> str:
    """The tag that has these parts. `order` is that of UniMorph features."""
    if not any(";" in part for part in tag):
        return ";".join(sorted(tag, key=lambda part: (order[part], part)))
    positions = (part.split(";") for part in sorted(tag) if ";" in part)
    codes = {int(place): code for _, place, code in positions}
    return "".join(codes.get(place, "-") for place in range(max(codes) + 1))


def difference(source: str, target: str) -> Difference:
    return Difference(parts(source) - parts(target), parts(target) - parts(source))


def distance(one: str, other: str) -> int:
    """The number of parts to replace, add or drop."""
    return difference(one, other).size
