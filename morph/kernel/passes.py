"""The tagger's features and weights as blocks, which c/context.c and c/tagger.c read.

| block | cells |
| --- | --- |
| pass | lists of places, traits, features and slots, the size of a dense row, and two roles |
| place | the fields of a Place, with roles as bits |
| trait | the number of a place, what is read there, and how many letters or which column |
| feature | how many traits it has, then their numbers |
| slot | a fingerprint of a feature and its value, and that value's row; 0 if the slot is free |
| row | a list with a label and a weight in each cell; or, if dense, two weights in each cell |
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, reduce
from typing import NamedTuple

from morph.errors import ModelError
from morph.kernel.layout import CACHE_LINE, fingerprint, joined
from morph.kernel.pool import Pool, Ref, unsigned
from morph.model.records import Value, Weights
from morph.tagging.context import Feature, FeatureSet, Place, Trait, has_several_values
from morph.tagging.features import LEMMA_FEATURES, TAG_FEATURES
from morph.tagging.profile import CLITIC, SURE_VERB
from morph.tagging.scoring import largest_sum

FeatureWeights = Mapping[Value, Mapping[str, int]]  # a feature's weights, by value and label

_OF_WORD = ("key", "lemma")
_TRAITS = [t for one in (LEMMA_FEATURES, TAG_FEATURES) for f in one.features.values() for t in f]
# The roles that some feature uses, and what features read of a profile, each in a fixed order.
ROLES = sorted({SURE_VERB, CLITIC, *(t.place.over or t.place.until or CLITIC for t in _TRAITS)})
COLUMNS = sorted({(t.name, t.letters) for t in _TRAITS if t.name not in _OF_WORD})

_DENSE = 1 << 29  # a mark on the reference to a row
_GROUP = CACHE_LINE // 2  # so many labels of dense rows are added at once
_MOST_TRAITS = 4
# A row is dense if it has a weight for more than one label in so many.
_DENSE_SHARE = 10
_LARGEST = (1 << 15) - 1


def role_bits(roles: Iterable[str]) -> int:
    return sum(1 << ROLES.index(role) for role in roles if role in ROLES)


def labels_by_use(weights: Weights) -> dict[str, int]:
    """Numbered so that those with the most weights stand together at the start of a dense row."""
    use = Counter(
        label for one in weights.features.values() for row in one.values() for label in row
    )
    return {
        label: n for n, label in enumerate(sorted(weights.labels, key=lambda label: -use[label]))
    }


class Bundle(NamedTuple):
    """The several values of a trait. Common ones get one row with the sum of their weights."""

    trait: str
    values: tuple[str, ...]

    @property
    def as_one_value(self) -> str:
        return "\t".join(("", *self.values))


def write_pass(
    pool: Pool,
    features: FeatureSet,
    weights: Weights,
    labels: Mapping[str, int],
    bundles: Sequence[Bundle],
) -> Ref:
    print_of = cache(fingerprint)
    features = features.only(weights.features)
    used, traits, places = features.features, features.traits, features.places
    # The kernel adds dense rows in 16 bits.
    most_sparse = len(labels) // (_DENSE_SHARE if largest_sum(used, weights) <= _LARGEST else 1)
    rows = {
        reduce(joined, map(print_of, value), number): row
        for number, name in enumerate(used, 1)
        for value, row in _with_sums(used[name], weights.features[name], bundles).items()
    }
    # The commonest values have the longest rows, and get the slots that are tried first.
    in_order = sorted(rows, key=lambda key: -len(rows[key]))
    entries = {key: _row(pool, rows[key], labels, most_sparse) for key in in_order}
    # A label that names a lemma is filed as a value of feature 0: the lemma, and what follows it.
    entries |= {
        reduce(joined, (print_of(label[:cut]), print_of(label[cut:])), 0): number + 1
        for label, number in labels.items()
        for cut, sign in enumerate(label)
        if sign == "/"
    }
    numbers = [[len(one), *map(traits.index, one), *[0] * _MOST_TRAITS] for one in used.values()]
    return pool.block(
        pool.list([cell for place in places for cell in _place(place)], 6),
        pool.list([cell for t in traits for cell in (places.index(t.place), *_source(t))], 3),
        pool.list([cell for one in numbers for cell in one[: 1 + _MOST_TRAITS]], 1 + _MOST_TRAITS),
        pool.slots(entries),
        _dense_size(labels),
        role_bits([SURE_VERB] if features.past_clitics else []),
        role_bits([CLITIC]),
    )


def _with_sums(feature: Feature, rows: FeatureWeights, bundles: Sequence[Bundle]) -> FeatureWeights:
    sums: dict[Value, Counter[str]] = {}
    for bundle in bundles:
        if bundle.trait == feature[0].name:
            total = sums[bundle.as_one_value,] = Counter()
            for value in bundle.values:
                total.update(rows.get((value,), {}))
    return {**rows, **sums}


def _place(place: Place) -> tuple[int, ...]:
    offset, over, until, reach, or_last, with_clitics = place
    return unsigned(offset), role_bits([over]), role_bits([until]), reach, or_last, with_clitics


def _source(trait: Trait) -> tuple[int, int]:
    """The key, the lemma, a column with one value or a column with several; then its argument."""
    if trait.name in _OF_WORD:
        return _OF_WORD.index(trait.name), unsigned(trait.letters)
    return len(_OF_WORD) + has_several_values((trait,)), COLUMNS.index((trait.name, trait.letters))


def _dense_size(labels: Mapping[str, int]) -> int:
    """In cells."""
    return -(-len(labels) // _GROUP) * _GROUP // 2


def _row(pool: Pool, row: Mapping[str, int], labels: Mapping[str, int], most_sparse: int) -> Ref:
    if len(labels) > _LARGEST or any(abs(weight) > _LARGEST for weight in row.values()):
        raise ModelError("the tagger's weights are out of range")
    if len(row) <= most_sparse:
        return pool.list([labels[label] << 16 | weight & 0xFFFF for label, weight in row.items()])
    cells = [0] * _dense_size(labels)
    for label, weight in row.items():
        cells[labels[label] // 2] |= (weight & 0xFFFF) << labels[label] % 2 * 16
    pool.align(CACHE_LINE)
    return _DENSE | pool.block(*cells)
