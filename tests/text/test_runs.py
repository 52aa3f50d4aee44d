"""The compiled cache and the Python one. The tests need the package built with a compiler."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.text import _runs, runs
from morph.text.tokenizer import Tokenizer

split = Tokenizer(["ул.", "т.е."]).split
both = pytest.mark.parametrize("kind", [runs.RunCache, _runs.RunCache], ids=["Python", "C"])
PIECES = ["ул", "т.е", "а", "Б", "7", "ж" * 30, "😀", "\u200b", "\ud800", *".,,-(“ \n\u00a0\u2003"]


@both
@given(st.lists(st.text() | st.lists(st.sampled_from(PIECES)).map("".join)), st.integers(1, 9))
def test_a_cache_of_any_size_changes_nothing(kind, texts, size):
    cache = kind(split, lambda form: (form,), size)
    for text in texts * 2:
        assert cache(text) == [(form,) for run in text.split() for form in split(run)]


@both
def test_each_word_is_worked_out_once(kind):
    asked = []
    kind(split, asked.append, 100)("ул. дом, дом (дом) ул. дом,")
    assert asked == ["ул.", "дом", ",", "(", ")"]


@both
def test_an_error_comes_through_and_leaves_the_cache_usable(kind):
    cache = kind(split, int, 100)
    with pytest.raises(ValueError, match="invalid literal"):
        cache("1 2, 3")
    assert cache("3 2 1") == [3, 2, 1]


@both
def test_threads_may_empty_it_under_each_other(kind):
    cache = kind(split, lambda form: str(sum(range(2000)) * 0) + form, 7)
    texts = [" ".join(f"({n * k % 50})," for k in range(200)) for n in range(40)]
    with ThreadPoolExecutor(8) as pool:
        for text, found in zip(texts, pool.map(cache, texts), strict=True):
            assert found == [f"0{form}" for run in text.split() for form in split(run)]
