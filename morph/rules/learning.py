"""Learn one decision list per tag."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from itertools import chain

from morph.errors import UsageError
from morph.rules.clause import Clause
from morph.rules.clog import clog
from morph.rules.decision_list import DecisionList
from morph.rules.edits import regular_edits
from morph.rules.guesses import sample
from morph.rules.letters import find_vowels
from morph.rules.related_tags import FEW, RelatedTags
from morph.rules.rule_set import RuleSet
from morph.rules.suffix_tree import Example, grow_rules

ALGORITHMS = ("default", "published")
SURE = 0.3  # the weight from which a borrowed example may be an exception

Pairs = Mapping[str, str]  # from input to output


def learn_rule_set(
    examples: Iterable[tuple[str, str, str]],
    algorithm: str = "default",
    progress: Callable[[list[str]], Iterable[str]] | None = None,
    *,
    borrow: bool = True,
    syllables: bool = True,
    tags: Iterable[str] | None = None,
) -> RuleSet:
    """Learn one direction from `(input, output, tag)` triples.

    `progress` wraps the list of tags, as in `lambda tags: track(tags, "Learning")`. In the default
    algorithm, `borrow` lets a tag with few examples learn from related tags, and `syllables` lets
    a rule test for a lemma of one syllable; every other test is on a word's first or last letters.

    `tags` are the tags to make lists for, by default those of the examples. One that has no
    example gets its list by analogy, or is left out if that cannot be done.
    """
    if algorithm not in ALGORITHMS:
        raise UsageError(f"unknown algorithm {algorithm!r}; choose from {', '.join(ALGORITHMS)}")
    by_tag = _group(examples)
    default = _DefaultLearner(by_tag, borrow, syllables) if algorithm == "default" else None
    lists: dict[str, DecisionList] = {}
    first_with: dict[int, str] = {}
    for tag in (progress or iter)(sorted(by_tag if tags is None else set(tags))):
        pairs = by_tag.get(tag, {})
        twin = first_with.setdefault(hash(tuple(pairs.items())), tag)
        # Tags with the same examples share a list, unless each borrows examples of its own.
        if (
            pairs
            and twin != tag
            and by_tag[twin] == pairs
            and not (default and default.borrows(tag))
        ):
            lists[tag] = lists[twin]
            continue
        learned = default.learn(tag) if default else _complete(clog(pairs), pairs, {})
        if pairs or learned.rules:
            lists[tag] = learned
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
        self._from_lemmas = _inputs_are_lemmas(by_tag)
        spread = (pair for pairs in by_tag.values() for pair in sample(pairs, FEW).items())
        self._by_tag = by_tag
        self._vowels = find_vowels({pair[0 if self._from_lemmas else 1] for pair in spread})
        self._syllables = syllables and self._from_lemmas
        self._borrow = borrow
        # A tag that the largest one dwarfs is a closed class, with no new words to prepare for.
        self._least = max(map(len, by_tag.values()), default=0) / FEW

    @cached_property
    def _related(self) -> RelatedTags:
        return RelatedTags(self._by_tag, self._vowels, self._from_lemmas)

    def borrows(self, tag: str) -> bool:
        size = len(self._by_tag.get(tag, ()))
        return self._borrow and (not size or self._least <= size < FEW)

    def learn(self, tag: str) -> DecisionList:
        pairs = self._by_tag.get(tag, {})
        offered = self._related.borrow(tag) if self.borrows(tag) else {}
        borrowed = {word: guess.word for word, guess in offered.items() if word not in pairs}
        examples = [
            Example(word, edit, offered[word].weight if word in borrowed else 1.0)
            for word, edit in regular_edits({**pairs, **borrowed}).items()
        ]
        learned = _complete(grow_rules(examples, self._vowels, self._syllables), pairs, borrowed)
        # What a lemma's other forms say about it holds even where the rules say otherwise.
        irregular = {
            word: output
            for word, output in borrowed.items()
            if offered[word].weight >= SURE and learned.apply(word) != output
        }
        return DecisionList(learned.rules, {**learned.exceptions, **irregular})


def _inputs_are_lemmas(by_tag: Mapping[str, Pairs]) -> bool:
    """Lemmas are the side that recurs from tag to tag, or failing that the shorter one."""
    inputs = _variety(chain.from_iterable(by_tag.values()))
    return inputs < _variety(chain.from_iterable(pairs.values() for pairs in by_tag.values()))


def _variety(words: Iterable[str]) -> tuple[int, int]:
    distinct = set(words)
    return len(distinct), sum(map(len, distinct))


def _complete(rules: list[Clause], examples: Pairs, borrowed: Pairs) -> DecisionList:
    """Count support, drop rules that get nothing right, and list what is wrong as exceptions."""
    match = DecisionList(rules).first_rule
    right = []
    exceptions = {}
    for word, output in examples.items():
        rule = match(word)
        if rule and rule.apply(word) == output:
            right.append(rule)
        else:
            exceptions[word] = output
    support = Counter(right)
    for word, output in borrowed.items():
        if (rule := match(word)) and rule.apply(word) == output:
            support.setdefault(rule, 0)
    useful = [rule for rule in dict.fromkeys(rules) if rule in support]
    if len(useful) == len(rules):
        return DecisionList((rule._replace(support=support[rule]) for rule in rules), exceptions)
    return _complete(useful, examples, borrowed)
