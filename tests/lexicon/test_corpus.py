"""The tagger's corpus is large enough, well formed, and in step with the lexicon."""

from collections import Counter, defaultdict

import pytest

from morph.lexicon.sources import read_lexemes
from morph.tagset.msd import is_valid
from morph.text.spelling import fold
from morph.training.corpus import read_labelled

# Names, and what is read from its shape: punctuation, letters, foreign words and numbers.
UNLISTED = ("Np", "Z", "X", "Md", "Mr")


@pytest.fixture(scope="module")
def sentences(root):
    paths = sorted((root / "lexicon" / "corpus").glob("*.txt"))
    return [sentence for path in paths for sentence in read_labelled(path)]


@pytest.fixture(scope="module")
def tokens(sentences):
    return [token for sentence in sentences for token in sentence]


def is_initial(lemma, msd):
    return msd == "Y" and lemma.isupper()


def test_it_has_at_least_30000_tokens(tokens):
    assert len(tokens) >= 30_000


def test_no_sentence_is_repeated(sentences):
    counts = Counter(" ".join(form for form, _, _ in sentence) for sentence in sentences)
    assert [text for text, count in counts.items() if count > 1] == []


def test_every_msd_is_valid(tokens):
    assert sorted(msd for msd in {msd for _, _, msd in tokens} if not is_valid(msd)) == []


def test_a_listed_form_is_labelled_with_one_of_its_readings(root, tokens):
    labelled = {
        (fold(form), lemma, msd)
        for form, lemma, msd in tokens
        if not msd.startswith(UNLISTED) and not is_initial(lemma, msd)
    }
    forms = {form for form, _, _ in labelled}
    readings = defaultdict(set)
    for lemma, paradigm in read_lexemes(root / "lexicon"):
        for form, msd in paradigm:
            if form.lower() in forms:
                readings[form.lower()].add((lemma, msd))
    assert len(readings) > 0.95 * len(forms)
    slips = [
        (form, lemma, msd)
        for form, lemma, msd in sorted(labelled)
        if form in readings and (lemma, msd) not in readings[form]
    ]
    assert slips == []
