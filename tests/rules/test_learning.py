import os
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.errors import UsageError
from morph.rules.clause import Clause
from morph.rules.edits import find_edit
from morph.rules.learning import ALGORITHMS, learn_rule_set
from morph.rules.letters import find_vowels

both = pytest.mark.parametrize("algorithm", ALGORITHMS)
words = st.text("abe ", max_size=6)
triples = st.one_of(
    st.tuples(words, words, st.sampled_from("XY")),
    st.builds(
        lambda stem, affixes, tag: (affixes[0] + stem + affixes[1], stem + affixes[2], tag),
        words,
        st.sampled_from([("", "", "a"), ("", "e", "b"), ("ab", "", ""), ("", "ba", "")]),
        st.sampled_from("XYZ"),
    ),
)

LONG = (
    "автор булевар доктор инженер капитен лекар народ пекар писател роман сосед телефон универзум"
)
SHORT = "град дом збор лист мост плод род син стан тим филм цвет член"
FEMININE = "буква вода година книга куќа лампа маса река риба соба улица фабрика жена"


def adding(lemmas, ending, tag="T", cut=0):
    return [(lemma, lemma[: len(lemma) - cut] + ending, tag) for lemma in lemmas.split()]


@both
def test_english_past_tense_of_figure_6(algorithm):
    examples = [
        *adding("bark walk talk jump look play kick help ask open", "ed"),
        *adding("bake like love move smile", "d"),
        *adding("sleep keep creep", "pt", cut=2),
        ("go", "went", "T"),
    ]
    past = learn_rule_set(examples, algorithm)["T"]
    assert past.exceptions == {"go": "went"}
    assert [past.apply(verb) for verb in ("sweep", "dance", "work")] == [
        "swept",
        "danced",
        "worked",
    ]
    assert len(past.rules) == 3
    assert past.rules[-1] == Clause("", "", "", "ed", support=10)


@both
def test_prefixes_are_learned_in_both_directions(algorithm):
    examples = [(lemma, f"нај{lemma}а", "T") for lemma in ("млад", "нов", "бел", "сув", "нагол")]
    assert learn_rule_set(examples, algorithm)["T"].apply("глув") == "најглува"
    analysis = learn_rule_set([(form, lemma, tag) for lemma, form, tag in examples], algorithm)
    assert analysis["T"].apply("најглува") == "глув"
    assert analysis["T"].apply("глува") is None


@both
def test_a_particle_moves_behind_the_verb(algorithm):
    examples = adding("гледа чита пишува бара", "ј")
    examples += [(f"се {verb}", f"{verb}ј се", "T") for verb in ("надева", "враќа", "капа")]
    imperative = learn_rule_set(examples, algorithm)["T"]
    assert [imperative.apply(verb) for verb in ("се шета", "сека")] == ["шетај се", "секај"]


@both
def test_the_most_frequent_output_wins_and_then_the_first(algorithm):
    outputs = [("a", "x"), ("a", "y"), ("a", "y"), ("b", "z"), ("b", "x")]
    learned = learn_rule_set([(*pair, "T") for pair in outputs], algorithm)["T"]
    assert (learned.apply("a"), learned.apply("b")) == ("y", "z")


@both
@given(st.lists(triples, max_size=60, unique_by=lambda triple: (triple[0], triple[2])))
def test_lists_reproduce_their_examples_and_count_support(algorithm, examples):
    rule_set = learn_rule_set(examples, algorithm)
    assert [(word, rule_set[tag].apply(word), tag) for word, _, tag in examples] == examples
    exceptions = sum(word in rule_set[tag].exceptions for word, _, tag in examples)
    support = sum(rule.support for one in rule_set.values() for rule in one.rules)
    assert support + exceptions == len(examples)
    assert learn_rule_set(examples[::-1], algorithm).to_bytes() == rule_set.to_bytes()


