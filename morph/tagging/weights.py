"""Scoring readings by the default tagger's weights.

All the weights of one feature are packed into one integer, 16 bits to a label. Adding two such
integers adds them for every label at once, which is many times faster than a loop. Where the
package was built with a compiler, _weights.c does the adding instead.
"""

from collections.abc import Callable, Sequence
from functools import partial
from math import log
from operator import getitem
from typing import Any

from morph.analyser.reading import KNOWN, Reading
from morph.cache import Cache

SCALE = 100  # weights are stored in hundredths

# For each reading: the score that it has in any context, and the numbers of its labels.
Plan = list[tuple[float, tuple[int, ...]]]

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


class _Feature(dict[Value, Any]):
    """The packed weights of each value of one feature, made when first needed."""

    __slots__ = ("_finish", "_nothing", "_packed", "_stored")

    def __init__(self, stored: dict[str, str], finish: Callable[[int], Any]) -> None:
        self._stored = stored  # value -> "label weight label weight …"
        self._packed: Cache[str, int] = Cache(lambda name: _pack(stored[name]), len(stored) + 1)
        self._finish, self._nothing = finish, finish(0)

    def __missing__(self, value: Value) -> Any:
        if type(value) is str and value not in self._stored:
            return self._nothing
        if len(self) > len(self._stored) + _REMEMBERED:
            self.clear()
        packed = sum([self._packed[name] for name in spelled(value) if name in self._stored])
        weights = self[value] = self._finish(packed)
        return weights


def _pack(stored: str) -> int:
    numbers = map(int, stored.split())
    return sum([weight << 16 * label for label, weight in zip(numbers, numbers, strict=True)])


class Weights:
    def __init__(
        self, data: Any, features: Sequence[str], labels_of: Callable[[Reading], Sequence[str]]
    ) -> None:
        self._known, self._guessed = (SCALE * weight for weight in data["prior"])
        self._labels = {label: number for number, label in enumerate(data["labels"])}
        self._labels_of = labels_of
        self._zero = sum(_MIDDLE << 16 * number for number in self._labels.values())
        stored = [data["weights"].get(name, {}) for name in features]
        # The number of the best reading of a plan, given the value of each feature.
        self.best: Callable[[Plan, tuple[Value, ...]], int]
        try:
            from morph.tagging._weights import best
        except ImportError:
            self.best = partial(self._best, [_Feature(weights, int) for weights in stored])
        else:
            self.best = partial(best, tuple(_Feature(weights, self._bytes) for weights in stored))

    def plan(self, readings: Sequence[Reading]) -> Plan:
        plan, numbers = [], self._labels
        for reading in readings:
            labels = tuple([numbers[x] for x in self._labels_of(reading) if x in numbers])
            prior = log(reading[3]) * (self._known if reading[2] in KNOWN else self._guessed)
            plan.append((prior - _MIDDLE * len(labels), labels))
        return plan

    def _bytes(self, packed: int) -> bytes:
        return (packed + self._zero).to_bytes(2 * len(self._labels), "little")

    def _best(self, features: list[_Feature], plan: Plan, values: tuple[Value, ...]) -> int:
        sums = memoryview(self._bytes(sum(map(getitem, features, values)))).cast("H")
        best, top = 0, -1e9
        for number, (score, labels) in enumerate(plan):
            for label in labels:
                score += sums[label]
            if score > top:
                best, top = number, score
        return best
