"""The decision lists of one direction, as SWI-Prolog runs them."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Literal, NamedTuple

from morph.prolog.choices import Alternatives
from morph.prolog.program import Decision, Program, PrologSource, Question
from morph.prolog.runtime import runtime_text
from morph.prolog.session import lock
from morph.prolog.syntax import choice_text, clause_text, predicate
from morph.rules.rule_set import RuleSet

Direction = Literal["analysis", "synthesis"]

CACHED_DECISIONS = 150_000


class Query(NamedTuple):
    tag: str
    word: str
    beyond_first: bool = False  # whether any answer but the list's first is wanted


class Lists(ABC):
    """Safe to share between threads. A list is indexed when it is first used."""

    def __init__(self) -> None:
        self._program: Program | None = None
        self._trees: dict[str, int | None] = {}
        self._decisions: dict[Query, Decision] = {}

    def load(self) -> Program:
        with lock:
            if self._program is None:
                self._program = self._load()
            return self._program

    def has(self, tag: str) -> bool:
        return self._tree(tag) is not None

    def decide(self, queries: Sequence[Query]) -> list[Decision]:
        """Prolog is asked once for each distinct query, and for all new ones together."""
        with lock:
            known = self._decisions
            if len(known) > CACHED_DECISIONS:
                known.clear()
            new = {
                query: self._question(tree, query)
                for query in queries
                if query not in known and (tree := self._tree(query.tag)) is not None
            }
            known.update(zip(new, self._ask(list(new.values())), strict=True))
            undecided = Decision()
            return [known.get(query, undecided) for query in queries]

    def _tree(self, tag: str) -> int | None:
        if tag not in self._trees:
            with lock:
                self._trees[tag] = self._index(tag)
        return self._trees[tag]

    @abstractmethod
    def _load(self) -> Program: ...

    def _index(self, tag: str) -> int | None:
        return self.load().index(tag)

    def _question(self, tree: int, query: Query) -> Question:
        return Question(tree, query.word)

    def _ask(self, questions: list[Question]) -> list[Decision]:
        return self.load().ask(questions)


class ModelLists(Lists):
    """The clauses that an export would have, each list written when it is first used."""

    def __init__(self, rule_set: RuleSet, choices: Alternatives | None = None) -> None:
        super().__init__()
        self._rule_set, self._choices = rule_set, choices

    def _load(self) -> Program:
        program = Program()
        program.load(
            PrologSource("lists", ":- use_module(mate)."),
            [PrologSource("mate.pl", runtime_text("mate.pl"))],
        )
        return program

    def _index(self, tag: str) -> int | None:
        if tag not in self._rule_set or not (clauses := self._rule_set[tag].clauses):
            return None
        lines = [f":- redefine_system_predicate({predicate(tag)}(_,_))."]
        lines += (clause_text(tag, clause) for clause in clauses)
        self.load().load(PrologSource(f"the list for {tag!r}", "\n".join(lines)))
        return super()._index(tag)

    def _question(self, tree: int, query: Query) -> Question:
        """An export has a clause in front for each word with several answers. To find them all
        takes a pass over the lexicon, so here such a clause is written when its word comes up."""
        tag, word, beyond_first = query
        if beyond_first and self._choices and len(outputs := self._choices.outputs(tag, word)) > 1:
            return Question(tree, word, choice_text(tag, word, outputs))
        return Question(tree, word)
