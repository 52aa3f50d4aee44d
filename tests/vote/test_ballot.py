from operator import itemgetter

import pytest

from morph.formats.sentence import Sentence, Word
from morph.vote.ballot import decide
from morph.vote.candidates import from_file
from morph.vote.election import vote
from morph.vote.pairing import SentencePair
from morph.vote.projection import Translation
from morph.vote.tags import coarse_tags


def voted(word, projected, seed=0):
    """The vote on one word, with a one-word translation for each language."""
    translations = [
        Translation(
            language, [Sentence([Word("w", tag=tag)])], [SentencePair((0,), (0,))], [[(0, 0)]]
        )
        for language, tag in projected.items()
    ]
    return vote([Sentence([word])], translations, from_file, seed)[0].words[0]


@pytest.mark.parametrize("seed", range(5))
def test_the_paper_s_worked_example(seed):
    projected = {"bg": "Vmia2s", "cs": "Mcnsn", "en": "Di", "sl": "Ap", "sr": "Vmp"}
    word = voted(Word("едно", candidates=("C-", "Rg", "Mc")), projected, seed)
    assert (word.tag, word.upos) == ("Mc", "NUM")
    assert word.misc == "Among=C,Rg,Mc|Votes=bg:Vm,cs:Mc,en:Di,sl:Ap,sr:Vm|Step=tie"


@pytest.mark.parametrize(
    ("candidates", "projected", "tag", "step"),
    [
        ("Sp", "Rg Rg Rg", "Sp", "only"),
        ("", "", "Nc", "dummy"),
        ("", "Np Np Vm", "Np", "projected"),
        ("", "Ag Ag", "Af", "projected"),
        ("", "Di", "Nc", "dummy"),
        ("", "Np Vm", "Nc", "dummy"),
        ("Vm Nc", "Vm Vm Nc", "Vm", "majority"),
        ("Vm Nc", "Vm Nc", "Nc", "tie"),
        ("Af Rg", "Ag Ag Ag Rg", "Af", "category"),
        ("Af Rg", "A", "Af", "category"),
        ("Af Rg", "Ag Ag Vm Vm", "Af", "category"),
        ("Af Rg", "Vm Vm Vm Af", "Rg", "undecided"),
        ("Af Rg", "", "Rg", "undecided"),
    ],
)
def test_every_branch(candidates, projected, tag, step):
    valid = {"Np": "Np", "Vm": "Vm", "A": "Af"}
    assert decide(candidates.split(), projected.split(), valid, itemgetter(-1)) == (tag, step)


def test_open_choices_follow_the_seed_or_the_order():
    word = Word("што", candidates=("Pq", "Pr", "C-", "Q-", "Rg", "I"))
    tags = [voted(word, {}, seed).tag for seed in range(40)]
    assert set(tags) == {"Pq", "Pr", "C", "Q", "Rg", "I"}
    assert tags == [voted(word, {}, seed).tag for seed in range(40)]
    assert voted(word, {}, seed=None).tag == "Pq"


@pytest.mark.parametrize(("projected", "tag"), [("Npmsn", "Np"), ("Di", "Nc"), ("Sl", "S")])
def test_a_projected_tag_has_to_be_macedonian(projected, tag):
    assert voted(Word("Винстон"), {"sr": projected}).tag == tag


def test_a_second_vote_replaces_the_record():
    word = Word("со", tag="Sps", misc="Votes=sr:Rg|Offset=3|Step=tie")
    assert voted(word, {}).misc == "Offset=3|Among=Sp|Step=only"


@pytest.mark.parametrize(
    ("word", "tags"),
    [
        (Word("w", tag="Vmpip3s-n", upos="AUX"), ["Vm"]),
        (Word("w", candidates=("Ncmpnn", "Q-s", "Ncfsnn")), ["Nc", "Q"]),
        (Word("w", upos="PROPN"), ["Np"]),
        (Word("w", upos="CONJ"), ["Cc"]),
        (Word("w", tag="ADV"), ["R"]),
        (Word("w", tag="RP", upos="ADP"), ["S"]),
        (Word("w", upos="Token"), []),
    ],
)
def test_tags_are_cut_to_category_and_type(word, tags):
    assert coarse_tags(word) == tags
