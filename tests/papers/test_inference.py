"""What sets each discriminative tagger apart."""

from itertools import product
from random import Random

import numpy as np
import pytest

from morph.tagging.papers.cyclic import CyclicNetwork
from morph.tagging.papers.dfi import InductionTagger
from morph.tagging.papers.features import Features, Observation
from morph.tagging.papers.guided import GuidedTagger, Search
from morph.tagging.papers.interface import Options
from morph.tagging.papers.maxent import fit
from morph.tagging.papers.weights import LinearWeights

EMPTY = {"words": {}, "lexicon_features": False}


@pytest.mark.parametrize("seed", range(10))
def test_cyclic_finds_the_best_product_of_local_probabilities(seed):
    random, forms, tags = Random(seed), "abcde", range(3)
    sides = [-1, *tags]
    names = [f"w {form}" for form in forms] + [f"t-1,t+1 {a} {b}" for a in sides for b in sides]
    names += [f"t{side} {tag}" for side in ("-1", "+1") for tag in sides]
    table = {name: np.array([random.randint(-2000, 2000) for _ in tags]) for name in names}

    def score(sequence):
        padded, total = [-1, *sequence, -1], 1.0
        for form, left, tag, right in zip(forms, padded, sequence, padded[2:], strict=False):
            active = f"w {form}", f"t-1 {left}", f"t+1 {right}", f"t-1,t+1 {left} {right}"
            mass = np.exp(sum(table[name] for name in active) / 1000)
            total *= mass[tag] / mass.sum()
        return total

    weights = {name: [x for tag in tags for x in (tag, row[tag])] for name, row in table.items()}
    network = CyclicNetwork.from_data({**EMPTY, "tags": list(tags), "weights": weights})
    assert tuple(network.tag(forms)) == max(product(tags, repeat=5), key=score)


@pytest.mark.parametrize("variance", [0.1, 10])
def test_maxent_stops_where_the_prior_balances_the_data(variance):
    weights = dict(fit([["f"]] * 4, [0, 0, 0, 1], variance, 100, iter(())))["f"]
    expected = 4 * np.exp(weights) / np.exp(weights).sum()
    assert [3, 1] - expected == pytest.approx(weights / variance, abs=1e-2)


def test_guided_takes_the_easiest_word_first():
    weights = LinearWeights(
        {"a": [0, 2000], "b": [0, 1000], "c": [0, 9000], "l+1 0 b": [1, 5000]}, 2
    )
    search, order = Search([Observation(word, [word]) for word in "abc"], weights.scores, 1), []
    while search.candidates:
        order.append(search.easiest())
        search.accept(order[-1])
    assert (order, search.tags()) == ([2, 1, 0], [0, 1, 0])


@pytest.mark.parametrize(("beam", "tags"), [(1, "NN"), (2, "VV")])
def test_a_beam_lets_guided_think_again(beam, tags):
    weights = {"w a": [0, 3000, 1, 2000], "w b": [0, 1000], "l-1 1 b": [1, 5000]}
    tagger = GuidedTagger.from_data({**EMPTY, "tags": ["N", "V"], "beam": beam, "weights": weights})
    assert tagger.tag(["a", "b"]) == list(tags)


def test_guided_learns_to_work_from_the_right():
    corpus = [[*[("x", tag)] * 6, (tag.lower(), tag)] for tag in "AB"] * 10
    assert GuidedTagger.train(corpus).tag([*"xxxxxxxx", "b"]) == ["B"] * 9


def test_guided_survives_a_corpus_that_contradicts_itself():
    corpus = [[("x", "A"), ("x", "B"), ("y", "C")], [("x", "B"), ("x", "A"), ("y", "C")]]
    assert GuidedTagger.train(corpus * 3).tag(["x", "x", "y"])[2] == "C"


def test_induced_pairs_learn_what_no_single_feature_can():
    corpus = [
        [(a, "W"), (",", "Z"), ("x", "same" if a == b else "other"), (",", "Z"), (b, "W")]
        for a, b in product("ab", repeat=2)
    ]
    tagger = InductionTagger.train(corpus * 10, Options(epochs=30))
    middles = [tagger.tag([form for form, _ in sentence])[2] for sentence in corpus]
    assert middles == ["same", "other", "other", "same"]


def test_an_unknown_word_is_described_by_its_kin():
    features = Features({"книга": {"N": 2}, "пат": {"N": 1}}, None)
    unknown, known = features.tokens(["Книгите", "книга"])
    assert {"kin,endings N а ите", "shape Aa", "w+1 книга", "+1usual N"} <= set(unknown.features)
    assert "seen N" in known.features and "seen N" not in unknown.features
