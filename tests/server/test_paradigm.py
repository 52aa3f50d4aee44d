import pytest


@pytest.fixture
def table(http):
    """The columns, and each row as "form | form,variant"."""

    def get(lemma, msd):
        found = http.get("/workbench/paradigm", params={"lemma": lemma, "msd": msd}).json()
        return found["columns"], {
            row["label"]: " | ".join(",".join(f["form"] for f in cell) for cell in row["cells"])
            for row in found["rows"]
        }

    return get


ARTICLES = ["indefinite", "definite", "proximal", "distal"]
NUMBERS = ["singular", "plural"]
GENDERS = ["masculine", "feminine", "neuter", "plural"]


def test_a_personal_pronoun_has_cases_and_long_and_short_forms(table):
    rows = {"nominative": "јас | ", "accusative": "мене | ме", "dative": "мене | ми"}
    assert table("јас", "Pp1-sann") == (["long", "short"], rows)


@pytest.mark.parametrize(
    ("lemma", "msd", "columns", "label", "row"),
    [
        ("таа", "Pp3fsay", ["long", "short"], "nominative", "таа | "),
        ("себе", "Px---ay", ["long", "short"], "dative", "себеси | си"),
        ("некој", "Pi-msnn", GENDERS, "nominative", "некој | некоја | некое | некои"),
        ("некој", "Pi-msnn", GENDERS, "dative", "некому |  |  | "),
        ("овој", "Pd-fs", GENDERS, "nominative", "овој | оваа | ова | овие"),
        ("сам", "Px-fs--n", ARTICLES, "feminine", "сама | самата | самава | самана"),
        ("два", "Mlcfn", ARTICLES, "feminine", "две | двете | двеве | двене"),
        ("пет", "Mlc", ARTICLES, "", "пет | петте | петве | петне"),
        ("град", "Ncmsnn", ARTICLES, "count plural", "града |  |  | "),
        ("жена", "Ncfsnn", ARTICLES, "vocative, singular", "жено |  |  | "),
        ("нов", "Afpms-n", ARTICLES, "plural", "нови | новите | новиве | новине"),
        ("брзо", "Rgp", [""], "superlative", "најбрзо"),
        ("и", "Ccs", [""], "", "и"),
        ("дојде", "Vmeip3s-n", NUMBERS, "aorist, second person", "дојде | дојдовте"),
        ("дојде", "Vmeip3s-n", NUMBERS, "aorist l-form, feminine", "дошла | дошле"),
        ("дојде", "Vmeip3s-n", NUMBERS, "imperfect l-form, feminine", "дојдела | дојделе"),
        ("сум", "Vapip3s-n", NUMBERS, "l-form, neuter", "било | биле"),
        ("чита", "Vmpip3s-n", NUMBERS, "imperative, second person", "читај | читајте"),
        ("чита", "Vmpip3s-n", NUMBERS, "verbal noun", "читање"),
    ],
)
def test_each_category_has_its_own_layout(table, lemma, msd, columns, label, row):
    found, rows = table(lemma, msd)
    assert (found, rows[label]) == (columns, row)


def test_an_adjective_has_all_its_degrees_whatever_its_type(table):
    assert table("градски", "Ag-ms-n") == table("градски", "Afcms-n")
    assert len(table("градски", "Ag-ms-n")[1]) == 12


@pytest.mark.parametrize(
    ("word", "found"),
    [
        ("коси", {("коса", "noun", False), ("коси", "verb", False), ("кос", "adjective", False)}),
        (" Рацете ", {("рака", "noun", False)}),
        ("твитосува", {("твитосува", "verb", True)}),
        ("12", set()),
    ],
)
def test_a_word_is_looked_up_by_any_of_its_forms(http, word, found):
    tables = http.get("/workbench/lookup", params={"word": word}).json()
    assert {(t["lemma"], t["kind"].split(",")[0], t["guessed"]) for t in tables} == found
