"""The known words of a model: from a form to its readings, and from a lemma to its paradigm."""

from collections.abc import Iterator

from morph.analyser.reading import LEXICON, Reading, new_reading
from morph.cache import TextCache
from morph.model.model import Model
from morph.tagset.msd import category

_RECENT_KEYS = 50_000


class Lexicon:
    """A `key` is a form in clean spelling and lower case."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self.forms = model.forms
        # The tokenizer, the respeller and the analyser ask for the same key one after another.
        self._recent = TextCache(self.forms.get, _RECENT_KEYS)

    def __contains__(self, key: str) -> bool:
        return self._recent[key] is not None

    def readings(self, key: str) -> list[Reading]:
        """The best first. Their scores add up to roughly 1."""
        listed = self._recent[key]
        if listed is None:
            return []
        return [
            new_reading((one.word(key), one.msd, LEXICON, one.score)) for one in listed.listings
        ]

    def msds(self, key: str) -> list[str]:
        listed = self._recent[key]
        return [] if listed is None else [listing.msd for listing in listed.listings]

    def frequency(self, key: str) -> int:
        """The Zipf value: 3 is once in a million words, 6 once in a thousand, 0 never seen."""
        listed = self._recent[key]
        return 0 if listed is None else listed.frequency

    def categories(self, lemma: str) -> set[str]:
        return set(map(category, self.cells(lemma)))

    def cells(self, lemma: str) -> list[str]:
        """The MSDs of a lemma's forms."""
        return [listing.msd for listing in self._model.lemmas.get(lemma) or ()]

    def paradigm(self, lemma: str) -> list[tuple[str, str]]:
        """Forms with their MSDs. Of two variants, the preferred one is first."""
        return [(one.word(lemma), one.msd) for one in self._model.lemmas.get(lemma) or ()]

    def entries(self) -> Iterator[tuple[str, str, str]]:
        for lemma in sorted(self._model.lemmas):
            for form, msd in self.paradigm(lemma):
                yield form, lemma, msd
