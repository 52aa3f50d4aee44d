"""The decisions made in one file, kept so that they can be undone exactly."""

from typing import NamedTuple

from morph.server.workbench.annotation import CHECKED, Annotation, Snapshot, Splice


class UndoStep(NamedTuple):
    place: int
    before: Snapshot | Splice  # a word's reading, or the lines that a split or a join replaced


class History:
    def __init__(self, original: bytes) -> None:
        self.original = original  # the file before the first decision, with its gaps unfilled
        self._decisions: list[UndoStep] = []  # the latest last
        self._used = False

    def copy(self) -> "History":
        other = History(self.original)
        other._decisions, other._used = list(self._decisions), self._used
        return other

    @property
    def all_undone(self) -> bool:
        return self._used and not self._decisions

    @property
    def has_decisions(self) -> bool:
        return bool(self._decisions)

    def record(self, place: int, before: Snapshot | Splice) -> None:
        self._decisions.append(UndoStep(place, before))
        self._used = True

    def can_undo(self, place: int) -> bool:
        return self._last_at(place) is not None

    def was_unchecked(self, place: int, lemma: str, tag: str) -> bool:
        """Whether the word had this reading, unchecked, before its last decision."""
        last = self._last_at(place)
        if last is None or not isinstance(before := self._decisions[last].before, Snapshot):
            return False
        word = before.word
        return (word.lemma, word.tag) == (lemma, tag) and CHECKED not in word.misc

    def undo(self, annotation: Annotation, place: int) -> None:
        last = self._last_at(place)
        assert last is not None
        before = self._decisions.pop(last).before
        if isinstance(before, Snapshot):
            annotation.restore(place, before)
        else:
            annotation.splice(before)

    def _last_at(self, place: int) -> int | None:
        """The word's latest decision. None if a later split or join has renumbered the words."""
        for index in reversed(range(len(self._decisions))):
            decision = self._decisions[index]
            if isinstance(decision.before, Splice):
                is_last = index == len(self._decisions) - 1
                return index if is_last and decision.place == place else None
            if decision.place == place:
                return index
        return None
