"""The workbench writes what was decided and what was missing, and can take all of it back."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

LINES = [
    "# text = Оваа жена ги коси ливадите",
    "1\tОваа\tовој\tDET\t_\tGender=Fem|PronType=Dem\t2\tdet\t_\t_",
    "2\tжена\t_\tNOUN\t_\tNumber=Sing|Gender=Fem\t4\tnsubj\t_\tSpaceAfter=No|Gloss=woman",
    "3\tги\tтие\tPRON\t_\t_\t4\texpl\t_\tChecked=Yes|Gloss=them",
    "4\tкоси\tкоси\tVERB\t_\tAspect=Own|Tense=Past\t0\troot\t_\t_",
    "5 ливадите _ _ _ _ 4 obj _ _",
    "",
    "",
    "1-2\tсекоси\t_\t_\t_\t_\t_\t_\t_\t_",
    " 1\tсе\t_\t_\tPx---ay|Vapip3p-n\t_\t_\t_\t_\tDisputed=Yes",
    "2\tкоси\tкоса \tNOUN\tNN\tTypo=Yes\t_\t_\t_\t\t",
    "# the end",
]
WORDS = 7


class Tab:
    """Does what the page does with a file."""

    def __init__(self, http, path, content):
        self.http, self.path = http, path
        path.write_bytes(content)
        page = http.get("/workbench/annotation", params={"name": path.name}).json()
        self.version, self.words = page["version"], [w for s in page["sentences"] for w in s]

    def save(self, *edits, status=200):
        query = {"name": self.path.name, "version": self.version, "edits": edits}
        answer = self.http.patch("/workbench/annotation", json=query)
        assert answer.status_code == status, answer.text
        self.version = answer.json().get("version", self.version)
        return self.path.read_bytes()

    def accepted(self, place):
        return {key: self.words[place][key] for key in ("place", "lemma", "msd")}


@pytest.fixture
def opened(http, folder):
    return Tab(http, folder / "a.conllu", "\n".join(LINES).encode())


def test_accepting_fills_in_only_what_is_missing(opened, rows):
    before = rows(opened.path)[:4]
    opened.save(*map(opened.accepted, range(5)))
    after = rows(opened.path)
    assert [[*row[:2], row[3], *row[5:9]] for row in after[:4]] == [
        [*row[:2], row[3], *row[5:9]] for row in before
    ]
    assert [(row[2], row[4][:2], row[9]) for row in after[:4]] == [
        ("овој", "Pd", "Checked=Yes"),
        ("жена", "Nc", "SpaceAfter=No|Gloss=woman|Checked=Yes"),
        ("тие", "Pp", "Checked=Yes|Gloss=them"),
        ("коси", "Vm", "Checked=Yes"),
    ]
    assert after[4][2:6] == [
        "ливада",
        "NOUN",
        "Ncfpny",
        "Definite=Def|Gender=Fem|Number=Plur",
    ]


@pytest.mark.parametrize(("feats", "msd"), [("Tense=Pres", "Vmpip3s-n"), ("Mood=Imp", "Vmpmp2s-n")])
def test_the_proposed_msd_fits_the_features(http, folder, feats, msd):
    line = f"1\tноси\t_\tVERB\t_\t{feats}\t_\t_\t_\t_\n"
    assert Tab(http, folder / "a.conllu", line.encode()).words[0]["msd"] == msd


@pytest.mark.parametrize("start", ["", "\ufeff"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_decision_changes_no_other_byte(http, folder, start, end):
    row = "1\tкоси\tкоса \tNOUN\tNcfpnn\tOwn=Yes\t_\t_\t_\t"
    text = f"{start}{row}A=1{end}\n{row}_"
    tab = Tab(http, folder / "a.conllu", text.encode())
    assert tab.save(tab.accepted(0)) == text.replace("A=1", "A=1|Checked=Yes").encode()


def test_giving_back_the_unchecked_reading_is_an_undo(opened):
    before = opened.save(opened.accepted(1))
    assert b"\tINTJ\t" in opened.save({"place": 0, "lemma": "о", "msd": "I"})
    assert opened.save({**opened.accepted(0), "checked": False}) == before


def test_a_refused_save_neither_undoes_nor_forgets(opened):
    original = opened.path.read_bytes()
    decided = opened.save(opened.accepted(0))
    assert opened.save({"undo": 0}, {"undo": 1}, status=409) == decided
    assert opened.save({"undo": 0}) == original


def test_undo_does_not_reach_past_a_change_by_another_program(http, opened):
    edited = opened.save(opened.accepted(0)) + b"\n# edited"
    assert Tab(http, opened.path, edited).save({"undo": 0}, status=409) == edited


decisions = st.fixed_dictionaries(
    {
        "place": st.integers(0, WORDS - 1),
        "lemma": st.sampled_from(["коса", "овој", "Њу Јорк", "с\u0435\u0300"]),
        "msd": st.sampled_from(["Ncfpnn", "Vmpip3s-n", "Pp3-pay", "Rgp", "I"]),
    }
)


@settings(max_examples=40)
@given(
    end=st.sampled_from(["\n", "\r\n", "\r"]),
    last_lines=st.integers(0, 2),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251"]),
    steps=st.lists(decisions | st.just("undo"), min_size=1, max_size=10),
    at_once=st.booleans(),
)
def test_as_many_undos_as_decisions_restore_the_bytes(
    http, root_folder, end, last_lines, encoding, steps, at_once
):
    original = (end.join(LINES) + end * last_lines).encode(encoding)
    tab = Tab(http, root_folder / "undone.conllu", original)
    made = []  # the edit that undoes each decision, and the file before that decision
    for step in steps:
        if step != "undo":
            made.append(({"undo": step["place"]}, tab.path.read_bytes()))
            assert tab.save(step) != original
        elif made:
            undo, before = made.pop()
            assert tab.save(undo) == before
    if at_once and made:
        tab.save(*(undo for undo, _ in reversed(made)))
    else:
        for undo, before in reversed(made):
            assert tab.save(undo) == before
    assert tab.path.read_bytes() == original
