"""Learning one direction on all folds but one, and testing on that one."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from morph.evaluation.splits import Split, directed
from morph.formats.sentence import Triple
from morph.prolog.syntax import clause_text
from morph.rules.edits import any_edit
from morph.rules.learning import learn_rule_set

_BASELINE_SAMPLE = 500  # examples of a tag, plenty to find its commonest change


class Trial(NamedTuple):
    direction: str
    fold: int
    share: float = 1  # of the training lemmas; less for the learning curve


class Miss(NamedTuple):
    word: str
    tag: str
    expected: str
    output: str | None
    clause: str


@dataclass
class Outcome:
    """Counts by tag."""

    trained_on: int
    tested: Counter[str] = field(default_factory=Counter)
    right: Counter[str] = field(default_factory=Counter)
    baseline: Counter[str] = field(default_factory=Counter)
    rules: Counter[str] = field(default_factory=Counter)
    single_word_rules: Counter[str] = field(default_factory=Counter)
    borrowed_rules: Counter[str] = field(default_factory=Counter)
    exceptions: Counter[str] = field(default_factory=Counter)
    misses: list[Miss] = field(default_factory=list)


def run_trial(split: Split, algorithm: str, trial: Trial) -> Outcome:
    """An output is right if the test part has it for that input and tag."""
    training = directed(split.training(trial.fold, trial.share), trial.direction)
    test = directed(split.test(trial.fold), trial.direction)
    counted = split.tested_tags
    lists = learn_rule_set(training, algorithm, tags=counted)
    guess = _baseline([example for example in training if example[2] in counted])
    accepted = set(test)
    outcome = Outcome(len(training))
    for tag in lists:
        supports = [rule.support for rule in lists[tag].rules]
        outcome.rules[tag] = len(supports)
        outcome.single_word_rules[tag] = supports.count(1)
        outcome.borrowed_rules[tag] = supports.count(0)
        outcome.exceptions[tag] = len(lists[tag].exceptions)
    for word, expected, tag in test:
        clause = lists[tag].match(word) if tag in lists else None
        output = clause.apply(word) if clause else None
        outcome.tested[tag] += 1
        outcome.baseline[tag] += (word, guess(word, tag), tag) in accepted
        if (word, output, tag) in accepted:
            outcome.right[tag] += 1
        elif trial.share == 1:
            fired = clause_text(tag, clause) if clause else ""
            outcome.misses.append(Miss(word, tag, expected, output, fired))
    return outcome


def _baseline(training: list[Triple]) -> Callable[[str, str], str]:
    """One rule for each tag: its commonest change, such as cutting two letters and adding а."""
    by_tag = defaultdict(list)
    for example in training:
        by_tag[example[2]].append(example)
    edits = {}
    for tag, examples in by_tag.items():
        sample = examples[:: len(examples) // _BASELINE_SAMPLE + 1]
        edits[tag] = Counter(any_edit(word, out) for word, out, _ in sample).most_common(1)[0][0]
    return lambda word, tag: edits[tag].rewrite(word) if tag in edits else word
