"""Prolog gives the native answers, and they really are Prolog's."""

import random
import re
import shutil

import pytest

import morph
from morph.formats.sentence import Sentence, Word
from morph.pipeline.parts import load_parts
from morph.prolog.choices import FormChoices, LemmaChoices
from morph.training.corpus import read_labelled
from morph.training.train import train_model

AWKWARD = 'Wi-Fi-мрежите на НАТО-то, БиХ и МАНУ: 12-ти гуглаше İzmirот о\'жени \\ "Ш" 😀 knigite.'
AWKWARD += " Повеке земјите-членки, многууу блог-кукиња."
AWKWARD_LEMMAS = ["Скопје", "скопје", "гугла", "Гугла", "КНИГА", "книгите", "БиХ", "19-ти"]
AWKWARD_LEMMAS += ["веб-книга", "Wi-Fi-мрежа", "земја-членка", "Град-држава"]


@pytest.fixture(scope="module")
def sentences(root):
    files = sorted((root / "lexicon/corpus").glob("*.txt"))
    return random.Random(1).sample([s for path in files for s in read_labelled(path)], 400)


@pytest.fixture(scope="module")
def text(sentences):
    return "".join(" ".join(token[0] for token in s) + "\n" for s in sentences) + AWKWARD + "\n"


@pytest.fixture(scope="module", params=["engine", "lists"])
def prolog(request, shipped_export):
    return morph.load(**{request.param: "prolog" if request.param == "engine" else shipped_export})


@pytest.fixture(scope="module")
def several():
    """Words with several lemmas under one MSD, and lemmas with several forms."""
    model, rng = load_parts().model, random.Random(1)
    found = (LemmaChoices(model).several(), FormChoices(model).several())
    pairs = ([(word, tag) for tag, words in one.items() for word in words] for one in found)
    return [rng.sample(one, min(len(one), 200)) for one in pairs]


def marked(export, folder):
    """A copy of an export, in which every list adds an x to the word."""
    shutil.copytree(export, folder)
    for path in (folder / "lists/analysis.pl", folder / "lists/synthesis.pl"):
        text = path.read_text(encoding="utf-8")
        names = re.findall(r"(?m)^decision_list\('.*',(\w+)\)\.$", text)
        clauses = "".join(f"{name}(A,B):-append(A,[x],B).\n" for name in names)
        path.write_text(clauses + text, encoding="utf-8")
    return folder


def test_running_text(mk, prolog, text):
    assert prolog.tag(text) == mk.tag(text)
    assert prolog.lemmatize(text, context=False) == mk.lemmatize(text, context=False)


def test_second_lemmas_and_variants(mk, prolog, several):
    assert all(several)
    for word, tag in several[0]:
        assert prolog.analyse(word) == mk.analyse(word)
        assert prolog.analyse(word.title(), tag) == mk.analyse(word.title(), tag)
    for lemma, tag in several[1]:
        assert prolog.synthesise(lemma, tag) == mk.synthesise(lemma, tag)
    for lemma in [*(lemma for lemma, _ in several[1][:10]), *AWKWARD_LEMMAS]:
        assert prolog.paradigm(lemma) == mk.paradigm(lemma)
        for tag in ("Ncfpny", "Npfsny", "Afcms-p", "Vmpip1s-n"):
            assert prolog.synthesise(lemma, tag) == mk.synthesise(lemma, tag)


def test_every_word_of_a_small_model_under_every_msd(small_model, small_export):
    native = morph.load(small_model)
    entries = list(native.entries())
    tags = {"Ncmpnn", "Vmpip1s-n", *(msd for _, _, msd in entries)}
    for options in ({"engine": "prolog"}, {"lists": small_export}):
        prolog = morph.load(small_model, **options)
        for form, lemma, _ in [*entries, ("а-раце", "а-рака", ""), ("Бети", "Бета", "")]:
            assert prolog.analyse(form) == native.analyse(form)
            assert prolog.paradigm(lemma) == native.paradigm(lemma)
            for tag in tags:
                assert prolog.analyse(form, tag) == native.analyse(form, tag)
                assert prolog.synthesise(lemma, tag) == native.synthesise(lemma, tag)


def test_no_listed_or_guessed_word_goes_round_prolog(shipped_export, tmp_path, text, several):
    mk = morph.load(lists=marked(shipped_export, tmp_path / "marked"))
    words = [*dict.fromkeys(text.split()), *(word for word, _ in several[0])]
    readings = [r for r in mk.tag_words(words) if r.source in ("lexicon", "rule", "respelled")]
    assert len(readings) > 1000
    assert [r for r in readings if not r.lemma.endswith("x")] == []
    for compound in mk.analyse("веб-книгите") + mk.analyse("земјите-членки"):
        assert compound.lemma.endswith("x")
    forms = [form for pair in several[1] for form in mk.synthesise(*pair)]
    assert forms
    assert mk.synthesise("земја-членка", "Ncfpny") == ["земјаx-членкаx"]
    assert [form for form in forms if not form.endswith("x")] == []


@pytest.mark.parametrize("tagger", ["default", "tnt"])
def test_a_model_with_the_tags_of_its_own_corpus(small_model, small_export, tmp_path, tagger):
    words = [("жени", "жена", "NOUN"), ("слатка", "сладок", "ADJ"), ("леи", "леја", "NOUN")]
    corpus = [Sentence([Word(form, lemma=lemma, tag=tag) for form, lemma, tag in words])] * 5
    train_model(corpus, tmp_path / "model", tagger, base=small_model)
    text = "слатка леи води блогерки"
    native = morph.load(tmp_path / "model").tag(text)
    assert morph.load(tmp_path / "model", engine="prolog").tag(text) == native
    mk = morph.load(tmp_path / "model", lists=marked(small_export, tmp_path / "marked"))
    assert mk.lemmatize(text) == [f"{word}x" for word in text.split()]


@pytest.mark.parametrize("command", ["tag", "lemmatize"])
def test_the_same_bytes_in_the_c_locale_and_in_two_processes(cli, text, command, tmp_path):
    files = [tmp_path / "1.txt", tmp_path / "2.txt"]
    for path in files:
        path.write_text(text, encoding="utf-8")
    options = ("--latin",) if command == "lemmatize" else ()
    native = cli(command, *options, *files).stdout
    options += ("--engine", "prolog", "--jobs", 2)
    assert cli(command, *options, *files, env={"LC_ALL": "C"}).stdout == native


@pytest.mark.parametrize("command", ["tag", "lemmatize", "analyse", "synth"])
def test_each_command_needs_prolog(cli, command):
    env = {"SWI_HOME_DIR": "/no/such/folder"}
    done = cli(command, "--engine", "prolog", stdin="жена\n", status=1, env=env)
    assert "SWI_HOME_DIR" in done.stderr
