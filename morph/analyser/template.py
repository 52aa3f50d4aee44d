"""Readings written as edits of the form, so that words that inflect alike share the work."""

from collections.abc import Sequence
from operator import itemgetter
from typing import Any

from morph.analyser.reading import Reading
from morph.model.edit import apply_edit

# The five parts of an edit, then MSD, score and source.
Row = Sequence[Any]

_score = itemgetter(6)


class Template:
    __slots__ = ("best", "rows")

    def __init__(self, rows: list[Row]) -> None:
        """`rows` are in order, best first."""
        self.rows = rows
        self.best = rows[0][:5]

    @classmethod
    def ranking(cls, rows: list[Row]) -> "Template":
        return cls(sorted(rows, key=_score, reverse=True))

    def readings(self, key: str) -> list[Reading]:
        """For a form in lower case: best first, with scores that add up to 1."""
        total = sum(map(_score, self.rows))
        return [
            (apply_edit(key, front, back, prefix, suffix, case), msd, source, score / total)
            for front, back, prefix, suffix, case, msd, score, source in self.rows
        ]
