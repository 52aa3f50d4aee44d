"""The right forms, gender and aspect of nouns, verbs and names, by kind of word."""

from collections import defaultdict

import pytest

from morph.lexicon.classes import Grammar
from morph.lexicon.sources import read_open

# A lemma, an MSD and its preferred form, or _ where the word has none.
FORMS = {
    "masculine in -о or -е": """
        чичо Ncmpnn чичовци | слепчо Ncmpnn слепчовци | спанко Ncmsny спанкото
        мрзло Ncmpnn мрзловци | тате Ncmsny татето | чичо Ncnsnn _ | фламенко Ncmpnn _""",
    "gender": """
        арамија Ncmsny арамијата | хоџа Ncmpnn хоџи | гибел Ncfsny гибелта
        компост Ncmsny компостот | кукавица Ncfsny кукавицата | рококо Ncnsny рококото""",
    "plural": """
        килибар Ncmpnn килибари | крлик Ncmpnn крлици | базен Ncmpnn базени | еж Ncmpnn ежеви
        хол Ncmpnn холови | свекор Ncmpnn свекри | болјарин Ncmpnn болјари | Влав Npmpnn Власи
        пладне Ncnpnn пладниња | реле Ncnpnn релеа | Велешанец Npmpnn Велешани
        автопат Ncmpny автопатиштата | полубрат Ncmpnn полубраќа | натчовек Ncmpny натлуѓето
        селанец Ncmpnn селани | штипјанец Ncmpnn штипјани | далечинско Ncnpnn далечински
        Викинг Npmpnn Викинзи | Каталонец Npmpnn Каталонци | артикал Ncmpnn артикли""",
    "no singular": """
        гробишта Nc-pny гробиштата | гробишта Ncfsnn _ | мемоари Nc-pnn мемоари
        наушница Ncfpnn наушници | оригами Ncnsny оригамито""",
    "vocative": """
        чедо Ncnsvn чедо | девојче Ncnsvn девојче | дете Ncnpvn деца | човек Ncmpvn луѓе
        дама Ncfpvn дами | младост Ncfsvn младост | Македонец Npmpvn Македонци
        студентка Ncfsvn студентке | фризерка Ncfsvn фризерке | кралица Ncfsvn кралице
        тетка Ncfsvn тетко | птица Ncfsvn птицо | девојка Ncfsvn девојко | музика Ncfsvn музико
        Вероника Npfsvn Веронико | Бранка Npfsvn Бранке | Веселин Npmsvn Веселине
        Македонија Npfsvn Македонијо | Охрид Npmsvn _ | Петровски Npmsvn _""",
    "person or thing": """
        шофер Ncmsvn шофере | султан Ncmson султана | хотел Ncmson _ | каталог Ncmson _
        ковач Ncmson ковача | декан Ncmsvn декане | летописец Ncmson летописеца | бисер Ncmson _""",
    "count form": """
        Словак Npmtnn Словака | Шпанец Npmtnn Шпанеца | Србин Npmtnn Србина | метар Ncmtnn метра
        колега Ncmtnn _ | дедо Ncmtnn _ | јуни Ncmtnn _ | Иван Npmtnn _ | Вардар Npmtnn _
        април Ncmtnn _ | глад Ncmtnn _ | формат Ncmtnn формата""",
    "feminine in -чка": """
        пливачка Ncfsny пливачката | советничка Ncfpny советничките | првачка Ncfsnn првачка
        возачка Ncfsvn возачке | католичка Ncfpnn католички""",
    "place spelled like a common noun": """
        Центар Npmsnn Центар | Центар Npmsny _ | Могила Npfsnn Могила | Селце Npnsnn Селце
        Оризари Np-pnn Оризари""",
    "perfective": """
        нарасте Vmeia1s-n нарастов | оглупее Vmeip3s-n оглупее | востане Vmeia-s-n востана
        истолкува Vmeia1s-n истолкував | испланира Vmeip3s-n испланира | израсте Vmpip3s-n _""",
    "imperfective or both": """
        гордее Vmpii-s-n гордееше | броди Vmpip3s-n броди | презира Vmpip3s-n презира
        гордее Vmeip3s-n _ | ратификува Vmbia-s-n ратификува
        сумира Vmbia-s-n сумира | медитира Vmpip3s-n медитира""",
    "aorist": "слече Vmeia1s-n слеков | тури Vmeia1s-n турив | замолчи Vmeia1s-n замолчав",
}

UNLISTED = {
    "г or к for ѓ or ќ": "керка шекер сунгер наога врака Божик",
    "transposed or dropped letters": "инфромација општетсво унивезитет фунцкионира престедател",
    "не joined to a verb": "незнае неможе",
    "Serbian": "ваздух свемир посматра",
    "people in lower case": "баскиец каталонец туарег",
    "adjective read as a noun": "цевкаста хипофизна",
}
# These differ from a misspelling by chance.
LISTED = ["кука", "кош", "осека", "нејќе", "негува", "недостига"]


@pytest.fixture(scope="module")
def forms_of(root):
    """Gives the (form, MSD) pairs of a lemma. Only the lemmas asked for are inflected."""
    grammar = Grammar(root / "lexicon" / "classes")
    entries = defaultdict(list)
    for entry in read_open(root / "lexicon", grammar):
        if entry.kind[0] in "NV":
            entries[entry.lemma].append(entry)
    return lambda lemma: [pair for e in entries[lemma] for pair in grammar.inflect(e).forms]


@pytest.mark.parametrize("kind", FORMS)
def test_words_of_a_kind_have_the_right_forms(forms_of, kind):
    rows = [row.split() for row in FORMS[kind].strip().replace("\n", "|").split("|")]
    assert [lemma for lemma, _, _ in rows if not forms_of(lemma)] == []
    found = [
        [lemma, msd, next((form for form, tag in forms_of(lemma) if tag == msd), "_")]
        for lemma, msd, _ in rows
    ]
    assert found == rows


@pytest.mark.parametrize("kind", UNLISTED)
def test_what_is_no_word_is_not_listed(forms_of, kind):
    assert [lemma for lemma in UNLISTED[kind].split() if forms_of(lemma)] == []


@pytest.mark.parametrize(
    ("lemma", "collective"), [("сноп", "снопје"), ("година", "годиње"), ("ливада", "ливаѓе")]
)
def test_a_collective_plural_takes_the_neuter_article(forms_of, lemma, collective):
    found = {form for form, _ in forms_of(lemma) if form.startswith(collective)}
    assert found == {collective + article for article in ("", "то", "во", "но")}


def test_words_that_look_like_misspellings_stay(forms_of):
    assert [lemma for lemma in LISTED if not forms_of(lemma)] == []
