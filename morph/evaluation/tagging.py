"""Evaluating a model on a gold corpus, from its forms alone."""

from collections.abc import Iterable
from itertools import tee
from typing import Any

from morph.analyser.reading import SHAPE
from morph.cache import TextCache
from morph.evaluation.scoring import Prediction, score
from morph.formats.sentence import Sentence
from morph.pipeline.morph import Morph


def evaluate(
    model: Morph, gold: Iterable[Sentence], context: bool = True, errors: int = 50
) -> dict[str, Any]:
    """Without `context`, each word gets its best reading."""

    def predict(sentence: Sentence) -> Prediction:
        forms = sentence.forms
        chosen = model.tag_words(forms) if context else [model.analyse(f)[0] for f in forms]
        return [(reading.lemma, reading.msd) for reading in chosen]

    def groups(form: str) -> list[str]:
        readings = model.analyse(form)
        ambiguity = "ambiguous" if len(readings) > 1 else "unambiguous"
        if model.knows(form):
            return ["known", ambiguity]
        by_shape = readings[0].source == SHAPE
        return ["unknown", ambiguity] if by_shape else ["unknown", "guessed", ambiguity]

    scored, tagged = tee(gold)
    return score(scored, map(predict, tagged), TextCache(groups, 100_000).__getitem__, errors)
