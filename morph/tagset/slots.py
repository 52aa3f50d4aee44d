"""MSDs that name the same cell of a paradigm, and differ only in what kind of word has it."""

from collections.abc import Iterable
from functools import lru_cache

from morph.tagset.msd import attributes, is_valid

_LEXICAL = {
    "N": ("Type", "Gender"),
    "V": ("Type", "Aspect", "Negative"),
    "A": ("Type",),
    "R": ("Type",),
}


def nearest(msd: str, among: Iterable[str]) -> list[str]:
    """`msd` if it is there; else the MSDs of the same cell, those most like it first."""
    tags = list(dict.fromkeys(among))
    if msd in tags:
        return [msd]
    cell = _cell(msd)
    return sorted((tag for tag in tags if _cell(tag) == cell), key=lambda tag: -likeness(tag, msd))


def likeness(one: str, other: str) -> float:
    """How many positions agree, the earlier ones counting for more."""
    return sum(0.8**n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a == b)


@lru_cache(maxsize=4096)
def _cell(msd: str) -> tuple[object, ...]:
    if msd[:1] not in _LEXICAL or not is_valid(msd):
        return (msd,)
    stated = {"Degree": "positive", **attributes(msd)}
    return msd[0], *sorted(item for item in stated.items() if item[0] not in _LEXICAL[msd[0]])
