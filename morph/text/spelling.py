"""One spelling for the many ways in which a word gets typed."""

import re
from unicodedata import normalize

from morph.limits import MAX_WORD_LENGTH
from morph.text.patterns import INVISIBLE, pattern

_GRAVE, _ACUTE = "\u0300", "\u0301"

_PLAIN = "[Ё-ЌЎ-яё-ќўџ]++"  # Cyrillic letters without ѐ and ѝ
# Such letters alone; or runs of them or of ASCII letters, with other printable ASCII but the
# backtick between the runs.
_is_clean = re.compile(rf"{_PLAIN}|(?:(?:{_PLAIN}|[A-Za-z]*+)(?:[ -@\[-_{{-~]|\Z))*+").fullmatch

_SIGNS = str.maketrans("’‘‛`´ʼʻʹ′＇‐‑", "''''''''''--")
LOOK_ALIKES_IN_WORDS = str.maketrans("aceopxyjskABCEHKMOPTXYJS", "асеорхујѕкАВСЕНКМОРТХУЈЅ")

_PART = r"[\p{L}\p{M}]+"
_CYRILLIC = r"\p{Cyrillic}"
_STRESS = rf"(?<={_CYRILLIC})(?:{_GRAVE}|(?<![гкГК]){_ACUTE})+"
# Words spelled with a grave, to tell them from се, не and и. In any other it is stress.
_WITH_GRAVE = frozenset(normalize("NFD", "ѐ сѐ сѐуште нѐ ѝ нѝ").split())


def clean(word: str) -> str:
    """The word in standard spelling, in its own letter case.

    An over-long word, and one without a letter or digit, comes back unchanged.
    """
    if _is_clean(word) or len(word) > MAX_WORD_LENGTH or not any(map(str.isalnum, word)):
        return word
    visible = normalize("NFD", pattern(INVISIBLE).sub("", word.translate(_SIGNS)))
    return normalize("NFC", pattern(_PART).sub(lambda part: _mend(part[0]), visible))


def fold(word: str) -> str:
    """The key under which a word is looked up."""
    return clean(word).lower()


def _mend(part: str) -> str:
    """One run of letters, decomposed."""
    lower = part.lower()
    if lower == f"i{_GRAVE}":
        return "ѝ" if part.islower() else "Ѝ"
    if lower in (f"ce{_GRAVE}", f"ce{_ACUTE}") or pattern(_CYRILLIC).search(part):
        mended = part.replace(f"g{_ACUTE}", f"г{_ACUTE}").translate(LOOK_ALIKES_IN_WORDS)
        if not re.search("[A-Za-z]", mended):
            part = mended
    if lower[1:] == f"e{_ACUTE}" and part[0] in "сСнН":  # é is the nearest key to ѐ
        return part.replace(_ACUTE, _GRAVE)
    return part if part.lower() in _WITH_GRAVE else pattern(_STRESS).sub("", part)
