"""Merging the analysis lists into the table of endings, so that one lookup runs them all.

Which clause of a list fires for a word depends only on the prefixes and endings that its clauses
test. Once each of those is a key, a word behaves like the longest key that it matches.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from morph.analyser.guesser import HEAD
from morph.analyser.reading import RULE
from morph.model.edit import AS_IS, CAPITAL
from morph.rules.rule_set import RuleSet

Likely = Sequence[tuple[str, float]]

_STEM = "\0"  # a letter that no clause names


def tested_prefixes(lists: RuleSet, tags: Iterable[str]) -> list[str]:
    prefixes = {"", *(rule.prefix for tag in tags for rule in lists[tag].rules)}
    return sorted(prefixes, key=lambda prefix: (-len(prefix), prefix))


def merge_lists(
    likely: Mapping[str, Likely], lists: RuleSet, prefixes: Sequence[str], names: Collection[str]
) -> dict[str, tuple[Any, ...]]:
    """`likely` gives MSDs by ending key; the result gives each with its list's edit."""
    keys = dict(likely)
    heads = sorted({key[:HEAD] for key in likely})
    for msd, one in lists.items():
        for rule in one.rules:
            for ending in [rule.suffix, *(letter + rule.suffix for letter in rule.letters)]:
                for head in heads:
                    tags = _longest(likely, head + ending[::-1])
                    if tags and any(tag == msd for tag, _ in tags):
                        keys[head + ending[::-1]] = tags
    table: dict[str, tuple[Any, ...]] = {}
    for key in sorted(keys):  # an ending comes after its shorter ones
        word = prefixes[ord(key[1]) - ord("0")] + _STEM + key[HEAD:][::-1]
        rows = tuple(
            (len(c.prefix), len(c.suffix), c.new_prefix, c.new_suffix, case, msd, share, RULE)
            for msd, share in keys[key]
            for case in [CAPITAL if msd in names else AS_IS]
            if (c := lists[msd].match(word))
        )
        if rows != _longest(table, key):
            table[key] = rows
    return table


def _longest(table: Mapping[str, Any], key: str) -> Any:
    return next((table[key[:end]] for end in range(len(key), HEAD, -1) if key[:end] in table), None)
