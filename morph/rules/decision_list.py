"""An ordered list of clauses, of which the first that covers a word decides it."""

from collections.abc import Iterable, Mapping

from morph.rules.clause import Clause


class DecisionList:
    """Ground exceptions, then rules. Immutable, and safe to share between threads."""

    __slots__ = ("_candidates", "_ranks", "exceptions", "rules")

    def __init__(self, rules: Iterable[Clause], exceptions: Mapping[str, str] | None = None):
        self.rules = tuple(rules)
        self.exceptions = exceptions or {}
        # The ranks of the rules that test each suffix. Shorter endings of a tested suffix are
        # keys too, so a lookup can stop at the first ending that is missing.
        ranks: dict[str, tuple[int, ...]] = {"": ()}
        for rank, rule in enumerate(self.rules):
            ending = rule.suffix
            ranks[ending] = (*ranks.get(ending, ()), rank)
            while (ending := ending[1:]) not in ranks:
                ranks[ending] = ()
        self._ranks = ranks
        self._candidates: dict[str, list[tuple[Clause, bool]]] = {}

    @property
    def clauses(self) -> tuple[Clause, ...]:
        return (*(Clause.exception(*pair) for pair in self.exceptions.items()), *self.rules)

    def match(self, word: str) -> Clause | None:
        """The first clause that covers the word."""
        if word in self.exceptions:
            return Clause.exception(word, self.exceptions[word])
        return self.first_rule(word)

    def first_rule(self, word: str) -> Clause | None:
        """The clause that would decide the word if it were no exception."""
        ranks, ending = self._ranks, ""
        start = len(word) - 1
        while start > 0 and (longer := word[start:]) in ranks:
            ending = longer
            start -= 1
        for rule, certain in self._candidates.get(ending) or self._gather(ending):
            if certain or rule.covers(word):
                return rule
        return None

    def _gather(self, ending: str) -> list[tuple[Clause, bool]]:
        """The rules for an ending, in order, each with whether the ending alone satisfies it."""
        ranks = (rank for start in range(len(ending) + 1) for rank in self._ranks[ending[start:]])
        candidates = self._candidates[ending] = [
            (rule, bool(ending) and not (rule.prefix or rule.letters or rule.monosyllabic))
            for rule in map(self.rules.__getitem__, sorted(ranks))
        ]
        return candidates

    def apply(self, word: str) -> str | None:
        clause = self.match(word)
        return None if clause is None else clause.apply(word)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, DecisionList) and self.clauses == other.clauses

    def __repr__(self) -> str:
        return f"<DecisionList: {len(self.exceptions)} exceptions, {len(self.rules)} rules>"
