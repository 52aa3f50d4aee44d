"""The tags among which the vote chooses. Each maps to its lemma, and the likeliest is first."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from morph.analyser.reading import KNOWN, SHAPE, Analysis
from morph.formats.sentence import Word
from morph.vote.tags import coarse, coarse_tags

Candidates = Callable[[Word], dict[str, str]]
Chances = Callable[[Word], dict[str, float]]


def from_file(word: Word) -> dict[str, str]:
    return dict.fromkeys(coarse_tags(word), word.lemma)


def from_analyser(analyse: Callable[[str], Sequence[Analysis]], guesses: bool = True) -> Candidates:
    """Without guesses, a word that the lexicon lacks has no candidate."""

    def candidates(word: Word) -> dict[str, str]:
        lemmas: dict[str, str] = {}
        for reading in analyse(word.form):
            wanted = guesses or reading.source in KNOWN or reading.source == SHAPE
            if wanted and (tag := coarse(reading.msd)):
                lemmas.setdefault(tag, reading.lemma)
        return lemmas

    return candidates


def chances_from(analyse: Callable[[str], Sequence[Analysis]]) -> Chances:
    """How likely each candidate is out of context, by the scores of its readings."""

    def chances(word: Word) -> dict[str, float]:
        totals: defaultdict[str, float] = defaultdict(float)
        for reading in analyse(word.form):
            totals[coarse(reading.msd)] += reading.score
        return totals

    return chances
