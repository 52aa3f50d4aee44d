"""A reading of a word, and where it can come from."""

from collections.abc import Callable, Iterable
from functools import partial
from operator import attrgetter
from typing import NamedTuple

USER = "user"
LEXICON = "lexicon"
CORPUS = "corpus"
RESPELLED = "respelled"
SHAPE = "shape"
COMPOUND = "compound"
RULE = "rule"
UNKNOWN = "unknown"

KNOWN = frozenset({USER, LEXICON, CORPUS})


class Reading(NamedTuple):
    """What a word may be. The scores of one word's readings add up to about 1."""

    lemma: str
    msd: str
    source: str
    score: float


class Analysis(NamedTuple):
    """A form with a lemma and an MSD. The scores of one word's readings add up to about 1."""

    form: str
    lemma: str
    msd: str
    source: str
    score: float


_score = attrgetter("score")
# From the four fields as one tuple, in half the time that calling the class takes.
new_reading: Callable[[tuple[str, str, str, float]], Reading] = partial(tuple.__new__, Reading)


def ranked(readings: Iterable[Reading]) -> list[Reading]:
    """Best first, with scores that add up to 1."""
    ordered = list(readings)
    if len(ordered) == 1 and ordered[0].score == 1:
        return ordered
    ordered.sort(key=_score, reverse=True)
    total = sum(map(_score, ordered))
    if total == 1:
        return ordered
    return [new_reading((lemma, msd, by, score / total)) for lemma, msd, by, score in ordered]


def merged(readings: Iterable[Reading]) -> list[Reading]:
    """Ranked, with one reading for each lemma and MSD. The first source given is kept."""
    distinct: dict[tuple[str, str], Reading] = {}
    for reading in readings:
        key = reading.lemma, reading.msd
        if first := distinct.get(key):
            reading = first._replace(score=first.score + reading.score)
        distinct[key] = reading
    return ranked(distinct.values())
