"""What the pipeline asks of a tagger, and the simplest one."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from morph.analyser.reading import Reading

if TYPE_CHECKING:
    from morph.tagging.word_type import WordType

DEFAULT = "default"

# Every form, as it was written, with its readings.
WordTypes = Mapping[str, "WordType"]


class Tagger(ABC):
    @abstractmethod
    def readings(self, forms: Sequence[str]) -> list[Reading]:
        """One reading for each word of a sentence."""

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        return [reading.lemma for reading in self.readings(forms)]

    def readings_of_all(self, sentences: Sequence[Sequence[str]]) -> list[list[Reading]]:
        """A tagger that is quicker on many sentences at once has its own way to do these two."""
        return [self.readings(forms) for forms in sentences]

    def lemmas_of_all(self, sentences: Sequence[Sequence[str]]) -> list[list[str]]:
        return [self.lemmas(forms) for forms in sentences]


class BestReading(Tagger):
    """Ignores context."""

    def __init__(self, types: WordTypes) -> None:
        self._types = types

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        return [self._types[form].readings[0] for form in forms]
