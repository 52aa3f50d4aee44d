from array import array

from hypothesis import given
from hypothesis import strategies as st

from morph.kernel.packing import packed_automaton

ALPHABET = "abcdef"
keys = st.text(ALPHABET, max_size=6)


def value_of(cells, key):
    """As c/tables.h reads it."""
    state = cells[0]
    for code in [*(1 + ALPHABET.index(letter) for letter in key), 0]:
        arc = cells[state + code] if state else 0
        state = arc & 0xFFFFFF if arc >> 24 == code else 0
    return state - 1 if state else None


@given(st.dictionaries(keys, st.integers(0, 3), max_size=60), st.lists(keys))
def test_it_has_the_keys_that_it_was_given_and_no_others(values, others):
    cells = array("I", packed_automaton(values, ALPHABET))
    for key in [*values, *others]:
        assert value_of(cells, key) == values.get(key)
