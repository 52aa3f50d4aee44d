"""The rows of each kind of table in format 2."""

from collections.abc import Iterator
from struct import Struct

from morph.model.flat_table import Codec
from morph.model.records import Case, Count, ListedForm, Listing, Share
from morph.rules.clause import Clause
from morph.rules.edits import Edit

_CASES = tuple(Case)
_LARGEST_SCORE = 1e9
# This makes a named tuple in half the time that calling its class takes.
_new = tuple.__new__

# The four affixes of an edit, the MSD, the letter case, the form's frequency, and the score.
_LISTING = Struct("<5I2B2xd")
# A tag and its share.
_SHARE = Struct("<Id")
# A lemma, a tag, and two counts.
_COUNT = Struct("<4I")
# The fields of a Clause, in their order.
_CLAUSE = Struct("<6I?I?2x")
# A feature's value with tabs between its parts, a label, and their weight.
_WEIGHT = Struct("<2Ii")
_STRING = Struct("<I")


def _score(score: float) -> float:
    if not 0 < score < _LARGEST_SCORE:
        raise ValueError(f"a score is {score}")
    return score


def _listing_rows(
    listings: tuple[Listing, ...], frequency: int = 0
) -> Iterator[tuple[str | float, ...]]:
    return ((*edit, msd, case, frequency, score) for edit, case, msd, score in listings)


def _listings(rows: memoryview, s: list[str]) -> tuple[Listing, ...]:
    return tuple(
        [
            Listing(Edit(s[a], s[b], s[c], s[d]), _CASES[case], s[msd], _score(score))
            for a, b, c, d, msd, case, _, score in _LISTING.iter_unpack(rows)
        ]
    )


def _listed_form(rows: memoryview, strings: list[str]) -> ListedForm:
    *_, frequency, _ = _LISTING.unpack_from(rows)
    return ListedForm(frequency, _listings(rows, strings))


def _shares(rows: memoryview, s: list[str]) -> tuple[Share, ...]:
    return tuple([Share(s[tag], _score(share)) for tag, share in _SHARE.iter_unpack(rows)])


def _counts(rows: memoryview, s: list[str]) -> tuple[Count, ...]:
    return tuple([Count(s[a], s[b], *counts) for a, b, *counts in _COUNT.iter_unpack(rows)])


def _clauses(rows: memoryview, s: list[str]) -> tuple[Clause, ...]:
    return tuple(
        [
            _new(Clause, (s[a], s[b], s[c], s[d], support, s[letters], negated, s[vowels], ground))
            for a, b, c, d, support, letters, negated, vowels, ground in _CLAUSE.iter_unpack(rows)
        ]
    )


def _weights(rows: memoryview, s: list[str]) -> tuple[tuple[str, str, int], ...]:
    return tuple([(s[value], s[label], n) for value, label, n in _WEIGHT.iter_unpack(rows)])


def _strings(rows: memoryview, s: list[str]) -> tuple[str, ...]:
    return tuple([s[number] for (number,) in _STRING.iter_unpack(rows)])


LISTED_FORM = Codec(
    _LISTING, lambda form: _listing_rows(form.listings, form.frequency), _listed_form
)
LISTINGS = Codec(_LISTING, _listing_rows, _listings)
SHARES = Codec(_SHARE, iter, _shares)
COUNTS = Codec(_COUNT, iter, _counts)
CLAUSES = Codec(_CLAUSE, iter, _clauses)
WEIGHTS = Codec(_WEIGHT, iter, _weights)
STRINGS = Codec(_STRING, lambda strings: zip(strings), _strings)
