"""A text as sentences of tokens: the tokenizer's pieces, grouped by the sentence rules."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate, chain, pairwise
from operator import attrgetter
from typing import NamedTuple

from morph.limits import MAX_SENTENCE_LENGTH
from morph.text.sentences import boundaries
from morph.text.tokenizer import Piece, Tokenizer
from morph.text.wrapping import RUN, kept_stretches, paragraphs


class Run(NamedTuple):
    """The tokens of a string without white space: their kinds, a letter each, and their forms."""

    kinds: str
    forms: tuple[str, ...]


Runs = Callable[[str], Run]

_kinds, _forms = attrgetter("kinds"), attrgetter("forms")


class Span(NamedTuple):
    """A token of a text: `text[start:end] == form`."""

    form: str
    start: int
    end: int


def sentences(
    text: str, tokenizer: Tokenizer, unwrap: bool = False, runs: Runs | None = None
) -> Iterator[list[Span]]:
    """The tokens of each sentence. `runs` stands in for `split_run`, to cache it.

    With `unwrap`, a line break inside a paragraph is a space, and the form of a word that is cut
    at a line's end holds the hyphen and the break: `wrapping.unwrapped` gives its spelling.
    """
    at = 0
    for forms in sentence_forms(text, tokenizer, unwrap, runs):
        spans = _located(forms, text, at)
        at = spans[-1].end
        yield spans


def sentence_forms(
    text: str, tokenizer: Tokenizer, unwrap: bool = False, runs: Runs | None = None
) -> Iterator[list[str]]:
    """As `sentences`, without the offsets."""
    for forms in _whole_sentences(text, tokenizer, unwrap, runs):
        for first in range(0, len(forms), MAX_SENTENCE_LENGTH):
            yield forms[first : first + MAX_SENTENCE_LENGTH]


def sentence_spans(text: str, tokenizer: Tokenizer) -> Iterator[tuple[int, int]]:
    """Stretches that together make up the text, one for each sentence."""
    starts, at = [], 0
    for forms in _whole_sentences(text, tokenizer, False, None):
        spans = _located(forms, text, at)
        starts.append(spans[0].start)
        at = spans[-1].end
    return pairwise([0, *starts[1:], len(text)])


def split_run(tokenizer: Tokenizer, run: str) -> Run:
    return _as_run(tokenizer.pieces(run))


def _as_run(pieces: Sequence[Piece]) -> Run:
    if len(pieces) == 1:  # most runs are one token, and this is the quickest way to make them
        return tuple.__new__(Run, (pieces[0].kind, (pieces[0].form,)))
    return Run("".join([one.kind for one in pieces]), tuple([one.form for one in pieces]))


def _whole_sentences(
    text: str, tokenizer: Tokenizer, unwrap: bool, cached: Runs | None
) -> Iterator[list[str]]:
    stretches: Iterable[str]
    split: Callable[[str], list[str]]
    run_of = cached or partial(split_run, tokenizer)
    if unwrap:
        stretches = (text[start:end] for start, end in paragraphs(text, tokenizer.listed))
        split, run_of = re.compile(RUN).findall, partial(_run_across_lines, run_of, tokenizer)
    else:
        stretches, split = text.replace("\r", "\n").split("\n"), str.split
    for stretch in stretches:
        runs = list(map(run_of, split(stretch)))
        outline = " ".join(filter(None, map(_kinds, runs)))
        forms = list(chain.from_iterable(map(_forms, runs)))
        starts, joins = boundaries(outline)
        if starts or joins:
            forms = _joined(forms, _token_numbers(outline, joins), stretch)
            for first, last in pairwise([0, *_token_numbers(outline, starts), len(forms)]):
                if sentence := list(filter(None, forms[first:last])):
                    yield sentence
        elif forms:
            yield forms


def _token_numbers(outline: str, positions: list[int]) -> list[int]:
    """For each position in the outline, how many tokens stand before it."""
    steps = pairwise([0, *positions])
    return list(accumulate(end - at - outline.count(" ", at, end) for at, end in steps))


def _joined(forms: list[str], joins: list[int], text: str) -> list[str]:
    """Each form at a join is added to the one before, with anything invisible between them."""
    if not joins:
        return forms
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


def _run_across_lines(run_of: Runs, tokenizer: Tokenizer, run: str) -> Run:
    """The tokens of the run as it would be on one line, each with its slice of the original."""
    if "\n" not in run and "\r" not in run:
        return run_of(run)
    kept = [at for start, end in kept_stretches(run, tokenizer.listed) for at in range(start, end)]
    return _as_run(
        [
            Piece(run[kept[start] : kept[start + len(form) - 1] + 1], kept[start], kind)
            for form, start, kind in tokenizer.pieces("".join(run[at] for at in kept))
        ]
    )
