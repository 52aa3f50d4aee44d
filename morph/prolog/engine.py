"""Run decision lists in SWI-Prolog."""

from collections.abc import Sequence

from morph.errors import UsageError
from morph.prolog.lists import Direction, ModelLists, Query
from morph.prolog.session import solve
from morph.rules.rule_set import RuleSet


class PrologEngine:
    """Gives the answers of the native lists, from the clauses that the export writes.

    It may be shared between threads. A list is loaded when it is first used.
    """

    def __init__(self, analysis: RuleSet, synthesis: RuleSet) -> None:
        self._rule_sets = (analysis, synthesis)
        self._lists = {"analysis": ModelLists(analysis), "synthesis": ModelLists(synthesis)}
        solve("true")  # say now if SWI-Prolog is missing

    def __reduce__(self) -> tuple[type["PrologEngine"], tuple[RuleSet, ...]]:
        return type(self), self._rule_sets

    def run(self, direction: Direction, queries: Sequence[tuple[str, str]]) -> list[str | None]:
        """The output for each `(tag, word)`; None if no clause covers it or the tag is unknown."""
        if direction not in self._lists:
            raise UsageError(f"unknown direction {direction!r}; choose analysis or synthesis")
        decisions = self._lists[direction].decide([Query(tag, word) for tag, word in queries])
        return [decision.outputs[0] if decision.outputs else None for decision in decisions]
