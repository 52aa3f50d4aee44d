"""Where the tagger is unsure, and so where an annotator should look first."""

from collections.abc import Iterator, Sequence
from copy import copy
from math import exp
from typing import Literal, NamedTuple

from morph.analyser.reading import KNOWN, SHAPE, Analysis, Reading
from morph.pipeline.parts import Parts
from morph.tagging.default import DefaultTagger
from morph.tagging.scoring import FINE, SCALE, Rivals, Scorer
from morph.tagging.word_type import WordType
from morph.tagset.msd import category

Doubt = Literal["", "ambiguous", "guessed"]


class Certainty(NamedTuple):
    """The probability of a word's lemma, and of its MSD given that lemma."""

    lemma: float
    tag: float


# A word is in doubt if either probability is lower than this. The limit for a lemma is high because
# the default tagger overstates its certainty. benchmarks/doubt.py tries other limits.
SURE_IN_CONTEXT = Certainty(lemma=0.9998, tag=0.7)
SURE_OUT_OF_CONTEXT = Certainty(lemma=0.9, tag=0.6)  # with another tagger, or none


def doubts(parts: Parts, forms: Sequence[str], least: Certainty | None = None) -> list[Doubt]:
    """The doubt about each word of a sentence. An unlisted word is always in doubt."""
    words = [parts.definition.types[form] for form in forms]
    if isinstance(tagger := parts.definition.tagger(context=True), DefaultTagger):
        certainties = list(_in_context(tagger, forms))
        least = least or SURE_IN_CONTEXT
    else:
        certainties = list(map(_out_of_context, words, parts.annotator().tagger.readings(forms)))
        least = least or SURE_OUT_OF_CONTEXT
    return [_doubt(word, each, least) for word, each in zip(words, certainties, strict=True)]


def _doubt(word: WordType, certainty: Certainty, least: Certainty) -> Doubt:
    if not any(map(is_sure, word.readings)):
        return "guessed"
    return "ambiguous" if certainty.lemma < least.lemma or certainty.tag < least.tag else ""


def is_sure(reading: Reading | Analysis) -> bool:
    """Whether it is listed, or a number or a sign. A name told by its capital is only a guess."""
    return reading.source in KNOWN or (reading.source == SHAPE and category(reading.msd) != "N")


class _WatchedScorer(Scorer):
    """Scores as another scorer does, and notes what it found for each word that had a choice."""

    def __init__(self, scorer: Scorer) -> None:
        self._scorer = scorer
        self.probabilities: dict[int, dict[Reading, float]] = {}

    def scores(self, rivals: Rivals, words: Sequence[WordType], i: int) -> list[int]:
        scores = self._scorer.scores(rivals, words, i)
        self.probabilities[i] = _probabilities(rivals, scores)
        return scores


def _in_context(tagger: DefaultTagger, forms: Sequence[str]) -> Iterator[Certainty]:
    """Runs a copy of the tagger, since other threads share it, and watches both its passes."""
    watched = copy(tagger)
    watched.first_pass = lemmas = _WatchedScorer(tagger.first_pass)
    watched.second_pass = tags = _WatchedScorer(tagger.second_pass)
    for i, chosen in enumerate(watched.readings(forms)):
        rivals = lemmas.probabilities.get(i, {chosen: 1.0})
        lemma = sum(share for reading, share in rivals.items() if reading.lemma == chosen.lemma)
        yield Certainty(lemma, max(tags.probabilities.get(i, {chosen: 1.0}).values()))


def _probabilities(rivals: Rivals, scored: list[int]) -> dict[Reading, float]:
    """The weights were fitted so that a margin between two scores is the logarithm of odds."""
    odds = [exp((score - max(scored)) / (SCALE * FINE)) for score in scored]
    return {reading: each / sum(odds) for reading, each in zip(rivals, odds, strict=True)}


def _out_of_context(word: WordType, chosen: Reading) -> Certainty:
    """The other taggers give no scores, so their choice is judged by the analyser's."""
    of_lemma = [reading for reading in word.readings if reading.lemma == chosen.lemma]
    lemma = sum(reading.score for reading in of_lemma)
    tag = sum(reading.score for reading in of_lemma if reading.msd == chosen.msd)
    return Certainty(lemma, tag / lemma if lemma else 0.0)
