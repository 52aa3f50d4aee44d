"""The hot loop: from a text to something for each token, remembered by run of non-space characters.

_runs.c is the same class in C. It is used where the package was built with a compiler.
"""

from collections.abc import Callable
from itertools import chain
from typing import Generic, TypeVar

from morph.cache import TextCache

T = TypeVar("T")

CACHED_RUNS = 100_000


class RunCache(Generic[T]):
    def __init__(
        self, split: Callable[[str], list[str]], compute: Callable[[str], T], size: int
    ) -> None:
        """`split` tokenizes a run. To it, a word and a comma must be one token each."""
        self._split, self._compute = split, compute
        self._runs = TextCache(self._of_run, size)

    def __call__(self, text: str) -> list[T]:
        """`[compute(form) for run in text.split() for form in split(run)]`."""
        return list(chain.from_iterable(map(self._runs.__getitem__, text.split())))

    def _of_run(self, run: str) -> tuple[T, ...]:
        if run.isalnum() or (len(forms := self._split(run)) == 1 and forms[0] == run):
            return (self._compute(run),)
        # A word or a sign that is part of a run is likely to be a run of its own elsewhere.
        runs, compute = self._runs, self._compute
        return tuple([runs[f][0] if len(f) == 1 or f.isalnum() else compute(f) for f in forms])


def run_cache(
    split: Callable[[str], list[str]], compute: Callable[[str], T]
) -> Callable[[str], list[T]]:
    try:
        from morph.text._runs import RunCache as Compiled
    except ImportError:
        return RunCache(split, compute, CACHED_RUNS)
    return Compiled(split, compute, CACHED_RUNS)
