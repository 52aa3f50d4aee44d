"""Choosing among readings by the default tagger's weights."""

from array import array
from collections.abc import Callable, Mapping, Sequence
from itertools import chain
from math import log
from operator import call, itemgetter
from sys import intern

from morph.analyser.reading import KNOWN, Reading
from morph.cache import Cache
from morph.model.records import Value, Weights
from morph.tagging.context import MOST_VALUES, Feature, FeatureSet, Seen, has_several_values
from morph.tagging.word_type import WordType

# Weights are stored in hundredths. A score is a whole number, FINE to the hundredth, so that it
# comes out the same in the kernel and on every machine.
SCALE = 100
FINE = 1024

Rivals = Sequence[Reading]
Labels = Callable[[Reading], Sequence[str]]  # a reading has several
Picker = Callable[[Sequence[int]], tuple[int, ...]]
Trust = tuple[float, float]  # in the score of a listed reading, and in that of a guess
# The weights of all labels in one long integer, with a field of 16 or 32 bits for each label. One
# addition of two rows adds the weights of every label, which is many times quicker than a loop.
WeightRow = int
_REMEMBERED = 20_000


def prior(reading: Reading, trust: Trust) -> int:
    """The score of a reading before its context is seen."""
    known, guess = trust
    return round(log(reading.score) * (known if reading.source in KNOWN else guess) * SCALE * FINE)


class Scorer:
    """One pass of the tagger: its features, its weights, and the labels that it gives a reading."""

    def __init__(self, features: FeatureSet, weights: Weights, labels_of: Labels) -> None:
        self._features = features.only(weights.features)
        used = self._features.features
        self._trust, self._labels_of, self._numbers = weights.trust, labels_of, weights.labels
        bits = 16 if largest_sum(used, weights) < 1 << 15 else 32
        self._field = "H" if bits == 16 else "I"
        # One more field, which no weight reaches, serves all labels that have none.
        self._spare = len(weights.labels)
        self._row_size = (self._spare + 1) * bits // 8
        # Each label's sum starts from the middle of its field, so that none is negative.
        self._middle = 1 << bits - 1
        self._middle_fields = array(self._field, [self._middle] * (self._spare + 1))
        self._middles = int.from_bytes(self._middle_fields, "little")
        self._rows = [self._rows_of(used[name], weights.features[name]) for name in used]
        self._plans = Cache(self._plan, _REMEMBERED)

    def scores(self, rivals: Rivals, words: Sequence[WordType], i: int) -> list[int]:
        """For each reading of the word at `i`: its prior, plus the weights of its labels."""
        rows = map(call, self._rows, self._features.seen(words, i))
        total = sum(filter(None, rows), self._middles)
        sums = array(self._field, total.to_bytes(self._row_size, "little"))
        return [start + FINE * sum(pick(sums)) for start, pick in self._plans[tuple(rivals)]]

    def best(self, rivals: Rivals, words: Sequence[WordType], i: int) -> Reading:
        """The first of the readings with the highest score."""
        scores = self.scores(rivals, words, i)
        return rivals[scores.index(max(scores))]

    def _plan(self, rivals: Rivals) -> list[tuple[int, Picker]]:
        """For each rival, its score in any context and what picks the sums of its labels."""
        plan: list[tuple[int, Picker]] = []
        for reading in rivals:
            labels = [self._numbers.get(label, self._spare) for label in self._labels_of(reading)]
            start = prior(reading, self._trust) - FINE * self._middle * len(labels)
            plan.append((start, itemgetter(*labels)))
        return plan

    def _rows_of(
        self, feature: Feature, weights: Mapping[Value, Mapping[str, int]]
    ) -> Callable[[Seen], WeightRow | None]:
        """From what a feature sees to its row. That of several values is the sum of their rows.

        The strings are interned, as those of a profile are, so that a lookup need not compare them.
        """
        rows: dict[Seen, WeightRow] = {
            tuple(map(intern, value)) if len(feature) > 1 else intern(value[0]): self._row(of_value)
            for value, of_value in weights.items()
            if len(value) == len(feature)
        }
        if not has_several_values(feature):
            return rows.get

        def summed(values: Seen) -> WeightRow:
            return sum([rows.get(value, 0) for value in values])

        return Cache(summed, _REMEMBERED).__getitem__

    def _row(self, weights: Mapping[str, int]) -> WeightRow:
        fields, numbers = self._middle_fields[:], self._numbers
        for label, weight in weights.items():
            fields[numbers[label]] += weight
        return int.from_bytes(fields, "little") - self._middles


def largest_sum(features: Mapping[str, Feature], weights: Weights) -> int:
    """No context gives a label more weight than this, for it or against it."""
    total = 0
    for name, feature in features.items():
        each = set(chain.from_iterable([row.values() for row in weights.features[name].values()]))
        values = MOST_VALUES if has_several_values(feature) else 1
        total += values * max(map(abs, each), default=0)
    return total
