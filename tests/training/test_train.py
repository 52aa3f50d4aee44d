import math

import pytest

import morph
from morph.formats.sentence import Sentence, Word
from morph.kernel import tables
from morph.tagging.papers.interface import NAMES
from morph.tagset.ud import upos
from morph.training.shipped import SOURCES, read_corpus
from morph.training.train import train_model


@pytest.fixture(autouse=True)
def quick_tables(monkeypatch):
    """The kernel's tables take most of a training's time, and tests/kernel/ covers them."""
    monkeypatch.setattr(tables, "_TRIAL", math.inf)


@pytest.fixture(scope="module")
def corpus():
    return read_corpus(SOURCES)[::12]


def sentences(corpus, change=lambda form, lemma, tag: (form, lemma, tag)):
    return [Sentence([Word(*change(*token)) for token in sentence]) for sentence in corpus]


def tagged(directory, text):
    return [token[1:3] for sentence in morph.load(directory).tag(text) for token in sentence]


def test_a_corpus_with_other_tags_and_lemmas_is_followed(corpus, tmp_path):
    def change(form, lemma, tag):  # UPOS, verbs cited in -ти, and е for сум
        return form, "е" if lemma == "сум" else lemma + "ти" * tag.startswith("Vm"), upos(tag)

    train_model(sentences(corpus, change), tmp_path / "m")
    assert tagged(tmp_path / "m", "Жирафите беа гладни и џвакаа.") == [
        ("жирафа", "NOUN"),
        ("е", "AUX"),
        ("гладен", "ADJ"),
        ("и", "CCONJ"),
        ("џвакати", "VERB"),
        (".", "PUNCT"),
    ]


def test_a_few_odd_lemmas_do_not_spread_to_other_words(corpus, tmp_path):
    odd = [[(name, name.lower(), "Npmsnn")] for name in ("Џон", "Џенифер", "Џамбаз")]
    odd.append([("корпоративен", "корпоравен", "Afpms-n")])
    train_model(sentences([*corpus[::3], *odd]), tmp_path / "m")
    lemmas = morph.load(tmp_path / "m").lemmatize("Џон, Џакарта, корпоративна, декоративна")
    assert lemmas[::2] == ["џон", "Џакарта", "корпоравен", "декоративен"]


def test_a_corpus_without_lemmas_takes_ours_and_untagged_words_are_passed_over(corpus, tmp_path):
    change = lambda form, _, tag: (form, "", "" if len(form) == 7 else tag)  # noqa: E731
    train_model(sentences(corpus, change), tmp_path / "m", categories=True)
    assert tagged(tmp_path / "m", "Децата спијат") == [("дете", "N"), ("спие", "V")]


def test_another_language(tmp_path):
    nouns, verbs = ["dog", "cat", "bird", "frog", "cow"], ["walk", "jump", "bark", "talk", "look"]
    corpus = [
        [("the", "the", "DT"), (f"{noun}s", noun, "NNS"), (f"{verb}ed", verb, "VBD")]
        for noun, verb in zip(nouns, verbs, strict=True)
    ]
    train_model(sentences(corpus), tmp_path / "m")
    assert tagged(tmp_path / "m", "the pigs kicked") == [
        ("the", "DT"),
        ("pig", "NNS"),
        ("kick", "VBD"),
    ]


@pytest.mark.parametrize("name", NAMES)
def test_each_papers_tagger_makes_a_whole_model(name, cli, tmp_path):
    corpus = tmp_path / "corpus.vert"
    text = "Децата читаат книги.\nДецата се дома.\nТој се смее.\n" * 3
    cli("tag", "--format", "vertical", "-o", corpus, stdin=text)
    cli("train", corpus, "--tagger", name, "-o", tmp_path / "m")
    done = cli("lemmatize", "--model", tmp_path / "m", stdin="Децата читаат книги.")
    assert done.stdout == "дете чита книга .\n"


def test_nothing_to_learn_from_and_a_misplaced_option(cli, tmp_path):
    corpus = tmp_path / "corpus.vert"
    corpus.write_text("само\nзборови\n", encoding="utf-8")
    assert "no tagged word" in cli("train", corpus, "-o", tmp_path / "m", status=1).stderr
    assert "guided" in cli("train", corpus, "--beam", 2, "-o", tmp_path / "m", status=2).stderr
    assert not (tmp_path / "m").exists()


def test_one_correction_of_a_new_word_sticks(tmp_path):
    train_model(sentences([[("Шмркљите", "шмркаљ", "Ncmpny"), (".", ".", "Z")]]), tmp_path / "m")
    assert morph.load(tmp_path / "m").analyse("шмркљите")[0][1:4] == ("шмркаљ", "Ncmpny", "corpus")
