import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morph
from morph.macedonian import LETTERS
from morph.pipeline.parts import load_parts


def rows(table):
    return [tuple(line.split()) for line in table.strip().splitlines()]


# Form, lemma and MSD of the best reading, and its source.
BEST = """
слатка сладок Afpfs-n lexicon
добра добар Afpfs-n lexicon
мртви мртов Afp-p-n lexicon
полна полн Afpfs-n lexicon
мекото мек Afpns-y lexicon
добија добие Vmeia3p-n lexicon
разберат разбере Vmeip3p-n lexicon
умрат умре Vmeip3p-n lexicon
рацете рака Ncfpny lexicon
најслатките сладок Afs-p-y lexicon
својата свој As-fs-y lexicon
напишаната напишан Ap-fs-y lexicon
читајќи читајќи Rv lexicon
го тој Pp3msay lexicon
КНИГИТЕ книга Ncfpny lexicon
скопје Скопје Npnsnn lexicon
блогерките блогерка Ncfpny rule
гуглаше гугла Vmpii-s-n rule
најкриптичниот криптичен Afsms-y rule
Ѕурлевски Ѕурлевски Npmsnn rule
црно-белите црно-бел Afp-p-y
Wi-Fi-мрежите Wi-Fi-мрежа Ncfpny compound
ЕУ-директивата ЕУ-директива Ncfsny compound
DVD-то DVD Npnsny compound
21-виот 21-ви Ao-ms-y shape
1990-тите 1990-ти Ao--p-y shape
16-те 16 Mdc shape
3,5 3,5 Mdc shape
XIX XIX Mrc shape
www.primer.mk www.primer.mk Xw shape
… … Z shape
software software Xf unknown
"""


@pytest.mark.parametrize("row", rows(BEST), ids=lambda row: row[0])
def test_best_reading(mk, row):
    assert mk.analyse(row[0])[0][: len(row)] == row


def test_an_ambiguous_word_has_all_its_readings_best_first(mk):
    readings = mk.analyse("кратко")
    assert {("краток", "Afpns-n"), ("кратко", "Rgp")} <= {r[1:3] for r in readings}
    scores = [reading.score for reading in readings]
    assert scores == sorted(scores, reverse=True)
    assert sum(scores) == pytest.approx(1)


@pytest.mark.parametrize(
    "form",
    ["ЌЕРКАТА", "к\u0301ерката", "ќе\u0301рката", "ќер\u00adката", "ќeркaта", "ќерката\u200b"],
)
def test_a_spelling_variant_reads_as_the_clean_word(mk, form):
    assert mk.analyse(form)[0][:3] == (form, "ќерка", "Ncfsny")


@pytest.mark.parametrize("form", ["Градоначалниците", "Пекарницата", "Тунелот", "Развојниот"])
def test_a_listed_word_with_a_clear_article_is_no_name(mk, form):
    assert {reading.source for reading in mk.analyse(form)} == {"lexicon"}


@pytest.mark.parametrize("form", ["Шивачов", "Пекарница", "Агата"])
def test_a_rare_listed_word_without_a_clear_article_may_be_a_name(mk, form):
    assert form in {reading.lemma for reading in mk.analyse(form)}


def test_an_msd_selects_readings_or_forces_one(mk):
    assert [r.lemma for r in mk.analyse("работи", "Ncfpnn")] == ["работа"]
    assert mk.analyse("гледа", "Vmip3s--n-----p")[0][1:4] == ("гледа", "Vmpip3s-n", "lexicon")
    assert mk.analyse("гледа", "Ncfsnn")[0][1:4] == ("гледа", "Ncfsnn", "rule")


def test_an_over_long_word_passes_through(mk):
    word = "Книгите" * 100
    assert mk.lemmatize(f"{word} книгите") == [word, "книга"]


def test_a_guess_is_explained_by_its_clause(mk):
    assert not mk.knows("блогерките")
    assert mk.explain(mk.analyse("блогерките")[0]).startswith("ncfpny(A,B):-mate(A,B,[],[],[")


@pytest.fixture(scope="module")
def parts():
    return load_parts()


@given(
    st.sampled_from(["", "по", "нај"]),
    st.text(LETTERS, min_size=1, max_size=5),
    st.sampled_from(["", "ите", "ните", "ската", "ов", "ија", "ци", "ојат", "аше", "изми"]),
    st.booleans(),
)
def test_a_guess_is_what_the_list_of_its_msd_gives(parts, prefix, stem, ending, capital):
    key = prefix + stem + ending
    form = key.capitalize() if capital else key
    readings = parts.analyser.readings(form)
    for lemma, msd, source, _ in readings:
        if source == "rule":
            assert lemma.lower() == parts.model.analysis[msd].apply(key)


@pytest.mark.parametrize(
    "row",
    rows("""
kniga книга
kuḱa куќа
kukja куќа
kukata куќа
chovek човек
covek човек
Lugjeto човек
SKOPJE Скопје
Windows Windows
"""),
)
def test_latin_letters(row):
    assert morph.load(latin=True).lemmatize(row[0]) == [row[1]]


def test_own_words_add_and_override(tmp_path):
    path = tmp_path / "own.tsv"
    path.write_text("зорбите\tзорб\tNcmpny\nсе\tсе\n", encoding="utf-8")
    mk = morph.load(lexicon=path)
    assert mk.lemmatize("Зорбите се дома") == ["зорб", "се", "дома"]
    assert mk.analyse("зорбите") == [("зорбите", "зорб", "Ncmpny", "user", 1.0)]
    assert mk.synthesise("зорб", "Ncmpny") == ["зорбите"]
    assert pickle.loads(pickle.dumps(mk)).lemmatize("се", context=False) == ["се"]


def test_a_model_is_cheap_to_pickle_and_safe_in_threads(mk):
    assert len(pickle.dumps(mk)) < 2000
    texts = [f"Децата {n} се дома, а таа работи во инфлуенсерските банки." for n in range(300)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(morph.load().tag, texts)) == list(map(mk.tag, texts))
