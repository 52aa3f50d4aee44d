"""A text as sentences of tokens: the tokenizer's pieces, grouped by the sentence rules."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from morph.limits import MAX_SENTENCE_LENGTH
from morph.text.sentences import boundaries
from morph.text.tokenizer import Piece, Tokenizer
from morph.text.wrapping import RUN, kept_stretches, paragraphs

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
    """The tokens of each sentence. `pieces` stands in for `tokenizer.pieces`, to cache it.

    With `unwrap`, a line break inside a paragraph is a space, and the form of a word that is cut
    at a line's end holds the hyphen and the break: `wrapping.unwrapped` gives its spelling.
    """
    for sentence in _whole_sentences(text, tokenizer, unwrap, pieces or tokenizer.pieces):
        for first in range(0, len(sentence), MAX_SENTENCE_LENGTH):
            yield sentence[first : first + MAX_SENTENCE_LENGTH]


def sentence_spans(text: str, tokenizer: Tokenizer) -> Iterator[tuple[int, int]]:
    """Stretches that together make up the text, one for each sentence."""
    whole = _whole_sentences(text, tokenizer, False, tokenizer.pieces)
    starts = [sentence[0].start for sentence in whole]
    return pairwise([0, *starts[1:], len(text)])


def _whole_sentences(
    text: str, tokenizer: Tokenizer, unwrap: bool, pieces: Pieces
) -> Iterator[list[Span]]:
    split: Callable[[str], list[str]]
    if unwrap:
        stretches, split = paragraphs(text, tokenizer.listed), re.compile(RUN).findall
        pieces = partial(_pieces_across_lines, pieces, tokenizer)
    else:
        stretches, split = (line.span() for line in _LINE.finditer(text)), str.split
    for start, end in stretches:
        outline, spans = _outline(text, start, split(text[start:end]), pieces)
        starts, joins = boundaries(outline)
        for position in reversed(joins):
            left, right = spans[position - 1], spans[position]
            if left and right:
                spans[position - 1] = Span(text[left.start : right.end], left.start, right.end)
                spans[position] = None
        for first, last in pairwise([0, *starts, len(spans)]):
            if sentence := list(filter(None, spans[first:last])):
                yield sentence


def _outline(text: str, at: int, runs: list[str], pieces: Pieces) -> tuple[str, list[Span | None]]:
    """The outline of the runs that follow `at` in the text, and the token at each place in it."""
    outline = ""
    spans: list[Span | None] = []
    for run in runs:
        at = text.find(run, at)
        if found := pieces(run):
            for form, start, kind in found:
                start += at
                outline += kind
                # This is Span(...) without its Python-level constructor, which is slow.
                spans.append(tuple.__new__(Span, (form, start, start + len(form))))
            outline += " "
            spans.append(None)
        at += len(run)
    return outline[:-1], spans


def _pieces_across_lines(pieces: Pieces, tokenizer: Tokenizer, run: str) -> Sequence[Piece]:
    """The tokens of the run as it would be on one line, each with its slice of the original."""
    if "\n" not in run and "\r" not in run:
        return pieces(run)
    kept = [at for start, end in kept_stretches(run, tokenizer.listed) for at in range(start, end)]
    return [
        Piece(run[kept[start] : kept[start + len(form) - 1] + 1], kept[start], kind)
        for form, start, kind in pieces("".join(run[at] for at in kept))
    ]
