"""The papers' taggers pick a tag. This finds the lemma that goes with it."""

from collections.abc import Sequence

from morph.analyser.proposer import Proposer
from morph.analyser.reading import KNOWN, SHAPE, Reading
from morph.cache import Cache
from morph.model.store import ModelFiles
from morph.tagging.interface import CACHED_WORDS, Tagger
from morph.tagging.papers.interface import tagger_class
from morph.tagset.msd import category
from morph.tagset.slots import likeness
from morph.text.spelling import clean


class PaperTagger(Tagger):
    def __init__(self, name: str, files: ModelFiles, proposer: Proposer) -> None:
        self._proposer = proposer
        data = files.read_json("tagger.json")
        self._tagger = tagger_class(name).from_data(data, proposer.listed_tags)
        self._readings = Cache(self._reading, CACHED_WORDS)

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        tags = self._tagger.tag([clean(form) for form in forms])
        return [self._readings[pair] for pair in zip(forms, tags, strict=True)]

    def _reading(self, pair: tuple[str, str]) -> Reading:
        form, tag = pair
        readings = self._proposer.readings(form)
        lemma, msd, source, score = max(
            readings,
            key=lambda r: (r[1] == tag, category(r[1]) == category(tag), likeness(r[1], tag)),
        )
        if msd != tag and source not in KNOWN and source != SHAPE:
            for guess in self._proposer.by_rules(form, tag):
                return guess
        return lemma, tag, source, score
