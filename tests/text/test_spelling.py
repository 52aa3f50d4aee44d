import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.limits import MAX_WORD_LENGTH
from morph.text.spelling import clean, fold


@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        ("к\u0301ерка", "ќерка"),
        ("Г\u0301орг\u0301и", "Ѓорѓи"),
        ("се\u0300", "сѐ"),
        ("И\u0300", "Ѝ"),
        ("с\xe8", "сѐ"),  # Latin è
        ("с\xe9", "сѐ"),
        ("н\xe8", "нѐ"),
        ("c\xe8", "сѐ"),  # all Latin
        ("C\xc8", "СЀ"),
        ("\xec", "ѝ"),
        ("пла\u0301нината", "планината"),
        ("пл\xe1нината", "планината"),
        ("пла\u0300нината", "планината"),
        ("вѐчер", "вечер"),
        ("не\u0301", "не"),
        ("ку\u0301ќа", "куќа"),
        ("ку\u1e31а", "куќа"),
        ("книгaтa", "книгата"),
        ("MAKEДOHИJA", "МАКЕДОНИЈА"),
        ("Wi-Fi-мpежите", "Wi-Fi-мрежите"),
        ("PC-jaта", "PC-јата"),
        ("кни\xadга\u200b", "книга"),
        ("к\u200d\u0301е", "ќе"),
        ("црно\u2011бел", "црно-бел"),
        *((f"{mark}рбет", "'рбет") for mark in "’‘`´ʼ′"),
        ("cafe\u0301", "caf\xe9"),
    ],
)
def test_variants_become_one_spelling(typed, standard):
    assert clean(typed) == standard
    assert fold(typed) == standard.lower()


@pytest.mark.parametrize(
    "word", ["ѓавол", "сѐ", "нѐ", "ѝ", "сѐуште", "Citroën", "è", "copy", "Facebookот", "Толстой"]
)
def test_standard_and_foreign_words_stay(word):
    assert clean(word) == clean(unicodedata.normalize("NFD", word)) == word


@pytest.mark.parametrize("sign", ["\xad", "\u0301", "’", "👩\u200d🔧"])
def test_what_has_no_letter_stays(sign):
    assert clean(sign) == sign


def test_an_overlong_word_stays():
    word = "а\u0301" * MAX_WORD_LENGTH
    assert clean(word) == word


@given(st.text(min_size=1) | st.text("ceсеигкgiЕb\u0300\u0301\xad-’èé", min_size=1, max_size=6))
def test_a_clean_word_is_never_empty_and_stays_as_it_is(word):
    assert fold(word)
    assert clean(clean(word)) == clean(word) != ""
