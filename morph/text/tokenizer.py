"""Tokens. None spans white space, so each run of other characters is tokenized on its own."""

import re
from collections.abc import Iterable

from morph.macedonian import SYLLABIC_R
from morph.text.spelling import fold

_INVISIBLE = r"\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2064\ufeff"
_MARK = r"\u0300-\u036f\u0483-\u0489\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff"
_APOSTROPHE = "['’‘`´ʼ′]"
_PART = rf"[^\W_][\w{_MARK}{_INVISIBLE}]*+"
_EMOJI_TAIL = r"[\ufe0f\U0001f3fb-\U0001f3ff]|\u200d[^\w\s]"

URL = r"(?i:(?:https?|ftp)://|www\.)\S{0,2000}[\w/=]"
ADDRESS = (
    r"(?a:[\w.+-]{1,64}+@[\w-]{1,63}+(?:\.[\w-]{1,63}+)+"
    r"|(?:[\w-]{1,63}+\.){1,4}(?:mk|com|org|net|edu|gov|info|eu|io)\b(?:/\S{0,2000}[\w/=])?)"
)
EMOTICON = r"[:;]-?[()DP](?![\w(])"

_TOKEN = re.compile(
    rf"""
      {URL} | {ADDRESS}
    | (?<!\w)[@\#][^\W\d_]\w*+
    | \d++(?:[.,:]\d++)*+(?=[-–/]\d)                       # the first half of 1941-1945
    | (?P<word>
        (?: \d++(?:[.,:]\d++)++ | (?:{_APOSTROPHE}(?={SYLLABIC_R}))?{_PART} )
        (?: (?:[-‐‑]{_APOSTROPHE}?|{_APOSTROPHE}) {_PART} )*+
      )
    | ^{EMOTICON} | \.{{2,}} | -{{2,}}
    | [\U0001f1e6-\U0001f1ff]{{2}}
    | [^\s{_INVISIBLE}](?:{_EMOJI_TAIL})*+
    """,
    re.VERBOSE,
)
_DOTTED = re.compile(r"(?:[^\W\d_]{1,6}\.){1,4}")
_LONGEST_ABBREVIATION = 30
# Most runs are a word or a number between brackets, quotes and stops, and need no search.
_SIMPLE = re.compile(r"""([(\[„“"«]*+)([^\W_]++)([)\]“”"»,;:!?]*+\.?[)“”"]*+)""").fullmatch


class Tokenizer:
    def __init__(self, abbreviations: Iterable[str]) -> None:
        """`abbreviations` are in lower case, with the dots that belong to them."""
        self._abbreviations = frozenset(abbreviations)

    def split(self, run: str) -> list[str]:
        """The tokens of a string without white space."""
        if run.isalpha():
            return [run]
        if simple := _SIMPLE(run):
            before, word, after = simple.groups()
            if not (after.startswith(".") and self.keeps_dot(word + ".")):
                return [*before, word, *after]
        forms = []
        position = 0
        while token := _TOKEN.search(run, position):
            start, position = token.span()
            if token.lastgroup and run.startswith(".", position):
                position = self._abbreviation_end(run, start, position)
            forms.append(run[start:position])
        return forms

    def keeps_dot(self, form: str) -> bool:
        """Whether this is an abbreviation or an initial."""
        if len(form) == 2 and form.isupper():
            return True
        return len(form) <= _LONGEST_ABBREVIATION and fold(form) in self._abbreviations

    def _abbreviation_end(self, run: str, start: int, word_end: int) -> int:
        if run.startswith("..", word_end):
            return word_end
        dotted = _DOTTED.match(run, start)
        end = max(dotted.end() if dotted else 0, word_end + 1)
        while end > word_end:
            if self.keeps_dot(run[start:end]):
                return end
            end = run.rfind(".", start, end - 1) + 1
        return word_end