@both
@given(st.lists(triples, max_size=60))
def test_every_clause_can_fire(algorithm, examples):
    for one in learn_rule_set(examples, algorithm).values():
        stems = ["x", "a", "b", "e", " ", *("aeb aeb" + last for last in "xabe ")]
        probes = [*(word for word, _, _ in examples), *one.exceptions]
        probes += [rule.prefix + stem + rule.suffix for rule in one.rules for stem in stems]
        assert set(map(one.match, probes)) >= set(one.clauses)


def test_hash_seed_changes_nothing():
    code = (
        "import random; from morph.rules.learning import *; r = random.Random(0)\n"
        "stems = [''.join(r.choices('abekt', k=4)) for _ in range(300)]\n"
        "examples = [(s, s[:r.randint(3, 4)] + t, t) for s in stems for t in r.sample('aek', 2)]\n"
        "print([learn_rule_set(examples, name).to_bytes() for name in ALGORITHMS])"
    )
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": n}
        )
        for n in "12"
    )
    assert first == second


@given(words, words)
def test_an_edit_reproduces_its_output(word, output):
    edit = find_edit(word, output)
    assert edit.apply(word) == output if edit else not set(word) & set(output)


def test_vowels_are_induced():
    assert find_vowels(f"{LONG} {SHORT} {FEMININE}".split()) == "аеиоу"


def test_a_letter_class_reaches_letters_never_seen_there():
    examples = adding(f"{LONG} {SHORT}", "от") + adding(f"{FEMININE} село море такси", "та")
    definite = learn_rule_set(examples)["T"]
    assert [definite.apply(word) for word in ("маж", "интервју")] == ["мажот", "интервјута"]
    assert len(definite.clauses) == 2


def test_words_of_one_syllable_get_their_own_rule():
    examples = adding(f"{LONG} ресторан систем проект", "и") + adding(SHORT, "ови")
    plural = learn_rule_set(examples)["T"]
    assert [plural.apply(word) for word in ("цар", "рибар")] == ["царови", "рибари"]
    with_feminines = learn_rule_set(examples + adding(FEMININE, "и", cut=1))["T"]
    assert [with_feminines.apply(word) for word in ("цар", "врба")] == ["царови", "врби"]
    assert not any(
        rule.monosyllabic for rule in learn_rule_set(examples, syllables=False)["T"].rules
    )


def test_a_small_tag_borrows_from_a_related_one():
    examples = adding(LONG, "ите", "definite") + adding("пиле теле јаре", "ињата", "definite", 1)
    examples += adding(LONG, "от", "singular") + adding("пиле теле јаре", "то", "singular")
    examples += [*adding("рибар мотор", "иве", "near"), ("куче", "кучињава", "near")]
    examples += [*adding("јунак војник", "ците", "definite", 1)]
    near = learn_rule_set(examples)["near"]
    assert near.apply("ученик") == "ученициве"
    assert near.match("ученик").support == 0
    assert learn_rule_set(examples, borrow=False)["near"].apply("ученик") == "ученикиве"


def test_a_closed_class_beside_a_large_tag_borrows_nothing():
    examples = adding(" ".join(f"{number}к" for number in range(500)), "ци", "open", cut=1)
    examples += adding(LONG, "и", "open")
    rule_set = learn_rule_set([*examples, ("некој", "некоји", "closed")])
    assert len(rule_set["closed"].clauses) == 1


def test_an_accidental_alignment_makes_no_prefix_rule():
    examples = [(f"{number}ните", f"{number}ен", "T") for number in range(100, 160)]
    learned = learn_rule_set([*examples, ("итните", "итен", "T")])["T"]
    assert learned.clauses == (Clause("", "", "ните", "ен", support=61),)


def test_progress_sees_every_tag_and_a_wrong_algorithm_is_refused():
    seen = []
    learn_rule_set([("a", "b", "Y"), ("a", "b", "X")], progress=lambda t: seen.extend(t) or t)
    assert seen == ["X", "Y"]
    with pytest.raises(UsageError, match="default, published"):
        learn_rule_set([], "foidl")
