"""Where the tags of one group part ways: рек-ла and рек-ле, but реко-в and рече.

A stem may depend on the sound that follows it. So tags whose markers have the same first letter,
or onset, lend each other every stem. The rest lend only the stems that nothing speaks against.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from morph.rules.edits import shared_length
from morph.rules.guesses import Forms

# An alternation stays with the onsets that show it if it is this likely to depend on the onset,
DISPUTED = 0.4
# or if another onset has so many examples that it would lack it by no more than this chance.
CHANCE = 0.02


class Alternation(NamedTuple):
    """What a stem cuts from a lemma with this ending, and what it adds."""

    ending: str
    cut: str
    added: str

    @classmethod
    def of(cls, lemma: str, stem: str) -> "Alternation":
        shared = shared_length(lemma, stem)
        return cls(lemma[-2:], lemma[shared:], stem[shared:])

    def widened(self) -> "Alternation":
        """The same for any lemma with this last letter."""
        return Alternation(self.ending[-1:], self.cut, self.added)


class Member(NamedTuple):
    """A tag of the group. Its forms that lack the marker have no stem."""

    onset: str
    forms: Forms
    stems: Forms


class Joins:
    """What the tags of a group do to their lemmas before each onset."""

    def __init__(self, members: Mapping[str, Member]) -> None:
        self._members = members
        # The first two count forms and stems by the lemma's ending; all three count by onset.
        self._forms: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._stems: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._shown: defaultdict[Alternation, Counter[str]] = defaultdict(Counter)
        by_lemma: defaultdict[str, dict[str, Alternation]] = defaultdict(dict)
        for onset, forms, stems in members.values():
            for lemma in forms:
                for ending in lemma[-2:], lemma[-1:]:
                    self._forms[ending][onset] += 1
            for lemma, stem in stems.items():
                by_lemma[lemma][onset] = narrow = Alternation.of(lemma, stem)
                for alternation in narrow, narrow.widened():
                    self._stems[alternation.ending][onset] += 1
                    self._shown[alternation][onset] += 1
        # For each lemma that is known before several onsets, whether its stems differ.
        self._disputes: defaultdict[Alternation | str, list[bool]] = defaultdict(list)
        for lemma, by_onset in by_lemma.items():
            found = set(by_onset.values())
            for alternation in found if len(by_onset) > 1 else ():
                for kind in alternation, alternation.widened(), lemma[-1]:
                    self._disputes[kind].append(len(found) > 1)
        self._foreign = {
            onset: {one for one in self._shown if self._is_foreign(one, onset)}
            for onset in {member.onset for member in members.values()}
        }

    def withheld(self, lender: str, tag: str) -> set[str]:
        """The lemmas whose stems the lender keeps from the tag; none if it is of another group."""
        onset, theirs = self._members[tag].onset, self._members.get(lender)
        foreign = self._foreign[onset]
        if not foreign or theirs is None or theirs.onset == onset:
            return set()
        return {w for w, stem in theirs.stems.items() if Alternation.of(w, stem) in foreign}

    def _is_foreign(self, alternation: Alternation, onset: str) -> bool:
        return not self._shown[alternation][onset] and (
            self._is_disputed(alternation)
            or self._is_avoided(alternation, onset)
            or self._is_avoided(alternation.widened(), onset)
        )

    def _is_disputed(self, alternation: Alternation) -> bool:
        """Each wider kind of lemma counts as one more witness for the narrower."""
        wide, share = alternation.widened(), 0.0
        for kind in wide.ending, wide, alternation:
            disputes = self._disputes[kind]
            share = (sum(disputes) + share) / (len(disputes) + 1)
        return share > DISPUTED

    def _is_avoided(self, alternation: Alternation, onset: str) -> bool:
        """Whether it would have shown before this onset, were it as usual as before the others."""
        shown, stems = self._shown[alternation], self._stems[alternation.ending]
        if shown[onset]:
            return False
        rate = shown.total() / (stems.total() - stems[onset] + 1)
        return (1 - rate) ** self._forms[alternation.ending][onset] < CHANCE
