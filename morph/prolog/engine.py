"""Run decision lists in SWI-Prolog."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Sequence
from typing import Literal

from morph.errors import MorphError, UsageError
from morph.prolog.session import solve, string
from morph.prolog.syntax import list_text, predicate
from morph.rules.rule_set import RuleSet

Direction = Literal["analysis", "synthesis"]

_BATCH = 1000


class PrologEngine:
    """Gives the answers of the native lists, from the clauses that the export writes.

    It may be shared between threads. A list is loaded when it is first used.
    """

    def __init__(self, analysis: RuleSet, synthesis: RuleSet) -> None:
        self._rule_sets = {"analysis": analysis, "synthesis": synthesis}
        self._loaded: dict[tuple[str, str], str | None] = {}
        solve("true")  # say now if SWI-Prolog is missing

    def __reduce__(self) -> tuple[type["PrologEngine"], tuple[RuleSet, ...]]:
        return type(self), tuple(self._rule_sets.values())

    def run(self, direction: Direction, queries: Sequence[tuple[str, str]]) -> list[str | None]:
        """The output for each `(tag, word)`; None if no clause covers it or the tag is unknown."""
        if direction not in self._rule_sets:
            raise UsageError(f"unknown direction {direction!r}; choose analysis or synthesis")
        positions: defaultdict[str, list[int]] = defaultdict(list)
        for position, (tag, _) in enumerate(queries):
            positions[tag].append(position)
        outputs: list[str | None] = [None] * len(queries)
        for tag, wanted in positions.items():
            if (direction, tag) not in self._loaded:
                self._loaded[direction, tag] = _load(self._rule_sets[direction], tag)
            if (name := self._loaded[direction, tag]) is None:
                continue
            for start in range(0, len(wanted), _BATCH):
                batch = wanted[start : start + _BATCH]
                answers = _ask(name, [queries[position][1] for position in batch])
                for position, answer in zip(batch, answers, strict=True):
                    outputs[position] = answer
        return outputs


def _load(rule_set: RuleSet, tag: str) -> str | None:
    """Load a list into a module named after its text, and give the qualified predicate."""
    size = len(rule_set[tag].clauses) if tag in rule_set else 0
    if not size:
        return None
    text = list_text(tag, rule_set[tag])
    module = "list_" + hashlib.sha256(text.encode()).hexdigest()[:32]
    if solve(f"morph_engine:load({module},{predicate(tag)},{size},{string(text)})") is None:
        raise MorphError(f"SWI-Prolog did not load the whole decision list for {tag!r}")
    return f"{module}:({predicate(tag)})"


def _ask(name: str, words: list[str]) -> list[str | None]:
    solution = solve(f"morph_engine:run({name},{[list(map(ord, w)) for w in words]},Json)")
    if solution is None:
        raise MorphError(f"SWI-Prolog gave no answer from {name}")
    answers = json.loads(solution["Json"])
    return [None if codes is None else "".join(map(chr, codes)) for codes in answers]
