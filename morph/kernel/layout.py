"""What Python and c/kernel.h must agree on."""

from typing import TYPE_CHECKING, Generic, TypeVar

if TYPE_CHECKING:
    from morph.analyser.reading import Reading
    from morph.pipeline.annotator import Token

T = TypeVar("T")

# Stored tables hold answers that the definition gave when they were built. Raise this number with
# any change to the definition's answers, the tagger's features or the layout of the tables. The
# kernel then leaves older tables aside, and asks the definition instead.
EDITION = 1

LEMMA_FILE, TAG_FILE = "kernel-lemmas.table", "kernel-tags.table"
AUTOMATA = ("words", "endings", "prefixes", "triggers", "terms")

LEMMA_POOL, TAG_POOL, ASKED_POOL = range(3)
POOL_SHIFT = 30
LONGEST_WORD = 64

# The marks of a record, above the character of its kind.
STANDS_BEFORE_DOT = 1 << 8  # a dot after the word is a token, and does not change its kind
NEEDS_MENDING = 1 << 9  # CoNLL-U cannot take its form or a lemma as it stands

# What the letters of a trigger make the kernel ask the definition for.
ASK_PIECES, ASK_RECORD = 1, 2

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
# Lists of whichever named tuple the call gives for a term.
LEMMA_TERMS, FAMILY_TERMS = 8, 9

_64_BITS = (1 << 64) - 1


def fingerprint(text: str) -> int:
    """FNV-1a over the UTF-8 bytes."""
    result = 0xCBF29CE484222325
    for byte in text.encode("utf-8", "surrogatepass"):
        result = (result ^ byte) * 0x100000001B3 & _64_BITS
    return result


def joined(first: int, second: int) -> int:
    """The fingerprint of a pair."""
    result = (first ^ second) * 0x9E3779B97F4A7C15 & _64_BITS
    return result ^ result >> 32
