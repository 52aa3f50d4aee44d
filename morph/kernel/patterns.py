"""The patterns by which the kernel tells odd words apart, each with a made-up word that has it.

A word's pattern is the script and case of its first character, and then of each stretch of like
characters. So NADPH and HCHO have one pattern, and H2O and C6H another. The lexicon does not have
such a word, and no decision list takes it, so its pattern is all that the definition goes by.
"""

import re
from collections.abc import Iterator
from itertools import product

from morph.kernel.characters import Script

# A pattern is written in these letters. Their places are the script plus 8 for a capital.
PATTERN_ALPHABET = "жzñ9.-_ ЖZÑ"
assert PATTERN_ALPHABET.index("_") + 1 == Script.UNDERSCORE

# What stands for each in a made-up word: never a word, a unit, an ending or a Roman numeral.
_STRETCHES = {"ж": "џѕљњф", "z": "qzxjw", "ñ": "ñðþξψ", "9": "90817", "-": "-", "_": "_"}
_STRETCHES |= {letter.upper(): word.upper() for letter, word in _STRETCHES.items()}

# Native letters are kept apart from others, since a look-alike among them would be mended.
_NATIVE, _CODE = "(?:Жж|жж|ЖЖ|Ж|ж)", "[zZ][zZ9]*"
_PART = f"(?:{_NATIVE}|{_CODE}|[ñÑ]+|9+)"
_is_foreign = re.compile(
    rf"[zZ9](?:[-_]?[zZ9])*|{_NATIVE}-?9+|{_NATIVE}-{_CODE}|(?![zZ][ñÑ]$)[zZñÑ]+"
).fullmatch
_is_head = re.compile(f"(?:{_PART}-){{1,3}}").fullmatch


def foreign_patterns() -> Iterator[str]:
    """Those of words that do not end in a native letter: NADPH, formula_4, φόβος, хелиум-3."""
    found = {*_patterns("zZ9-_", 7), *_patterns("zZñÑ", 6), *_patterns("жЖzZ9-", 5)}
    return filter(_is_foreign, sorted(one for one in found if one.strip("9-")))


def head_patterns() -> Iterator[str]:
    """Those of what stands before the last part of a compound: нето-, IP-, α-, 25-, Геј-."""
    return filter(_is_head, _patterns("жЖzZñ9-", 7))


def made_up(pattern: str) -> str:
    """A word with this pattern."""
    return _STRETCHES[pattern[0]][0] + "".join(map(_STRETCHES.__getitem__, pattern[1:]))


def _patterns(letters: str, longest: int) -> Iterator[str]:
    rests = [""]
    for _ in range(longest):
        yield from map("".join, product(letters, rests))
        rests = [rest + letter for rest in rests for letter in letters if not rest.endswith(letter)]
