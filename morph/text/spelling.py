"""One spelling for the many ways in which a word gets typed."""

import re
from unicodedata import normalize

from morph.limits import MAX_WORD_LENGTH

_GRAVE, _ACUTE = "\u0300", "\u0301"

# Cyrillic without ѐ and ѝ, or printable ASCII without the backtick.
_is_clean = re.compile(r"[Ё-ЌЎ-яё-ќўџ0-9.'-]*|[ -_a-~]*").fullmatch

_INVISIBLE = (
    "\u00ad\u034f\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2060\u2061\u2062\u2063\u2064\u2066\u2067\u2068\u2069\ufeff"
)
_SIGNS = str.maketrans("’‘‛`´ʼʻʹ′＇‐‑", "''''''''''--", _INVISIBLE)
_LOOK_ALIKES = str.maketrans("aceopxyjskABCEHKMOPTXYJS", "асеорхујѕкАВСЕНКМОРТХУЈЅ")

# These are compiled on first use: clean text never needs them.
_PART = r"(?:[^\W\d_]|[\u0300-\u036f])+"
_CYRILLIC = r"[\u0400-\u04ff]"
_STRESS = rf"(?<=[\u0400-\u04ff])(?:{_GRAVE}|(?<![гкГК]){_ACUTE})+"
# Words spelled with a grave, to tell them from се, не and и. In any other it is stress.
_WITH_GRAVE = frozenset(normalize("NFD", "ѐ сѐ сѐуште нѐ ѝ нѝ").split())


def clean(word: str) -> str:
    """The word in standard spelling, in its own letter case.

    An over-long word, and one without a letter or digit, comes back unchanged.
    """
    if _is_clean(word) or len(word) > MAX_WORD_LENGTH or not any(map(str.isalnum, word)):
        return word
    return normalize("NFC", re.sub(_PART, _mend, normalize("NFD", word.translate(_SIGNS))))


def fold(word: str) -> str:
    """The key under which a word is looked up."""
    return word.lower() if _is_clean(word) else clean(word).lower()


def _mend(match: re.Match[str]) -> str:
    """One run of letters, decomposed."""
    part = match[0]
    lower = part.lower()
    if lower == f"i{_GRAVE}":
        return "ѝ" if part.islower() else "Ѝ"
    if lower in (f"ce{_GRAVE}", f"ce{_ACUTE}") or re.search(_CYRILLIC, part):
        mended = part.replace(f"g{_ACUTE}", f"г{_ACUTE}").translate(_LOOK_ALIKES)
        if not re.search("[A-Za-z]", mended):
            part = mended
    if lower[1:] == f"e{_ACUTE}" and part[0] in "сСнН":  # é is the nearest key to ѐ
        return part.replace(_ACUTE, _GRAVE)
    return part if part.lower() in _WITH_GRAVE else re.sub(_STRESS, "", part)
