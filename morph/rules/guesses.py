"""The forms of one tag by lemma, known or guessed."""

from collections import defaultdict
from collections.abc import Mapping
from itertools import islice
from typing import NamedTuple, TypeVar

T = TypeVar("T")

Forms = Mapping[str, str]


class Guess(NamedTuple):
    word: str
    weight: float  # 1 for a known form


Guesses = dict[str, Guess]


class Poll:
    """Votes on the form of each lemma."""

    def __init__(self) -> None:
        self._votes: defaultdict[str, dict[str, float]] = defaultdict(dict)

    def vote(self, lemma: str, form: str, weight: float) -> None:
        votes = self._votes[lemma]
        votes[form] = votes.get(form, 0.0) + weight

    def winners(self) -> Guesses:
        return {
            lemma: Guess(form := max(votes, key=votes.__getitem__), votes[form])
            for lemma, votes in self._votes.items()
        }


def sample(items: Mapping[str, T], size: int) -> dict[str, T]:
    """At most `size` items, evenly spread."""
    return dict(islice(items.items(), 0, None, -(-len(items) // size) or 1))
