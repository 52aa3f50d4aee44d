from morph.vote.ballot import Verdict
from morph.vote.weighing import Evidence, weigh


def word(votes="", **chances):
    return Evidence(chances, [tuple(vote.split(":")) for vote in votes.split()])


PLAIN = [word("sr:Nc", Nc=1), word("sr:Vm", Vm=1), word("sr:Af", Af=1)] * 30 + [
    word("sr:Vm", Nc=1),
    word("sr:Nc", Vm=1),
]


def winner(evidence, text=PLAIN):
    return weigh([*text, evidence])[-1].tag


def test_a_vote_decides_between_likely_candidates():
    assert winner(word("sr:Vm", Nc=0.8, Vm=0.2)) == "Vm"


def test_one_vote_does_not_elect_a_very_unlikely_candidate():
    assert winner(word("sr:Vm", Nc=0.998, Vm=0.002)) == "Nc"


def test_without_votes_the_likeliest_wins_and_then_the_first():
    assert winner(word(Nc=0.4, Vm=0.6)) == "Vm"
    assert winner(word(Nc=1, Vm=1)) == "Nc"


def test_a_translation_s_habits_are_learned_from_the_text():
    """This translation has a conjunction where the text has a particle."""
    unsure = word("sr:Cs", Cs=1, Qs=1)
    assert winner(unsure) == "Cs"
    assert winner(unsure, [*PLAIN, *[word("sr:Cs", Qs=1), word("sr:Sp", Cs=1)] * 20]) == "Qs"


def test_words_with_no_choice_are_left_alone():
    words = [word("sr:Nc"), word("sr:Vm", Nc=1), word("sr:Vm", Nc=1, Vm=9)]
    assert weigh(words) == [None, None, Verdict("Vm", "weighed")]
    assert weigh([]) == []
