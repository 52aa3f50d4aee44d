"""Features see the words that their places name, and scores are plain sums of weights."""

import random

import pytest

from morph.analyser.reading import LEXICON, Reading
from morph.model.records import Weights
from morph.tagging.context import MOST_VALUES, FeatureSet, Place, Trait
from morph.tagging.features import LEMMA_FEATURES, labels_in_first_pass
from morph.tagging.profile import CLITIC, VERB
from morph.tagging.scoring import FINE, Scorer, prior
from morph.tagging.word_type import MOST_READINGS, word_type


def word(form, *msds):
    readings = [Reading(f"{form}{n}", msd, LEXICON, 1 / len(msds)) for n, msd in enumerate(msds)]
    return word_type(form, readings)


SENTENCE = [
    word("ќе", "Q"),
    word("ми", "Pp1-sd-y"),
    word("ја", "Pp3fsa-y"),
    word("врати", "Vmeip3s"),
    word("старата", "Afpfs-y", "Ncfsny"),
    word("книга", "Ncfsnn"),
]


@pytest.fixture(scope="module")
def words(mk):
    types = mk._parts.definition.types
    return [types[form] for form in ["ќе", "ми", "го", "донесе", "новиот", "весник"]]


@pytest.mark.parametrize(
    ("place", "i", "key"),
    [
        (Place(0), 3, "донесе"),
        (Place(2), 3, "весник"),
        (Place(-1), 0, ""),
        (Place(2), 5, ""),
        (Place(-1), 3, "ќе"),
        (Place(-1, with_clitics=True), 3, "го"),
        (Place(1, over=CLITIC, reach=3), 0, "донесе"),
        (Place(1, until=VERB, reach=2), 0, ""),
        (Place(1, until=VERB, reach=2, or_last=True), 0, "го"),
        (Place(-1, until=VERB, reach=7), 5, "донесе"),
    ],
)
def test_a_place_finds_its_word(words, place, i, key):
    features = FeatureSet({"one": (Trait(place, "key"),)}, past_clitics=True)
    assert features.seen(words, i) == [key]


@pytest.mark.parametrize("least, most", [(-100, 100), (30_000, 32_767), (-32_767, -30_000)])
def test_a_score_is_the_prior_and_the_weights_of_its_labels(least, most):
    rivals, draw = SENTENCE[4].rivals, random.Random(1)
    values = LEMMA_FEATURES.values(SENTENCE, 4)
    labels = sorted({label for rival in rivals for label in labels_in_first_pass(rival)})[1:]
    stored = {}
    for name, value in values[1:]:
        stored.setdefault(name, {})[value] = {x: draw.randint(least, most) for x in labels}
    weights = Weights(1.0, 0.5, stored)

    def score(rival):
        rows = [stored[name][value] for name, value in values[1:]]
        total = sum(row.get(label, 0) for row in rows for label in labels_in_first_pass(rival))
        return prior(rival, weights.trust) + FINE * total

    scorer = Scorer(LEMMA_FEATURES, weights, labels_in_first_pass)
    assert scorer.scores(rivals, SENTENCE, 4) == [score(rivals[0]), score(rivals[1])]


def test_no_trait_has_more_values_than_the_sums_leave_room_for():
    msds = [f"Nc{gender}{number}nn" for gender in "mfn" for number in "sp"]
    msds += ["Afpms-n", "Afpfs-n", "Vmeip3s", "Vmeip1p"]
    assert len(msds) == MOST_READINGS
    traits = [one for one in word("збор", *msds).profile if isinstance(one, tuple)]
    assert MOST_READINGS < max(map(len, traits)) <= MOST_VALUES


def test_a_word_takes_each_lemma_that_is_chosen_for_it():
    chosen = [SENTENCE[4].with_lemma(f"старата{n}") for n in (0, 1, 1, 0)]
    assert [one.profile.tag for one in chosen] == ["Afpfs-y", "Ncfsny", "Ncfsny", "Afpfs-y"]
