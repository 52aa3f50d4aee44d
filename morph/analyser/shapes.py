"""Tokens that need no lexicon: punctuation, numbers, addresses."""

import re
import unicodedata

from morph import macedonian as mk
from morph.analyser.reading import SHAPE, Reading
from morph.text.tokenizer import ADDRESS, EMOTICON, URL

_SHAPES = re.compile(
    rf"(?P<{mk.DIGITS}>[-+]?\d++(?:[-–.,:/]\d++)*+[.%]?)"
    rf"|(?P<{mk.WEB}>{URL}|{ADDRESS})"
    rf"|(?P<{mk.HASHTAG}>#\w+)|(?P<{mk.MENTION}>@\w+)|(?P<{mk.EMOJI}>{EMOTICON})"
    rf"|(?P<{mk.PUNCTUATION}>[\W_]+)"
)
_ROMAN = re.compile(r"(?=.)M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})")
_ORDINAL = re.compile(rf"(\d+)-?[{mk.ORDINAL_CONSONANTS}]?({'|'.join(mk.ORDINAL_ENDINGS)})")
_CARDINAL = re.compile(rf"(\d+)-?(?:{'|'.join(mk.CARDINAL_ENDINGS)})")


def by_shape(word: str) -> list[Reading]:
    if word.isalpha():
        return _only(word, mk.ROMAN) if word.isascii() and _ROMAN.fullmatch(word) else []
    if shape := _SHAPES.fullmatch(word):
        msd = str(shape.lastgroup)
        if msd == mk.PUNCTUATION and word[0] > "\u2600" and unicodedata.category(word[0]) == "So":
            msd = mk.EMOJI
        return _only(word, msd)
    if ordinal := _ORDINAL.fullmatch(word.lower()):
        return _only(mk.ordinal_lemma(ordinal[1]), mk.ORDINAL_ENDINGS[ordinal[2]])
    if cardinal := _CARDINAL.fullmatch(word.lower()):
        return _only(cardinal[1], mk.DIGITS)
    if word.endswith(".") and len(word) > 2 and _ROMAN.fullmatch(word[:-1]):  # IV., but not C.
        return _only(word, mk.ROMAN)
    if word.isdigit():  # raised, as a footnote's mark
        return _only(word, mk.DIGITS)
    if word.endswith(".") and " " not in word:
        return _only(word, mk.ABBREVIATION)
    return []


def _only(lemma: str, msd: str) -> list[Reading]:
    return [Reading(lemma, msd, SHAPE, 1.0)]
