"""The known words of a model: from a form to its readings, and from a lemma to its paradigm."""

from collections.abc import Iterator
from functools import cached_property

from morph.model.edit import apply_edit
from morph.model.store import ModelFiles
from morph.model.table import Table


class Lexicon:
    def __init__(self, files: ModelFiles) -> None:
        self._files = files
        # folded form -> [Zipf frequency, [[*edit, MSD, probability, source], …]], best first
        self.forms = Table(files, "forms")

    @cached_property
    def _lemmas(self) -> Table:
        # lemma -> [its categories, [[*edit, MSD], …]]
        return Table(self._files, "lemmas")

    def frequency(self, key: str) -> int:
        """The Zipf value: 3 is once in a million words, 6 once in a thousand, 0 never seen."""
        entry = self.forms.get(key)
        return 0 if entry is None else int(entry[0])

    def categories(self, lemma: str) -> list[str]:
        entry = self._lemmas.get(lemma)
        return [] if entry is None else entry[0]

    def paradigm(self, lemma: str) -> list[tuple[str, str]]:
        """Forms with their MSDs. Of two variants, the preferred one is first."""
        entry = self._lemmas.get(lemma)
        return [] if entry is None else [(apply_edit(lemma, *row[:5]), row[5]) for row in entry[1]]

    def entries(self) -> Iterator[tuple[str, str, str]]:
        for lemma in sorted(self._lemmas):
            for form, msd in self.paradigm(lemma):
                yield form, lemma, msd
