"""The table of spellings, made from a few habits and a few forms."""

import pytest

from morph.errors import InputError
from morph.model.records import ListedForm, Listing
from morph.tagging.word_type import PLAUSIBLE
from morph.training.spellings import read_habits, spellings_table

HABITS = "accent\tќ\tк\t0.01\t0\nslip\t(?<=а)в(?=а)\t_\t0.01\t4\n"
WORDS = {"свеќа": 1e-5, "куќа": 1e-4, "кука": 1e-6, "глава": 1e-4, "лава": 1e-6}


def habits(tmp_path, text):
    path = tmp_path / "spellings.tsv"
    path.write_text(text, encoding="utf-8")
    return read_habits(path)


def test_a_habit_applies_to_the_words_that_are_common_enough(tmp_path):
    forms = {word: ListedForm(4, (Listing.between(word, word, "Ncfsnn"),)) for word in WORDS}
    table = spellings_table(habits(tmp_path, HABITS), forms, WORDS)
    standards = {typed: [one.word(typed) for one in found] for typed, found in table.items()}
    assert standards == {"свека": ["свеќа"], "кука": ["куќа"], "глаа": ["глава"]}
    assert table["кука"][0].score < PLAUSIBLE < table["свека"][0].score


@pytest.mark.parametrize("row", ["accent\tќ\tк", "accent\t(\tк\t0.1\t0", "typo\tќ\tк\t0.1\t0"])
def test_a_bad_row_is_named(tmp_path, row):
    with pytest.raises(InputError, match=r"spellings\.tsv.*3"):
        habits(tmp_path, f"{HABITS}{row}\n")
