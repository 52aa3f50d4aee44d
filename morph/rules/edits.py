"""What changes between an input and its output."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

# A shared stem this long is unlikely to be chance, so the example counts double.
_CLEAR_STEM = 3
_MANY = 50  # among this many examples, a change of prefix that occurs once is an accident


class Edit(NamedTuple):
    """The four affixes of `mate/6` round the longest stem that two words share."""

    prefix: str
    new_prefix: str
    suffix: str
    new_suffix: str

    def apply(self, word: str) -> str | None:
        start, end = len(self.prefix), len(word) - len(self.suffix)
        if start < end and word.startswith(self.prefix) and word.endswith(self.suffix):
            return self.rewrite(word)
        return None

    def rewrite(self, word: str) -> str:
        """The output for a word that is known to have the prefix and the suffix."""
        stem = word[len(self.prefix) : len(word) - len(self.suffix)]
        return self.new_prefix + stem + self.new_suffix


def find_edit(word: str, output: str) -> Edit | None:
    """The edit with the longest stem, the leftmost of equals; None if no letter is shared."""
    start, size = 0, shared_length(word, output)
    position = 0
    while position + size < len(word):
        if word[position : position + size + 1] in output:
            start, size = position, size + 1
        else:
            position += 1
    if not size:
        return None
    before, _, after = output.partition(word[start : start + size])
    return Edit(word[:start], before, word[start + size :], after)


def any_edit(word: str, output: str) -> Edit:
    """As `find_edit`; but where no letter is shared, the whole word is replaced."""
    return find_edit(word, output) or Edit("", "", word, output)


def shared_length(first: str, second: str) -> int:
    """The number of letters with which both words begin."""
    if first.startswith(second):
        return len(second)
    size = min(len(first), len(second)) if first[:1] == second[:1] else 0
    while not second.startswith(first[:size]):
        size -= 1
    return size


def regular_edits(examples: Mapping[str, str]) -> dict[str, Edit]:
    """The edit of each example that has one, using only the regular changes of prefix.

    A change is regular when it serves most words with that prefix, or is an addition that
    recurs. Any other is an accident of alignment, and the word is aligned at its start instead.
    """
    distinct: dict[Edit, Edit] = {}
    edits = {
        word: distinct.setdefault(edit, edit)
        for word, output in examples.items()
        if (edit := find_edit(word, output))
    }
    changes: Counter[tuple[str, str]] = Counter()
    for word, (prefix, new_prefix, suffix, _) in edits.items():
        if prefix or new_prefix:
            changes[prefix, new_prefix] += 1 + (len(word) - len(prefix + suffix) >= _CLEAR_STEM)
    sizes = {len(prefix) for prefix, _ in changes}
    starts = Counter(word[:size] for size in sizes for word in examples if len(word) > size)
    once = 2 if len(examples) >= _MANY else 0
    regular = {("", "")} | {
        (prefix, new_prefix)
        for (prefix, new_prefix), points in changes.items()
        if points > max(starts[prefix], once)
        or (not prefix and points > max(5, starts[prefix] / 10))
    }
    for word in [word for word, edit in edits.items() if edit[:2] not in regular]:
        output = examples[word]
        if size := shared_length(word, output):
            edits[word] = Edit("", "", word[size:], output[size:])
        else:
            del edits[word]
    return edits
