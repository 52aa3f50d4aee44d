import pytest

from morph.analyser.reading import LEXICON, RESPELLED, Reading
from morph.tagging.features import RESPELLED_LABEL
from morph.training.tagger import MORE_CAUTION, default_tagger_files

PROPOSED = {
    "тивко": [Reading("тивок", "Afpns-n", LEXICON, 0.5), Reading("тивко", "Rgp", LEXICON, 0.5)],
    "кука": [Reading("кука", "Ncfsnn", LEXICON, 0.9), Reading("куќа", "Ncfsnn", RESPELLED, 0.1)],
}
CORPUS = [[("тивко", "тивок", "Afpns-n")], [("кука", "куќа", "Ncfsnn")]] * 10


@pytest.fixture
def first_pass(monkeypatch):
    """The weights as they are about to be stored."""
    monkeypatch.setattr("morph.training.tagger.weights_files", lambda name, one: {name: one})

    def weights(favoured=None):
        files = default_tagger_files(CORPUS, PROPOSED, {}, lambda form, _: form, (), favoured)
        return files["lemmas"].features

    return weights


def test_a_word_gets_its_caution_though_the_corpus_gave_it_no_weight(first_pass):
    assert first_pass()["word"]["и",] == {RESPELLED_LABEL: -MORE_CAUTION["и"]}


def test_a_favoured_label_gains_in_every_context(first_pass):
    plain, favoured = first_pass()["own"]["bias",], first_pass({"R": 50})["own"]["bias",]
    assert favoured == {**plain, "R": plain["R"] + 50}
