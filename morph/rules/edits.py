"""What changes between an input and its output."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple


class Edit(NamedTuple):
    """The four affixes of `mate/6` round the longest stem that two words share."""

    prefix: str
    new_prefix: str
    suffix: str
    new_suffix: str


def find_edit(word: str, output: str) -> Edit | None:
    """The edit with the longest stem, the leftmost of equals; None if no letter is shared."""
    start = size = 0
    for position in range(len(word)):
        while position + size < len(word) and word[position : position + size + 1] in output:
            start, size = position, size + 1
    if not size:
        return None
    before, _, after = output.partition(word[start : start + size])
    return Edit(word[:start], before, word[start + size :], after)


def shared_length(first: str, second: str) -> int:
    """The number of letters with which both words begin."""
    for position, (one, other) in enumerate(zip(first, second, strict=False)):
        if one != other:
            return position
    return min(len(first), len(second))


def regular_edits(examples: Mapping[str, str]) -> dict[str, Edit]:
    """The edit of each example, using only the changes of prefix that are regular.

    A change of prefix is regular when it serves most words that have the prefix, or recurs
    often. Any other is an accident of alignment, and the word is aligned at its start instead.
    """
    distinct: dict[Edit, Edit] = {}
    edits = {
        word: distinct.setdefault(edit, edit)
        for word, output in examples.items()
        if (edit := find_edit(word, output))
    }
    changes = Counter(edit[:2] for edit in edits.values())
    sizes = {len(prefix) for prefix, _ in changes}
    starts = Counter(word[:size] for size in sizes for word in examples if len(word) > size)
    regular = {("", "")} | {
        change
        for change, count in changes.items()
        if (count * 2 > starts[change[0]] and (count > 1 or len(examples) < 4))
        or (count > 2 and count * 10 > starts[change[0]])
    }
    for word in [word for word, edit in edits.items() if edit[:2] not in regular]:
        output = examples[word]
        if size := shared_length(word, output):
            edits[word] = Edit("", "", word[size:], output[size:])
        else:
            del edits[word]
    return edits
