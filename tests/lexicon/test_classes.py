"""The inflection classes, and the lexicon that they expand to."""

from pathlib import Path

import pytest

from morph.lexicon.classes import Grammar
from morph.lexicon.entries import Entry
from morph.lexicon.rewrite import Rewrite
from morph.lexicon.sources import read_frequencies, read_lexemes
from morph.tagset.msd import is_valid

LEXICON = Path(__file__).parents[2] / "lexicon"
GRAMMAR = Grammar(LEXICON / "classes")

# lemma, class, kind, MSD, its variants in order
CELLS = """
ученик m-i Ncm-person Ncmpny учениците
музеј m-i Ncm Ncmpnn музеи
пријател m-i Ncm-person Ncmsvn пријателе пријателу
број m-evi Ncm Ncmpnp броевиве
знак m-i,m-ovi Ncm Ncmpnn знаци знакови
театар m-fleeting Ncm Ncmpnn театри
човекољубец m-fleeting Ncm Ncmpnn човекољупци
организам m-izam Ncm Ncmsny организмот
граѓанин m-in Ncm-person Ncmpnn граѓани
судија m-a Ncm-person Ncmsny судијата
татко m-ovci Ncm-person Ncmpnn татковци
идеја f-a Ncf Ncfpnn идеи
радост f-consonant Ncf Ncfsny радоста
пролет f-consonant Ncf Ncfsny пролетта
решение n-a Ncn Ncnpny решенијата
море n-inja Ncn Ncnpnd морињана
такси n-loan Ncn Ncnpnn таксија
очила plural Nc- Nc-pny очилата
Петар name-m Npm Npmsvn Петре
Турчин people-m Npm Npmpnn Турци
Европеец people-m Npm Npmpny Европејците
Англичанец people-m Npm Npmpnn Англичани Англичанци
Алпи place-pl Np- Np-pny Алпите
тежок a-fleeting Af Afsfs-y најтешката
спокоен a-fleeting Af Afcns-n поспокојно
македонски a-i Af Afpms-y македонскиот
брзо adverb Rg Rgs најбрзо
чита v-a Vmp Vmpip3p-n читаат
брои v-i Vmp Vmpii3p-n броеја
брои v-i Vmp Vmpmp2p-n бројте
направи v-i Vme Vmeic-smn направил направел
одржи v-i-a Vme Vmeia1s-n одржав
стане v-e-a Vme Vmeia3p-n станаа
чуе v-vowel Vme Vmeia3p-n чуја
преживее v-vowel-a Vme Vmeia3p-n преживеаја преживеаа
отиде v-ide Vme Vmeic-sfn отишла отидела
излезе v-reche Vme Vmeic-smn излегол излезел
земе v-zeme Vme Vmeia-s-n зеде
заспие v-spie Vme Vmeia1p-n заспавме
"""

READINGS = """
добра добар Afpfs-n; мртви мртов Afp-p-n; полна полн Afpfs-n; мекото мек Afpns-y
кратко краток Afpns-n; слатка сладок Afpfs-n; добија добие Vmeia3p-n; разберат разбере Vmeip3p-n
умрат умре Vmeip3p-n; рацете рака Ncfpny; луѓето човек Ncmpny; очите око Ncnpny
децата дете Ncnpny; дојдов дојде Vmeia1s-n; дошол дојде Vmeic-smn; часа час Ncmtnn
пронашле пронајде Vmeic-p-n; презедоа преземе Vmeia3p-n; соблекол соблече Vmeic-smn
навлегоа навлезе Vmeia3p-n; одбрав одбере Vmeia1s-n; продал продаде Vmeic-smn
спровел спроведе Vmeic-smn; пренесоа пренесе Vmeia3p-n; испив испие Vmeia1s-n
напишаната напишан Ap-fs-y; променети променет Ap--p-n; читањето читање Ncnsny
читајќи читајќи Rv; побрзо брзо Rgc; организираа организира Vmbia3p-n; 'рбетот 'рбет Ncmsny
најпродаваната продаван Apsfs-y; мудроста мудрост Ncfsny; инвестициона инвестиционен Ag-fs-n
"""
TRIPLES = [tuple(item.split()) for item in READINGS.strip().replace("\n", ";").split(";")]


@pytest.fixture(scope="module")
def lexicon():
    """The readings of the forms under test, every lemma, and every MSD."""
    wanted = {form for form, _, _ in TRIPLES} | {"подобар", "преговори", "последен"}
    readings, lemmas, msds = set(), set(), set()
    for lemma, forms in read_lexemes(LEXICON):
        lemmas.add(lemma)
        msds.update(msd for _, msd in forms)
        readings.update((form, lemma, msd) for form, msd in forms if form in wanted)
    return readings, lemmas, msds


@pytest.mark.parametrize("row", CELLS.strip().splitlines())
def test_class_gives_the_forms(row):
    lemma, classes, kind, msd, *expected = row.split()
    lexeme = GRAMMAR.inflect(Entry(lemma, tuple(classes.split(",")), kind))
    assert [form for form, tag in lexeme.forms if tag == msd] == expected


def test_only_imperfectives_give_verbal_nouns_and_adverbs():
    def derived(lemma, kind):
        return [entry.lemma for entry in GRAMMAR.derive(Entry(lemma, ("v-i",), kind))]

    assert derived("носи", "Vmp") == ["носен", "носење", "носејќи"]
    assert derived("смени", "Vme") == ["сменет"]


def test_a_rule_can_ask_for_syllables():
    rewrite = Rewrite("lemma 3:ка>ке а>о")
    words = ("тетка", "сосетка", "Гркинка", "црнка")
    assert [rewrite.apply(w) for w in words] == ["тетко", "сосетке", "Гркинке", "црнко"]
    with pytest.raises(ValueError, match="number of syllables"):
        Rewrite("lemma long:ка>ке")


def test_the_first_matching_rule_applies():
    rewrite = Rewrite("lemma к>ци Vј>Vи")
    assert [rewrite.apply(w) for w in ("јазик", "херој", "град")] == ["јазици", "херои", None]


@pytest.mark.parametrize("triple", TRIPLES, ids=" ".join)
def test_lexicon_has_the_reading(lexicon, triple):
    assert triple in lexicon[0]


def test_inflected_forms_are_not_lemmas(lexicon):
    readings = lexicon[0]
    assert {lemma for form, lemma, _ in readings if form == "подобар"} == {"добар"}
    assert ("преговори", "преговори", "Nc-pnn") not in readings
    assert {lemma for form, lemma, _ in readings if form == "последен"} == {"последен"}


def test_lexicon_is_full_and_its_msds_are_valid(lexicon):
    _, lemmas, msds = lexicon
    assert len(lemmas) > 45_000
    assert [msd for msd in msds if not is_valid(msd)] == []


def test_frequencies_rank_forms():
    frequencies = read_frequencies(LEXICON)
    assert 0.1 > frequencies["на"] > frequencies["книга"] > frequencies["книгава"] > 0
