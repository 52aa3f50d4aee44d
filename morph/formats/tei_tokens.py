"""The attributes of a TEI token: the lemma and tags that they give, and how new ones are put in."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import quote, unquote

from morph.errors import UsageError
from morph.formats.sentence import Word
from morph.tagset.msd import canonical

_POSITIONAL = re.compile(r"[A-Z][a-z]*[0-9-][a-z0-9-]*")
_UPOS = "UPosTag="


class _Tags(NamedTuple):
    msds: tuple[str, ...]
    upos: str
    feats: str


def read_token(name: str, stated: Mapping[str, str], form: str) -> Word:
    word = Word(form, " ".join(stated.get("lemma", "").split()))
    msds, word.upos, word.feats = _tags(
        stated.get("ana", ""), stated.get("msd", ""), stated.get("pos", "")
    )
    if len(msds) > 1:
        word.candidates = msds
    elif msds:
        word.tag = msds[0]
    if name != "w":
        word.lemma = word.lemma or form
        if not msds:
            word.tag, word.upos = "Z", "PUNCT"
    word.space_after = stated.get("join") not in ("right", "both")
    return word


@lru_cache(maxsize=4096)
def _tags(ana: str, msd: str, pos: str) -> _Tags:
    pos, upos, feats = pos.strip(), "", ""
    pointers = (ana or ("" if "=" in msd else msd) or pos).split()
    pointers = list(filter(_is_msd, pointers)) or pointers
    msds = tuple(dict.fromkeys(unquote(tag) for _, tag in map(_split, pointers) if tag))
    if "=" in msd:
        feats = "|".join(pair for pair in msd.split("|") if not pair.startswith(_UPOS))
        upos = msd.partition(_UPOS)[2].partition("|")[0]
    if pos.isalpha() and pos.isupper() and (len(pos) > 2 or pos == "X"):
        upos = pos
    return _Tags(msds, upos, feats)


def pointer(tag: str, prefix: str = "mte:") -> str:
    return prefix + quote(tag, ";+$,.=", errors="replace")


def tag_attributes(word: Word, stated: Mapping[str, str], p4: bool) -> dict[str, str]:
    """The word's tags, spelled as the token spells them already. Other pointers in `ana` stay."""
    pointers = stated.get("ana", "").split()
    old = [p for p in pointers if _is_msd(p) or unquote(_split(p)[1]) == word.tag]
    prefix = _split(old[0])[0] if old else "" if p4 else "mte:"
    values = {"ana": " ".join([pointer(word.tag, prefix), *(p for p in pointers if p not in old)])}
    if p4:  # it has neither pos nor msd
        return values
    msd = stated.get("msd", "")
    if _UPOS in msd and word.upos:
        values["msd"] = f"{_UPOS}{word.upos}|{word.feats}".removesuffix("|")
        return {**values, "pos": word.upos} if "pos" in stated else values
    return {**values, "pos": word.upos, "msd": word.tag if msd and "=" not in msd else word.feats}


def _split(pointer: str) -> tuple[str, str]:
    """What comes before the tag, and the tag: of #Ncmsnn, mte:Ncmsnn or msd.xml#Ncmsnn."""
    tag = pointer.rpartition("#")[2]
    prefix, colon, rest = tag.partition(":")
    tag = rest if colon and prefix.isalpha() and prefix.islower() else tag
    return pointer.removesuffix(tag), tag


@lru_cache(maxsize=4096)
def _is_msd(pointer: str) -> bool:
    """Whether it points at an MSD, and not at another analysis, such as #Metaphor."""
    prefix, tag = _split(pointer)
    if prefix.endswith(":"):
        return prefix in ("mte:", "msd:")
    try:
        return bool(_POSITIONAL.fullmatch(tag) or canonical(tag))
    except UsageError:
        return False
