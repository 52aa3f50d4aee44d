"""A text as sentences of tokens: the tokenizer's pieces, grouped by the sentence rules."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from morph.limits import MAX_SENTENCE_LENGTH
from morph.text.sentences import boundaries
from morph.text.tokenizer import Piece, Tokenizer

Pieces = Callable[[str], Sequence[Piece]]

_LINE = re.compile(r"[^\n\r]+")


class Span(NamedTuple):
    """A token of a text: `text[start:end] == form`."""

    form: str
    start: int
    end: int


def sentences(
    text: str, tokenizer: Tokenizer, unwrap: bool = False, pieces: Pieces | None = None
) -> Iterator[list[Span]]:
    """The tokens of each sentence. `pieces` stands in for `tokenizer.pieces`, to cache it."""
    for sentence in _whole_sentences(text, pieces or tokenizer.pieces):
        for first in range(0, len(sentence), MAX_SENTENCE_LENGTH):
            yield sentence[first : first + MAX_SENTENCE_LENGTH]


def sentence_spans(text: str, tokenizer: Tokenizer) -> Iterator[tuple[int, int]]:
    """Stretches that together make up the text, one for each sentence."""
    starts = [sentence[0].start for sentence in _whole_sentences(text, tokenizer.pieces)]
    return pairwise([0, *starts[1:], len(text)])


def _whole_sentences(text: str, pieces: Pieces) -> Iterator[list[Span]]:
    for line in _LINE.finditer(text):
        outline, spans = _outline(line[0], line.start(), pieces)
        starts, joins = boundaries(outline)
        for position in reversed(joins):
            left, right = spans[position - 1], spans[position]
            assert left
            assert right
            spans[position - 1] = Span(text[left.start : right.end], left.start, right.end)
            spans[position] = None
        for first, last in pairwise([0, *starts, len(spans)]):
            if sentence := list(filter(None, spans[first:last])):
                yield sentence


def _outline(line: str, offset: int, pieces: Pieces) -> tuple[str, list[Span | None]]:
    """The outline of a line that starts at `offset`, and the token at each position of it."""
    outline: list[str] = []
    spans: list[Span | None] = []
    at = 0
    for run in line.split():
        at = line.find(run, at)
        if found := pieces(run):
            for form, start, kind in found:
                start += offset + at
                outline.append(kind)
                spans.append(Span(form, start, start + len(form)))
            outline.append(" ")
            spans.append(None)
        at += len(run)
    return "".join(outline[:-1]), spans
