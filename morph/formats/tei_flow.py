"""The running text of one TEI paragraph or sentence, and the words in it."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple, Protocol

from morph.formats.sentence import Sentence, Word
from morph.limits import MAX_SENTENCE_LENGTH

# Separates two words without a space. XML cannot hold this character, so no text has it.
BARRIER = "\x1f"
_BETWEEN_BARRIERS = re.compile(rf"\S(?:[^{BARRIER}]*\S)?")
_SPACE = re.compile(r"\s")
_HYPHENS = ("-", "\u2010", "\u00ad", "¬")


class Extent(Protocol):
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...


# Cuts a text into sentences of tokens.
Segmenter = Callable[[str], Iterable[Sequence[Extent]]]


class TextStretch(NamedTuple):
    """Text that stands unbroken in one piece of the document."""

    text: str
    piece: int = -1  # its number in the passage; none for the space that a tag stands for
    offset: int = 0  # where the text starts in that piece
    prefix: str = ""  # the namespace prefix that a new element needs here, with its colon


@dataclass(slots=True)
class TeiToken:
    word: Word
    start: int  # in the flow's text
    end: int
    # The pieces that are its start tags, if the document has it as an element, or in several parts.
    tags: list[int] = field(default_factory=list)
    # Otherwise, where its characters are.
    stretches: list[TextStretch] = field(default_factory=list)


@dataclass(slots=True)
class Flow:
    id: str = ""
    line: int = 0
    is_sentence: bool = False
    stretches: list[TextStretch] = field(default_factory=list)
    tokens: list[TeiToken] = field(default_factory=list)  # those that the document marks
    spaces: set[int] = field(default_factory=set)  # where the tokens before <c> </c> end
    length: int = 0
    _joining: bool = False  # after break="no", until the word goes on
    _unfinished: bool = False  # the last token is the first or a middle part of a word

    def add_text(self, stretch: TextStretch) -> None:
        if self._joining and stretch.text != BARRIER:
            text = stretch.text.lstrip()
            offset = stretch.offset + len(stretch.text) - len(text)
            stretch = stretch._replace(text=text, offset=offset)
        if stretch.text:
            self._joining = False
            self.stretches.append(stretch)
            self.length += len(stretch.text)

    def join(self) -> None:
        """The word goes on after a line break: drop the white space and the hyphen before it."""
        self._joining = True
        while self.stretches and self.stretches[-1].piece >= 0:
            last = self.stretches.pop()
            text = last.text.rstrip()
            kept = text[:-1] if text.endswith(_HYPHENS) and text[-2:-1] != " " else text
            self.length -= len(last.text) - len(kept)
            if kept:
                self.stretches.append(last._replace(text=kept))
            if text:
                break

    def add_token(self, word: Word, tag: int, part: str, joins_left: bool) -> None:
        if part in ("M", "F") and self._unfinished:
            self.tokens[-1].word.form += word.form
            self.tokens[-1].word.space_after = word.space_after
            self.tokens[-1].tags.append(tag)
        else:
            if joins_left and self.tokens:
                self.tokens[-1].word.space_after = False
            start, self._joining = self.length + len(BARRIER), False
            self.tokens.append(TeiToken(word, start, start + len(word.form), [tag]))
            self.add_text(TextStretch(BARRIER + word.form + BARRIER))
        self._unfinished = part in ("I", "M")

    @property
    def has_loose_text(self) -> bool:
        return any(stretch.piece >= 0 and not stretch.text.isspace() for stretch in self.stretches)

    @property
    def between_words(self) -> bool:
        return not self.stretches or (self.stretches[-1].text[-1].isspace() and not self._joining)

    def sentences(self, segment: Segmenter | None) -> Iterator[tuple[Sentence, list[TeiToken]]]:
        """Without `segment`, text outside tokens is left out."""
        text = "".join(stretch.text for stretch in self.stretches)
        tokens, starts = self.tokens, [0]
        if segment and self.has_loose_text:
            found = [spans for spans in segment(_SPACE.sub(" ", text)) if spans]
            loose = self._loose_tokens(text, (span for spans in found for span in spans))
            tokens = sorted([*tokens, *loose], key=lambda token: token.start)
            starts = starts if self.is_sentence else [spans[0].start for spans in found]
        self._mark_spaces(tokens, text)
        identifier = self.id
        for _, group in groupby(tokens, lambda token: bisect_right(starts, token.start)):
            whole = list(group)
            for first in range(0, len(whole), MAX_SENTENCE_LENGTH):
                part = whole[first : first + MAX_SENTENCE_LENGTH]
                yield Sentence([token.word for token in part], identifier, line=self.line), part
                identifier = ""

    def _loose_tokens(self, text: str, spans: Iterable[Extent]) -> Iterator[TeiToken]:
        starts = list(accumulate((len(stretch.text) for stretch in self.stretches), initial=0))
        for span in spans:
            for found in _BETWEEN_BARRIERS.finditer(text, span.start, span.end):
                token = TeiToken(Word(" ".join(found[0].split())), *found.span())
                number = bisect_right(starts, token.start) - 1
                while starts[number] < token.end:
                    stretch = self.stretches[number]
                    first, last = max(token.start - starts[number], 0), token.end - starts[number]
                    if stretch.piece >= 0:
                        covered, offset = stretch.text[first:last], stretch.offset + first
                        token.stretches.append(stretch._replace(text=covered, offset=offset))
                    number += 1
                if token.stretches:
                    yield token

    def _mark_spaces(self, tokens: Sequence[TeiToken], text: str) -> None:
        """TEI tells spaces by `join`, by <c> </c>, or by the white space between elements."""
        spaced = [
            bool(text[token.end : following.start].strip(BARRIER))
            for token, following in pairwise(tokens)
        ]
        all_marked = len(tokens) == len(self.tokens)
        if all_marked and not all(token.word.space_after for token in tokens):
            return
        if all_marked and self.spaces:
            spaced = [token.end in self.spaces for token in tokens[:-1]]
        elif all_marked and not any(spaced):  # XML without any layout says nothing of spaces
            return
        for token, space in zip(tokens, spaced, strict=False):
            token.word.space_after &= space
