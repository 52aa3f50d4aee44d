"""The papers' taggers pick a tag. This finds the lemma that goes with it."""

from collections.abc import Sequence

from morph.analyser.analyser import Analyser
from morph.analyser.reading import KNOWN, SHAPE, Reading
from morph.tagging.interface import Tagger, WordTypes
from morph.tagging.papers.interface import tagger_class
from morph.tagset.msd import category
from morph.tagset.slots import likeness
from morph.text.spelling import clean


class PaperTagger(Tagger):
    def __init__(self, name: str, analyser: Analyser, types: WordTypes) -> None:
        self._analyser, self._types = analyser, types
        data = analyser.model.files.read_json("tagger.json")
        self._tagger = tagger_class(name).from_data(data, analyser.listed_tags)

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        tags = self._tagger.tag([clean(form) for form in forms])
        return [self._reading(form, tag) for form, tag in zip(forms, tags, strict=True)]

    def _reading(self, form: str, tag: str) -> Reading:
        nearest = max(
            self._types[form].readings,
            key=lambda r: (r.msd == tag, category(r.msd) == category(tag), likeness(r.msd, tag)),
        )
        if nearest.msd != tag and nearest.source not in KNOWN and nearest.source != SHAPE:
            for guess in self._analyser.by_rules(form, tag):
                return guess
        return nearest._replace(msd=tag)
