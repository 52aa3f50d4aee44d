import random
import re
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.errors import MorphError
from morph.prolog.export import export_lists, export_prolog
from morph.prolog.latin import transliterate
from morph.prolog.syntax import clause_text, predicate
from morph.rules.clause import Clause
from morph.rules.decision_list import DecisionList
from morph.rules.rule_set import RuleSet

ANALYSIS = RuleSet(
    {
        "Afpfs-n": DecisionList(
            [Clause("", "", "тка", "док"), Clause("", "", "а", "")], {"зла": "зол"}
        )
    }
)
SYNTHESIS = RuleSet({"Afpns-n": DecisionList([Clause("", "", "док", "тко")])})


@pytest.mark.parametrize(
    ("clause", "text"),
    [
        (Clause("", "", "тка", "док"), "afpfs_n(A,B):-mate(A,B,[],[],[т,к,а],[д,о,к]),!."),
        (Clause("по", "", "а", ""), "afpfs_n(A,B):-mate(A,B,[п,о],[],[а],[]),!."),
        (Clause.exception("Ш'", "1\\"), r"afpfs_n(['Ш','\''],['1','\\']):-!."),
        (
            Clause("", "", "на", "ен", letters="ае", negated=True),
            r"afpfs_n(A,B):-mate(A,B,[],[],[н,а],[е,н]),\+after(A,[н,а],[а,е]),!.",
        ),
        (
            Clause("", "", "", "ови", monosyllabic="ае"),
            "afpfs_n(A,B):-mate(A,B,[],[],[],[о,в,и]),monosyllabic(A,[а,е]),!.",
        ),
    ],
)
def test_clause_text(clause, text):
    assert clause_text("Afpfs-n", clause) == text


@given(st.sets(st.text("Aa-_ '%0\n\\", max_size=3)))
def test_no_two_tags_share_a_predicate(tags):
    assert len({predicate(tag) for tag in tags}) == len(tags)


@given(st.text("абџњЉѝabnjǌŠš'1"))
def test_transliteration_is_reversible(word):
    assert transliterate(transliterate(word)) == word


def test_transliteration_reads_as_latin():
    assert transliterate("Жешко ќебе") == "Žeško ḱebe"


@pytest.mark.parametrize("latin", [False, True])
def test_driver_gives_the_native_answers(rule_sets, invent, swipl, tmp_path, latin):
    folder = tmp_path / "it's here"
    export_prolog(*rule_sets, folder, latin=latin)
    spell = transliterate if latin else str
    rng = random.Random(3)
    for direction, rule_set in zip(("analysis", "synthesis"), rule_sets, strict=True):
        words = [rng.choice(["", "по"]) + invent(rng) + rng.choice(["", "та"]) for _ in range(2000)]
        lines, expected = "", ""
        for word in words:
            tag = rng.choice(list(rule_set))
            output = rule_set[tag].apply(word) or "_"
            if "\ud800" not in output:
                lines += f"{spell(word)}\t{tag}\n"
                expected += f"{spell(word)}\t{tag}\t{spell(output)}\n"
        assert swipl(folder, f"batch({direction})", lines).split("\n") == expected.split("\n")


def test_latin_export_and_the_driver_predicates(swipl, tmp_path):
    export_prolog(ANALYSIS, SYNTHESIS, tmp_path, latin=True)
    text = (tmp_path / "lists/analysis.pl").read_text(encoding="utf-8")
    assert "afpfs_n(A,B):-mate(A,B,[],[],[t,k,a],[d,o,k]),!." in text
    goal = (
        r"analyse(slatka,T,L), synthesise(L,'Afpns-n',F), \+ analyse(slatka,_,slatk),"
        "transliterate(F,C), atom_codes(C,[First|_]), transliterate(C,F), write([T,L,F,First])"
    )
    assert swipl(tmp_path, goal) == f"[Afpfs-n,sladok,slatko,{ord('с')}]"


def test_tags_named_like_built_in_predicates(swipl, tmp_path):
    export_prolog(ANALYSIS, SYNTHESIS, tmp_path)
    names = swipl(tmp_path, "forall(current_predicate(system:N/2),writeln(N))").split()
    names = [name for name in names if re.fullmatch("[a-z][a-z_]*", name)]
    tags = [
        name.capitalize().replace("_", "-")
        for name in [*names, "mate", "decision_list", "monosyllabic"]
    ]
    rules = [Clause("", "", "", "s", letters="t", monosyllabic="a")]
    rule_set = RuleSet(dict.fromkeys(tags, DecisionList(rules)))
    export_prolog(rule_set, rule_set, tmp_path)
    answers = swipl(tmp_path, "batch(analysis)", "".join(f"cat\t{tag}\n" for tag in tags))
    assert answers.count("\tcats\n") == len(tags) > 200


def test_a_half_loaded_list_is_an_error(tmp_path):
    export_prolog(ANALYSIS, SYNTHESIS, tmp_path)
    lists = tmp_path / "lists/analysis.pl"
    lists.write_bytes(lists.read_bytes()[:-10])
    command = ["swipl", "-g", "analyse(a,_,_)", "-t", "halt", "morph.pl"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=60)
    assert b"complete_decision_list" in done.stderr


def test_only_an_earlier_export_is_replaced(tmp_path):
    folder = tmp_path / "out"
    export_prolog(ANALYSIS, SYNTHESIS, folder)
    export_prolog(SYNTHESIS, ANALYSIS, folder)
    assert b"afpns_n" in (folder / "lists/analysis.pl").read_bytes()
    export_lists(ANALYSIS, SYNTHESIS, folder / "lists")
    assert b"afpfs_n" in (folder / "lists/analysis.pl").read_bytes()
    (folder / "notes.txt").write_text("mine")
    for path in (folder, folder / "notes.txt", folder / "notes.txt" / "below"):
        with pytest.raises(MorphError, match="out"):
            export_prolog(ANALYSIS, SYNTHESIS, path)
    assert (folder / "notes.txt").read_text() == "mine"
    assert list(tmp_path.iterdir()) == [folder]
