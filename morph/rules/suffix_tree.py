"""The default search for rules: one pass down the tree of the examples' endings."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from morph.rules.clause import Clause
from morph.rules.edits import Edit

PRIOR = 1.5
DAMPING = 0.5


def grow_rules(edits: Mapping[str, Edit], vowels: str) -> list[Clause]:
    rules: list[Clause] = []
    for prefix in sorted({edit.prefix for edit in edits.values()}, key=lambda p: (-len(p), p)):
        words = [(word[len(prefix) :], e) for word, e in edits.items() if e.prefix == prefix]
        rules += _descend(words, "", {}, None)
    return rules


def _descend(
    words: list[tuple[str, Edit]], ending: str, prior: dict[Edit, float], inherited: Edit | None
) -> Iterator[Clause]:
    depth = len(ending)
    if all(edit == inherited for _, edit in words) or depth > 30:
        return
    branches: defaultdict[str, list[tuple[str, Edit]]] = defaultdict(list)
    counts: defaultdict[tuple[str, Edit], int] = defaultdict(int)
    for word, edit in words:
        if len(word) > depth:
            branches[word[-depth - 1]].append((word, edit))
            if len(edit.suffix) <= depth:
                counts[word[-depth - 1], edit] += 1
    votes = defaultdict(float, {edit: PRIOR * share for edit, share in prior.items()})
    for (_, edit), count in counts.items():
        votes[edit] += count**DAMPING
    total = sum(votes.values())
    best = max(votes, key=votes.__getitem__, default=None)
    shares = {edit: vote / total for edit, vote in votes.items()}
    for letter in sorted(branches):
        yield from _descend(branches[letter], letter + ending, shares, best)
    if best and best != inherited:
        kept = ending[: depth - len(best.suffix)]
        yield Clause(best.prefix, best.new_prefix, ending, kept + best.new_suffix)
