"""The clause behind an answer."""

from morph.prolog.syntax import clause_text
from morph.rules.rule_set import RuleSet
from morph.text.spelling import fold


def explanation(lists: RuleSet, tag: str, given: str, answer: str) -> str:
    """The clause of the tag's list that makes `answer` of `given`; empty if it has none."""
    word = fold(given)
    clause = lists[tag].match(word) if tag in lists else None
    return clause_text(tag, clause) if clause and clause.apply(word) == fold(answer) else ""
