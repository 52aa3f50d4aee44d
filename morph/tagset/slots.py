"""MSDs that name the same cell of a paradigm, and differ only in what kind of word has it."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from morph.tagset.msd import CATEGORIES, attributes, describe, is_valid
from morph.tagset.tables import TABLES

_LEXICAL = {
    "N": ("Type", "Gender"),
    "V": ("Type", "Aspect", "Negative"),
    "A": ("Type",),
    "R": ("Type",),
    "M": ("Type",),
}
_NAMES = {
    "no": "indefinite form",
    "yes": "definite form",
    "compound": "l-form",
    "first": "first person",
    "second": "second person",
    "third": "third person",
}


def nearest(msd: str, among: Iterable[str]) -> list[str]:
    """`msd` if it is there; else the MSDs of the same cell, those most like it first."""
    tags = list(dict.fromkeys(among))
    if msd in tags:
        return [msd]
    cell = _cell(msd)
    return sorted((tag for tag in tags if _cell(tag) == cell), key=lambda tag: -likeness(tag, msd))


def lacking(msd: str, among: Sequence[str]) -> str:
    """How a word whose MSDs are `among` falls short of `msd`, as the rest of a sentence."""
    alike = [attributes(tag) for tag in among if tag[0] == msd[:1] and is_valid(tag)]
    if not is_valid(msd):
        return "has no such form"
    if not alike:
        kinds = dict.fromkeys(CATEGORIES.get(tag[0], tag) for tag in among)
        return f"is listed as {' and '.join(kinds)}, not as {CATEGORIES[msd[0]]}"
    for name, value in attributes(msd).items():
        is_cell = name not in (*_LEXICAL.get(msd[0], ()), "Clitic") and value != "positive"
        if is_cell and all(one.get(name) != value for one in alike):
            return f"has no {_NAMES.get(value, f'{value} form')} in the lexicon"
    return f"has no form in the lexicon that is {describe(msd)}"


def table_order(tag: str) -> list[int]:
    """A key that sorts MSDs as the specification lists their values, the singular first."""
    if not is_valid(tag):
        return []
    codes = ("".join(values) + "-" for _, values in TABLES[tag[0]])
    return [order.find(code) for order, code in zip(codes, tag[1:], strict=False)]


def likeness(one: str, other: str) -> float:
    """How many positions agree, the earlier ones counting for more."""
    return sum(0.8**n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a == b)


@lru_cache(maxsize=4096)
def _cell(msd: str) -> tuple[object, ...]:
    if msd[:1] not in _LEXICAL or not is_valid(msd):
        return (msd,)
    unsaid = {"Definiteness": "no"} if msd[0] == "M" else {"Degree": "positive"}
    stated = unsaid | attributes(msd)
    return msd[0], *sorted(item for item in stated.items() if item[0] not in _LEXICAL[msd[0]])
