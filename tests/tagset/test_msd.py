from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.errors import UsageError
from morph.tagset.msd import attributes, canonical, category, describe, is_valid
from morph.tagset.paper import to_paper
from morph.tagset.tables import TABLES
from morph.tagset.ud import category_of_upos

LAYOUTS = [
    ("Vmpip3s-n", "Vmip3s--n-----p"),
    ("Vmeia3p-n", "Vmia3p--n-----e"),
    ("Vmeia-s-n", "Vmia3s--n-----e"),
    ("Vmeic-smn", "Vmpa3sm-n-----e"),
    ("Vmpmp2s-n", "Vmmp2s--n-----p"),
    ("Afp-p-n", "Afpmp-n"),
    ("Ao-fs-n", "Aopfs-n"),
    ("Afpfs-y", "Afpfs-y"),
    ("Ncmsnn", "Ncmsnn"),
]


@pytest.mark.parametrize(("v6", "paper"), LAYOUTS)
def test_both_layouts(v6, paper):
    assert (canonical(paper), canonical(v6), to_paper(v6)) == (v6, v6, paper)


@pytest.mark.parametrize(
    ("given", "wanted"),
    [
        ("Vmeia3s-n", "Vmeia-s-n"),
        ("Vmpii2s-n", "Vmpii-s-n"),
        ("Vmeia1s-n", "Vmeia1s-n"),
        ("Vmpip3sfn", "Vmpip3s-n"),
        ("Vmeic3pnn", "Vmeic-p-n"),
        ("Afpfp-y", "Afp-p-y"),
        ("Rg-", "Rg"),
        ("Vmpa2sm-n--e", "Vmeic-smn"),
        ("Vmip3s-np", "Vmpip3s-n"),
        ("Vmm-2p--n-----e", "Vmemp2p-n"),
        ("Vcip1s--n-----p", "Vapip1s-n"),
        ("Afpfsn", "Afpfs-n"),
    ],
)
def test_surplus_and_shorter_spellings(given, wanted):
    assert canonical(given) == wanted


def test_every_full_verb_and_adjective_survives_the_paper_s_layout():
    for letter in "VA":
        for codes in product(*(values or "-" for _, values in TABLES[letter])):
            msd = canonical(letter + "".join(codes))
            if msd[3:5] != "mc":  # no imperative has a compound tense
                assert canonical(to_paper(msd)) == msd


@pytest.mark.parametrize(
    ("msd", "message"),
    [
        ("Ncxsnn", r"position 2 \(Gender\) is 'x'; allowed: m \(masculine\), f .*, n \(neuter\)"),
        ("Kc", r"position 0 \(category\).*N \(noun\)"),
        ("", "position 0"),
        ("Vmxip3s-n", r"position 2 \(Aspect\)"),
        ("Vmip4s--n-----p", r"position 4 \(Person\).*1 \(first\)"),
        ("Vmip3s--n-----x", r"position 14 \(Aspect\)"),
        ("Ncmsnny", "position 6 .* end at position 5"),
        ("Afpfsxn", r"position 5 \(unused\)"),
        ("Nсmsnn", "not a Latin letter"),
    ],
)
def test_a_wrong_msd_is_explained(msd, message):
    assert not is_valid(msd)
    with pytest.raises(UsageError, match=message):
        canonical(msd)


@given(st.text("VANmipefsn-123ac", max_size=16))
def test_any_string_is_refused_or_made_valid(text):
    try:
        msd = canonical(text)
    except UsageError as error:
        assert "position" in str(error)
    else:
        assert is_valid(msd) and canonical(msd) == msd


def test_words():
    assert attributes("Q-s") == {"Formation": "simple"}
    assert describe("Ncfsny") == "noun, common, feminine, singular, nominative, definite"
    assert describe("Vmip1p--n-----p") == (
        "verb, main, progressive, indicative, present, first person, plural"
    )
    assert describe("N;PL") == describe("NOUN") == ""


def test_categories_of_any_tagset():
    tags = ["Ncmsnn", "Agpmsny", "Z", "N;PL", "ADJ;FEM", "NOUN", ""]
    assert list(map(category, tags)) == ["N", "A", "Z", "N", "ADJ", "NOUN", ""]
    assert list(map(category_of_upos, ["PROPN", "AUX", "DET", "PUNCT", "SYM", "?"])) == [*"NVPZXX"]
