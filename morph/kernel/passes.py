"""The tagger's features and weights as blocks, which c/tagger.c reads.

| block | cells |
| --- | --- |
| pass | list of features, list of slots, and the two roles for looking past clitics |
| feature | a list of traits: the fields of a Place, then what is read there and how much of it |
| slot | a fingerprint of a feature and its value, and that value's row; 0 if the slot is free |
| row | a count, then a label and a weight in each cell; or, if dense, two weights in each |
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, reduce

from morph.errors import ModelError
from morph.kernel.layout import fingerprint, joined
from morph.kernel.pool import Pool, Ref, halves, unsigned
from morph.model.records import Weights
from morph.tagging.context import FeatureSet, Trait
from morph.tagging.features import LEMMA_FEATURES, TAG_FEATURES
from morph.tagging.profile import CLITIC, SURE_VERB

_OF_WORD = ("key", "lemma")
_TRAITS = [t for one in (LEMMA_FEATURES, TAG_FEATURES) for f in one.features.values() for t in f]
# The roles that some feature uses, and what features read of a profile, each in a fixed order.
ROLES = sorted({SURE_VERB, CLITIC, *(t.place.over or t.place.until or CLITIC for t in _TRAITS)})
COLUMNS = sorted({(t.name, t.letters) for t in _TRAITS if t.name not in _OF_WORD})

_DENSE = 1 << 31
# A row with more weights than this is quicker to read by label than to add up.
_MOST_SPARSE = 12
_LARGEST = (1 << 15) - 1


def role_bits(roles: Iterable[str]) -> int:
    return sum(1 << ROLES.index(role) for role in roles if role in ROLES)


def write_pass(pool: Pool, features: FeatureSet, weights: Weights) -> Ref:
    labels, print_of = weights.labels, cache(fingerprint)
    # The labels are filed as the values of a feature 0, so that one can be found by its lemma.
    entries = {joined(0, print_of(label)): number + 1 for label, number in labels.items()}
    used = [name for name in features.features if name in weights.features]
    for number, name in enumerate(used, 1):
        for value, row in weights.features[name].items():
            entries[reduce(joined, map(print_of, value), number)] = _row(pool, row, labels)
    traits = [[cell for t in features.features[name] for cell in _trait(t)] for name in used]
    return pool.block(
        pool.list([pool.list(cells, 8) for cells in traits]),
        pool.list(_slots(entries), 3),
        role_bits([SURE_VERB] if features.past_clitics else []),
        role_bits([CLITIC]),
    )


def _trait(trait: Trait) -> tuple[int, ...]:
    offset, over, until, reach, or_last, with_clitics = trait.place
    if trait.name in _OF_WORD:
        source, argument = _OF_WORD.index(trait.name), unsigned(trait.letters)
    else:
        source, argument = len(_OF_WORD), 1 + COLUMNS.index((trait.name, trait.letters))
    search = role_bits([over]), role_bits([until]), reach, or_last, with_clitics
    return unsigned(offset), *search, source, argument


def _row(pool: Pool, row: Mapping[str, int], labels: Mapping[str, int]) -> Ref:
    if len(labels) > _LARGEST or any(abs(weight) > _LARGEST for weight in row.values()):
        raise ModelError("the tagger's weights are out of range")
    if len(row) <= _MOST_SPARSE:
        return pool.list([labels[label] << 16 | weight & 0xFFFF for label, weight in row.items()])
    cells = [0] * ((len(labels) + 1) // 2)
    for label, weight in row.items():
        cells[labels[label] // 2] |= (weight & 0xFFFF) << labels[label] % 2 * 16
    return pool.block(_DENSE | len(cells), *cells)


def _slots(entries: Mapping[int, int]) -> Sequence[int]:
    """A hash table that is at most half full. A taken slot sends an entry on to the next."""
    size = 1 << (2 * len(entries)).bit_length()
    cells = [0] * (3 * size)
    for key, value in entries.items():
        slot = key % size
        while cells[3 * slot + 2]:
            slot = (slot + 1) % size
        cells[3 * slot : 3 * slot + 3] = *halves(key), value
    return cells
