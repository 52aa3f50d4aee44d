"""How the files of a lexicon directory combine."""

import shutil

import pytest

from morph.errors import InputError
from morph.lexicon.sources import read_frequencies, read_lexemes


@pytest.fixture
def build(tmp_path, root):
    shutil.copytree(root / "lexicon" / "classes", tmp_path / "classes")

    def build(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text.replace(" ", "\t"), encoding="utf-8")
        return [
            (form, lemma, msd) for lemma, forms in read_lexemes(tmp_path) for form, msd in forms
        ]

    return build


def test_an_override_carries_over_to_the_forms_built_on_it(build):
    triples = build({"lemmas/n.tsv": "рака f-a Ncf", "irregular.tsv": "рака f-a Ncf plural=раце"})
    assert [form for form, _, msd in triples if msd == "Ncfpny"] == ["рацете"]


def test_corrections_apply_in_order(build):
    triples = build(
        {
            "lemmas/n.tsv": "нож m-i Ncm\nград m-ovi Ncm",
            "corrections.tsv": "replace нож m-evi Ncm\nremove град\nadd зрак m-i Ncm",
            "reviewed.tsv": "remove зрак Nc\nadd град m-ovi Ncm",
        }
    )
    assert {form for form, _, msd in triples if msd == "Ncmpnn"} == {"ножеви", "градови"}


def test_an_adjective_of_one_type_replaces_another_but_not_a_participle(build):
    triples = build(
        {
            "lemmas/a.tsv": "нареден a-fleeting Af\nнареди v-i Vme",
            "reviews/a.tsv": "replace нареден a-fleeting Ag",
        }
    )
    feminines = {(form, msd) for form, _, msd in triples if msd.endswith(("-fs-n", "pfs-n"))}
    assert feminines == {("наредна", "Ag-fs-n"), ("наредена", "Ap-fs-n")}


def test_what_a_verb_derives_can_be_removed(build):
    triples = build({"lemmas/v.tsv": "оди v-i Vmp", "corrections.tsv": "remove оден Ap"})
    assert {lemma for _, lemma, _ in triples} == {"оди", "одење", "одејќи"}


def test_a_closed_class_verb_supersedes_the_generated_one_but_not_its_noun(build):
    triples = build({"lemmas/v.tsv": "има v-a Vmp", "closed/v.tsv": "има има Vapip3s-n"})
    assert [msd for _, lemma, msd in triples if lemma == "има"] == ["Vapip3s-n"]
    assert ("имањето", "имање", "Ncnsny") in triples


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("add град m-x Ncm", "unknown class 'm-x'"),
        ("add град f-a Ncf", "does not have the ending of class f-a"),
        ("add град m-ovi Nx", "unknown kind 'Nx'"),
        ("add град m-ovi Vmp", "does not suit kind Vmp"),
        ("add град m-ovi Ncm dual=града", "has no part 'dual'"),
        ("add град m-ovi Ncm градови", "expected name=form"),
        ("add град", "expected lemma, class"),
        ("drop град", "expected add"),
    ],
)
def test_a_bad_line_is_named(build, line, cause):
    with pytest.raises(InputError, match=f"corrections.tsv:2: .*{cause}"):
        build({"corrections.tsv": f"#\n{line}"})


def test_a_bad_class_file_is_named(build):
    with pytest.raises(InputError, match=r"broken\.toml"):
        build({"classes/broken.toml": "[class"})


def test_a_band_is_a_frequency_in_centibels(tmp_path):
    (tmp_path / "frequencies.tsv").write_text("200\tи на\n300\tден\n", encoding="utf-8")
    assert read_frequencies(tmp_path) == pytest.approx({"и": 0.01, "на": 0.01, "ден": 0.001})
