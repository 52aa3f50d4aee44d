"""A bounded memo whose hits cost one dictionary lookup."""

from collections.abc import Callable
from typing import Generic, TypeVar

K = TypeVar("K")
V = TypeVar("V")

LONGEST_KEY = 40


class Cache(dict[K, V], Generic[K, V]):
    """`cache[key]` is `compute(key)`. A full cache starts afresh.

    Threads may share it: the worst a race does is compute a value twice.
    """

    __slots__ = ("_compute", "_size")

    def __init__(self, compute: Callable[[K], V], size: int) -> None:
        self._compute = compute
        self._size = size

    def __missing__(self, key: K) -> V:
        if len(self) >= self._size:
            self.clear()
        value = self[key] = self._compute(key)
        return value


class TextCache(Cache[str, V]):
    """Keeps no long strings, so that its memory is bounded as well as its length."""

    __slots__ = ()

    def __missing__(self, key: str) -> V:
        value = self._compute(key)
        if len(key) <= LONGEST_KEY:
            if len(self) >= self._size:
                self.clear()
            self[key] = value
        return value
