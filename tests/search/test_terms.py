import pytest
from hypothesis import given
from hypothesis import strategies as st

import morph


def terms(mk, text, **options):
    return [term.text for term in mk.index_terms(text, **options)]


def test_terms_are_lower_case_lemmas_with_the_offsets_of_the_original(mk):
    assert mk.index_terms("„Луѓето“ од Скопје, и кни\u00adгите!") == [
        ("човек", 1, 7),
        ("од", 9, 11),
        ("скопје", 12, 18),
        ("и", 20, 21),
        ("книга", 22, 30),
    ]


def test_a_hyphenated_word_is_followed_by_its_parts(mk):
    assert mk.index_terms("веб-страниците") == [
        ("веб-страница", 0, 14),
        ("веб", 0, 3),
        ("страница", 4, 14),
    ]


def test_an_ending_after_a_hyphen_is_no_word(mk):
    assert terms(mk, "МВР-то 1980-тите 16-те") == ["мвр", "1980-ти", "1980", "16"]


def test_an_adjective_finds_a_neuter_that_may_be_taken_for_an_adverb(mk):
    assert {"груб", "грубо"} <= set(mk.query_lemmas("грубите", families=False))
    assert "само" not in mk.query_lemmas("самите", families=False)


@pytest.mark.parametrize(
    ("hashtag", "words"),
    [
        ("#книгите", ["книга"]),
        ("#СлободаЗаЖените", ["слобода", "за", "жена"]),
        ("#поплави_2016", ["поплава", "2016"]),
        ("#НАТОСамит", ["нато", "самит"]),
    ],
)
def test_a_hashtag_is_followed_by_its_words(mk, hashtag, words):
    assert terms(mk, hashtag, families=False) == [hashtag.lower(), *words]


@pytest.mark.parametrize(
    "spellings",
    [
        ("се уште", "сѐ уште", "сè уште", "СЀ УШТЕ", "се\u0300 уште"),
        ("не", "нѐ"),
        ("и", "ѝ"),
        ("'рбет", "’рбетот", "рбет"),
    ],
)
def test_signs_that_people_leave_out_make_no_difference(mk, spellings):
    indexed = terms(mk, spellings[0])
    for spelling in spellings:
        assert terms(mk, spelling) == indexed
        assert [mk.query_lemmas(word)[0] for word in spelling.split()] == indexed


@pytest.mark.parametrize(
    ("word", "lemma", "base"),
    [
        ("читањето", "читање", "чита"),
        ("читајќи", "читајќи", "чита"),
        ("напишаната", "напишан", "напише"),
        ("објавувањето", "објавување", "објави"),
        ("македонските", "македонски", "македонија"),
        ("младоста", "младост", "млад"),
        ("обамините", "обамин", "обама"),  # the lexicon has only the base
        ("каменот", "камен", "камен"),  # not from кама
        ("бидејќи", "бидејќи", "бидејќи"),  # a conjunction by now
        ("мостот", "мост", "мост"),
    ],
)
def test_a_derived_word_has_the_term_of_its_base(mk, word, lemma, base):
    assert terms(mk, word) == [base]
    assert base in mk.query_lemmas(word)
    assert terms(mk, word, families=False) == [lemma]
    assert lemma in mk.query_lemmas(word, families=False)


def test_a_query_word_has_all_its_plausible_lemmas(mk):
    assert set(mk.query_lemmas("води")) == {"вода", "води"}
    assert mk.query_lemmas("вода") == ["вода"]  # the count form of вод is too unlikely
    assert mk.query_lemmas(" ? ") == mk.query_lemmas("") == []


def test_an_unknown_name_is_found_in_lower_case(mk):
    assert terms(mk, "Дојде Зврнголевиќи.")[1] in mk.query_lemmas("зврнголевиќи")


def test_latin_letters(mk):
    latin = morph.load(latin=True)
    assert latin.query_lemmas("kukjata")[0] == "куќа"
    assert terms(latin, "se ushte knigite") == terms(mk, "сѐ уште книгите")
    assert latin.query_lemmas("Windows") == ["windows"]
    assert mk.query_lemmas("knigite") == ["knigite"]


PIECES = st.sampled_from(
    ["жени", "Води", "СЀ", "’рбет", "проф.", "-", " ", " ", "мапети", "2", "#"]
)


@given(st.lists(PIECES | st.text(max_size=3)).map("".join))
def test_every_word_of_a_text_finds_itself(mk, text):
    for term, start, end in mk.index_terms(text):
        assert term
        assert term in mk.query_lemmas(text[start:end])


def test_with_latin_a_query_finds_a_word_of_an_english_sentence():
    mk = morph.load(latin=True)
    for text in ("This is the most useful of them.", "Go pominavme stariot most."):
        (term,) = [t.text for t in mk.index_terms(text) if text[t.start : t.end] == "most"]
        assert term in mk.query_lemmas("most")


@pytest.mark.parametrize("families", [False, True])
def test_a_form_of_to_be_finds_the_one_that_is_indexed_by_its_spelling(mk, families):
    _, are, _ = terms(mk, "Децата се дома", families=families)
    assert are in mk.query_lemmas("беа", families=families)
    assert are not in mk.query_lemmas("имаа", families=families)
