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
    rf"|(?:{_LABEL}\.){{1,4}}(?:{'|'.join(kinds.DOMAINS)})(?![A-Za-z0-9_])"
    r"(?:/\S{0,2000}[A-Za-z0-9_/=])?)"
)
EMOTICON = r"[:;]-?[()DP](?![\w(])"

_APOSTROPHES = "'’‘`´ʼ′"
_APOSTROPHE = f"[{_APOSTROPHES}]"
_RAISED_DIGIT = r"[^\P{N}\P{Decomposition_Type=Super}]"
_ALNUM = rf"(?:\p{{L}}|(?!{_RAISED_DIGIT})\p{{N}})"
# An underscore is part of a word only inside it. At either end it is Markdown's emphasis.
_PART = rf"{_ALNUM}(?:[\p{{L}}\p{{M}}]++|_*+{_ALNUM}|{INVISIBLE})*+"
_TOKEN = rf"""
      (?P<address> {URL} | (?!_){ADDRESS} | (?<![^\W_])[@\#]\p{{L}}\w*+ )
    | (?P<emoji>
        ^{EMOTICON}
      | (?=[\p{{Extended_Pictographic}}\p{{Regional_Indicator}}] | .\p{{M}}?\p{{Me}}(?<=\u20e3)) \X
      )
    | (?P<number> \d++(?:[.,:]\d++)*+(?=[-–/]\d) )         # the first half of 1941-1945
    | (?P<power> (?:[кдсцм]?м|[kdcm]?m|[\p{{Latin}}\p{{Greek}}])[²³] )        # км², x³
    | (?P<word>
        (?: \d++(?:[.,:]\d++)++ | (?:{_APOSTROPHE}(?={mk.SYLLABIC_R}))?{_PART} )
        (?: (?:[-‐‑]{_APOSTROPHE}?|{_APOSTROPHE}) {_PART} )*+
      )
    | (?P<footnote> {_RAISED_DIGIT}++ )
    | (?P<ellipsis> \.{{2,}} )
    | -{{2,}} | \p{{P}} | (?!{INVISIBLE})\X
"""
_KIND_OF_GROUP = {
    "address": kinds.UNLISTED,
    "emoji": kinds.EMOJI,
    "power": kinds.UNLISTED,
    "footnote": kinds.FOOTNOTE,
    "ellipsis": kinds.ELLIPSIS,
}
_DOTTED = rf"(?:\p{{L}}{{1,{kinds.LONGEST_DOTTED}}}\.){{1,4}}"
# Unlisted abbreviations of several words, perhaps without the last dot: м.в., кв.м., д.о.о
_DOTTED_LETTERS = r"(?=\p{Ll}\.|..\..\.)(?:\p{Ll}{1,2}\.){2,4}(?:\p{Ll}(?![\w.]))?"
_LONGEST_ABBREVIATION = 30
_NUMBER_AND_WORD = r"(\d++)(\p{L}++[23²³]?)"
_NUMBER_ENDING = (
    f"[{mk.ORDINAL_CONSONANTS}]?(?:{'|'.join([*mk.ORDINAL_ENDINGS, *mk.CARDINAL_ENDINGS])})"
    f"|{mk.LATIN_NUMBER_ENDING}"
)
# An unlisted word shorter than this, right after digits, is taken to be part of a code: 1080px.
_SHORTEST_UNLISTED_UNIT = 4

# Up to 89, which covers months, centuries and chapters. Х and І are often typed in Cyrillic.
_is_roman = re.compile("(?:XL|L?[XХ]{0,2}X?)(?:[IІ][XХV]|V?[IІ]{0,3})").fullmatch
_is_section = re.compile(r"\d\d?(?:\.\d\d?)+").fullmatch
_LATIN_CONSONANTS = "bcdfghjklmnpqrstvwxz"


class Piece(NamedTuple):
    """A token of a run: `form` stands at `start` in the run, and `kind` is from kinds.py."""

    form: str
    start: int
    kind: str


# This makes a named tuple in half the time that calling its class takes.
_new = tuple.__new__


def _nothing_listed(key: str) -> Sequence[str]:
    return ()


