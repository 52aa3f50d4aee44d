"""The characters of words and the signs between them: all that the kernel knows of any script."""

import re
import string
import unicodedata
from array import array
from enum import IntEnum
from functools import cache

from morph import macedonian as mk
from morph.kernel.layout import CODE_BITS, LONGEST_WORD, WORD_END, WORD_START
from morph.text import kinds
from morph.text.spelling import clean

MACEDONIAN, LATIN = mk.LETTERS, string.ascii_lowercase
# In the automata these two stand for any digit, and for any letter of the script OTHER.
DIGIT, OTHER_LETTER = "9", "ñ"
ALPHABET = f"{WORD_START}{WORD_END}{MACEDONIAN}{LATIN}{OTHER_LETTER}{DIGIT}{kinds.IN_NUMBERS}-_"


class Script(IntEnum):
    """What a character of a word is. c/tables.h has the same list."""

    NATIVE = 1  # the letters of the language
    ASCII = 2
    OTHER = 3  # Greek letters, and Latin ones with an accent
    DIGIT = 4
    IN_NUMBER = 5
    HYPHEN = 6
    UNDERSCORE = 7


# Whether a word in lower case has only the language's letters.
is_plain = re.compile(f"[{MACEDONIAN}]{{1,{LONGEST_WORD}}}").fullmatch

# The bits of a character's cell, which c/tables.h explains.
_SCRIPT, _IS_CAPITAL, _KNOWN, _CUTS, _MAY_START_EMOTICON = (
    1 << CODE_BITS + bit for bit in (0, 3, 4, 5, 6)
)
# Latin, Greek and Cyrillic end at the first. Accented Greek, then signs, start at the second.
_ALPHABETS_END, _GREEK_START = 0x500, 0x1F00
_POINTS = (*range(_ALPHABETS_END), *range(_GREEK_START, 1 + max(map(ord, kinds.CUTTING))))


def characters_section() -> bytes:
    cells = array("I", bytes(4 * (1 + _POINTS[-1])))
    for point in _POINTS:
        category = unicodedata.category(chr(point))
        cells[point] = _KNOWN * (category in ("Ll", "Lu", "Nd") or category[0] in "PS")
    for character, script in _scripts().items():
        other_case = character.swapcase() if len(character.swapcase()) == 1 else character
        cells[ord(character)] |= (
            1 + ALPHABET.index(_stand_in(character.lower()))
            | script * _SCRIPT
            | _IS_CAPITAL * character.isupper()
            | ord(other_case) << 16
        )
    for sign in kinds.CUTTING:
        cells[ord(sign)] |= _CUTS | _MAY_START_EMOTICON * (sign in kinds.EMOTICON_STARTS)
    return cells.tobytes()


def in_alphabet(key: str) -> str:
    """A word in lower case as the automata spell it; empty if the kernel cannot look it up."""
    is_readable = len(key) <= LONGEST_WORD and set(key) <= _scripts().keys()
    return "".join(map(_stand_in, key)) if is_readable else ""


def _stand_in(character: str) -> str:
    return {Script.DIGIT: DIGIT, Script.OTHER: OTHER_LETTER}.get(_scripts()[character], character)


@cache
def _scripts() -> dict[str, Script]:
    characters = {
        Script.NATIVE: MACEDONIAN + MACEDONIAN.upper(),
        Script.ASCII: string.ascii_letters,
        Script.OTHER: "".join(filter(_is_other_letter, map(chr, _POINTS))),
        Script.DIGIT: string.digits,
        Script.IN_NUMBER: kinds.IN_NUMBERS,
        Script.HYPHEN: "-",
        Script.UNDERSCORE: "_",
    }
    return {one: script for script, all_of_it in characters.items() for one in all_of_it}


def _is_other_letter(letter: str) -> bool:
    """Not one that the definition may spell otherwise, nor Σ, which has two lower cases."""
    return (
        not letter.isascii()
        and unicodedata.category(letter) in ("Ll", "Lu")
        and unicodedata.name(letter).startswith(("LATIN ", "GREEK "))
        and (letter.islower() or letter.lower().upper() == letter)
        and all(clean(one) == one for one in (letter, letter.lower()))
        and len({letter.lower(), (2 * letter).lower()[1:]}) == 1
        and ord(letter.lower()) < _POINTS[-1]
    )
