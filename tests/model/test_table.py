from hypothesis import given
from hypothesis import strategies as st

from morph.model.edit import apply_edit, find_edit
from morph.model.table import Table, table_files
from morph.model.writing import write_model

WORDS = st.text("абпонјАБİß-", min_size=1, max_size=8)


@given(WORDS, WORDS)
def test_an_edit_gives_its_result(word, result):
    assert apply_edit(word, *find_edit(word, result)) == result


def test_words_that_inflect_alike_share_an_edit():
    assert find_edit("најновите", "нов") == find_edit("најстарите", "стар")
    assert find_edit("македонци", "Македонец") == find_edit("германци", "Германец")


def test_a_table_reads_back(tmp_path):
    content = {"а": (1, ("x",)), "аб": (2,), "в": (1, ("x",))}
    table = Table(write_model(tmp_path / "модел", table_files("t", content), [], {}), "t")
    assert {key: table.get(key) for key in table} == {"а": [1, ["x"]], "аб": [2], "в": [1, ["x"]]}
    assert table.longest_prefix("абв") == "аб"
    assert table.get("г") is None
    assert table.get("\ud800") is None
