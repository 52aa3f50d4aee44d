"""Scoring readings by the default tagger's weights.

All the weights of one feature are packed into one integer, 16 bits to a label. Adding two such
integers adds them for every label at once, which is many times faster than a loop.
"""

from collections.abc import Callable, Iterable, Sequence
from math import log
from operator import getitem
from typing import Any

from morph.analyser.reading import KNOWN, Reading

SCALE = 100  # weights are stored in hundredths

# For each reading: the score that it has in any context, and the numbers of its labels.
Plan = list[tuple[float, list[int]]]

_MIDDLE = 1 << 15
_REMEMBERED = 5000


class Bundle:
    """Values that always occur together, so that their sum is worked out once."""

    __slots__ = ("values",)

    def __init__(self, *values: str) -> None:
        self.values = values


# What a feature is in some context: a string, several strings joined, or several values at once.
Value = str | tuple[str, ...] | Bundle


def spelled(value: Value) -> Sequence[str]:
    """The names under which a value's weights are stored."""
    if isinstance(value, Bundle):
        return value.values
    return (value if isinstance(value, str) else " ".join(value),)


class _Feature(dict[Value, int]):
    """The packed weights of each value of one feature, made when first needed."""

    __slots__ = ("_stored",)

    def __init__(self, stored: dict[str, str]) -> None:
        self._stored = stored  # value -> "label weight label weight …"

    def __missing__(self, value: Value) -> int:
        if isinstance(value, str):
            if value not in self._stored:
                return 0
            numbers = map(int, self._stored[value].split())
            packed = sum([w << 16 * label for label, w in zip(numbers, numbers, strict=True)])
        else:
            packed = sum(map(self.__getitem__, spelled(value)))
            if len(self) > len(self._stored) + _REMEMBERED:
                self.clear()
        self[value] = packed
        return packed


class Weights:
    def __init__(
        self, data: Any, features: Sequence[str], labels_of: Callable[[Reading], Sequence[str]]
    ) -> None:
        self._known, self._guessed = (SCALE * weight for weight in data["prior"])
        self._labels = {label: number for number, label in enumerate(data["labels"])}
        self._labels_of = labels_of
        self._features = [_Feature(data["weights"].get(name, {})) for name in features]
        self._size = 2 * len(self._labels)
        self._zero = sum(_MIDDLE << 16 * number for number in self._labels.values())

    def plan(self, readings: Sequence[Reading]) -> Plan:
        plan, numbers = [], self._labels
        for reading in readings:
            labels = [numbers[label] for label in self._labels_of(reading) if label in numbers]
            prior = log(reading[3]) * (self._known if reading[2] in KNOWN else self._guessed)
            plan.append((prior - _MIDDLE * len(labels), labels))
        return plan

    def best(self, plan: Plan, values: Iterable[Value]) -> int:
        """The number of the best reading, given the value of each feature."""
        packed = sum(map(getitem, self._features, values), self._zero)
        sums = memoryview(packed.to_bytes(self._size, "little")).cast("H")
        best, top = 0, -1e9
        for number, (score, labels) in enumerate(plan):
            for label in labels:
                score += sums[label]
            if score > top:
                best, top = number, score
        return best
