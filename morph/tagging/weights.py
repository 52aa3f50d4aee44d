"""Scoring readings by the default tagger's weights.

All the weights of one feature are packed into one integer, 16 bits to a label. Adding two such
integers adds them for every label at once, which is many times faster than a loop.
"""

from collections.abc import Callable, Iterable, Sequence
from math import log
from typing import Any

from morph.analyser.reading import KNOWN, Reading
from morph.cache import Cache

SCALE = 100  # weights are stored in hundredths

# For each reading: the score that it has in any context, and the numbers of its labels.
Plan = list[tuple[float, list[int]]]

_MIDDLE = 1 << 15


class Bundle:
    """Features that always occur together, so that their sum is worked out once."""

    __slots__ = ("features",)

    def __init__(self, *features: str) -> None:
        self.features = features


Feature = str | Bundle


def unbundled(features: Iterable[Feature]) -> list[str]:
    return [name for f in features for name in (f.features if isinstance(f, Bundle) else (f,))]


class Weights:
    def __init__(self, data: Any, labels_of: Callable[[Reading], Sequence[str]]) -> None:
        self._known, self._guessed = (SCALE * weight for weight in data["prior"])
        self._labels = {label: number for number, label in enumerate(data["labels"])}
        self._labels_of = labels_of
        # feature -> "label weight label weight …"
        self._weights: dict[str, str] = data["weights"]
        self._packed = Cache(self._pack, 30_000).__getitem__
        self._size = 2 * len(self._labels)
        self._zero = sum(_MIDDLE << 16 * number for number in self._labels.values())

    def plan(self, readings: Sequence[Reading]) -> Plan:
        labels = self._labels
        return [
            (
                log(reading[3]) * (self._known if reading[2] in KNOWN else self._guessed),
                [labels[label] for label in self._labels_of(reading) if label in labels],
            )
            for reading in readings
        ]

    def best(self, plan: Plan, features: Iterable[Feature]) -> int:
        """The number of the best reading."""
        packed = sum(map(self._packed, features), self._zero)
        sums = memoryview(packed.to_bytes(self._size, "little")).cast("H")
        best, top = 0, -1e9
        for number, (score, labels) in enumerate(plan):
            for label in labels:
                score += sums[label] - _MIDDLE
            if score > top:
                best, top = number, score
        return best

    def _pack(self, feature: Feature) -> int:
        if isinstance(feature, Bundle):
            return sum([self._packed(name) for name in feature.features if name in self._weights])
        if feature not in self._weights:
            return 0
        numbers = map(int, self._weights[feature].split())
        return sum([weight << 16 * label for label, weight in zip(numbers, numbers, strict=True)])
