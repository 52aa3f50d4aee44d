from hypothesis import given
from hypothesis import strategies as st

from morph.model.automaton import Automaton, build_automaton, commonest_letters
from morph.model.codecs import SHARES
from morph.model.flat_table import FlatTable, table_files
from morph.model.records import Listing, Share
from morph.model.writing import write_model

WORDS = st.text("абпонјАБİß-", min_size=1, max_size=8)
KEYS = st.text(st.sampled_from("абвÿ\0\n😀\ud800"), max_size=5)


@given(WORDS, WORDS)
def test_a_listing_gives_its_word(key, word):
    assert Listing.between(key, word, "X").word(key) == word


def test_words_that_inflect_alike_share_a_listing():
    assert Listing.between("најновите", "нов", "A") == Listing.between("најстарите", "стар", "A")
    assert Listing.between("грузијци", "Грузиец", "N") == Listing.between("сиријци", "Сириец", "N")


def automaton(values, alphabet):
    return Automaton(alphabet, memoryview(build_automaton(values, alphabet)))


@given(st.dictionaries(KEYS, st.integers(0, 3)), st.sampled_from(["", "аб", "абв😀"]), KEYS)
def test_an_automaton_is_the_map_that_it_was_built_from(values, alphabet, text):
    built = automaton(values, alphabet)
    assert dict(built.items()) == values
    assert built.get(text) == values.get(text)
    starts = [key for key in values if text.startswith(key)]
    assert built.longest_prefix(text) == max(starts, key=len, default="")
    if text:
        assert built.has_prefix(text) == any(key.startswith(text) for key in values)


def test_keys_that_end_alike_share_their_states():
    stems = [a + b + c for a in "бвгд" for b in "аеиоу" for c in "клмн"]
    values = {stem + ending: n for stem in stems for n, ending in enumerate(["а", "ата", "ите"])}
    assert len(build_automaton(values, commonest_letters(values))) < 4 * 40


def test_a_table_reads_back(tmp_path):
    content = {"а": (Share("x", 0.25),), "аб": (), "в": (Share("x", 0.25), Share("ж", 1.0))}
    files = write_model(tmp_path / "модел", table_files("t", content, SHARES), [], {})
    table = FlatTable(files, "t", SHARES)
    assert {key: table.get(key) for key in table} == content
    assert table.get("г") is None
    assert table.get("\ud800") is None
