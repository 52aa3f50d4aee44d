"""How the stems of one group of tags are made from those of another, as носи-ја from носи-в."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from math import exp
from typing import NamedTuple

from morph.rules.decision_list import DecisionList
from morph.rules.edits import Edit, regular_edits, shared_length
from morph.rules.guesses import Forms, sample
from morph.rules.suffix_tree import Example, grow_rules

MOST_EDITS = 5
RARE = 0.04  # a further edit must put right more than this share of the stems
TESTED = 150  # stems that a bridge is tested on
LEARNED = 300  # stems that a group's own rules are learned from
# The cost of a bridge is a description length: of its edits, and of the stems it does not give.
EDIT_COST = 0.3
LETTER_COST = 0.12
WRONG_COST = 0.9
UNTESTED_COST = 0.36
ENOUGH = 8  # beyond this many stems the cost is an average
WEIGHT = 0.35  # of a stem that crosses a faultless bridge
LEAST_TRUST = 0.1
# Trust falls with these powers of a bridge's precision, and of its errors beside the group's own.
SHARPNESS, RIVALRY = 4, 6
MOST_LEAD = 1.2
_TAIL = 4  # letters of a stem that a bridge looks at, unless an edit removes more

# The end of a stem, and the edit that the stem needs.
Need = tuple[str, Edit]


class Bridge(NamedTuple):
    edits: tuple[Edit, ...]  # the first that fits is used
    cost: float
    precision: float

    def apply(self, stem: str) -> str | None:
        return next(filter(None, (edit.apply(stem) for edit in self.edits)), None)


class SharedStems:
    """The stems of all the tags of a group, by lemma."""

    def __init__(self, stems: Forms, vowels: str) -> None:
        self._stems, self._vowels = stems, vowels

    def borrow(self, lenders: Sequence["SharedStems"]) -> Iterator[tuple[str, str, float]]:
        """Lemmas of the other groups, each with its stem in this one and a weight."""
        tested = sample(self._stems, TESTED)
        for lender in lenders if len(tested) > 1 else ():
            bridge = find_bridge([(lender._list.apply(w), stem) for w, stem in tested.items()])
            if not bridge:
                continue
            # A group whose own rules do better than the bridge has nothing to learn from it.
            lead = min(MOST_LEAD, self._error_rate / (1 - bridge.precision + 1 / len(tested)))
            trust = WEIGHT * bridge.precision**SHARPNESS * lead**RIVALRY * exp(-bridge.cost)
            if trust > LEAST_TRUST:
                for lemma, theirs in lender._stems.items():
                    if stem := bridge.apply(theirs):
                        yield lemma, stem, trust

    @cached_property
    def _list(self) -> DecisionList:
        return DecisionList(self._learn(sample(self._stems, LEARNED)).rules, self._stems)

    @cached_property
    def _error_rate(self) -> float:
        """Of rules that are learned on half of the stems, and tested on the other half."""
        pairs = list(sample(self._stems, LEARNED).items())
        wrong = 0
        for half in 0, 1:
            rules = self._learn(dict(pairs[half::2]))
            wrong += sum(rules.apply(lemma) != stem for lemma, stem in pairs[1 - half :: 2])
        return (wrong + 1) / (len(pairs) + 1)

    def _learn(self, stems: Forms) -> DecisionList:
        examples = [Example(*pair) for pair in regular_edits(stems).items()]
        return DecisionList(grow_rules(examples, self._vowels, True))


def find_bridge(pairs: Sequence[tuple[str | None, str]]) -> Bridge | None:
    """`pairs` are one lemma's stem in the other group, if there is one, and in this group."""
    needs = Counter(_need(theirs, ours) for theirs, ours in pairs if theirs)
    candidates = Counter(edit for _, edit in needs.elements())
    edits: list[Edit] = []
    right: set[Need] = set()
    for edit, _ in candidates.most_common(MOST_EDITS):
        for ending in _endings_for(edit, needs, right, RARE * len(pairs) if edits else 0):
            kept = ending[: len(ending) - len(edit.suffix)]
            edits.insert(0, Edit("", "", ending, kept + edit.new_suffix))
            covered = {need for need in needs if need[0].endswith(ending)}
            right = right - covered | {need for need in covered if need[1] == edit}
    if not edits:
        return None
    tested, hits = needs.total(), sum(needs[need] for need in right)
    cost = (
        sum(EDIT_COST + LETTER_COST * len(edit.new_suffix) for edit in edits)
        + WRONG_COST * (tested - hits)
        + UNTESTED_COST * (len(pairs) - tested)
    )
    return Bridge(tuple(edits), cost / max(1, len(pairs) / ENOUGH), (hits + 1) / (tested + 1))


def _need(theirs: str, ours: str) -> Need:
    shared = shared_length(theirs, ours)
    tail = theirs[max(0, min(shared - 1, len(theirs) - _TAIL)) :]
    return tail, Edit("", "", theirs[shared:], ours[shared:])


def _endings_for(edit: Edit, needs: Counter[Need], right: set[Need], least: float) -> list[str]:
    """Where the edit gains more than `least`: wherever it fits, or only after certain letters."""
    gains: Counter[str] = Counter()
    for need, count in needs.items():
        tail, needed = need
        if tail.endswith(edit.suffix):
            gains[tail[-len(edit.suffix) - 1 :]] += count * ((needed == edit) - (need in right))
    if min(gains.values()) >= 0:
        return [edit.suffix] if gains.total() > least else []
    return [ending for ending, gain in gains.items() if gain > least]
