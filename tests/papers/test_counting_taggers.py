from math import exp

import pytest

from morph.errors import UsageError
from morph.tagging.papers.baseline import Baseline
from morph.tagging.papers.interface import Options
from morph.tagging.papers.suffixes import SuffixGuesser
from morph.tagging.papers.tnt import TnT
from morph.tagging.papers.trigrams import Transitions, count_trigrams


def corpus(*lines):
    return [[tuple(token.split("/")) for token in line.split()] for line in lines]


CORPUS = corpus(
    *["тој/P пишува/V писмо/N", "тој/P чита/V книга/N"] * 3,
    *["нова/A игра/N", "нова/A книга/N", "нова/A куќа/N"] * 2,
)


@pytest.mark.parametrize("tagger", [Baseline, TnT])
@pytest.mark.parametrize(("unknown", "tag"), [("wrong", "?"), ("frequent", "N"), ("suffix", "V")])
def test_three_ways_with_unknown_words(tagger, unknown, tag):
    assert tagger.train(CORPUS, Options(unknown=unknown)).tag(["тој", "патува"]) == ["P", tag]


def test_the_seed_breaks_the_baseline_s_ties():
    tied = corpus("a/N a/V b/N b/N b/V")
    answers = {tuple(Baseline.train(tied, Options(seed=n)).tag(["a", "b"])) for n in range(20)}
    assert answers == {("N", "N"), ("V", "N")}


def test_deleted_interpolation():
    # Of 18 trigrams, the 2 with F are seen once and vote for unigrams. A B C and D B E (4) need
    # both tags before them. For the other 12, one is enough.
    sentences = corpus("a/A b/B c/C", "a/A b/B c/C", "d/D b/B e/E", "d/D b/B e/E", "f/F")
    transitions = Transitions(count_trigrams(sentences))
    assert transitions.lambdas == pytest.approx([2 / 18, 12 / 18, 4 / 18])
    following = [exp(transitions.log_probability(("A", "B", tag))) for tag in [*"ABCDEF", ""]]
    assert following[2] == pytest.approx(2 / 18 * 2 / 18 + 12 / 18 * 2 / 4 + 4 / 18)
    assert sum(following) == pytest.approx(1)


def test_successive_abstraction():
    guesser = SuffixGuesser({"ab": {"N": 3}, "cd": {"V": 1}})
    theta = 0.125**0.5  # the standard deviation of 3/4 and 1/4
    expected = {"N": theta * 0.75 / (1 + theta), "V": (1 + theta * 0.25) / (1 + theta)}
    assert guesser.distribution("xd") == pytest.approx(expected)


def test_guesses_come_from_rare_words_of_the_same_case():
    guesser = SuffixGuesser({"на": {"S": 11}, "жена": {"N": 1}, "Ана": {"Np": 1}})
    assert guesser.distribution("цена") == {"N": 1}
    assert guesser.distribution("Ина") == {"Np": 1}


def test_a_capital_does_not_make_a_word_unknown():
    assert TnT.train(CORPUS, Options(unknown="wrong")).tag(["Нова", "КНИГА"]) == ["A", "N"]


LEXICON = {"игра": ["N", "V"], "бува": ["N"], "чита": ["A"], "еј": ["I"], "куќа": ["A", "V"]}


@pytest.mark.parametrize(
    ("text", "none", "resolve", "unknown", "merge", "correct"),
    [
        ("тој игра писмо", "N", "V", "N", "V", "N"),  # the corpus lacks one of its tags
        ("тој бува писмо", "V", "N", "N", "N", "N"),  # its ending misleads
        ("тој чита писмо", "V", "A", "V", "V", "A"),  # lexicon and corpus disagree
        ("тој еј писмо", "V", "I", "V", "I", "I"),  # the corpus never has its tag
        ("тој куќа писмо", "N", "V", "N", "V", "V"),  # a trigram has to choose
        ("тој патува писмо", "V", "V", "V", "V", "V"),  # the lexicon lacks it
    ],
)
def test_four_ways_with_a_lexicon(text, none, resolve, unknown, merge, correct):
    def middle(mode):
        tagger = TnT.train(CORPUS, Options(lexicon_mode=mode), lambda form: LEXICON.get(form, []))
        return tagger.tag(text.split())[1]

    modes = "none", "resolve", "unknown", "merge", "correct"
    assert list(map(middle, modes)) == [none, resolve, unknown, merge, correct]


def test_a_lexicon_mode_needs_a_lexicon():
    with pytest.raises(UsageError, match="lexicon"):
        TnT.train(CORPUS, Options(lexicon_mode="merge"))
