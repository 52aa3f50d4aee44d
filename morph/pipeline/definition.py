"""The plain-Python components of a model, and how they are joined.

They define every answer. The kernel gives the same ones more quickly.
"""

from collections.abc import Iterable
from functools import cached_property

from morph.analyser.analyser import Analyser
from morph.cache import TextCache
from morph.model.model import Model
from morph.tagging.interface import DEFAULT, BestReading, Tagger
from morph.tagging.word_type import WordType, word_type
from morph.text.spelling import clean
from morph.text.tokenizer import Tokenizer

CACHED_FORMS = 70_000


class Definition:
    def __init__(
        self, model: Model, own: Iterable[tuple[str, str, str]] = (), latin: bool = False
    ) -> None:
        """`own` are the user's words: a form in lower case, its lemma, and an MSD or nothing."""
        self.model = model
        words: dict[str, list[tuple[str, str]]] = {}
        for form, lemma, msd in own:
            words.setdefault(form, []).append((lemma, msd))
        self.analyser = Analyser(model, words, latin)
        abbreviations = [*model.settings.abbreviations, *(w for w in words if w.endswith("."))]
        self.tokenizer = Tokenizer(abbreviations, self.analyser.lexicon.msds)
        # The one cache of readings: a form is analysed once, however often it occurs.
        self.types = TextCache(self.type_of, CACHED_FORMS)

    def type_of(self, form: str) -> WordType:
        word = clean(form)
        readings = self.analyser.readings(form, word)
        return word_type(word, readings, self.analyser.spelling_of(form, readings[0], word))

    def tagger(self, context: bool) -> Tagger:
        return self._in_context if context else BestReading(self.types)

    @cached_property
    def _in_context(self) -> Tagger:
        name = self.model.files.manifest.get("tagger")
        if name is None:
            return BestReading(self.types)
        if name == DEFAULT:
            from morph.tagging.default import DefaultTagger

            return DefaultTagger(self.model, self.types)
        from morph.tagging.adapter import PaperTagger

        return PaperTagger(name, self.analyser, self.types)
