"""The kinds of token: one character each, which is all that the sentence rules see of a token.

The *outline* of a text is the kinds of its tokens in order, with a space where white space parts
two tokens of a line, and a line feed for each line feed or carriage return:

    Дојде проф. Илиев (1950).     W b A (4).

The kernel splits most runs without the tokenizer. It relies on these facts:

- A sign in CUTTING is a token, and what stands on each side of it is split as a run of its own.
  This does not hold between digits for the signs IN_NUMBERS, next to an accent or another character
  that joins its neighbour, in a run that has one of WHOLE_RUN_MARKS, or in one that starts with
  one of EMOTICON_STARTS.
- So is a hyphen between a letter or digit and an end of the run, or between a number that starts
  the run and a digit. So are dots that start the run, and several after a word that has none.
- A *word* has letters and digits, with hyphens or underscores between them. If it starts with a
  letter it is one token, whose kind depends on its letter case and its listed MSDs, with a dot
  after it or without. A number's kind depends on how many digits stand between its signs.
- What follows a word and a dot is split as a run of its own, if it has no other dot or the word has
  over LONGEST_DOTTED characters.

The exceptions among words are those in `Tokenizer.special`, Roman numerals, those that `clean`
changes, native ones of at most three letters, unlisted ones of at most SHORT_BEFORE_DOT letters
before a dot, and unlisted ones that start with one of SPLIT_PREFIXES.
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
CUTTING = OPENING + CLOSING.replace(".", "") + "{}*=+<>|/\\%&–—…^~§№•·∙°€$£±×−√≈≤≥→"
IN_NUMBERS = ".,:"
DOMAINS = ("mk", "com", "org", "net", "edu", "gov", "info", "eu", "io")
WHOLE_RUN_MARKS = ("://", "@", "#", "w.", "W.", *(f".{domain}" for domain in DOMAINS))
EMOTICON_STARTS = ":;"
LONGEST_DOTTED = 6  # letters in a part of an abbreviation such as пр.н.е.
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
