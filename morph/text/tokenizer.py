"""Tokens. None spans white space, so each run of other characters is tokenized on its own.

What needs a token's surroundings is left to sentences.py. kinds.py says which runs are so plain
that they can be split without this module.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from morph import macedonian as mk
from morph.text import kinds
from morph.text.patterns import INVISIBLE, pattern
from morph.text.spelling import fold

# The MSDs that the lexicon lists for a form in lower case, best first.
Listed = Callable[[str], Sequence[str]]

# These three are written so that `re` reads them too.
URL = r"(?i:(?:https?|ftp)://|www\.)\S{0,2000}[\w/=]"
_LABEL = "[A-Za-z0-9_-]{1,63}+"
ADDRESS = (
    rf"(?:[A-Za-z0-9_.+-]{{1,64}}+@{_LABEL}(?:\.{_LABEL})+"
    rf"|(?:{_LABEL}\.){{1,4}}(?:mk|com|org|net|edu|gov|info|eu|io)(?![A-Za-z0-9_])"
    r"(?:/\S{0,2000}[A-Za-z0-9_/=])?)"
)
EMOTICON = r"[:;]-?[()DP](?![\w(])"

_APOSTROPHE = "['’‘`´ʼ′]"
_PART = rf"[\p{{L}}\p{{N}}](?:[\p{{L}}\p{{N}}\p{{M}}_]++|{INVISIBLE})*+"
_TOKEN = rf"""
      (?P<address> {URL} | {ADDRESS} | (?<!\w)[@\#]\p{{L}}\w*+ )
    | (?P<emoji>
        ^{EMOTICON}
      | (?=[\p{{Extended_Pictographic}}\p{{Regional_Indicator}}] | .\p{{M}}?\p{{Me}}(?<=\u20e3)) \X
      )
    | (?P<number> \d++(?:[.,:]\d++)*+(?=[-–/]\d) )         # the first half of 1941-1945
    | (?P<word>
        (?: \d++(?:[.,:]\d++)++ | (?:{_APOSTROPHE}(?={mk.SYLLABIC_R}))?{_PART} )
        (?: (?:[-‐‑]{_APOSTROPHE}?|{_APOSTROPHE}) {_PART} )*+
      )
    | (?P<ellipsis> \.{{2,}} )
    | -{{2,}} | \p{{P}} | (?!{INVISIBLE})\X
"""
_KIND_OF_GROUP = {"emoji": kinds.EMOJI, "ellipsis": kinds.ELLIPSIS}
_DOTTED = r"(?:\p{L}{1,6}\.){1,4}"
_LONGEST_ABBREVIATION = 30

# Most runs are a word or a number between brackets, quotes and stops, and need no search.
_OPENING, _CLOSING = re.escape(kinds.OPENING), re.escape(kinds.CLOSING.replace(".", ""))
_between_signs = re.compile(
    rf"([{_OPENING}]*+)([^\W_]++)([{_CLOSING}]*+\.?[{_CLOSING}]*+)"
).fullmatch


class Piece(NamedTuple):
    """A token of a run: `form` stands at `start` in the run, and `kind` is from kinds.py."""

    form: str
    start: int
    kind: str


class Tokenizer:
    def __init__(self, abbreviations: Iterable[str], listed: Listed = lambda key: ()) -> None:
        """`abbreviations` are in lower case, with the dots that belong to them."""
        self._abbreviations = frozenset(abbreviations)
        self.listed = listed
        # The words, in lower case, that have a rule of their own.
        self.special = frozenset(form.removesuffix(".") for form in self._abbreviations)

    def pieces(self, run: str) -> list[Piece]:
        """The tokens of a string without white space."""
        if run.isalpha():
            return [Piece(run, 0, self._kind(run))]
        if plain := _between_signs(run):
            before, word, after = plain.groups()
            if not (after.startswith(".") and self._is_abbreviation(word + ".")):
                return [
                    *_signs(before, 0),
                    Piece(word, len(before), self._kind(word)),
                    *_signs(after, plain.end(2)),
                ]
        return self._search(run)

    def split(self, run: str) -> list[str]:
        """The forms of a run whose surroundings are not known. An initial keeps its dot."""
        forms: list[str] = []
        last_kind = ""
        for form, _, kind in self.pieces(run):
            if last_kind == kinds.LETTER and kind == kinds.DOT:
                forms[-1] += form
            else:
                forms.append(form)
            last_kind = kind
        return forms

    def _search(self, run: str) -> list[Piece]:
        pieces = []
        end = 0
        while token := pattern(_TOKEN).search(run, end):
            start, end = token.span()
            group = token.lastgroup or ""
            if group == "word" and (dot_end := self._abbreviation_end(run, start, end)):
                end = dot_end
                kind = _abbreviation_kind(run[start:end])
            elif group in ("word", "number", "address"):
                kind = self._kind(token[0])
            else:
                kind = _KIND_OF_GROUP.get(group) or kinds.SIGN_KINDS.get(run[start], kinds.SIGN)
            pieces.append(Piece(run[start:end], start, kind))
        return pieces

    def _kind(self, word: str) -> str:
        if word[0].isdigit():
            return kinds.number_kind(len(word)) if word.isdigit() else kinds.SECTION
        if len(word) == 1 and word.isupper():
            return kinds.LETTER
        if word[0].isalpha() and word.lower() == word.upper():  # a script that has no capitals
            return kinds.NAME
        return kinds.word_kind(word.lstrip("'’‘"), self.listed(fold(word)))

    def _is_abbreviation(self, form: str) -> bool:
        """One capital letter is not: the sentence rules say whether it is an initial."""
        if len(form) > _LONGEST_ABBREVIATION or (len(form) == 2 and form.isupper()):
            return False
        return fold(form) in self._abbreviations

    def _abbreviation_end(self, run: str, start: int, word_end: int) -> int:
        """The end of the longest abbreviation that starts with this word, or 0."""
        if not run.startswith(".", word_end) or run.startswith("..", word_end):
            return 0
        dotted = pattern(_DOTTED).match(run, start)
        end = max(dotted.end() if dotted else 0, word_end + 1)
        while end > word_end:
            if self._is_abbreviation(run[start:end]):
                return end
            end = run.rfind(".", start, end - 1) + 1
        return 0


def _signs(signs: str, start: int) -> list[Piece]:
    return [Piece(sign, at, kinds.SIGN_KINDS[sign]) for at, sign in enumerate(signs, start)]


def _abbreviation_kind(form: str) -> str:
    if fold(form) in mk.CLOSING_ABBREVIATIONS:
        return kinds.FINAL_ABBREVIATION
    return kinds.UNIT if form in mk.UNIT_ABBREVIATIONS else kinds.ABBREVIATION
