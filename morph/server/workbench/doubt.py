"""Where the tagger is unsure, and so where an annotator should look first."""

from collections.abc import Iterator, Sequence
from math import exp
from typing import Literal, NamedTuple

from morph.analyser.reading import KNOWN, SHAPE, Analysis, Reading
from morph.pipeline.parts import Parts
from morph.tagging.default import DefaultTagger
from morph.tagging.scoring import FINE, SCALE, Scorer
from morph.tagging.word_type import WordType
from morph.tagset.msd import category

Doubt = Literal["", "ambiguous", "guessed"]


class Certainty(NamedTuple):
    """The probability of a word's lemma, and of its MSD given that lemma."""

    lemma: float
    tag: float


# Below either of these a word is in doubt. The default tagger overstates its certainty of a
# lemma, so it must be all but certain: benchmarks/doubt.py tries other limits.
SURE_IN_CONTEXT = Certainty(lemma=0.9998, tag=0.7)
SURE_OUT_OF_CONTEXT = Certainty(lemma=0.9, tag=0.6)


def doubts(parts: Parts, forms: Sequence[str], least: Certainty | None = None) -> list[Doubt]:
    """For each word of a sentence. A word that is not listed may lack its right reading."""
    words = [parts.definition.types[form] for form in forms]
    if isinstance(tagger := parts.definition.tagger(context=True), DefaultTagger):
        lemmas = list(_first_pass(words, tagger.first_pass))
        certainties = list(map(Certainty, lemmas, _second_pass(words, tagger.second_pass)))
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
    """Its shape settles a number or a sign, but a capital letter only suggests a name."""
    return reading.source in KNOWN or (reading.source == SHAPE and category(reading.msd) != "N")


def _first_pass(words: list[WordType], scorer: Scorer) -> Iterator[float]:
    """Narrows each word to its lemma, as the default tagger does."""
    for i, word in enumerate(words):
        if not word.rivals:
            yield 1.0
            continue
        shares = _probabilities(word.rivals, scorer.scores(word.rivals, words, i))
        lemma = max(shares, key=shares.__getitem__).lemma
        words[i] = word.with_lemma(lemma)
        yield sum(share for reading, share in shares.items() if reading.lemma == lemma)


def _second_pass(words: list[WordType], scorer: Scorer) -> Iterator[float]:
    for i, word in enumerate(words):
        rivals = word.tag_rivals()
        if len(rivals) == 1:
            yield 1.0
            continue
        shares = _probabilities(rivals, scorer.scores(rivals, words, i))
        words[i] = word.with_tag(max(shares, key=shares.__getitem__).msd)
        yield max(shares.values())


def _probabilities(rivals: Sequence[Reading], scored: list[int]) -> dict[Reading, float]:
    """The weights were fitted so that a margin between two scores is the logarithm of odds."""
    odds = [exp((score - max(scored)) / (SCALE * FINE)) for score in scored]
    return {reading: each / sum(odds) for reading, each in zip(rivals, odds, strict=True)}


def _out_of_context(word: WordType, chosen: Reading) -> Certainty:
    """The other taggers give no scores, so their choice is judged by the analyser's."""
    of_lemma = [reading for reading in word.readings if reading.lemma == chosen.lemma]
    lemma = sum(reading.score for reading in of_lemma)
    tag = sum(reading.score for reading in of_lemma if reading.msd == chosen.msd)
    return Certainty(lemma, tag / lemma if lemma else 0.0)
