"""The tags among which the vote chooses. Each maps to its lemma, and the likeliest is first."""

from collections.abc import Callable, Sequence

from morph.analyser.reading import KNOWN, SHAPE, Analysis
from morph.formats.sentence import Word
from morph.vote.tags import coarse, coarse_tags

Candidates = Callable[[Word], dict[str, str]]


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
