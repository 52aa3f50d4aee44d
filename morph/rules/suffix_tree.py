"""The default search for rules: one pass down the tree of the examples' endings.

Each ending asks which edit a new word with that ending most likely takes. Its examples vote, the
shorter ending's result is the prior, and a clause is written only where the winner changes.
Between an ending and the longer ones stand two more nodes: after a vowel, after a consonant.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from morph.rules.clause import Clause, is_monosyllabic
from morph.rules.decision_list import DecisionList
from morph.rules.edits import Edit

LONGEST_ENDING = 30
PRIOR = 1.5  # the shorter ending is worth this many votes,
HALF_TRUST = 15  # but half as many when the whole tag has only this many examples
# Examples that share one more letter tell little more about a word that does not, so n of them
# cast only n ** DAMPING votes.
DAMPING = 0.3
# An edit gets no votes until the ending holds all that it removes; there, an example counts more.
NEWCOMER = 3
# Words of one syllable get rules of their own when that shortens the list to this share.
WORTH_SPLITTING = 0.9
SMALL = 400  # examples

EditShares = dict[Edit, float]
EditCounts = dict[tuple[str, Edit], float]  # by the letter before the ending, and edit


class Example(NamedTuple):
    word: str
    edit: Edit
    weight: float = 1.0


def grow_rules(examples: Sequence[Example], vowels: str, syllables: bool = False) -> list[Clause]:
    """Rules in the order of a decision list. The examples they get wrong are its exceptions."""
    rules = _by_prefix(examples, vowels)
    if not (syllables and vowels and len(rules) > 4):
        return rules
    short: list[Example] = []
    long: list[Example] = []
    for example in examples:
        closed = example.word[-1] not in vowels and is_monosyllabic(example.word, vowels)
        (short if closed else long).append(example)
    if not 5 <= len(short) < len(long):
        return rules
    split = [
        (rule if rule.suffix else rule._replace(letters=vowels, negated=True))._replace(
            monosyllabic=vowels
        )
        for rule in _by_prefix(short, vowels)
    ]
    split += _by_prefix(long, vowels)
    return split if _length(split, examples) < WORTH_SPLITTING * _length(rules, examples) else rules


def _length(rules: list[Clause], examples: Sequence[Example]) -> float:
    first_rule = DecisionList(rules).first_rule
    length: float = len(rules)
    for word, edit, weight in examples:
        rule = first_rule(word)
        if not rule or rule.apply(word) != edit.rewrite(word):
            length += weight
    return length


def _by_prefix(examples: Sequence[Example], vowels: str) -> list[Clause]:
    """A tree for the words under each prefix that changes, the longest prefix first."""
    prefixes = {example.edit.prefix for example in examples}
    if prefixes == {""}:
        return _grow(examples, vowels)
    rules: list[Clause] = []
    for prefix in sorted(prefixes, key=lambda prefix: (-len(prefix), prefix)):
        group, rest = [], []
        for example in examples:
            word, edit, weight = example
            if not word.startswith(prefix) or len(word) - len(edit.suffix) <= len(prefix):
                rest.append(example)
                continue
            if kept := prefix[len(edit.prefix) :]:
                edit = edit._replace(prefix=prefix, new_prefix=edit.new_prefix + kept)
            group.append(Example(word[len(prefix) :], edit, weight) if prefix else example)
        examples = rest
        rules += _grow(group, vowels)
    return rules


def _grow(examples: Sequence[Example], vowels: str) -> list[Clause]:
    tree = _Tree(vowels, sum(example.weight for example in examples))
    return list(tree.descend(examples, "", {}, None))


class _Tree:
    def __init__(self, vowels: str, size: float) -> None:
        self.vowels = vowels
        self.strength = PRIOR * size / (size + HALF_TRUST)
        # How many different letters must speak for a class; few examples have to stretch further.
        self.witnesses = 1 if size < SMALL else 2

    def descend(
        self, examples: Sequence[Example], ending: str, prior: EditShares, inherited: Edit | None
    ) -> Iterator[Clause]:
        """The clauses for an ending and the longer ones, given the edit that holds above it."""
        depth = len(ending)
        if depth > LONGEST_ENDING:
            return
        branches: defaultdict[str, list[Example]] = defaultdict(list)
        counts: EditCounts = {}
        for example in examples:
            if len(word := example.word) > depth:
                branches[word[-depth - 1]].append(example)
        edits: dict[str, EditShares] = {letter: _weights(one) for letter, one in branches.items()}
        for letter, weights in edits.items():
            for edit, weight in weights.items():
                if len(edit.suffix) <= depth:
                    newcomer = 0 < len(edit.suffix) == depth
                    counts[letter, edit] = weight * NEWCOMER if newcomer else weight

        shares = _vote(counts, prior, self.strength)
        # Both are keyed by whether the letter before the ending is a vowel.
        classes = {vowel: self._class_vote(counts, shares, vowel) for vowel in (False, True)}
        winners = {vowel: _winner(votes) for vowel, votes in classes.items()}
        general = next(
            e for e in (inherited, _winner(shares), winners[False]) if e in winners.values()
        )
        for letter in sorted(branches):
            vowel = letter in self.vowels
            if edits[letter].keys() != {winners[vowel]}:
                yield from self.descend(
                    branches[letter], letter + ending, classes[vowel], winners[vowel]
                )
        for vowel, winner in winners.items():
            if winner and winner != general:
                yield _clause(winner, ending)._replace(letters=self.vowels, negated=not vowel)
        if general and general != inherited:
            yield _clause(general, ending)

    def _class_vote(self, counts: EditCounts, shares: EditShares, vowel: bool) -> EditShares:
        members = {key: n for key, n in counts.items() if (key[0] in self.vowels) == vowel}
        if len(members) == len(counts) or len({letter for letter, _ in members}) < self.witnesses:
            return shares
        return _vote(members, shares, PRIOR)


def _weights(examples: Sequence[Example]) -> EditShares:
    weights: EditShares = defaultdict(float)
    for _, edit, weight in examples:
        weights[edit] += weight
    return weights


def _vote(counts: EditCounts, prior: EditShares, strength: float) -> EditShares:
    votes = {edit: strength * share for edit, share in prior.items() if share > 0.001}
    for (_, edit), count in counts.items():
        votes[edit] = votes.get(edit, 0.0) + min(count, count**DAMPING)
    total = sum(votes.values())
    return {edit: vote / total for edit, vote in votes.items()}


def _winner(shares: EditShares) -> Edit | None:
    return max(shares, key=shares.__getitem__, default=None)


def _clause(edit: Edit, ending: str) -> Clause:
    kept = ending[: len(ending) - len(edit.suffix)]
    return Clause(edit.prefix, edit.new_prefix, ending, kept + edit.new_suffix)
