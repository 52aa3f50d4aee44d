"""Learn one decision list per tag."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping

from morph.errors import UsageError
from morph.rules.clause import Clause
from morph.rules.clog import clog
from morph.rules.decision_list import DecisionList
from morph.rules.edits import regular_edits
from morph.rules.letters import find_vowels
from morph.rules.related_tags import FEW, RelatedTags, sample
from morph.rules.rule_set import RuleSet
from morph.rules.suffix_tree import Example, grow_rules

ALGORITHMS = ("default", "published")

Pairs = Mapping[str, str]  # from input to output


def learn_rule_set(
    examples: Iterable[tuple[str, str, str]],
    algorithm: str = "default",
    progress: Callable[[list[str]], Iterable[str]] | None = None,
    *,
    borrow: bool = True,
    syllables: bool = True,
) -> RuleSet:
    """Learn one direction from `(input, output, tag)` triples.

    `progress` wraps the list of tags, as in `lambda tags: track(tags, "Learning")`. In the default
    algorithm, `borrow` lets a tag with few examples learn from related tags, and `syllables` lets
    a rule test for a lemma of one syllable; every other test is on a word's first or last letters.
    """
    if algorithm not in ALGORITHMS:
        raise UsageError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    by_tag = _group(examples)
    default = _DefaultLearner(by_tag, borrow, syllables) if algorithm == "default" else None
    lists: dict[str, DecisionList] = {}
    first_with: dict[int, str] = {}
    for tag in (progress or iter)(list(by_tag)):
        pairs = by_tag[tag]
        twin = first_with.setdefault(hash(tuple(pairs.items())), tag)
        if twin != tag and by_tag[twin] == pairs:
            lists[tag] = lists[twin]
        else:
            lists[tag] = default.learn(tag) if default else _complete(clog(pairs), pairs, {})
    return RuleSet(lists)


def _group(examples: Iterable[tuple[str, str, str]]) -> dict[str, Pairs]:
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
    return {tag: dict(sorted(by_tag.pop(tag).items())) for tag in sorted(by_tag)}


class _DefaultLearner:
    def __init__(self, by_tag: Mapping[str, Pairs], borrow: bool, syllables: bool) -> None:
        # Lemmas are the side that recurs from tag to tag, or failing that the shorter one.
        inputs = _variety(word for pairs in by_tag.values() for word in pairs)
        outputs = _variety(word for pairs in by_tag.values() for word in pairs.values())
        from_lemmas = inputs < outputs
        spread = (pair for pairs in by_tag.values() for pair in sample(pairs, FEW).items())
        self._by_tag = by_tag
        self._vowels = find_vowels({pair[0 if from_lemmas else 1] for pair in spread})
        self._syllables = syllables and from_lemmas
        # A tag that the largest one dwarfs is a closed class, with no new words to prepare for.
        least = max(map(len, by_tag.values()), default=0) / FEW
        self._borrowers = {tag for tag, pairs in by_tag.items() if least <= len(pairs) < FEW}
        borrow = borrow and bool(self._borrowers)
        self._related = RelatedTags(by_tag, self._vowels, from_lemmas) if borrow else None

    def learn(self, tag: str) -> DecisionList:
        pairs = self._by_tag[tag]
        offered = self._related.borrow(tag) if self._related and tag in self._borrowers else {}
        borrowed = {word: output for word, (output, _) in offered.items() if word not in pairs}
        examples = [
            Example(word, edit, offered[word][1] if word in borrowed else 1.0)
            for word, edit in regular_edits({**pairs, **borrowed}).items()
        ]
        return _complete(grow_rules(examples, self._vowels, self._syllables), pairs, borrowed)


def _variety(words: Iterable[str]) -> tuple[int, int]:
    distinct = set(words)
    return len(distinct), sum(map(len, distinct))


def _complete(rules: list[Clause], examples: Pairs, borrowed: Pairs) -> DecisionList:
    """Count support, drop rules that get nothing right, and list what is wrong as exceptions."""
    match = DecisionList(rules).match
    support: Counter[Clause] = Counter()
    exceptions = {}
    for word, output in examples.items():
        rule = match(word)
        if rule and rule.apply(word) == output:
            support[rule] += 1
        else:
            exceptions[word] = output
    for word, output in borrowed.items():
        if (rule := match(word)) and rule.apply(word) == output:
            support.setdefault(rule, 0)
    useful = [rule for rule in dict.fromkeys(rules) if rule in support]
    if len(useful) == len(rules):
        return DecisionList((rule._replace(support=support[rule]) for rule in rules), exceptions)
    return _complete(useful, examples, borrowed)
