"""The loop of Clog, as Ivanovska et al. use it, with `mate/6` as background knowledge.

It learns from positive examples only: any other output for a seen input counts as wrong.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from morph.rules.clause import Clause
from morph.rules.edits import Edit, find_edit

# How many letters of the stem a generalisation may test at each end.
CONTEXT = 8


def clog(examples: Mapping[str, str]) -> list[Clause]:
    """The rules of a decision list. The examples that they get wrong are its exceptions."""
    edits = {word: edit for word in examples if (edit := find_edit(word, examples[word]))}
    frequency = Counter(edits.values())
    index = _Index(examples)
    to_cover = sorted(edits, key=lambda word: (frequency[edits[word]], word))
    uncovered: defaultdict[Edit, set[str]] = defaultdict(set)
    for word in to_cover:
        uncovered[edits[word]].add(word)
    covered: set[str] = set()
    rules: list[Clause] = []

    while to_cover:
        example = to_cover.pop()
        if example in covered:
            continue
        alike = uncovered[edits[example]]
        best, best_gain = None, 1  # a rule has to gain more than a ground exception does
        for clause in generalisations(example, edits[example]):
            gain = sum(clause.apply(word) == examples[word] for word in index.cover(clause, alike))
            for word in index.cover(clause, covered):
                if gain <= best_gain:
                    break
                gain -= clause.apply(word) != examples[word]
            if gain > best_gain:
                best, best_gain = clause, gain
        if best is None:
            alike.discard(example)
            continue
        rules.append(best)
        for word in sorted(index.cover(best, edits)):
            if best.apply(word) == examples[word]:
                covered.add(word)
                uncovered[edits[word]].discard(word)
            elif word in covered:
                covered.remove(word)
                uncovered[edits[word]].add(word)
                to_cover.append(word)
    return rules[::-1]  # each rule goes in front of those found before it


def generalisations(word: str, edit: Edit) -> Iterator[Clause]:
    """The `mate/6` clauses that give the example's output, the most general first."""
    stem = word[len(edit.prefix) : len(word) - len(edit.suffix)]
    for left in range(min(len(stem), CONTEXT + 1)):
        for right in range(min(len(stem) - left, CONTEXT + 1)):
            head, tail = stem[:left], stem[len(stem) - right :]
            yield Clause(
                edit.prefix + head,
                edit.new_prefix + head,
                tail + edit.suffix,
                tail + edit.new_suffix,
            )


class _Index:
    """The examples by their first and last letters, so that scoring never scans them all."""

    def __init__(self, examples: Mapping[str, str]) -> None:
        self.starts: defaultdict[str, list[str]] = defaultdict(list)
        self.ends: defaultdict[str, list[str]] = defaultdict(list)
        for word in examples:
            for size in range(min(len(word), CONTEXT + 1)):
                self.starts[word[:size]].append(word)
                self.ends[word[len(word) - size :]].append(word)

    def cover(self, clause: Clause, among: set[str] | dict[str, Edit]) -> Iterator[str]:
        starts, ends = self.starts[clause.prefix[:CONTEXT]], self.ends[clause.suffix[-CONTEXT:]]
        fewest = min(starts, ends, among, key=len)
        return (word for word in fewest if word in among and clause.covers(word))
