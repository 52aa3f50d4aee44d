"""Where a tag parts from its group: пее-ше and пее-ла, but пееј-а."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from morph.rules.edits import shared_length
from morph.rules.guesses import Forms

WITNESSES = 2
ODDS = 4  # among the mates, the change is rarer than one in this many

# By a lemma's last two letters, and then by what its stem cuts and adds: the lemmas.
Changes = dict[str, dict[tuple[str, str], list[str]]]


class Peculiar(NamedTuple):
    lemmas: set[str]  # whose stems the tag does not lend
    endings: set[str]  # of the lemmas that it does not borrow


def changes_by_ending(stems: Forms) -> Changes:
    changes: Changes = defaultdict(dict)
    for lemma, stem in stems.items():
        shared = shared_length(lemma, stem)
        changes[lemma[-2:]].setdefault((lemma[shared:], stem[shared:]), []).append(lemma)
    return dict(changes)


def find_peculiar(own: Changes, mates: Sequence[Changes]) -> Peculiar:
    """A change is peculiar if it is usual for an ending in this tag, and rare in its mates."""
    found = Peculiar(set(), set())
    for ending, changes in own.items():
        change, lemmas = max(changes.items(), key=lambda item: len(item[1]))
        if len(lemmas) >= WITNESSES:
            theirs = [mate[ending] for mate in mates if ending in mate]
            alike = sum(len(mate.get(change, ())) for mate in theirs)
            total = sum(len(lemmas) for mate in theirs for lemmas in mate.values())
            if alike < len(lemmas) and total > ODDS * (alike + 1):
                found.lemmas.update(lemmas)
                found.endings.add(ending)
    return found
