import pickle
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.errors import ModelError
from morph.rules.clause import Clause
from morph.rules.decision_list import DecisionList
from morph.rules.rule_set import RuleSet

affixes = st.text("ab", max_size=2)
rules = st.tuples(*[affixes] * 4, st.integers(0, 9), affixes, st.booleans(), affixes).map(
    lambda fields: Clause(*fields)
)
awkward = st.text('a\n"\\\x00ж\u2028', max_size=4) | st.just("\ud800")


@pytest.mark.parametrize(
    ("clause", "word", "output"),
    [
        (Clause("нај", "", "тка", "док"), "најслатка", "сладок"),
        (Clause("нај", "", "тка", "док"), "слатка", None),
        (Clause("", "", "ата", ""), "ата", None),
        (Clause("по", "", "ота", ""), "пота", None),
        (Clause("", "", "на", "ен", letters="ае", negated=True), "верна", "верен"),
        (Clause("", "", "на", "ен", letters="ае", negated=True), "зелена", None),
        (Clause("", "", "на", "н", letters="ае"), "зелена", "зелен"),
        (Clause("", "", "", "ови", monosyllabic="ае"), "град", "градови"),
        (Clause("", "", "", "ови", monosyllabic="ае"), "врв", "врвови"),
        (Clause("", "", "", "ови", monosyllabic="ае"), "салам", None),
        (Clause.exception("луѓе", "човек"), "луѓе", "човек"),
        (Clause.exception("луѓе", "човек"), "нелуѓе", None),
    ],
)
def test_what_a_clause_covers(clause, word, output):
    assert (clause.apply(word) if clause.covers(word) else None) == output


@given(st.lists(rules, max_size=12), st.lists(st.text("abc", max_size=6), max_size=20))
def test_the_index_finds_the_first_clause_that_covers(rules, words):
    decision_list = DecisionList(rules, {"ab": "c"})
    for word in [*words, "ab"]:
        first = next((clause for clause in decision_list.clauses if clause.covers(word)), None)
        assert decision_list.match(word) == first


@given(
    st.dictionaries(
        awkward,
        st.builds(DecisionList, st.lists(rules, max_size=3), st.dictionaries(awkward, awkward)),
    )
)
def test_a_stored_rule_set_reloads_equal(lists):
    data = RuleSet(lists).to_bytes()
    loaded = RuleSet.from_bytes(data)
    assert loaded.to_bytes() == data
    assert dict(loaded) == lists == dict(pickle.loads(pickle.dumps(loaded)))


def test_equal_lists_are_stored_once():
    lists = {tag: DecisionList([Clause("", "", "и", "а", 7)]) for tag in "AB"}
    stored = '{"format":1,"tags":{"A":1,"B":1}}\n[[["","","и","а",7]],{}]\n'
    assert RuleSet(lists).to_bytes().decode() == stored


@pytest.mark.parametrize(
    "data", [b"", b"[]", b"\xff", b'{"format":1,"tags":{"A":5}}', b'{"format":2}']
)
def test_damaged_or_newer_data_is_refused(data):
    with pytest.raises(ModelError, match=r"damaged|format 2"):
        RuleSet.from_bytes(data)


def test_a_list_is_parsed_only_when_used():
    rule_set = RuleSet.from_bytes(b'{"format":1,"tags":{"A":1,"B":2}}\n[[],{"a":"b"}]\n[[[1]],{}]')
    assert rule_set["A"].apply("a") == "b"
    assert "B" in rule_set
    with pytest.raises(ModelError, match="for B"):
        rule_set["B"]


def test_running_lists_does_not_import_the_learner():
    code = "import sys, morph.rules.rule_set, morph.prolog.syntax; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"morph.rules.learning", "morph.rules.suffix_tree", "pyswip"} & set(modules)
