"""A model's decision lists, run in SWI-Prolog in batches."""

from collections.abc import Callable, Sequence
from typing import Literal, TypeVar

from morph.analyser.lists import Lists
from morph.model.store import ModelFiles
from morph.prolog.engine import PrologEngine

T = TypeVar("T")
R = TypeVar("R")
Direction = Literal["analysis", "synthesis"]


class PrologLists(Lists):
    """Code that asks for one word at a time is run over a whole batch, again and again.

    A question that Prolog has not answered yet is noted and gets None. Between passes all the
    noted questions go to Prolog together; the first pass that notes none gives the result.
    """

    merged = False
    batched = True

    def __init__(self, files: ModelFiles) -> None:
        super().__init__(files)
        self._engine = PrologEngine(self.analysis, self.synthesis)
        self._answers: dict[tuple[Direction, str, str], str | None] = {}
        self._open: dict[Direction, dict[tuple[str, str], None]] = {}

    def lemma(self, msd: str, form: str) -> str | None:
        return self._ask("analysis", msd, form)

    def form(self, msd: str, lemma: str) -> str | None:
        return self._ask("synthesis", msd, lemma)

    def map(self, function: Callable[[T], R], items: Sequence[T]) -> list[R]:
        self._answers.clear()
        while True:
            results = super().map(function, items)
            if not self._open:
                return results
            for direction, questions in self._open.items():
                answers = self._engine.run(direction, list(questions))
                for question, answer in zip(questions, answers, strict=True):
                    self._answers[direction, *question] = answer
            self._open.clear()

    def _ask(self, direction: Direction, msd: str, word: str) -> str | None:
        if (direction, msd, word) not in self._answers:
            self._open.setdefault(direction, {})[msd, word] = None
        return self._answers.get((direction, msd, word))
