"""Choosing among readings by the default tagger's weights."""

from collections.abc import Callable, Sequence
from math import log

from morph.analyser.reading import KNOWN, Reading
from morph.model.records import Value, Weights

# Weights are stored in hundredths. A score is a whole number, FINE to the hundredth, so that it
# comes out the same in the kernel and on every machine.
SCALE = 100
FINE = 1024

Labels = Callable[[Reading], Sequence[str]]
Trust = tuple[float, float]  # in the score of a listed reading, and in that of a guess


def prior(reading: Reading, trust: Trust) -> int:
    """The score of a reading before its context is seen."""
    known, guess = trust
    return round(log(reading.score) * (known if reading.source in KNOWN else guess) * SCALE * FINE)


def scores(
    rivals: Sequence[Reading], values: list[tuple[str, Value]], weights: Weights, labels_of: Labels
) -> list[int]:
    """A reading's prior, plus the weight of each feature's value for each of its labels."""
    by_feature = weights.features
    rows = [
        row for name, value in values if name in by_feature and (row := by_feature[name].get(value))
    ]
    labels = [labels_of(reading) for reading in rivals]
    # A label that all the rivals have cannot tell them apart.
    totals = dict.fromkeys(set(labels[0]).intersection(*labels), 0)
    for label in set().union(*labels) - totals.keys():
        totals[label] = sum([row[label] for row in rows if label in row])
    return [
        prior(reading, weights.trust) + FINE * sum([totals[label] for label in own])
        for reading, own in zip(rivals, labels, strict=True)
    ]


def best(
    rivals: Sequence[Reading], values: list[tuple[str, Value]], weights: Weights, labels_of: Labels
) -> Reading:
    """The first of the readings with the highest score."""
    scored = scores(rivals, values, weights, labels_of)
    return rivals[scored.index(max(scored))]