class Tokenizer:
    def __init__(self, abbreviations: Iterable[str], listed: Listed = _nothing_listed) -> None:
        """`abbreviations` are in lower case, with the dots that belong to them."""
        self._abbreviations = frozenset(abbreviations)
        self.listed = listed
        # The words, in lower case, that have a rule of their own.
        self.special = frozenset(form.removesuffix(".") for form in self._abbreviations).union(
            mk.MONTHS, mk.RARE_WORD_ABBREVIATIONS, mk.COMMON_WORD_ABBREVIATIONS
        )

    def pieces(self, run: str) -> list[Piece]:
        """The tokens of a string without white space."""
        if run.isalpha():
            # A listed word in lower case is the commonest run by far, and needs no mending.
            if run.islower() and run != mk.IN and (msds := self.listed(run)):
                return [_new(Piece, (run, 0, kinds.word_kind(run, msds)))]
            return self._word(run, 0)
        # Most other runs are a word or a number between brackets, quotes and stops.
        word = run.lstrip(kinds.OPENING).rstrip(kinds.CLOSING)
        if word.isalpha() or word.isdecimal():
            before, _, after = run.partition(word)
            dotted = after.startswith(".")
            is_abbreviation = dotted and word.isalpha() and self._is_abbreviation(word + ".")
            if not is_abbreviation and after.count(".") <= 1:
                pieces = self._word(word, len(before), dotted)
                pieces += _signs(after, len(before + word))
                return _signs(before, 0) + pieces if before else pieces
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
        pieces: list[Piece] = []
        end = 0
        while end < len(run) and (token := pattern(_TOKEN).search(run, end)):
            start, end = token.span()
            group = token.lastgroup or ""
            if group not in ("word", "number"):
                kind = _KIND_OF_GROUP.get(group) or kinds.SIGN_KINDS.get(run[start], kinds.SIGN)
                pieces.append(Piece(token[0], start, kind))
            elif digits := self._digits_before_unit(token[0]):
                end = start + digits
                pieces += self._word(run[start:end], start)
            elif dot_end := self._abbreviation_end(run, start, end):
                end = dot_end
                pieces.append(Piece(run[start:end], start, _abbreviation_kind(run[start:end])))
            else:
                end += self._owns_apostrophe(run, start, end)
                dotted = run.startswith(".", end) and not run.startswith("..", end)
                pieces += self._word(run[start:end], start, dotted)
        return pieces

    def _word(self, word: str, start: int, dotted: bool = False) -> list[Piece]:
        """A word or number as one token, or as two if it is a verb typed with its negation."""
        if word[0].isdigit():
            return [Piece(word, start, _number_kind(word))]
        key = fold(word)
        msds = self.listed(key)
        if not msds and key.startswith(mk.NEGATION) and self._is_negated_verb(word):
            cut = len(mk.NEGATION)
            return self._word(word[:cut], start) + self._word(word[cut:], start + cut, dotted)
        kind = dotted and self._kind_before_dot(word, key, msds)
        return [_new(Piece, (word, start, kind or _word_kind(word, key, msds)))]

    def _is_negated_verb(self, word: str) -> bool:
        """Only tensed forms count: with a participle or a noun, не makes a word of its own."""
        if not word.isalpha():
            return False
        msds = self.listed(fold(word[len(mk.NEGATION) :]))
        # A capital may mean a name that only looks like a verb, so it takes a commoner form.
        return bool(msds) and mk.is_tensed(msds[0], past=word.islower())

    def _kind_before_dot(self, word: str, key: str, msds: Sequence[str]) -> str:
        """The kind of a word that may be an abbreviation, or nothing."""
        if word.isupper():
            return ""
        if key in mk.COMMON_WORD_ABBREVIATIONS and word.islower():
            return kinds.HOMOGRAPH
        # Without a lexicon every word is unlisted, which then says nothing.
        unlisted = not msds and self.listed is not _nothing_listed
        if key in mk.RARE_WORD_ABBREVIATIONS or (
            unlisted and len(word) <= kinds.SHORT_BEFORE_DOT and _is_clipped(key)
        ):
            return kinds.CLIPPED_TITLE if word[0].isupper() else kinds.CLIPPED
        return ""

    def _digits_before_unit(self, word: str) -> int:
        """How many digits to part from 5кг or 300денари. None from 5ти, 3Д or 10годишен."""
        parts = word[0].isdigit() and pattern(_NUMBER_AND_WORD).fullmatch(word)
        if not parts:
            return 0
        digits, unit = parts.groups()
        key = fold(unit)
        if len(unit) == 1:
            return len(digits) if unit in mk.UNITS else 0
        if pattern(_NUMBER_ENDING).fullmatch(key):
            return 0
        if unit.istitle() and unit.isascii():  # a chemical formula: 2Mg
            return 0
        if key in mk.UNITS or key + "." in self._abbreviations:
            return len(digits)
        if msds := self.listed(key):
            return 0 if any(msd.startswith("A") for msd in msds) else len(digits)
        return len(digits) if unit.islower() and len(unit) >= _SHORTEST_UNLISTED_UNIT else 0

    def _owns_apostrophe(self, run: str, start: int, end: int) -> bool:
        """Whether an apostrophe after the word makes ѓ or ќ of its last letter, as in нок'."""
        letter = mk.WITH_APOSTROPHE.get(run[end - 1].lower())
        if not letter or end == len(run) or run[end] not in _APOSTROPHES:
            return False
        if start and run[start - 1] in _APOSTROPHES:  # it closes a quote
            return False
        key = fold(run[start:end])
        return bool(self.listed(key[:-1] + letter)) or not self.listed(key)

    def _is_abbreviation(self, form: str) -> bool:
        """One capital letter is not: the sentence rules say whether it is an initial."""
        if len(form) > _LONGEST_ABBREVIATION or (len(form) == 2 and form.isupper()):
            return False
        return fold(form) in self._abbreviations

    def _abbreviation_end(self, run: str, start: int, word_end: int) -> int:
        """The end of the longest abbreviation that starts with this word, or 0."""
        if not run.startswith(".", word_end) or run.startswith("..", word_end):
            return 0
        letters = pattern(_DOTTED_LETTERS).match(run, start)
        rest = run[word_end + 1 : letters.end()] if letters else ""
        is_two = rest.count(".") > 1 and self._is_abbreviation(rest)  # г. and п.н.е.
        shortest = letters.end() if letters and not is_two else 0
        dotted = pattern(_DOTTED).match(run, start)
        end = max(dotted.end() if dotted else 0, word_end + 1)
        while end > max(word_end, shortest):
            if self._is_abbreviation(run[start:end]):
                return end
            end = run.rfind(".", start, end - 1) + 1
        return shortest


