"""The default tagger: two log-linear choices among the analyser's readings.

The first pass picks the lemma, and stops only at words that have more than one. The second picks
the tag among the readings of that lemma. Lemmatizing is the first pass alone, so it is quick and
cannot disagree with tagging.
"""

from collections.abc import Sequence
from functools import cached_property

from morph.analyser.reading import Reading
from morph.model.model import Model
from morph.tagging.features import (
    LEMMA_FEATURES,
    TAG_FEATURES,
    labels_in_first_pass,
    labels_in_second_pass,
)
from morph.tagging.interface import Tagger, WordTypes
from morph.tagging.scoring import Scorer
from morph.tagging.word_type import WordType


class DefaultTagger(Tagger):
    def __init__(self, model: Model, types: WordTypes) -> None:
        self._model, self._types = model, types

    @cached_property
    def first_pass(self) -> Scorer:
        return Scorer(LEMMA_FEATURES, self._model.lemma_weights, labels_in_first_pass)

    @cached_property
    def second_pass(self) -> Scorer:
        return Scorer(TAG_FEATURES, self._model.tag_weights, labels_in_second_pass)

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        return self.lemmas_of_all([forms])[0]

    def lemmas_of_all(self, sentences: Sequence[Sequence[str]]) -> list[list[str]]:
        # Python is a tenth quicker if it analyses all the words before it chooses for any.
        analysed = list(map(self._analysed, sentences))
        return [[word.lemma for word in self._choose_lemmas(words)] for words in analysed]

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        words, chosen = self._choose_lemmas(self._analysed(forms)), []
        for i, word in enumerate(words):
            rivals = word.tag_rivals()
            reading = rivals[0]
            if len(rivals) > 1:
                reading = self.second_pass.best(rivals, words, i)
                words[i] = word.with_tag(reading.msd)
            chosen.append(reading)
        return chosen

    def _analysed(self, forms: Sequence[str]) -> list[WordType]:
        return list(map(self._types.__getitem__, forms))

    def _choose_lemmas(self, words: list[WordType]) -> list[WordType]:
        for i, word in enumerate(words):
            if word.rivals:
                words[i] = word.with_lemma(self.first_pass.best(word.rivals, words, i).lemma)
        return words
