"""Induction, on evidence small enough to read."""

import shutil

import pytest

from lexicon.induce.__main__ import induce
from lexicon.induce.adjective_types import with_type
from lexicon.induce.evidence import Evidence
from morph.lexicon.entries import Entry

LISTED = {
    "N": ["нож", "ноќ", "преговори", "преговор"],
    "A": ["зелен", "темен", "потемен", "купен"],
    "V": ["купи", "носи", "пронајде"],
    "R": [],
}
TEXT = """нож ножот ножеви ножевите ноќ ноќта ноќи преговор преговорот преговори преговорите
зелен зелена зелениот зелено темен темна темниот темно потемен најтемен
купи купиш купив купил купија купен носи носиш носеше носејќи носење
скенира скенираат скенирање дронски дронска дронското петровски петровска"""


@pytest.fixture(scope="module")
def entries(tmp_path_factory, root):
    directory = tmp_path_factory.mktemp("lexicon")
    shutil.copytree(root / "lexicon" / "classes", directory / "classes")
    evidence = Evidence(LISTED, {"ноќта": "ноќ"}, dict.fromkeys(TEXT.split(), 1e-5))
    entries = {}
    for entry in induce(directory, evidence):
        entries.setdefault(entry.lemma, []).append(f"{','.join(entry.classes)} {entry.kind}")
    return entries


@pytest.mark.parametrize(
    ("lemma", "expected"),
    [
        ("нож", "m-evi Ncm"),
        ("ноќ", "f-consonant Ncf"),
        ("зелен", "a-plain Af"),
        ("темен", "a-fleeting Af"),
        ("темно", "adverb Rg"),
        ("купи", "v-i Vme"),
        ("носи", "v-i Vmp"),
        ("скенира", "v-a Vmb"),
        ("дронски", "a-i Ag; adverb Rg"),
    ],
)
def test_attested_forms_decide_the_class(entries, lemma, expected):
    assert "; ".join(entries[lemma]) == expected


def test_a_prefixed_verb_follows_its_irregular_root(entries):
    assert [entry.split()[0] for entry in entries["пронајде"]] == ["v-ide"]


@pytest.mark.parametrize("lemma", ["преговори", "потемен", "купен", "петровски"])
def test_plurals_comparatives_participles_and_surnames_are_not_listed(entries, lemma):
    assert lemma not in entries


@pytest.mark.parametrize(
    ("lemma", "kind"),
    [
        ("градски", "Ag"),
        ("птичји", "Ag"),
        ("ротационен", "Ag"),
        ("дваесетгодишен", "Ag-ungraded"),
        ("денешен", "Ag-ungraded"),
        ("смешен", "Af"),
        ("збунувачки", "Af"),
    ],
)
def test_an_ending_can_prove_the_type(lemma, kind):
    assert with_type(Entry(lemma, (), "Af")).kind == kind
