import pytest

from morph.pipeline.parts import load_parts
from morph.server.workbench.doubt import doubts


def test_context_settles_most_words_that_have_several_readings(mk):
    parts = load_parts()
    assert doubts(parts, ["коси"]) == ["ambiguous"]
    text = "Утре ќе ги носи старите книги во новата зграда , а ние ќе работиме до доцна"
    forms = text.split()
    several = sum(len(mk.analyse(form)) > 1 for form in forms)
    assert sum(map(bool, doubts(parts, forms))) < several / 2


def test_a_guess_is_in_doubt_and_a_number_is_not():
    assert doubts(load_parts(), ["шмркљите", "12"]) == ["guessed", ""]


@pytest.mark.parametrize("command", [["learn"], ["train", "--tagger", "tnt"]])
def test_without_the_default_tagger_the_analysers_scores_count(
    cli, write_conllu, tmp_path, command
):
    sentences = ["рацете/рака/Ncfpny коси/коса/Ncfpnn", "рацете/рака/Ncfpny коси/коси/Vmpip3s-n"]
    write_conllu(tmp_path / "a.conllu", *sentences * 5)
    cli(*command, tmp_path / "a.conllu", "-o", tmp_path / "model")
    found = doubts(load_parts(tmp_path / "model"), ["рацете", "коси", "шмркљите"])
    assert found == ["", "ambiguous", "guessed"]


def test_asking_for_doubts_leaves_the_shared_tagger_as_it_was():
    parts = load_parts()
    tagger = parts.definition.tagger(context=True)
    passes = tagger.first_pass, tagger.second_pass
    assert doubts(parts, ["коси"]) == ["ambiguous"]
    assert (tagger.first_pass, tagger.second_pass) == passes
