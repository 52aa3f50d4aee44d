"""The expressions of the class files: `lemma к>ци Vј>Vи +и` rewrites the ending of a word."""

import re

WILDCARDS = {"V": "[аеиоу]", "C": "[^аеиоу]"}


class Rewrite:
    """A base (the name of another form) and ending rules, of which the first to match applies."""

    def __init__(self, expression: str) -> None:
        self.base, *rules = expression.split()
        self._rules = [_parse_rule(rule) for rule in rules or ["+"]]
        self._reach = max(len(old) for old, _, _ in self._rules)
        self._edits: dict[str, tuple[int, str] | None] = {}

    def apply(self, word: str) -> str | None:
        if not self._reach:
            return word + self._rules[0][2]
        ending = word[-self._reach :]
        if ending not in self._edits:
            self._edits[ending] = self._edit(ending)
        edit = self._edits[ending]
        return None if edit is None else word[: len(word) - edit[0]] + edit[1]

    def _edit(self, ending: str) -> tuple[int, str] | None:
        for old, pattern, new in self._rules:
            if match := pattern.search(ending):
                for symbol, letter in zip(old, match[0], strict=True):
                    if symbol in WILDCARDS:
                        new = new.replace(symbol, letter, 1)
                return len(old), new
        return None


def _parse_rule(rule: str) -> tuple[str, re.Pattern[str], str]:
    old, arrow, new = rule.replace("+", ">").partition(">")
    if not arrow:
        raise ValueError(f"'{rule}' is neither +ending nor old>new")
    pattern = "".join(WILDCARDS.get(symbol, re.escape(symbol)) for symbol in old)
    return old, re.compile(pattern + "$"), new
