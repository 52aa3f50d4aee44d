"""Choosing among readings by the default tagger's weights."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from math import log

from morph.analyser.reading import KNOWN, Reading
from morph.cache import Cache
from morph.model.records import Value, Weights
from morph.tagging.context import FeatureSet, Seen
from morph.tagging.word_type import WordType

# Weights are stored in hundredths. A score is a whole number, FINE to the hundredth, so that it
# comes out the same in the kernel and on every machine.
SCALE = 100
FINE = 1024

Rivals = Sequence[Reading]
Labels = Callable[[Reading], Sequence[str]]
Trust = tuple[float, float]  # in the score of a listed reading, and in that of a guess
# The weights of all labels in one long integer, 32 bits to a label. One addition of two rows adds
# the weights of every label, which is many times quicker than a loop.
WeightRow = int
_BITS = 32
_MIDDLE = 1 << _BITS - 1  # added to each label's sum, so that none is negative
_REMEMBERED = 10_000


def prior(reading: Reading, trust: Trust) -> int:
    """The score of a reading before its context is seen."""
    known, guess = trust
    return round(log(reading.score) * (known if reading.source in KNOWN else guess) * SCALE * FINE)


class Scorer:
    """One pass of the tagger: its features, its weights, and the labels that it gives a reading."""

    def __init__(self, features: FeatureSet, weights: Weights, labels_of: Labels) -> None:
        self._features, self._trust, self._labels_of = features, weights.trust, labels_of
        self._numbers = weights.labels
        self._middles: WeightRow = self._row(dict.fromkeys(weights.labels, _MIDDLE))
        # For each feature, the row of what it sees. That is the sum of its values' rows.
        self._rows = []
        for name in features.features:
            rows = Cache(partial(self._stored_row, weights.features.get(name, {})), _REMEMBERED)
            self._rows.append(Cache(partial(self._row_of, name, rows), _REMEMBERED))
        self._plans = Cache(self._plan, _REMEMBERED)

    def scores(self, rivals: Rivals, words: Sequence[WordType], i: int) -> list[int]:
        """For each reading of the word at `i`: its prior, plus the weights of its labels."""
        total = sum(map(dict.__getitem__, self._rows, self._features.seen(words, i)), self._middles)
        sums = memoryview(total.to_bytes(len(self._numbers) * _BITS // 8, "little")).cast("I")
        weigh = sums.__getitem__
        return [
            start + FINE * sum(map(weigh, labels)) for start, labels in self._plans[tuple(rivals)]
        ]

    def best(self, rivals: Rivals, words: Sequence[WordType], i: int) -> Reading:
        """The first of the readings with the highest score."""
        scores = self.scores(rivals, words, i)
        return rivals[scores.index(max(scores))]

    def _plan(self, rivals: Rivals) -> list[tuple[int, list[int]]]:
        """For each rival, its score in any context and the numbers of its labels."""
        plan = []
        for reading in rivals:
            labels = [self._numbers[x] for x in self._labels_of(reading) if x in self._numbers]
            plan.append((prior(reading, self._trust) - FINE * _MIDDLE * len(labels), labels))
        return plan

    def _row_of(self, name: str, rows: Mapping[Value, WeightRow], seen: Seen) -> WeightRow:
        first, *others = [rows[value] for value in self._features.values_of(name, seen)] or [0]
        return sum(others, first)

    def _stored_row(self, weights: Mapping[Value, Mapping[str, int]], value: Value) -> WeightRow:
        return self._row(weights[value]) if value in weights else 0

    def _row(self, weights: Mapping[str, int]) -> WeightRow:
        return sum([weight << _BITS * self._numbers[label] for label, weight in weights.items()])
