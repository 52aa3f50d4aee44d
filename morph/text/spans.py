"""A text as sentences of tokens: the tokenizer's pieces, grouped by the sentence rules."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from morph.limits import MAX_SENTENCE_LENGTH
from morph.text.sentences import boundaries
from morph.text.tokenizer import Piece, Tokenizer
from morph.text.wrapping import RUN, kept_stretches, paragraphs

Pieces = Callable[[str], Sequence[Piece]]

_GAP = Piece("", 0, " ")
_form, _kind = attrgetter("form"), attrgetter("kind")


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
    at = 0
    for forms in sentence_forms(text, tokenizer, unwrap, pieces):
        spans = _located(forms, text, at)
        at = spans[-1].end
        yield spans


def sentence_forms(
    text: str, tokenizer: Tokenizer, unwrap: bool = False, pieces: Pieces | None = None
) -> Iterator[list[str]]:
    """As `sentences`, without the offsets."""
    for forms in _whole_sentences(text, tokenizer, unwrap, pieces or tokenizer.pieces):
        for first in range(0, len(forms), MAX_SENTENCE_LENGTH):
            yield forms[first : first + MAX_SENTENCE_LENGTH]


def sentence_spans(text: str, tokenizer: Tokenizer) -> Iterator[tuple[int, int]]:
    """Stretches that together make up the text, one for each sentence."""
    starts, at = [], 0
    for forms in _whole_sentences(text, tokenizer, False, tokenizer.pieces):
        spans = _located(forms, text, at)
        starts.append(spans[0].start)
        at = spans[-1].end
    return pairwise([0, *starts[1:], len(text)])


def _whole_sentences(
    text: str, tokenizer: Tokenizer, unwrap: bool, pieces: Pieces
) -> Iterator[list[str]]:
    stretches: Iterable[str]
    split: Callable[[str], list[str]]
    if unwrap:
        stretches = (text[start:end] for start, end in paragraphs(text, tokenizer.listed))
        split, pieces = re.compile(RUN).findall, partial(_pieces_across_lines, pieces, tokenizer)
    else:
        stretches, split = text.replace("\r", "\n").split("\n"), str.split
    for stretch in filter(None, stretches):
        # What stands at each place of the outline: a token, or the gap between two runs.
        places: list[Piece] = []
        for run in filter(None, map(pieces, split(stretch))):
            places += run
            places.append(_GAP)
        del places[-1:]
        starts, joins = boundaries("".join(map(_kind, places)))
        forms = list(map(_form, places))
        if joins:
            forms = _joined(forms, joins, stretch)
        for first, last in pairwise([0, *starts, len(forms)]):
            if sentence := list(filter(None, forms[first:last])):
                yield sentence


def _joined(forms: list[str], joins: list[int], text: str) -> list[str]:
    """Each form at a join is added to the one before, with anything invisible between them."""
    spans = _located(forms, text, 0)
    for place in reversed(joins):
        start, end = spans[place - 1].start, spans[place].end
        spans[place - 1 : place + 1] = Span(text[start:end], start, end), Span("", end, end)
    return [span.form for span in spans]


def _located(forms: list[str], text: str, at: int) -> list[Span]:
    """Nothing but spaces and invisible characters stands between the forms, from `at` on."""
    spans = []
    for form in forms:
        start = text.index(form, at)
        at = start + len(form)
        spans.append(Span(form, start, at))
    return spans


def _pieces_across_lines(pieces: Pieces, tokenizer: Tokenizer, run: str) -> Sequence[Piece]:
    """The tokens of the run as it would be on one line, each with its slice of the original."""
    if "\n" not in run and "\r" not in run:
        return pieces(run)
    kept = [at for start, end in kept_stretches(run, tokenizer.listed) for at in range(start, end)]
    return [
        Piece(run[kept[start] : kept[start + len(form) - 1] + 1], kept[start], kind)
        for form, start, kind in pieces("".join(run[at] for at in kept))
    ]
