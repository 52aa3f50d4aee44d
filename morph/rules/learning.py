"""Learn one decision list per tag."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping

from morph.errors import UsageError
from morph.rules.clause import Clause
from morph.rules.clog import clog
from morph.rules.decision_list import DecisionList
from morph.rules.edits import regular_edits
from morph.rules.rule_set import RuleSet
from morph.rules.suffix_tree import grow_rules

ALGORITHMS = ("default", "published")


def learn_rule_set(
    examples: Iterable[tuple[str, str, str]],
    algorithm: str = "default",
    progress: Callable[[list[str]], Iterable[str]] | None = None,
) -> RuleSet:
    """Learn one direction from `(input, output, tag)` triples.

    `progress` wraps the list of tags, as in `lambda tags: track(tags, "Learning")`.
    """
    if algorithm not in ALGORITHMS:
        raise UsageError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    by_tag = _group(examples)
    lists = {}
    for tag in (progress or iter)(sorted(by_tag)):
        pairs = by_tag[tag]
        rules = clog(pairs) if algorithm == "published" else grow_rules(regular_edits(pairs), "")
        lists[tag] = _complete(rules, pairs)
    return RuleSet(lists)


def _group(examples: Iterable[tuple[str, str, str]]) -> dict[str, dict[str, str]]:
    """One output for each input of each tag: the most frequent, then the first given."""
    by_tag: defaultdict[str, dict[str, str]] = defaultdict(dict)
    repeated: dict[tuple[str, str], Counter[str]] = {}
    for word, output, tag in examples:
        pairs = by_tag[tag]
        if word not in pairs:
            pairs[word] = output
        elif (tag, word) in repeated:
            repeated[tag, word][output] += 1
        else:
            repeated[tag, word] = Counter((pairs[word], output))
    for (tag, word), outputs in repeated.items():
        by_tag[tag][word] = outputs.most_common(1)[0][0]
    return by_tag


def _complete(rules: list[Clause], examples: Mapping[str, str]) -> DecisionList:
    """Count each rule's support, and make an exception of every example the rules get wrong."""
    match = DecisionList(rules).match
    support: Counter[Clause] = Counter()
    exceptions = {}
    for word, output in examples.items():
        rule = match(word)
        if rule and rule.apply(word) == output:
            support[rule] += 1
        else:
            exceptions[word] = output
    useful = [rule for rule in dict.fromkeys(rules) if support[rule]]
    if len(useful) < len(rules):
        return _complete(useful, examples)
    counted = [rule._replace(support=support[rule]) for rule in rules]
    return DecisionList(counted, dict(sorted(exceptions.items())))
