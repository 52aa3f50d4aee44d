"""The kernel and the definition give the same answers, to the byte."""

import random
import re
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morph import macedonian as mk
from morph.analyser.guesser import HEAD
from morph.formats.sentence import Sentence, Word
from morph.kernel import layout, runner
from morph.kernel.listed import words_in_use
from morph.model.sections import map_sections
from morph.model.store import ModelFiles
from morph.pipeline.morph import Morph
from morph.search.families import DERIVATIONS
from morph.training.shipped import SOURCES, read_corpus
from morph.training.train import learn_model, train_model

CORPUS = read_corpus(SOURCES)
LINES = [" ".join(form for form, _, _ in sentence) for sentence in CORPUS]
FORMS = sorted({form for sentence in CORPUS for form, _, _ in sentence})
ENDINGS = ["", "ите", "ската", "ов", "ци", "аше", "уваат", "ање", "ааа", "ија", "нa", "-то"]
ODD = ["ул.", "т.е.", "Б.", "IV.", "12.", "1999", "3,5", "5кг", "повеке", "кје", "Toj", "ja", "@a"]
ODD += ["http://a.mk", ":)", "😀", "е\u0300", "\u0301", "\\", "\0", "\ud800", "\u200b", "ж" * 70]
TYPED_AS = {"а": "a", "е": "e", "о": "o", "с": "c", "њ": "нј", "ќ": "кј"}

new_words = st.builds(
    "{}{}{}".format,
    st.sampled_from(["", "", "по", "нај", "не"]),
    st.text(mk.LETTERS, max_size=6),
    st.sampled_from(ENDINGS),
)
simple_words = st.one_of(st.sampled_from(FORMS), new_words)
codes = st.text("abcxyzCHIVX0129-_αβΩΣéèß", min_size=1, max_size=8)
CASES = [str, str, str.capitalize, str.upper]
cases = st.sampled_from(CASES)
compounds = st.builds(
    lambda head, head_case, last, last_case: f"{head_case(head)}-{last_case(last)}",
    st.one_of(simple_words, codes),
    cases,
    st.one_of(simple_words, st.sampled_from(["ти", "тите", "то", "овите", "5"])),
    cases,
)
# Typed with Latin look-alikes, or with two letters for one.
mistyped = st.builds(
    str.replace,
    simple_words,
    st.shared(st.sampled_from("аеосњќ"), key="letter"),
    st.shared(st.sampled_from("аеосњќ"), key="letter").map(TYPED_AS.get),
    st.just(1),
)
words = st.one_of(
    codes,
    compounds,
    mistyped,
    st.sampled_from(FORMS),
    st.sampled_from(FORMS),
    new_words,
    st.sampled_from(ODD),
    st.text("abcdivxlmns", max_size=7),
    st.text("0123456789", max_size=7),
    st.text(max_size=3),
)
runs = st.builds(
    lambda before, word, case, after, space: before + case(word) + after + space,
    st.sampled_from([""] * 8 + ["(", "„", '"', "[«", "-", "_", ".", "€"]),
    words,
    cases,
    st.sampled_from(
        [""] * 8 + [",", ".", ".", "!", "?“", ").", '."', "...", ":", "-", ".[1]", "°"]
    ),
    st.sampled_from([" "] * 12 + ["", "\n", "\r\n", "\n\n", "\t", "\u00a0", "\u2028", "\x1c"]),
)
texts = st.lists(runs, max_size=25).map("".join)


@pytest.fixture(scope="module")
def shipped(both):
    return both()


@pytest.fixture(scope="module")
def trained(both, tmp_path_factory):
    """Its corpus has other tags than ours, and other lemmas for some words of many kinds."""

    def theirs(form, lemma, msd):
        if msd[0] == "N":
            lemma = re.sub("^[БМС]", lambda found: found[0].lower(), re.sub("ија$", "иум", lemma))
        return Word(form, re.sub("ира$", "ирати", lemma) if msd[0] == "V" else lemma, msd[:2])

    corpus = [Sentence([theirs(*token) for token in sentence]) for sentence in CORPUS[::25]]
    return both(train_model(corpus, tmp_path_factory.mktemp("trained") / "model").directory)


