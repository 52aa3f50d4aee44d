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


class Tab:
    """Does what the page does with a file."""

    def __init__(self, http, path, content, fill=True):
        self.http, self.path, self.fill = http, path, fill
        path.write_bytes(content)
        self.load()

    def load(self):
        page = self.http.get("/workbench/annotation", params={"name": self.path.name}).json()
        self.version, self.words = page["version"], [w for s in page["sentences"] for w in s]

    def send(self, *edits):
        query = {"name": self.path.name, "version": self.version, "edits": edits, "fill": self.fill}
        answer = self.http.patch("/workbench/annotation", json=query)
        self.version = answer.json().get("version", self.version)
        return answer

    def save(self, *edits, status=200):
        answer = self.send(*edits)
        assert answer.status_code == status, answer.text
        return self.path.read_bytes()

    def concordance(self, place):
        query = {"name": self.path.name, "form": self.words[place]["form"]}
        return self.http.post("/workbench/concordance", json=query).json()["lines"]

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


def test_nothing_is_undone_out_of_turn_across_a_split(opened):
    opened.save(opened.accepted(4))
    split = opened.save({"split": 0, "at": 1})
    assert opened.save({"undo": 4}, status=409) == split
    opened.save(opened.accepted(2))
    opened.save({"undo": 0}, status=409)


def test_a_concordance_may_copy_a_tag_of_the_files_own(opened, rows):
    opened.save({"place": 3, "lemma": "коса", "msd": "NN"})
    assert rows(opened.path)[3][4] == "NN"
    opened.save({"place": 3, "lemma": "коса", "msd": "VBZ"}, status=422)


@pytest.mark.parametrize("edit", [{"split": 0, "at": 1}, {"join": 0}])
def test_a_split_or_a_join_changes_no_other_byte(http, folder, edit):
    rest = "\r\n\n1 коси коса NOUN Ncfpnn _ _ _ _ _\r# the end"
    first = "\ufeff# text = ја коси\r\n"
    rows = [f"{n}\t{form}\t_\t_\t_\t_\t_\t_\t_\t_" for n, form in enumerate(["ја", "коси"], 1)]
    tab = Tab(http, folder / "a.conllu", (first + "\r\n".join(rows) + rest).encode())
    saved = tab.save(edit).decode()
    assert (saved[: len(first)], saved[-len(rest) :]) == (first, rest)
    words = [line.split("\t") for line in saved[len(first) : -len(rest)].split("\r\n")]
    assert [row[1] for row in words] == (["ја коси"] if "join" in edit else ["ј", "а", "коси"])
    assert all("_" not in row[2:5] and "Checked" not in row[9] for row in words)


readings = st.fixed_dictionaries(
    {
        "lemma": st.sampled_from(["коса", "овој", "Њу Јорк", "с\u0435\u0300"]),
        "msd": st.sampled_from(["Ncfpnn", "Vmpip3s-n", "Pp3-pay", "Rgp", "I"]),
    }
)
files = st.builds(
    lambda end, last_lines, encoding: (end.join(LINES) + end * last_lines).encode(encoding),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.integers(0, 2),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251"]),
)


def steps_of(*actions):
    """An action, and the numbers and the reading from which its edits are made."""
    step = st.tuples(st.sampled_from(actions), st.integers(0, 30), st.integers(1, 3), readings)
    return st.lists(step, min_size=1, max_size=10)


def edits_of(tab, action, place, number, reading):
    if action == "concordance":
        return [{"place": line["place"], **reading} for line in tab.concordance(place)[::number]]
    edits = {
        "decide": {"place": place, **reading},
        "split": {"split": place, "at": number},
        "join": {"join": place},
    }
    return [edits[action]]


def expect_exact_undo(tab, steps, at_once):
    original = tab.path.read_bytes()
    made = []  # the edits that undo each step, and the file before that step
    for action, place, *details in steps:
        before, words = tab.path.read_bytes(), tab.words
        place %= len(words)
        if action != "undo":
            edits = edits_of(tab, action, place, *details)
            if tab.send(*edits).status_code == 422 and action in ("split", "join"):
                assert tab.path.read_bytes() == before
                continue
            assert tab.path.read_bytes() != original
            places = [edit.get("place", place) for edit in edits]
            made.append(([{"undo": each} for each in reversed(places)], before))
            tab.load()
            replaced = {*places, place + 1} if action == "join" else places
            written = {*places, place + 1} if action == "split" else places
            assert others(tab.words, written) == others(words, replaced)
        elif made:
            undos, before = made.pop()
            assert tab.save(*undos) == before
            tab.load()
    if at_once and made:
        tab.save(*(undo for undos, _ in reversed(made) for undo in undos))
    else:
        for undos, before in reversed(made):
            assert tab.save(*undos) == before
    assert tab.path.read_bytes() == original


def others(words, places):
    keys = "form", "lemma", "msd", "upos", "feats", "checked"
    return [[word[key] for key in keys] for word in words if word["place"] not in places]


@settings(max_examples=60)
@given(files, steps_of("decide", "concordance", "split", "join", "undo"), st.booleans())
def test_as_many_undos_as_decisions_restore_the_bytes(http, root_folder, content, steps, at_once):
    expect_exact_undo(Tab(http, root_folder / "undone.conllu", content), steps, at_once)


@settings(max_examples=15)
@given(files, steps_of("decide", "undo"), st.booleans())
def test_as_many_undos_restore_a_merged_file(http, root_folder, content, steps, at_once):
    names = {"a": "one.conllu", "b": "other.conllu", "name": "merged.conllu"}
    one, other, merged = (root_folder / name for name in names.values())
    one.write_bytes(content)
    other.write_text("\n".join(LINES).replace("\tовој", "\tоваа").replace("NN", "I"), "utf-8")
    merged.unlink(missing_ok=True)
    http.post("/workbench/comparison", json=names)
    assert http.get("/workbench/comparison", params=names).json()["waiting"]
    expect_exact_undo(Tab(http, merged, merged.read_bytes(), fill=False), steps, at_once)
    assert one.read_bytes() == content
