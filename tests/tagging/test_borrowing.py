from morph.analyser.reading import LEXICON, Reading
from morph.tagging.word_type import word_type
from morph.training.borrowing import LOANS, Lenders

VERB = "Vmpip3s-n"
RIVALS = [Reading("работа", "Ncfpnn", LEXICON, 0.6), Reading("работи", VERB, LEXICON, 0.4)]
HOMOGRAPH = word_type("работи", RIVALS), ("работи", "работи", VERB)


def plain(form, tag):
    return word_type(form, [Reading(form, tag, LEXICON, 1.0)]), (form, form, tag)


def test_a_homograph_lends_its_rivals_a_few_times_all_over_the_corpus():
    verbs = [plain("чита", VERB)] * 10 * LOANS
    lenders = Lenders([HOMOGRAPH, *verbs])
    loans = {n: one for n, verb in enumerate(verbs) for one in lenders.stand_ins(*verb)}
    assert list(loans) == list(range(0, len(verbs), 10))
    for word, lemma in loans.values():
        assert (word.key, word.rivals, lemma) == ("", RIVALS, "работи")


def test_a_word_with_another_tag_borrows_nothing():
    aorist = plain("дојде", "Vmeia-s-n")
    assert not list(Lenders([HOMOGRAPH, aorist]).stand_ins(*aorist))


def test_a_noun_may_have_an_article_or_none():
    noun = plain("река", "Ncfsnn")
    [(word, _)] = Lenders([noun]).stand_ins(*noun)
    assert [rival.msd for rival in word.rivals] == ["Ncfsnn", "Ncfsny"]
