"""The default tagger: two log-linear choices among the analyser's readings.

The first pass picks the lemma, and stops only at words that have more than one. The second picks
the tag among the readings of that lemma. Lemmatizing is the first pass alone, so it is quick and
cannot disagree with tagging.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property

from morph.analyser.proposer import Proposer
from morph.analyser.reading import Reading
from morph.analyser.template import Template
from morph.cache import Cache, TextCache
from morph.model.edit import apply_edit
from morph.model.store import ModelFiles
from morph.tagging.features import (
    LEMMA_FEATURES,
    TAG_FEATURES,
    lemma_labels,
    lemma_values,
    tag_labels,
    tag_values,
)
from morph.tagging.interface import CACHED_WORDS, Tagger
from morph.tagging.weights import Weights
from morph.tagging.word import (
    MARGIN,
    PLAUSIBLE,
    Profile,
    Undecided,
    Word,
    of_lemma,
    plausible,
    profile_of,
    shape_of,
    word_of,
)
from morph.text.spelling import clean


class DefaultTagger(Tagger):
    def __init__(self, files: ModelFiles, proposer: Proposer) -> None:
        self._files, self._proposer = files, proposer
        self._lemma_weights = Weights(
            files.read_json("tagger-lemmas.json"), LEMMA_FEATURES, lemma_labels
        )
        self._words = TextCache(self.word, CACHED_WORDS)
        self._profiles = Cache(_sole_lemma_profile, CACHED_WORDS // 4)
        self._tags = Cache(self._tag_choice, CACHED_WORDS // 2)

    @cached_property
    def _tag_weights(self) -> Weights:
        return Weights(self._files.read_json("tagger-tags.json"), TAG_FEATURES, tag_labels)

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        return self.lemmas_of(map(self._words.__getitem__, forms))

    def lemmas_of(self, words: Iterable[Word]) -> list[str]:
        return [word.lemma for word in self._choose_lemmas(words)[2:-2]]

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        words, weights = self._choose_lemmas(map(self._words.__getitem__, forms)), self._tag_weights
        chosen = []
        for i, form in enumerate(forms, len(MARGIN)):
            asked = form, words[i].lemma
            word = self._tags[asked] if len(form) < 40 else self._tag_choice(asked)
            best = 0
            if word.plan:
                best = weights.best(word.plan, tag_values(words, i, word))
                words[i] = word.with_reading(word.readings[best])
            chosen.append(word.readings[best])
        return chosen

    def _choose_lemmas(self, sentence: Iterable[Word]) -> list[Word]:
        words = [*MARGIN, *sentence, *MARGIN]
        weights = self._lemma_weights
        for i, word in enumerate(words):
            if type(word) is Undecided:
                plan = word.plan = word.plan or weights.plan(word.readings)
                best = weights.best(plan, lemma_values(words, i, word))
                words[i] = word.with_lemma(word.readings[best][0])
        return words

    def word(self, form: str) -> Word:
        key = form.lower()
        template = self._proposer.template(form, key)
        if template is None:
            return word_of(clean(form), plausible(self._proposer.readings(form)))
        if profile := self._profiles[template, shape_of(form, key)]:
            return Word(key, apply_edit(key, *template.best), profile)
        return word_of(form, plausible(template.readings(key)))

    def _tag_choice(self, asked: tuple[str, str]) -> Undecided:
        form, lemma = asked
        readings = of_lemma(lemma, self._proposer.readings(form))
        key = (spelled := clean(form)).lower()
        word = Undecided(key, shape_of(spelled, key), plausible(readings))
        if len(word.readings) > 1:
            word.plan = self._tag_weights.plan(word.readings)
        return word


def _sole_lemma_profile(asked: tuple[Template, str]) -> Profile | None:
    """The profile of every word with this template and shape, if they have no choice of lemma."""
    template, shape = asked
    rows = [row for row in template.rows if row[6] >= PLAUSIBLE * template.rows[0][6]]
    if any(row[:5] != template.best for row in rows):
        return None
    return profile_of(shape, [("", row[5], "", row[6]) for row in rows])
