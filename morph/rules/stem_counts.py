"""How likely a stem is, given the stems that other lemmas have under the same tags.

What a lemma's last two letters say is smoothed by its last letter, that by whether it is a vowel,
and that by the length of the change. As in Kneser and Ney's smoothing, a wider context counts a
change once for each narrower context that has it.
"""

from collections.abc import Sequence
from math import inf, log
from typing import NamedTuple

from morph.rules.edits import shared_length
from morph.rules.markers import SLOT, Marker

# The chance of a change that was never seen: of none at all, and for each letter cut or added.
UNCHANGED = 0.3
CUT = 0.1
ADDED = 0.07
UNMARKED = ADDED**4  # for a form that lacks its tag's marker
NOISE = 0.03  # so that one slip in the data does not keep a tag out of its group
_LEAST = 1e-12


class Change(NamedTuple):
    """From a lemma to its stem."""

    keys: tuple[tuple[str, str], ...]  # a context and the change in it, the narrowest first
    chance: float

    @classmethod
    def of(cls, lemma: str, form: str, marker: Marker, vowels: str) -> "Change":
        stem = marker.stem(form) or form
        shared = shared_length(lemma, stem)
        cut, added = len(lemma) - shared, stem[shared:]
        contexts = f"2{lemma[-2:]}", f"1{lemma[-1:]}", "V" if lemma[-1:] in vowels else "C"
        chance = UNCHANGED * CUT**cut * ADDED ** (len(added) - 1)
        return cls(
            tuple((context, f"{context}{SLOT}{cut} {added}") for context in contexts),
            max(_LEAST, chance if SLOT in added else chance * UNMARKED),
        )


class StemCounts:
    def __init__(self) -> None:
        self._counts: dict[str, int] = {}

    def add(self, change: Change) -> None:
        counts = self._counts
        for context, key in change.keys:
            counts[context] = counts.get(context, 0) + 1
            counts[key] = count = counts.get(key, 0) + 1
            if count > 1:
                return

    def remove(self, change: Change) -> None:
        counts = self._counts
        for context, key in change.keys:
            counts[context] -= 1
            counts[key] -= 1
            if counts[key]:
                return

    def score(self, changes: Sequence[Change], floor: float = -inf) -> float:
        """The log probability of the changes, or some value below `floor` if it is lower."""
        count = self._counts.get
        total = 0.0
        added: list[Change] = []
        last = changes[-1] if changes else None
        for change in changes:
            chance = change.chance
            for context, key in reversed(change.keys):
                chance = (count(key, 0) + chance) / (count(context, 0) + 1)
            total += log(chance + NOISE * change.chance)
            if total < floor or change is last:
                break
            self.add(change)
            added.append(change)
        for change in added:
            self.remove(change)
        return total
