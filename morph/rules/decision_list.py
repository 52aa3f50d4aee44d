"""An ordered list of clauses, of which the first that covers a word decides it."""

from collections.abc import Iterable, Mapping

from morph.rules.clause import Clause


class DecisionList:
    """Ground exceptions, then rules. Immutable, and safe to share between threads."""

    __slots__ = ("_ranks", "exceptions", "rules")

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

    @property
    def clauses(self) -> tuple[Clause, ...]:
        return (*(Clause.exception(*pair) for pair in self.exceptions.items()), *self.rules)

    def match(self, word: str) -> Clause | None:
        """The first clause that covers the word."""
        if word in self.exceptions:
            return Clause.exception(word, self.exceptions[word])
        lookup = self._ranks.get
        candidates = self._ranks[""]
        start = len(word) - 1
        while start > 0 and (ranks := lookup(word[start:])) is not None:
            candidates += ranks
            start -= 1
        for rank in sorted(candidates):
            rule = self.rules[rank]
            if rule.covers(word):
                return rule
        return None

    def apply(self, word: str) -> str | None:
        clause = self.match(word)
        return None if clause is None else clause.apply(word)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, DecisionList) and self.clauses == other.clauses

    def __repr__(self) -> str:
        return f"<DecisionList: {len(self.exceptions)} exceptions, {len(self.rules)} rules>"
