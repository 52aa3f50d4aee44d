"""The kinds of token: one character each, which is all that the sentence rules see of a token.

The *outline* of a text is the kinds of its tokens in order, with a space where white space parts
two tokens of a line, and a line feed for each line feed or carriage return:

    Дојде проф. Илиев (1950).     W b A (4).

A *plain run* is any OPENING signs, a plain core, and any CLOSING signs with at most one dot among
them. The core is words of `macedonian.LETTERS` in any case joined by single hyphens, or a word of
ASCII letters, or ASCII digits. Such a run can be split without the tokenizer: each sign is a token
of the kind in SIGN_KINDS, and the core is one token, of the kind that `number_kind` gives, or
`word_kind` with the MSDs listed for the core in lower case. The exceptions are these words:

- those in `Tokenizer.special`, in any case;
- those of at most SHORT_WORD letters;
- unlisted ones of at most SHORT_BEFORE_DOT letters, directly before a dot;
- those in ASCII capitals;
- unlisted ones that start with one of SPLIT_PREFIXES, in any case.
"""

from collections.abc import Sequence

from morph.macedonian import NEGATION

# Words in lower case. A word's class is that of its best reading in the lexicon.
LOWER = "a"
NOUN = "n"  # a common noun without the article
PREPOSITION = "p"
IN = "v"  # the preposition that stands before a place
UNLISTED = "o"  # or listed as an abbreviation without a dot
# Words with a capital.
NAME = "A"  # a name, or an unlisted word
NOMINAL = "N"  # a noun, adjective or numeral without the article, as in a name
STARTER = "W"  # any other word, whose capital is a sign that a sentence starts
UPPER = "U"
LETTER = "I"  # one capital letter
MONTH = "M"

# Numbers.
SMALL_NUMBER = "2"  # of one or two digits
YEAR = "4"  # of four digits
NUMBER = "9"
SECTION = "1"  # 2.1, 3.2.4
ROMAN = "R"

# Abbreviations, with their dot.
ABBREVIATION = "b"
FINAL_ABBREVIATION = "e"  # one that closes a phrase
UNIT = "u"  # one that closes a phrase after a number
# A short word before a dot, which only its surroundings can show to be an abbreviation.
CLIPPED = "x"
CLIPPED_TITLE = "X"
HOMOGRAPH = "y"  # a common word that is also an abbreviation

# Signs.
DOT = "."
MARK = "!"  # of exclamation or question
ELLIPSIS = "_"
COMMA = ","  # also a semicolon
COLON = ":"
DASH = "-"
OPEN_QUOTE, CLOSE_QUOTE = "<", ">"
QUOTE = '"'  # one that may open or close
OPEN_ROUND, CLOSE_ROUND = "(", ")"
OPEN_SQUARE, CLOSE_SQUARE = "{", "}"
EMPHASIS = "*"  # of Markdown
FOOTNOTE = "f"  # raised digits
EMOJI = "E"
SIGN = "%"  # any other

SIGN_KINDS = {
    sign: kind
    for kind, signs in {
        DOT: ".",
        MARK: "!?",
        ELLIPSIS: "…",
        COMMA: ",;",
        COLON: ":",
        DASH: "-–—",
        OPEN_QUOTE: "„«",
        CLOSE_QUOTE: "”»",
        QUOTE: "\"“'‘’",
        OPEN_ROUND: "(",
        CLOSE_ROUND: ")",
        OPEN_SQUARE: "[",
        CLOSE_SQUARE: "]",
        EMPHASIS: "*_",
    }.items()
    for sign in signs
}

OPENING = '([„“"«'
CLOSING = ')]“”"»,;:!?.'
SHORT_WORD = 2
SHORT_BEFORE_DOT = 5
SPLIT_PREFIXES = (NEGATION,)


def word_kind(word: str, msds: Sequence[str]) -> str:
    """Of `word` only the case counts: all in capitals, a capital first, or neither."""
    best = msds[0] if msds else ""
    if not word[0].isupper():
        if not best or best == "Y":
            return UNLISTED
        if best[:2] == "Nc":
            return NOUN if best[-1] == "n" else LOWER
        return PREPOSITION if best[0] == "S" else LOWER
    if word.isupper():
        return UPPER
    if not best or best.startswith(("Np", "X", "Y")):
        return NAME
    return NOMINAL if best[0] in "NAM" and best[-1] not in "ypd" else STARTER


def number_kind(digits: int) -> str:
    """The kind of a number that has so many digits."""
    return SMALL_NUMBER if digits <= 2 else YEAR if digits == 4 else NUMBER
