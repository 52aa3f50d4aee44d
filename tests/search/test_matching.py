from types import SimpleNamespace

import pytest

from benchmarks import matching_systems
from benchmarks.matching import missed, scores


def test_the_scores_of_a_worked_example():
    rows = ["маса маса N", "маси маса N", "масите маса N", "масло масло N", "со со S"]
    words = [SimpleNamespace(form=f, lemma=lemma, tag=t) for f, lemma, t in map(str.split, rows)]
    found = {"маса": {0, 1, 3}, "маси": {0, 1, 2, 99}, "масите": {2}, "масло": {0}}
    assert scores(dict(enumerate(words)), found) == pytest.approx((50, 75, 50))
    assert missed(words, found) == 50


def test_each_engine_tells_which_tokens_it_found(mk):
    sentences = [["Книгите", "се", "тука", "."], ["Ја", "зедов", "книгата", "и", "двете", "книги"]]
    queries, expected = ["книга", "земе", "маса"], [{0, 6, 9}, {5}, set()]
    assert list(matching_systems.api(mk, False, sentences, queries)) == expected
    assert list(matching_systems.sqlite(mk, sentences, queries)) == expected
    assert list(matching_systems.tantivy(mk, sentences, queries)) == expected
