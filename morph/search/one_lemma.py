"""For the filters that give a form only one lemma: which it is to be.

Such a filter sorts all forms into classes, and a query finds its own class. So a lemma must be in
the class that it names: if моралот gave морал and морал gave мора, морал would not find моралот.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from morph.analyser.reading import Reading
from morph.tagset.msd import category

# People search mostly for nouns, so правото is a form of право sooner than of прав.
NOUN_WEIGHT = 3
# An adverb joins the adjective whose neuter it looks like, if that reading has this score.
LIKELY_ADJECTIVE = 0.05
# A form stays as it is if it is a lemma itself with this score: води is not given to вода.
MOSTLY = 2 / 3
# For the lemma of a noun this score is enough: морал is not given to мора.
LIKELY_NOUN = 0.15


def sole_lemma(form: str, readings: Sequence[Reading]) -> str:
    as_noun = sum(one.score for one in readings if one.lemma == form and category(one.msd) == "N")
    if as_noun >= LIKELY_NOUN:
        return form
    adjectives = [
        one.lemma for one in readings if category(one.msd) == "A" and one.score >= LIKELY_ADJECTIVE
    ]
    scores: dict[str, float] = defaultdict(float)
    weights: dict[str, float] = defaultdict(float)
    for reading in readings:
        kind = category(reading.msd)
        lemma = adjectives[0] if adjectives and kind == "R" else reading.lemma
        scores[lemma] += reading.score
        weights[lemma] += reading.score * (NOUN_WEIGHT if kind == "N" else 1)
    return form if scores.get(form, 0) > MOSTLY else max(weights, key=weights.__getitem__)


def final_lemmas(lemmas: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """The same forms, each with a lemma that is not itself rewritten; less those that need no rule.

    Where a lemma is mostly a form of another, its forms follow it: женеше, жени, жена.
    """
    for form, lemma in lemmas.items():
        passed = []
        while lemma in lemmas and lemma not in passed:
            passed.append(lemma)
            lemma = lemmas[lemma]
        if lemma in passed:  # they lead in a circle, and one of them has to stand for all
            lemma = min(passed[passed.index(lemma) :])
        if lemma != form:
            yield form, lemma