def _signs(signs: str, start: int) -> list[Piece]:
    return [_new(Piece, (sign, at, kinds.SIGN_KINDS[sign])) for at, sign in enumerate(signs, start)]


def _is_clipped(key: str) -> bool:
    """An abbreviation is cut after a consonant. In Latin letters it must have no vowel at all."""
    if key.isascii():
        return not key.strip(_LATIN_CONSONANTS)
    return not key.strip(mk.LETTERS) and key[-1] not in mk.VOWELS


def _abbreviation_kind(form: str) -> str:
    if fold(form) in mk.CLOSING_ABBREVIATIONS:
        return kinds.FINAL_ABBREVIATION
    return kinds.UNIT if form in mk.UNIT_ABBREVIATIONS else kinds.ABBREVIATION


def _number_kind(number: str) -> str:
    if number.isdigit():
        return kinds.number_kind(len(number))
    return kinds.SECTION if _is_section(number) else kinds.NUMBER


def _word_kind(word: str, key: str, msds: Sequence[str]) -> str:
    if word.islower():
        return kinds.IN if key == mk.IN else kinds.word_kind(word, msds)
    if key in mk.MONTHS:
        return kinds.MONTH
    if word.isupper():
        return kinds.LETTER if len(word) == 1 else kinds.ROMAN if _is_roman(word) else kinds.UPPER
    if word.lower() == word.upper():  # a script that has no capitals
        return kinds.NAME
    return kinds.word_kind(word.lstrip(_APOSTROPHES), msds)