def test_the_shipped_tables_are_of_this_edition():
    edition = map_sections(ModelFiles(), layout.LEMMA_FILE)["edition"]
    assert bytes(edition) == bytes([layout.EDITION]), "run `make model`"


@settings(max_examples=300)
@given(texts)
def test_on_any_text(shipped, outputs, text):
    assert outputs(shipped[0], text) == outputs(shipped[1], text)


@settings(max_examples=40)
@given(texts)
def test_with_a_trained_model(trained, outputs, text):
    assert outputs(trained[0], text) == outputs(trained[1], text)


def test_on_prose(shipped, trained):
    text = "\n".join(LINES[::6]).replace(" ,", ",").replace(" .\n", ". ")
    for compiled, plain in (shipped, trained):
        assert Morph(compiled).tag(text) == Morph(plain).tag(text)


def test_words_that_share_a_record_are_alike(shipped):
    """A record is worked out for one word of its kind, so others of each kind are tried."""
    chance, model = random.Random(0), shipped[0].model
    listed = [key for key, _ in model.forms.groups() if chance.random() < 0.003]
    stems = ("".join(chance.choices(mk.LETTERS, k=chance.randint(1, 5))) for _ in listed)
    new = [stem + key[-chance.randint(2, 6) :] for stem, key in zip(stems, listed, strict=True)]
    cased = (chance.choice([str, str.capitalize, str.upper])(word) for word in listed + new)
    text = "\n".join(f"{word}. И" for word in cased)
    compiled, plain = map(Morph, shipped)
    assert compiled.tag(text) == plain.tag(text)
    assert compiled.index_terms(text) == plain.index_terms(text)


def test_a_trained_model_shares_records_only_where_its_conventions_do(trained):
    chance = random.Random(0)
    words = [key for key, _ in words_in_use(trained[1].analyser.lexicon) if chance.random() < 0.05]
    text = "\n".join(f"{chance.choice(CASES)(word)}. И" for word in words)
    compiled, plain = map(Morph, trained)
    assert compiled.tag(text) == plain.tag(text)


def test_a_trained_model_has_common_words_that_its_corpus_lacks(both, trained):
    compiled, _ = both(trained[0].files.directory)
    assert Morph(compiled).lemmatize("Жирафите, анимации") == ["жирафа", ",", "анимациум"]
    assert "definition" not in vars(compiled)


def test_compounds_that_share_a_record_are_alike(shipped):
    chance = random.Random(0)
    nouns = [form.lower() for sentence in CORPUS for form, _, msd in sentence if msd[0] in "NA"]
    lasts = [*nouns, *(f"шум{noun[-4:]}" for noun in nouns), *(noun[-3:] for noun in nouns)]
    heads = ["црно", "Црно", "УВ", "Wi-Fi", "β", "B12", "не", "Т", "x", "ДНК-бело", "25", "а-2-Б"]
    words = [
        f"{chance.choice(heads + nouns[:9])}-{chance.choice(CASES)(last)}"
        for last in chance.sample(lasts, 4000)
    ]
    compiled, plain = map(Morph, shipped)
    assert compiled.tag("\n".join(words)) == plain.tag("\n".join(words))
    assert compiled.index_terms(" ".join(words)) == plain.index_terms(" ".join(words))


def test_words_that_are_little_more_than_an_ending_are_alike(shipped):
    """Those in capitals are mostly short enough to be acronyms."""
    chance = random.Random(0)
    endings = [key[HEAD:][::-1] for key in shipped[0].model.endings if len(key) < HEAD + 7]
    words = (chance.choice(["", "", *"бко"]) + one for one in chance.sample(endings, 5000))
    text = "\n".join(f"{chance.choice(CASES)(word)}. И" for word in words)
    compiled, plain = map(Morph, shipped)
    assert compiled.tag(text) == plain.tag(text)


