"""The part of a tag that languages share: its category and its type."""

import re
from collections.abc import Iterable

from morph.formats.sentence import Word
from morph.tagset.ud import category_of_upos

# An article (T) needs its type, since some treebanks write "Token" for a missing tag.
_MSD = re.compile(r"(?:[NVAPDRSCMQIYXZ]|T[fids])[a-z0-9-]*")
# UPOS may tell the type too. CONJ is CCONJ before version 2 of Universal Dependencies.
_TYPED = {
    "NOUN": "Nc",
    "PROPN": "Np",
    "VERB": "Vm",
    "AUX": "Va",
    "CCONJ": "Cc",
    "CONJ": "Cc",
    "SCONJ": "Cs",
}
_UNTYPED = frozenset({"ADJ", "ADP", "ADV", "DET", "INTJ", "NUM", "PART", "PRON", "PUNCT", "SYM"})
# The parts of speech that treebanks with MSDs give to the words of each category.
_UPOS_OF_CATEGORY = {
    "N": {"NOUN", "PROPN"},
    "V": {"VERB", "AUX", "ADJ"},
    "A": {"ADJ", "DET", "PRON", "VERB"},
    "P": {"PRON", "DET", "ADV"},
    "D": {"DET", "PRON"},
    "T": {"DET"},
    "R": {"ADV", "DET", "VERB"},
    "S": {"ADP"},
    "C": {"CCONJ", "SCONJ", "CONJ"},
    "M": {"NUM", "ADJ", "DET"},
    "Q": {"PART", "ADV", "AUX", "CCONJ"},
    "I": {"INTJ"},
}
_ANY_UPOS = "YXZ"  # abbreviations, residuals and signs
_TELLING_UPOS = frozenset().union(*_UPOS_OF_CATEGORY.values())
_MOST_MISFITS = 0.05  # the share of words that slips may account for


def is_other_tagset(words: Iterable[Word]) -> bool:
    """Whether the tags disagree with UPOS too often to be MSDs.

    Shape does not tell: in BulTreeBank, R is a preposition and Dm an adverb.
    """
    fits = [
        _fits(tag, word.upos)
        for word in words
        for tag in word.candidates or [word.tag]
        if word.upos in _TELLING_UPOS and tag not in ("", word.upos)
    ]
    return fits.count(False) > _MOST_MISFITS * len(fits)


def _fits(tag: str, upos: str) -> bool:
    return bool(_MSD.fullmatch(tag)) and (tag[0] in _ANY_UPOS or upos in _UPOS_OF_CATEGORY[tag[0]])


def coarse(tag: str) -> str:
    """Vm for Vmpip3s-n and for VERB, Q for Q-s; nothing for what is neither an MSD nor UPOS."""
    if _MSD.fullmatch(tag):
        return tag[:2].rstrip("-")
    return category_of_upos(tag) if tag in _UNTYPED else _TYPED.get(tag, "")


def coarse_tags(word: Word) -> list[str]:
    """The distinct tags that a file gives a word, in its order."""
    tags = [coarse(tag) for tag in word.candidates or [word.tag]]
    return list(dict.fromkeys(filter(None, tags if any(tags) else [coarse(word.upos)])))
