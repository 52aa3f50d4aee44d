"""Training the default tagger."""

from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from morph.analyser.reading import Reading
from morph.analyser.usage import with_counts
from morph.formats.sentence import Triple
from morph.model.building import weights_files
from morph.model.records import Count, Weights
from morph.tagging.features import (
    LEMMA_FEATURES,
    RESPELLED_LABEL,
    RETIRED_IN_FIRST_PASS,
    TAG_FEATURES,
    labels_in_first_pass,
    labels_in_second_pass,
)
from morph.tagging.word_type import WordType, word_type
from morph.tagset.msd import category
from morph.training.borrowing import Lenders
from morph.training.choice import Choice

# What is taken off the score of every respelled reading, in hundredths.
CAUTION = 40
# And what more for these words, which are so common that a rare misreading of them adds up.
MORE_CAUTION = {"се": 100, "и": 150}
# What a made-up choice counts for, beside one that the corpus has.
MADE_UP = 0.4
# The feature and value that every word has.
_EVERYWHERE = "own", "bias"


class Retyped(NamedTuple):
    """A copy of a sentence. Only its changed words have something new to teach."""

    sentence: Sequence[Triple]
    changed: Container[int]


def count_readings(tokens: Iterable[Triple]) -> dict[str, tuple[Count, ...]]:
    seen: dict[str, dict[tuple[str, str], Counter[bool]]] = defaultdict(
        lambda: defaultdict(Counter)
    )
    for form, lemma, tag in tokens:
        seen[form.lower()][lemma, tag][form[0].isupper()] += 1
    return {
        key: tuple(Count(lemma, tag, n[False], n[True]) for (lemma, tag), n in readings.items())
        for key, readings in seen.items()
    }


def default_tagger_files(
    sentences: Iterable[Sequence[Triple]],
    proposed: Mapping[str, list[Reading]],
    counts: Mapping[str, Sequence[Count]],
    spelling_of: Callable[[str, Reading], str],
    copies: Iterable[Retyped] = (),
    favoured: Mapping[str, int] | None = None,
) -> dict[str, bytes]:
    """`proposed` holds each form's readings before the corpus's `counts` are added to them.

    `favoured` adds hundredths to the first pass's score of labels that the corpus has too seldom.
    """
    from morph.training.softmax import fit

    @cache
    def word_of(token: Triple) -> WordType:
        readings = _as_if_unseen(token, proposed[token[0]], counts)
        return word_type(token[0], readings, spelling_of(token[0], readings[0]))

    lemma_choices: list[Choice] = []
    tag_choices: list[Choice] = []
    corpus = list(sentences)
    lenders = Lenders([(word_of(token), token) for sentence in corpus for token in sentence])
    for sentence in corpus:
        words = list(map(word_of, sentence))
        lemma_choices += _first_pass(words, sentence, lenders=lenders)
        tag_choices += _second_pass(words, sentence)
    for sentence, changed in copies:
        lemma_choices += _first_pass(list(map(word_of, sentence)), sentence, changed)
    for_lemmas = fit(lemma_choices, labels_in_first_pass, RETIRED_IN_FIRST_PASS)
    for label, amount in (favoured or {}).items():
        for_lemmas = _shifted(for_lemmas, *_EVERYWHERE, label, amount)
    return {
        **weights_files("lemmas", _cautious(for_lemmas)),
        **weights_files("tags", fit(tag_choices, labels_in_second_pass)),
    }


def _cautious(weights: Weights) -> Weights:
    """The copies make misspellings far commoner than they are. This takes that back."""
    if RESPELLED_LABEL in weights.labels:
        weights = _shifted(weights, *_EVERYWHERE, RESPELLED_LABEL, -CAUTION)
        for word, caution in MORE_CAUTION.items():
            weights = _shifted(weights, "word", word, RESPELLED_LABEL, -caution)
    return weights


def _shifted(weights: Weights, feature: str, value: str, label: str, amount: int) -> Weights:
    """With `amount` added to one weight. A weight that was dropped for being small counts as 0."""
    values = dict(weights.features.get(feature, {}))
    row = values.get((value,), {})
    values[value,] = {**row, label: row.get(label, 0) + amount}
    return Weights(*weights.trust, {**weights.features, feature: values})


def _first_pass(
    words: list[WordType],
    sentence: Sequence[Triple],
    only: Container[int] | None = None,
    lenders: Lenders | None = None,
) -> Iterator[Choice]:
    """The choices of a lemma, while each word in turn is narrowed to its right lemma.

    In a copy of a sentence, `only` the changed words give any.
    """
    weight = 1.0 if only is None else MADE_UP
    for i, (word, token) in enumerate(zip(words, sentence, strict=True)):
        if word.rivals:
            right = _right(word.rivals, *token[1:])
            if any(right) and not all(right) and (only is None or i in only):
                yield Choice(LEMMA_FEATURES.values(words, i), word.rivals, right, weight)
            words[i] = word.with_lemma(word.rivals[right.index(max(right))].lemma)
        elif lenders:
            for stand_in, lemma in lenders.stand_ins(word, token):
                words[i], right = stand_in, _right(stand_in.rivals, lemma, token[2])
                yield Choice(LEMMA_FEATURES.values(words, i), stand_in.rivals, right, MADE_UP)
            words[i] = word


def _second_pass(words: list[WordType], sentence: Sequence[Triple]) -> Iterator[Choice]:
    """The choices of a tag, while each word in turn is narrowed to its right tag."""
    for i, (word, (_, _, tag)) in enumerate(zip(words, sentence, strict=True)):
        rivals = word.tag_rivals()
        right = [reading.msd == tag for reading in rivals]
        if any(right) and not all(right):
            yield Choice(TAG_FEATURES.values(words, i), rivals, right)
        if len(rivals) > 1:
            words[i] = word.with_tag(rivals[right.index(max(right))].msd)


def _as_if_unseen(
    token: Triple, readings: list[Reading], counts: Mapping[str, Sequence[Count]]
) -> list[Reading]:
    """The word without its own count, or the tagger would learn to trust the counts blindly."""
    form, lemma, tag = token
    others = list(counts.get(form.lower(), ()))
    for n, count in enumerate(others):
        if (count.lemma, count.tag) == (lemma, tag):
            # A copy in capitals may have been counted in lower case.
            capital = form[0].isupper() and count.capital > 0
            others[n] = Count(lemma, tag, count.lower - (not capital), count.capital - capital)
    return with_counts(form, readings, others)


def _right(readings: Sequence[Reading], lemma: str, tag: str) -> list[bool]:
    """Which readings come closest to the label, among those with its lemma."""
    fits = [
        (
            r.lemma.lower() == lemma.lower(),
            category(r.msd) == category(tag),
            r.lemma.isupper() == lemma.isupper(),
            r.msd == tag,
        )
        for r in readings
    ]
    best = max(fits)
    return [best[0] and fit == best for fit in fits]
