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
_TYPED_AS = (("'", "'"), ("'", "’"), ("'", "‘"), ("ѐ", "è"))
# What may end a number or an acronym, and then makes no compound: 19-тиот, НАТО-то.
ENDINGS_AFTER_HYPHEN = frozenset(
    map("".join, product(("", *mk.ORDINAL_CONSONANTS), mk.ORDINAL_ENDINGS))
).union(mk.CARDINAL_ENDINGS, mk.HYPHENATED_ENDINGS)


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


def as_typed(key: str) -> Iterator[str]:
    """A listed word that has a sign or an accent, with the keys that people use for those."""
    for listed, typed in _TYPED_AS:
        word = key.replace(listed, typed)
        yield from (word, word.capitalize(), word[0] + word[1:].capitalize())


def ordinals() -> Iterator[str]:
    """Those of small numbers and of decades: 19-ти, 1990-тите, 20тина.

    Those of days also come with a plainer ending: 21-от, 27-ти.
    """
    for number in (*range(1, 101), *range(1500, 2100, 10)):
        consonants = [mk.ordinal_lemma(str(number))[-2], *(("", "т") if number <= 31 else ())]
        endings = [*map("".join, product(consonants, mk.ORDINAL_ENDINGS)), *mk.CARDINAL_ENDINGS]
        yield from (f"{number}{hyphen}{ending}" for hyphen in ("-", "") for ending in endings)
