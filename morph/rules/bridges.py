"""How the forms of one tag are made from those of another, such as жените → жениве."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from morph.rules.edits import Edit, find_edit

MOST_EDITS = 4
# The cost of a bridge is a description length: of its edits, and of the forms it does not give.
EDIT_COST = 1.0
LETTER_COST = 0.4
WRONG_COST = 3.0
UNTESTED_COST = 1.2
ENOUGH = 8  # beyond this many forms the cost is an average, so that near ties stay near


class Bridge(NamedTuple):
    edits: tuple[Edit, ...]
    cost: float
    precision: float

    def apply(self, form: str) -> str | None:
        return next(filter(None, (edit.apply(form) for edit in self.edits)), None)


def find_bridge(pairs: Sequence[tuple[str | None, str]]) -> Bridge | None:
    """`pairs` are one lemma's form under the other tag, if there is one, and under this tag."""
    left = tested = [(theirs, ours) for theirs, ours in pairs if theirs]
    candidates = Counter(edit for pair in tested if (edit := find_edit(*pair)))
    edits: list[Edit] = []
    right = 0
    for edit, _ in candidates.most_common(MOST_EDITS):
        outputs = [edit.apply(theirs) for theirs, _ in left]
        hits = sum(output == ours for output, (_, ours) in zip(outputs, left, strict=True))
        covered = len(outputs) - outputs.count(None)
        if 2 * hits > covered and (not edits or 20 * hits > len(pairs)):
            edits.append(edit)
            right += hits
            left = [pair for pair, output in zip(left, outputs, strict=True) if output is None]
    if not edits:
        return None
    cost = (
        sum(EDIT_COST + LETTER_COST * len(edit.new_prefix + edit.new_suffix) for edit in edits)
        + WRONG_COST * (len(tested) - right)
        + UNTESTED_COST * (len(pairs) - len(tested))
    )
    return Bridge(tuple(edits), cost / max(1, len(pairs) / ENOUGH), (right + 1) / (len(tested) + 1))
