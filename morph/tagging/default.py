"""The default tagger: two log-linear choices among the analyser's readings.

The first pass picks the lemma, and stops only at words that have more than one. The second picks
the tag among the readings of that lemma. Lemmatizing is the first pass alone, so it is quick and
cannot disagree with tagging.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property
from operator import attrgetter

from morph.analyser.proposer import Proposer
from morph.analyser.reading import Reading
from morph.analyser.template import Template
from morph.cache import LONGEST_KEY, Cache, TextCache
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
from morph.tagging.word import MARGIN, Options, Undecided, Word, of_lemma, shape_of, word_of
from morph.text.spelling import clean

_lemma = attrgetter("lemma")


class DefaultTagger(Tagger):
    def __init__(self, files: ModelFiles, proposer: Proposer) -> None:
        self._files, self._proposer = files, proposer
        self._lemma_weights = Weights(
            files.read_json("tagger-lemmas.json"), LEMMA_FEATURES, lemma_labels
        )
        self._words = TextCache(self.word, CACHED_WORDS)
        self._shared = Cache(_shared_options, CACHED_WORDS // 4)
        self._tags = Cache(self._tag_options, CACHED_WORDS // 2)

    @cached_property
    def _tag_weights(self) -> Weights:
        return Weights(self._files.read_json("tagger-tags.json"), TAG_FEATURES, tag_labels)

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        return self.lemmas_of(map(self._words.__getitem__, forms))

    def lemmas_of(self, words: Iterable[Word]) -> list[str]:
        return list(map(_lemma, self._choose_lemmas(words)))[2:-2]

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        words = self._choose_lemmas(map(self._words.__getitem__, forms))
        weights, chosen = self._tag_weights, []
        for i, form in enumerate(forms, len(MARGIN)):
            asked = form, words[i].lemma
            options = self._tags[asked] if len(form) <= LONGEST_KEY else self._tag_options(asked)
            reading = options.readings[0]
            if len(options.readings) > 1:
                plan = options.plan = options.plan or weights.plan(options.readings)
                reading = options.readings[weights.best(plan, tag_values(words, i))]
                words[i] = words[i].tagged(reading[1])
            chosen.append(reading)
        return chosen

    def _choose_lemmas(self, sentence: Iterable[Word]) -> list[Word]:
        words = [*MARGIN, *sentence, *MARGIN]
        weights = self._lemma_weights
        for i, word in enumerate(words):
            if type(word) is Undecided:
                options = word.options
                plan = options.plan = options.plan or weights.plan(options.readings)
                words[i] = word.decided(weights.best(plan, lemma_values(words, i)))
        return words

    def word(self, form: str) -> Word:
        key = form.lower()
        template = self._proposer.template(form, key)
        if template is None:
            return word_of(clean(form), self._proposer.readings(form))
        if key == form:
            key = form  # one string the fewer to keep
        options = self._shared[template, shape_of(form, key)]
        if options.one_lemma:
            return Word(key, apply_edit(key, *template.best), options.profile)
        rows = template.rows[: len(options.readings)]
        return Undecided(key, [apply_edit(key, *row[:5]) for row in rows], options)

    def _tag_options(self, asked: tuple[str, str]) -> Options:
        form, lemma = asked
        return Options("", of_lemma(lemma, self._proposer.readings(form)))


def _shared_options(asked: tuple[Template, str]) -> Options:
    """For every word with this template and shape. Each edit stands in for the lemma it makes."""
    template, shape = asked
    total = sum([row[6] for row in template.rows])
    return Options(shape, [(tuple(r[:5]), r[5], r[7], r[6] / total) for r in template.rows])  # type: ignore[misc]
