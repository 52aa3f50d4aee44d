"""What the pipeline asks of a tagger, and the simplest one."""

from collections.abc import Sequence
from typing import Protocol

from morph.analyser.proposer import Proposer
from morph.analyser.reading import Reading
from morph.cache import TextCache
from morph.model.store import ModelFiles

DEFAULT = "default"
CACHED_WORDS = 70_000


class Tagger(Protocol):
    def readings(self, forms: Sequence[str]) -> list[Reading]:
        """One reading for each word of a sentence."""

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        """The lemmas of those readings, by the cheapest way."""


class BestReading:
    """Ignores context."""

    def __init__(self, proposer: Proposer) -> None:
        self._best = TextCache(lambda form: proposer.readings(form)[0], CACHED_WORDS)

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        return [self._best[form] for form in forms]

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        return [self._best[form][0] for form in forms]


def load_tagger(files: ModelFiles, proposer: Proposer) -> Tagger:
    name = files.manifest.get("tagger")
    if name is None:
        return BestReading(proposer)
    if name == DEFAULT:
        from morph.tagging.default import DefaultTagger

        return DefaultTagger(files, proposer)
    from morph.tagging.adapter import PaperTagger

    return PaperTagger(name, files, proposer)
