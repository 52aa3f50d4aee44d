"""A program in SWI-Prolog: loading its text, and asking its decision lists."""

import json
import re
from collections.abc import Sequence
from typing import Any, NamedTuple
from uuid import uuid4

from morph.errors import InputError, MorphError
from morph.prolog.session import solve, string
from morph.prolog.syntax import escape, predicate_name

_BATCH = 1000


class PrologSource(NamedTuple):
    path: str  # inside the folder, as a directive would name it
    text: str
    file: str = ""  # as the user would name it; empty for text that we made


class Decision(NamedTuple):
    """What a list makes of a word: every answer of the first clause that succeeds."""

    outputs: tuple[str, ...] = ()
    source: PrologSource | None = None  # where that clause is,
    line: int = 0
    start: int = 0  # and which characters of the source it takes up
    end: int = 0

    @property
    def clause(self) -> str:
        """On one line, with its place in a comment if it is from a file."""
        if self.source is None:
            return ""
        text = re.sub(r"\s*[\n\t]\s*", " ", self.source.text[self.start : self.end]).strip()
        return f"{text} % {self.source.file}:{self.line}" if self.source.file else text


class Question(NamedTuple):
    """A word for an indexed list, or for a list that consists of the clause `only`."""

    tree: int
    word: str
    only: str = ""


class Program:
    """It has a module to itself, for the life of the process. Callers hold the session's lock."""

    def __init__(self) -> None:
        self._module = f"program_{uuid4().hex}"
        self._sources: list[PrologSource] = []

    def load(self, main: PrologSource, others: Sequence[PrologSource] = ()) -> None:
        """`others` are the files that `main` may ask for."""
        terms = []
        for source in (main, *others):
            terms.append(f"source({len(self._sources)},{_path(source)},{string(source.text)})")
            self._sources.append(source)
        self._reply(f"load({self._module},{_path(main)},[{','.join(terms)}])")

    def index(self, tag: str) -> int | None:
        """The number of a tree of the tag's clauses, by their endings; None if it has no list."""
        arguments = f"{_ascii_atom(tag)},{_ascii_atom(predicate_name(tag))}"
        tree: int | None = self._reply(f"index({self._module},{arguments})")
        return tree

    def ask(self, questions: Sequence[Question]) -> list[Decision]:
        decisions: list[Decision] = []
        for start in range(0, len(questions), _BATCH):
            batch = questions[start : start + _BATCH]
            answers = self._reply(f"run([{','.join(map(_term, batch))}])")
            decisions += map(self._decision, batch, answers)
        return decisions

    def _decision(self, question: Question, answer: list[list[int]] | None) -> Decision:
        if answer is None:
            return Decision()
        outputs = tuple(map(_text, answer[1:]))
        if len(outputs) > 1:
            outputs = tuple(dict.fromkeys(outputs))
        if question.only:
            return Decision(outputs, PrologSource("", question.only), 1, 0, len(question.only))
        number, line, start, end = answer[0]
        return Decision(outputs, self._sources[number], line, start, end)

    def _reply(self, goal: str) -> Any:
        solution = solve(f"morph_engine:reply({goal},Json)")
        if solution is None:
            raise MorphError(f"SWI-Prolog gave no answer to {goal.partition('(')[0]}")
        reply = json.loads(solution["Json"])
        if "fault" in reply:
            source, line = self._sources[reply["place"][0]], reply["place"][1]
            raise InputError(source.file or source.path, line, _text(reply["fault"]))
        return reply["result"]


def _term(question: Question) -> str:
    if question.only:
        return f"only({string(question.only)},{list(map(ord, question.word))})"
    return str([question.tree, *map(ord, question.word)])


def _text(codes: list[int]) -> str:
    return "".join(map(chr, codes))


def _path(source: PrologSource) -> str:
    return f"[{','.join(map(_ascii_atom, source.path.split('/')))}]"


def _ascii_atom(text: str) -> str:
    return "'" + "".join(map(escape, text)) + "'"
