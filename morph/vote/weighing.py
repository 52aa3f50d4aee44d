"""A vote in which evidence is weighed, not counted.

The published vote gives each candidate one vote, however unlikely it is, and each translation one,
however often its tag is another than ours. Here a candidate starts from its probability, and a
translation's tag counts by how often it goes with that candidate in this very text. Unambiguous
words show most of that; expectation maximisation adds the rest.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from math import exp, log
from typing import NamedTuple

from morph.vote.ballot import Verdict, Vote

ROUNDS = 3
# Until the text says otherwise, a translation is taken to have our category this many times as
# often as any other, and our type that many times again. That belief is worth so many words.
SAME_CATEGORY, SAME_TYPE = 10, 2
BELIEF = 10
_LEAST = 1e-6


class Evidence(NamedTuple):
    """About one word."""

    chances: Mapping[str, float]  # of its candidates, in any unit
    votes: Sequence[Vote]


def weigh(words: Sequence[Evidence]) -> list[Verdict | None]:
    """None for a word with fewer than two candidates. Of equals, the first wins."""
    tags = sorted({tag for word in words for _, tag in word.votes})
    shares: list[Mapping[str, float]] = [
        dict.fromkeys(word.chances, 1.0) if len(word.chances) == 1 else {} for word in words
    ]
    for _ in range(ROUNDS):
        habits = _Habits(words, shares, tags)
        shares = [habits.shares(word) for word in words]
    return [
        Verdict(max(one, key=one.__getitem__), "weighed") if len(one) > 1 else None
        for one in shares
    ]


class _Habits:
    """Which tags each translation has for each of ours."""

    def __init__(
        self, words: Sequence[Evidence], shares: Sequence[Mapping[str, float]], tags: Sequence[str]
    ) -> None:
        self._counts: defaultdict[tuple[str, Vote], float] = defaultdict(float)
        self._totals: defaultdict[tuple[str, str], float] = defaultdict(float)
        for word, one in zip(words, shares, strict=True):
            for ours, share in one.items():
                for vote in word.votes:
                    self._counts[ours, vote] += share
                    self._totals[ours, vote[0]] += share
        self._beliefs = {
            ours: Counter({theirs: _likeness(ours, theirs) for theirs in tags})
            for ours in {tag for word in words for tag in word.chances}
        }

    def shares(self, word: Evidence) -> dict[str, float]:
        """The probability of each candidate, given the votes."""
        scores = {
            ours: log(max(chance, _LEAST)) + sum(log(self._chance(v, ours)) for v in word.votes)
            for ours, chance in word.chances.items()
        }
        best = max(scores.values(), default=0)
        total = sum(exp(score - best) for score in scores.values())
        return {ours: exp(score - best) / total for ours, score in scores.items()}

    def _chance(self, vote: Vote, ours: str) -> float:
        language, theirs = vote
        belief = self._beliefs[ours][theirs] / self._beliefs[ours].total()
        return (self._counts[ours, vote] + BELIEF * belief) / (
            self._totals[ours, language] + BELIEF
        )


def _likeness(ours: str, theirs: str) -> int:
    if ours[0] != theirs[0]:
        return 1
    return SAME_CATEGORY * (SAME_TYPE if ours == theirs else 1)
