"""The weights of (feature, tag) pairs: dense while they are learned, sparse once they are."""

from collections.abc import Iterable, Mapping
from typing import Any

from morph.errors import needs_extra

with needs_extra("train"):
    import numpy as np
    from numpy.typing import NDArray

Vector = NDArray[Any]
# For each feature: a tag's number, its weight in thousandths, the next tag's number, and so on.
WeightData = dict[str, list[int]]

SCALE = 1000
LEAST_WEIGHT = 0.005


class LinearWeights:
    def __init__(self, data: Mapping[str, list[int]], tags: int) -> None:
        self._tags = tags
        self._rows = {feature: np.array(row, dtype=np.int32) for feature, row in data.items()}

    def scores(self, features: Iterable[str]) -> Vector:
        """The score of each tag."""
        rows = [row for row in map(self._rows.get, features) if row is not None]
        if not rows:
            return np.zeros(self._tags)
        cells = np.concatenate(rows)
        return np.bincount(cells[::2], cells[1::2], self._tags) / SCALE


def weight_data(rows: Iterable[tuple[str, Vector]]) -> WeightData:
    data = {}
    for feature, row in rows:
        if len(tags := np.flatnonzero(np.abs(row) >= LEAST_WEIGHT)):
            cells = np.column_stack([tags, np.rint(row[tags] * SCALE)])
            data[feature] = cells.astype(int).ravel().tolist()
    return data


class WeightTable:
    """Two numbers for each (feature, tag). A feature gets its row when it is first updated."""

    def __init__(self, tags: int) -> None:
        self.rows: dict[str, int] = {}
        self.first: Vector = np.zeros((1024, tags), dtype=np.float32)
        self.second: Vector = np.zeros_like(self.first)

    def find(self, features: Iterable[str]) -> list[int]:
        return [row for row in map(self.rows.get, features) if row is not None]

    def add(self, features: Iterable[str]) -> list[int]:
        rows = [self.rows.setdefault(feature, len(self.rows)) for feature in features]
        if len(self.rows) > len(self.first):
            more = (0, len(self.rows) * 3 // 2 - len(self.first)), (0, 0)
            self.first = np.pad(self.first, more)
            self.second = np.pad(self.second, more)
        return rows
