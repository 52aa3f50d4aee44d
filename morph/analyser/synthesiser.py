"""From a lemma to its forms."""

from morph.analyser.analyser import Analyser
from morph.analyser.names import as_name
from morph.analyser.reading import COMPOUND, LEXICON, RULE, USER, Analysis
from morph.limits import MAX_WORD_LENGTH
from morph.tagset.msd import category
from morph.tagset.slots import nearest
from morph.text.spelling import clean

# Form, MSD, source.
Cell = tuple[str, str, str]


class Synthesiser:
    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._own: dict[str, list[Cell]] = {}
        for form, entries in analyser.own.items():
            for lemma, msd in entries:
                if msd:
                    cased = form if lemma.islower() else as_name(form, lemma)
                    self._own.setdefault(lemma, []).append((cased, msd, USER))

    def forms(self, lemma: str, msd: str) -> list[Analysis]:
        """The listed forms, the preferred variant first; failing those, the list's answer."""
        for _, cells in self._listed(lemma):
            if fitting := nearest(msd, (cell[1] for cell in cells)):
                found = [cell for cell in cells if cell[1] == fitting[0]]
                found = [cell for cell in found if cell[2] == USER] or found
                return [Analysis(form, lemma, msd, by, 1 / len(found)) for form, _, by in found]
        return self.by_rules(lemma, msd)

    def by_rules(self, lemma: str, msd: str) -> list[Analysis]:
        lists, word = self._analyser.model.synthesis, clean(lemma)
        tags = nearest(msd, lists)
        if not tags or len(word) > MAX_WORD_LENGTH:
            return []
        form = lists[tags[0]].apply(word.lower())
        if form and msd in self._analyser.model.settings.name_tags:
            form = as_name(form, word)
        return [Analysis(form, lemma, msd, RULE, 1.0)] if form else []

    def paradigm(self, lemma: str) -> list[Analysis]:
        for spelling, cells in self._listed(lemma):
            return [Analysis(form, spelling, msd, by, 1.0) for form, msd, by in cells]
        return self._guessed_paradigm(clean(lemma))

    def _listed(self, lemma: str) -> list[tuple[str, list[Cell]]]:
        """The paradigms of the lemma, in the letter case given and then in the others."""
        word = clean(lemma)
        found = []
        for spelling in dict.fromkeys((word, word.lower(), word.title(), word.upper())):
            cells = self._own.get(spelling, []) + [
                (form, msd, LEXICON) for form, msd in self._analyser.lexicon.paradigm(spelling)
            ]
            if cells:
                found.append((spelling, cells))
        head, _, last = word.rpartition("-")
        if not found and head and last:
            for spelling in dict.fromkeys((last, last.lower())):
                if listed := self._analyser.lexicon.paradigm(spelling):
                    cells = [(f"{head}-{form}", msd, COMPOUND) for form, msd in listed]
                    found.append((f"{head}-{spelling}", cells))
        return found

    def _guessed_paradigm(self, lemma: str) -> list[Analysis]:
        """Every MSD of the kind of word whose citation form this most likely is."""
        for guess, msd, _, _ in self._analyser.by_rules(lemma, None):
            if guess.lower() == lemma.lower():
                kind = msd[:3] if category(msd) in ("N", "V") else msd[:2]
                tags = [tag for tag in self._analyser.model.synthesis if tag.startswith(kind)]
                return [answer for tag in tags for answer in self.by_rules(guess, tag)]
        return []
