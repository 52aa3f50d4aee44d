"""What the pipeline asks of a tagger, and the simplest one."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any

from morph.analyser.proposer import Proposer
from morph.analyser.reading import Reading
from morph.cache import TextCache
from morph.model.store import ModelFiles

DEFAULT = "default"
CACHED_WORDS = 70_000


class Tagger(ABC):
    @abstractmethod
    def readings(self, forms: Sequence[str]) -> list[Reading]:
        """One reading for each word of a sentence."""

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        return [reading[0] for reading in self.readings(forms)]

    def word(self, form: str) -> Any:
        """What the tagger works out about a form apart from context. A caller may keep it."""
        return form

    def lemmas_of(self, words: list[Any]) -> list[str]:
        """`lemmas`, given what `word` made of each form."""
        return self.lemmas(words)


class BestReading(Tagger):
    """Ignores context."""

    def __init__(self, proposer: Proposer) -> None:
        self._best = TextCache(lambda form: proposer.readings(form)[0], CACHED_WORDS)

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        return [self._best[form] for form in forms]


def load_tagger(files: ModelFiles, proposer: Proposer) -> Tagger:
    name = files.manifest.get("tagger")
    if name is None:
        return BestReading(proposer)
    if name == DEFAULT:
        from morph.tagging.default import DefaultTagger

        return DefaultTagger(files, proposer)
    from morph.tagging.adapter import PaperTagger

    return PaperTagger(name, files, proposer)