def test_new_words_have_the_terms_of_their_families(shipped):
    stems = [form[:-1] for form in FORMS[::9] if form.isalpha()]
    endings = cycle(derivation.ending for derivation in DERIVATIONS)
    text = " ".join(stem + ending for stem, ending in zip(stems, endings, strict=False))
    compiled, plain = map(Morph, shipped)
    assert compiled.index_terms(text) == plain.index_terms(text)


def test_each_character_is_read_alike_alone_and_in_a_word(shipped):
    characters = map(chr, [*range(0x21, 0x500), *range(0x1F00, 0x2300)])
    text = "\n".join(f"{c} ab{c} {c}{c}. {c}-зрак зрак{c}5" for c in characters)
    compiled, plain = map(Morph, shipped)
    assert compiled.tag(text) == plain.tag(text)


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("Старите „шумоглавци“ (Europe) од 2019,", "стар „ шумоглавец “ ( Europe ) од 2019 ,"),
        ("NADPH H2O φόβος x_1 XIV", "NADPH H2O φόβος x_1 XIV"),
        ("бета-честичките IP-адреси Нето-платите", "бета-честичка IP-адреса нето-плата"),
        ("25-годишната жолто-шумоглавците КПСС", "25-годишен жолто-шумоглавец КПСС"),
        ("1941-1945 19-тиот 5€ така... книгитe", "1941 - 1945 19-ти 5 € така ... книга"),
    ],
)
def test_common_kinds_of_token_are_not_asked_about(both, text, lemmas):
    compiled, _ = both()
    assert Morph(compiled).lemmatize(text) == lemmas.split()
    assert "definition" not in vars(compiled)


def test_with_own_words_latin_and_other_models(both, outputs, root, tmp_path):
    (tmp_path / "own.tsv").write_text(
        "работи\tработник\nкв.\tквадрат\nзз\tа  б\n%\tпроцент\n", "utf-8"
    )
    triples = [("книги", "книга", "Ncfpnn"), ("маси", "маса", "Ncfpnn"), ("маси", "маси", "Y")]
    formats = root / "tests/model/formats"
    text = "Таа РАБОТИ, работи во кв. Зз. Kupiv dve kuki. The most data. Нови маси и клупи, 5 %.\n"
    for pair in (
        both(lexicon=tmp_path / "own.tsv"),
        both(latin=True),
        both(learn_model(triples, tmp_path / "learned").directory),
        *(both(path) for path in formats.glob("*/default")),
    ):
        assert outputs(pair[0], text) == outputs(pair[1], text)


def test_a_sentence_over_the_limit_is_cut_in_the_same_places(shipped):
    compiled, plain = (Morph(parts).tag("се работи, " * 900) for parts in shipped)
    assert compiled == plain
    assert list(map(len, compiled)) == [1000, 1000, 700]


def test_tables_of_another_edition_are_left_aside(both, shipped, monkeypatch):
    monkeypatch.setattr(layout, "EDITION", layout.EDITION + 1)
    compiled, _ = both()
    assert Morph(compiled).tag(LINES[5]) == Morph(shipped[1]).tag(LINES[5])
    assert "definition" in vars(compiled)


@pytest.mark.parametrize("memory", [0, runner.MEMORY], ids=["forgetting", "remembering"])
def test_eight_threads_agree_with_one(both, shipped, monkeypatch, memory):
    def work(model, line):
        return model.tag(line), model.lemmatize(line), model.index_terms(line)

    monkeypatch.setattr(runner, "MEMORY", memory)
    lines = [f"{line} бело-{n}-сини" for n, line in enumerate(LINES[::30])]
    shared, alone = Morph(both()[0]), Morph(shipped[0])
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(work, [shared] * len(lines), lines))
    assert found == [work(alone, line) for line in lines]


def test_an_error_in_the_definition_leaves_the_kernel_usable(both, shipped, monkeypatch):
    compiled, _ = both()
    with monkeypatch.context() as patch:
        patch.setattr(compiled.definition.analyser, "readings", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            Morph(compiled).tag("Ги гледам КВРЦ-овите.")
    text = "Ги гледам КВРЦ-овите."
    assert Morph(compiled).tag(text) == Morph(shipped[1]).tag(text)
