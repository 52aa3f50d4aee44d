"""A reading of a word, and where it can come from."""

from operator import itemgetter
from typing import NamedTuple

USER = "user"
LEXICON = "lexicon"
CORPUS = "corpus"
SHAPE = "shape"
COMPOUND = "compound"
RULE = "rule"
UNKNOWN = "unknown"

KNOWN = frozenset({USER, LEXICON, CORPUS})


class Analysis(NamedTuple):
    """A form with a lemma and an MSD. The scores of one word's readings add up to about 1."""

    form: str
    lemma: str
    msd: str
    source: str
    score: float


# Inside the package a reading is (lemma, MSD, source, score): a bare tuple is several times
# cheaper to make, and every new word makes a few.
Reading = tuple[str, str, str, float]

_score = itemgetter(3)


def ranked(readings: list[Reading]) -> list[Reading]:
    """Best first, with scores that add up to 1."""
    total = sum(map(_score, readings))
    readings.sort(key=_score, reverse=True)
    return [(lemma, msd, source, score / total) for lemma, msd, source, score in readings]


def merged(readings: list[Reading]) -> list[Reading]:
    """Ranked, with one reading for each lemma and MSD. The first source given is kept."""
    distinct: dict[tuple[str, str], Reading] = {}
    for reading in readings:
        key = reading[:2]
        old = distinct.get(key)
        distinct[key] = reading if old is None else (*old[:3], old[3] + reading[3])
    return ranked(list(distinct.values()))
