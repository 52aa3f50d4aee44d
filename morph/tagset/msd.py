"""Reading, checking and spelling out MSDs."""

import re
from functools import lru_cache

from morph.errors import UsageError
from morph.tagset.paper import from_paper
from morph.tagset.tables import CATEGORIES as CATEGORIES
from morph.tagset.tables import TABLES, read_codes, write_codes

_SHAPE = re.compile(r"[A-Z][a-z0-9-]*")

# The values that do not speak for themselves.
_WORDS = {
    ("Definiteness", "no"): "indefinite",
    ("Definiteness", "yes"): "definite",
    ("Definiteness", "proximal"): "definite (proximal)",
    ("Definiteness", "distal"): "definite (distal)",
    ("Negative", "no"): "",
    ("Negative", "yes"): "negative",
    ("Clitic", "no"): "",
    ("Clitic", "yes"): "clitic",
    ("Person", "first"): "first person",
    ("Person", "second"): "second person",
    ("Person", "third"): "third person",
    ("Tense", "compound"): "compound (l-form)",
    ("Number", "count"): "count plural",
    ("Type", "emo"): "emoticon",
    ("Type", "at"): "mention",
}


@lru_cache(maxsize=4096)
def canonical(msd: str) -> str:
    """The version 6 MSD for one in either layout, without attributes that the form cannot show."""
    msd = msd.strip()
    try:
        codes = _codes(msd)
    except UsageError as error:
        if meant := recased(msd):
            raise UsageError(f"{error}; did you mean {meant}?") from error
        raise
    surplus = _surplus(msd[0], codes)
    return write_codes(msd[0], {name: code for name, code in codes.items() if name not in surplus})


def recased(msd: str) -> str | None:
    """The MSD that this is, in either layout, once its letter case is put right."""
    try:
        _codes(msd.capitalize())
    except UsageError:
        return None
    return msd.capitalize()


def _codes(msd: str) -> dict[str, str]:
    return from_paper(msd) or read_codes(msd)


def _surplus(letter: str, codes: dict[str, str]) -> set[str]:
    surplus = set()
    number, tense, person = codes.get("Number"), codes.get("Tense"), codes.get("Person")
    if letter in "AV" and number == "p":
        surplus.add("Gender")
    if letter == "A" and codes.get("Type", "f") != "f" and codes.get("Degree") == "p":
        surplus.add("Degree")
    if letter == "V":
        if tense == "c" or (tense in ("i", "a") and number == "s" and person != "1"):
            surplus.add("Person")
        if tense != "c" and person:
            surplus.add("Gender")
    return surplus


@lru_cache(maxsize=4096)
def is_valid(tag: str) -> bool:
    """Whether the version 6 tables allow the tag."""
    try:
        read_codes(tag)
    except UsageError:
        return False
    return True


def is_msd_shaped(tag: str) -> bool:
    """Whether the tag could be an MSD of some language."""
    return _SHAPE.fullmatch(tag) is not None


def attributes(msd: str) -> dict[str, str]:
    """What the MSD states, as {"Gender": "feminine", …}, in the order of its positions."""
    msd = msd if is_valid(msd) else canonical(msd)
    values = dict(TABLES[msd[0]])
    return {name: values[name][code] for name, code in read_codes(msd).items()}


def describe(msd: str) -> str:
    """The MSD in words; nothing for a tag of another tagset."""
    try:
        words = [_WORDS.get(item, item[1]) for item in attributes(msd).items()]
    except UsageError:
        return ""
    return ", ".join(filter(None, [CATEGORIES[msd.strip()[0]], *words]))


@lru_cache(maxsize=4096)
def category(tag: str) -> str:
    """N for Ncmsnn and for UniMorph's N;PL. Any other tag, such as NOUN, is its own category."""
    return tag[0] if _SHAPE.fullmatch(tag) else tag.partition(";")[0]
