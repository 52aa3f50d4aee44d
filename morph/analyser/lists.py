"""A model's decision lists, run natively."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeVar

from morph.model.store import ModelFiles
from morph.rules.rule_set import RuleSet

T = TypeVar("T")
R = TypeVar("R")


class Lists:
    """Both directions take and give lower-case words, and None where no clause fires."""

    merged = True  # whether their merged copy in the table of endings may answer for them
    batched = False  # whether `map` is much cheaper on many items at once

    def __init__(self, files: ModelFiles) -> None:
        self._files = files

    @cached_property
    def analysis(self) -> RuleSet:
        return RuleSet.from_bytes(self._files.read("analysis.rules"))

    @cached_property
    def synthesis(self) -> RuleSet:
        return RuleSet.from_bytes(self._files.read("synthesis.rules"))

    def lemma(self, msd: str, form: str) -> str | None:
        return self.analysis[msd].apply(form)

    def form(self, msd: str, lemma: str) -> str | None:
        return self.synthesis[msd].apply(lemma)

    def map(self, function: Callable[[T], R], items: Sequence[T]) -> list[R]:
        """Apply a function that consults these lists to each item."""
        return [function(item) for item in items]
