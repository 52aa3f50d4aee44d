"""The expressions of the class files: `lemma к>ци Vј>Vи +и` rewrites the ending of a word."""

import re
from typing import NamedTuple

WILDCARDS = {"V": "[аеиоу]", "C": "[^аеиоу]"}
# A syllable has a vowel, or an р with no vowel beside it: Грк.
SYLLABLE = re.compile("[аеиоу]|(?<![аеиоу])р(?![аеиоу])", re.IGNORECASE)


class Rule(NamedTuple):
    """`old>new`, or `3:old>new` for words of at least three syllables."""

    old: str
    pattern: re.Pattern[str]
    new: str
    syllables: int


class Rewrite:
    """A base (the name of another form) and ending rules, of which the first to match applies."""

    def __init__(self, expression: str) -> None:
        self.base, *rules = expression.split()
        self._rules = [_parse_rule(rule) for rule in rules or ["+"]]
        self._reach = max(len(rule.old) for rule in self._rules)
        self._counts_syllables = any(rule.syllables for rule in self._rules)
        self._edits: dict[tuple[str, int], tuple[int, str] | None] = {}

    def apply(self, word: str) -> str | None:
        if not self._reach and not self._counts_syllables:
            return word + self._rules[0].new
        syllables = len(SYLLABLE.findall(word)) if self._counts_syllables else 0
        shape = word[-self._reach :], syllables
        if shape not in self._edits:
            self._edits[shape] = self._edit(*shape)
        edit = self._edits[shape]
        return None if edit is None else word[: len(word) - edit[0]] + edit[1]

    def _edit(self, ending: str, syllables: int) -> tuple[int, str] | None:
        for old, pattern, new, at_least in self._rules:
            if syllables >= at_least and (match := pattern.search(ending)):
                for symbol, letter in zip(old, match[0], strict=True):
                    if symbol in WILDCARDS:
                        new = new.replace(symbol, letter, 1)
                return len(old), new
        return None


def _parse_rule(rule: str) -> Rule:
    syllables, colon, change = rule.rpartition(":")
    if colon and not syllables.isdecimal():
        raise ValueError(f"'{rule}' needs a number of syllables before its colon")
    old, arrow, new = change.replace("+", ">").partition(">")
    if not arrow:
        raise ValueError(f"'{rule}' is neither +ending nor old>new")
    pattern = "".join(WILDCARDS.get(symbol, re.escape(symbol)) for symbol in old)
    return Rule(old, re.compile(pattern + "$"), new, int(syllables or 0))
