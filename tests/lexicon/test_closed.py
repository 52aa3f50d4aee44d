"""The closed classes, the names, and the readings of frequent forms."""

from collections import Counter, defaultdict
from pathlib import Path

import pytest

from morph.lexicon.classes import Grammar
from morph.lexicon.sources import read_closed, read_open
from morph.tagset.msd import canonical
from morph.tagset.slots import nearest
from morph.text.spelling import clean

LEXICON = Path(__file__).parents[2] / "lexicon"
CLOSED = [(form, lex.lemma, msd) for lex in read_closed(LEXICON) for form, msd in lex.forms]

READINGS = """
го тој Pp3msay | им тие Pp3-pdy | ѝ таа Pp3fsdy | нѐ ние Pp1-pay | она оној Pd-ns
која кој Pr-fs-nn | сите сиот Pi--p-ny | никому никој Pz-msdn | самата сам Px-fs-ny
сиот сиот Pi-ms-ny | сета сиот Pi-fs-ny
мојот мој As-ms-y | своево свој As-ns-p | нивнине нивен As--p-d | една еден Ag-fs-n
петтиот петти Ao-ms-y | први прв Ao-ms-n | двете два Mlpfy | петмината петмина Mlpmy
повеќе многу Rgc | подоцна доцна Rgc | најверојатно веројатно Rds | да да Ccs | ќе ќе Q-s
беше сум Vapii-s-n | немаат нема Vapip3p-y | можат може Vopip3p-n | бидете биде Vaemp2p-n
проф. проф. Y | км/ч км/ч Y | г-ѓа г-ѓа Y
Турците Турчин Npmpny | Балканот Балкан Npmsny | Петровска Петровска Npfsnn
пари пара Ncfpnn | момци момок Ncmpnn | август август Ncmsnn | глупости глупост Ncfpnn
допаѓа допаѓа Vmpip3s-n | праша праша Vmeia-s-n | обидел обиде Vmeic-smn
"""

# A form, then all of its lemmas.
LEMMAS = """
се себе сум | сѐ сѐ | не не | нѐ ние | и и | ѝ таа | ли ли | кај кај | така така | колку колку
луѓето човек | поради поради | историјата историја | реката река | радио радио | помага помага
неговото негов | истото ист | регион регион | идеи идеја | Мајка | Била
"""


def table(text):
    return [case.split() for line in text.strip().splitlines() for case in line.split("|")]


@pytest.fixture(scope="module")
def readings():
    """Readings of the forms in the tables. Only lemmas that start like one are inflected."""
    cases = table(READINGS) + table(LEMMAS)
    forms = {case[0] for case in cases}
    starts = {word[:2] for case in cases for word in case}
    grammar = Grammar(LEXICON / "classes")
    found = defaultdict(set)
    for form, lemma, msd in CLOSED:
        found[form].add((lemma, msd))
    for entry in read_open(LEXICON, grammar):
        if entry.lemma[:2] in starts:
            for form, msd in grammar.inflect(entry).forms:
                if form in forms:
                    found[form].add((entry.lemma, msd))
    return found


@pytest.mark.parametrize(("form", "lemma", "msd"), table(READINGS))
def test_form_has_the_reading(readings, form, lemma, msd):
    assert (lemma, msd) in readings[form]


@pytest.mark.parametrize("case", table(LEMMAS), ids=" ".join)
def test_form_has_no_other_lemma(readings, case):
    form, *lemmas = case
    assert {lemma for lemma, _ in readings[form]} == set(lemmas)


def test_msds_are_valid_and_canonical():
    assert [msd for msd in {msd for _, _, msd in CLOSED} if canonical(msd) != msd] == []


def test_forms_are_spelt_as_they_are_looked_up():
    assert [form for form, _, _ in CLOSED if clean(form).lower() != form] == []


def test_no_reading_is_listed_twice():
    assert [reading for reading, count in Counter(CLOSED).items() if count > 1] == []


def test_every_lemma_is_a_form():
    assert {lemma for _, lemma, _ in CLOSED} <= {form for form, _, _ in CLOSED}


@pytest.mark.parametrize(
    ("lemma", "asked", "form"),
    [
        ("три", "Mlp-n", "три"),
        ("три", "Mlc", "три"),
        ("два", "Mlcfy", "двете"),
        ("пет", "Mlc-y", "петте"),
        ("пет", "Mlp-n", "пет"),
        ("стотина", "Mls", "стотина"),
    ],
)
def test_a_numeral_is_found_under_any_type(lemma, asked, form):
    forms = {msd: one for one, of, msd in CLOSED if of == lemma and msd[0] == "M"}
    assert [forms[msd] for msd in nearest(asked, forms)] == [form]
