"""What Python and c/kernel.h must agree on."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

if TYPE_CHECKING:
    from morph.analyser.reading import Reading
    from morph.pipeline.annotator import Token

T = TypeVar("T")
# What the kernel calls to have a tag spelled out, or to get the index terms of an odd word.
Maker = Callable[[str, str], object]

# Stored tables hold answers that the definition gave when they were built. Raise this number with
# any change to the definition's answers, the tagger's features or the layout of the tables. The
# kernel then leaves older tables aside, and asks the definition instead.
EDITION = 3

LEMMA_FILE, TAG_FILE, TERM_FILE = "kernel-lemmas.table", "kernel-tags.table", "kernel-terms.table"
AUTOMATA = ("words", "endings", "prefixes", "patterns", "triggers")

LEMMA_POOL, TAG_POOL, ASKED_POOL = range(3)
POOL_SHIFT = 30
LONGEST_WORD = 64
CACHE_LINE = 64  # the bytes that a processor fetches at once
CODE_BITS = 7  # of a letter in the automata

# The marks of a record, above the character of its kind.
STANDS_BEFORE_DOT = 1 << 8  # a dot after the word is a token, and does not change its kind
NEEDS_MENDING = 1 << 9  # CoNLL-U cannot take its form or a lemma as it stands
INFLECTS_IN_FRONT = 1 << 10  # as the first part of a compound, it may change the lemma too
PARTS_FROM_PREFIX = 1 << 11  # the tokenizer may part it from a prefix that it is typed with
ENDS_COMPOUNDS = 1 << 12  # a compound that ends in it has its readings, behind the first part
SHORT_KIND_SHIFT = 16  # there stands the kind that a short unlisted word has before a dot

# What the letters of a trigger may be. Any other value is the code of a letter they may stand for.
STRETCH, PREFIX = 1, 2

# The first two letters of the automata's alphabet, which no word has.
WORD_START, WORD_END = "^", "$"


class Output(int, Generic[T]):
    """What a call of the kernel is to give, and the type of that."""


LINE: Output[bytes] = Output(0)
LINES: Output[bytes] = Output(1)
TSV: Output[bytes] = Output(2)
JSON: Output[bytes] = Output(3)
CONLLU: "Output[list[bytes | list[Token]]]" = Output(4)
LEMMAS: Output[list[str]] = Output(5)
READINGS: "Output[list[Reading]]" = Output(6)
TOKENS: "Output[list[list[Token]]]" = Output(7)
JSON_BY_LINE: Output[list[bytes]] = Output(8)
# Lists of whichever named tuple the call gives for a term.
LEMMA_TERMS: Output[list[Any]] = Output(9)
FAMILY_TERMS: Output[list[Any]] = Output(10)

_64_BITS = (1 << 64) - 1


def fingerprint(text: str) -> int:
    """Its number of bytes in UTF-8, joined with each eight of them in turn."""
    data = text.encode("utf-8", "surrogatepass")
    result = joined(_64_BITS, len(data))
    for start in range(0, len(data), 8):
        result = joined(result, int.from_bytes(data[start : start + 8], "little"))
    return result


def joined(first: int, second: int) -> int:
    """The fingerprint of a pair."""
    result = (first ^ second) * 0x9E3779B97F4A7C15 & _64_BITS
    return result ^ result >> 32
