from hypothesis import given
from hypothesis import strategies as st

from morph.model.records import Listing

WORDS = st.text("абпонјАБİß-", min_size=1, max_size=8)


@given(WORDS, WORDS)
def test_a_listing_gives_its_word(key, word):
    assert Listing.between(key, word, "X").word(key) == word


def test_words_that_inflect_alike_share_a_listing():
    assert Listing.between("најновите", "нов", "A") == Listing.between("најстарите", "стар", "A")
    assert Listing.between("грузијци", "Грузиец", "N") == Listing.between("сиријци", "Сириец", "N")
