"""The kinds of token that are few enough to be worked out one by one."""

import unicodedata
from collections.abc import Iterator
from itertools import product

from morph import macedonian as mk
from morph.kernel.characters import DIGIT, LATIN, MACEDONIAN, in_alphabet
from morph.text import kinds

# Up to this length a word is worked out for itself, and not with others of its kind.
SHORT_WORD = 3
# Mathematical signs end here.
_LAST_SIGN = 0x22FF


def short_words() -> Iterator[str]:
    """With the initials and the Roman numerals, all in lower case."""
    for length in range(1, SHORT_WORD + 1):
        yield from map("".join, product(MACEDONIAN, repeat=length))
    yield from (letter + "." for letter in MACEDONIAN + LATIN)
    digits = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
    places = ([d.translate(str.maketrans("ivx", s)) for d in digits] for s in ("cdm", "xlc", "ivx"))
    yield from map("".join, product(("", "m", "mm", "mmm"), *places))


def numbers() -> Iterator[str]:
    """The usual shapes of numbers, and of ordinals with their dot."""
    for first, second, third in product(range(1, 13), range(13), range(5)):
        for sign, other in product(kinds.IN_NUMBERS, repeat=2):
            groups = [DIGIT * first, sign + DIGIT * second, other + DIGIT * third]
            yield "".join(groups[: 3 if second and third else 2 if second else 1])
    for first, thousands, sign in product(range(1, 4), range(3, 6), ".,"):
        yield DIGIT * first + (sign + DIGIT * 3) * thousands
    yield from (DIGIT * length + "." for length in range(1, 5))


def common_signs() -> list[str]:
    return [*kinds.SIGN_KINDS, *kinds.CUTTING, "..", "...", "--"]


def rare_characters() -> Iterator[str]:
    """Signs, and the letters of Europe that no word of the tables has."""
    for point in (*range(0x500), *range(0x2000, _LAST_SIGN + 1)):
        if unicodedata.category(chr(point))[0] in "LNPS" and not in_alphabet(chr(point)):
            yield chr(point)


def ordinals() -> Iterator[str]:
    """Those of small numbers and of decades: 19-ти, 1990-тите, 20тина."""
    for number in map(str, (*range(1, 101), *range(1500, 2100, 10))):
        consonant = mk.ordinal_lemma(number)[-2]
        endings = [*(consonant + ending for ending in mk.ORDINAL_ENDINGS), *mk.CARDINAL_ENDINGS]
        yield from (number + hyphen + ending for hyphen in ("-", "") for ending in endings)
