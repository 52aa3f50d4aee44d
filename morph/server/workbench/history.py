"""The decisions made in one file, kept so that they can be undone exactly."""

from morph.server.workbench.annotation import CHECKED, Annotation, Snapshot


class History:
    def __init__(self, original: bytes) -> None:
        self.original = original  # the file before the first decision, with its gaps unfilled
        self._before: dict[int, tuple[Snapshot, ...]] = {}  # by place, the latest last

    def copy(self) -> "History":
        other = History(self.original)
        other._before = dict(self._before)
        return other

    @property
    def all_undone(self) -> bool:
        return bool(self._before) and not self.has_decisions

    @property
    def has_decisions(self) -> bool:
        return any(self._before.values())

    def record(self, place: int, before: Snapshot) -> None:
        self._before[place] = (*self._before.get(place, ()), before)

    def can_undo(self, place: int) -> bool:
        return bool(self._before.get(place))

    def was_unchecked(self, place: int, lemma: str, tag: str) -> bool:
        """Whether the word had this reading, unchecked, before its last decision."""
        if not self.can_undo(place):
            return False
        word = self._before[place][-1].word
        return (word.lemma, word.tag) == (lemma, tag) and CHECKED not in word.misc

    def undo(self, annotation: Annotation, place: int) -> None:
        annotation.restore(place, self._before[place][-1])
        self._before[place] = self._before[place][:-1]
