"""The part of a tag that languages share: its category and its type."""

import re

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


def coarse(tag: str) -> str:
    """Vm for Vmpip3s-n and for VERB, Q for Q-s; nothing for what is neither an MSD nor UPOS."""
    if _MSD.fullmatch(tag):
        return tag[:2].rstrip("-")
    return category_of_upos(tag) if tag in _UNTYPED else _TYPED.get(tag, "")


def coarse_tags(word: Word) -> list[str]:
    """The distinct tags that a file gives a word, in its order."""
    tags = [coarse(tag) for tag in word.candidates or [word.tag]]
    return list(dict.fromkeys(filter(None, tags if any(tags) else [coarse(word.upos)])))
