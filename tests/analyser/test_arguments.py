"""A wrong argument of the Python interface is named, not passed on."""

import pytest

import morph

TAKE_A_STRING = ["lemmatize", "tag", "index_terms", "analyse", "paradigm", "query_lemmas", "knows"]


@pytest.mark.parametrize("method", TAKE_A_STRING)
@pytest.mark.parametrize(
    ("value", "named"),
    [(None, "None"), (float("nan"), "nan"), (["куќи"], "list"), (b"a", "decode"), (7, "int")],
)
def test_a_method_says_what_it_takes(mk, method, value, named):
    with pytest.raises(TypeError, match=f"{method} takes .* string, not .*{named}") as raised:
        getattr(mk, method)(value)
    assert isinstance(raised.value, morph.MorphError)


def test_tag_words_takes_any_iterable_of_words(mk):
    assert [a.lemma for a in mk.tag_words(iter(["Старите", "мостови"]))] == ["стар", "мост"]
    for wrong in ("Старите мостови", None, ["мост", None], ["мост", ""]):
        with pytest.raises(morph.MorphError, match="tag_words takes"):
            mk.tag_words(wrong)


@pytest.mark.parametrize("method", ["analyse", "query_lemmas"])
def test_a_sentence_given_as_a_word_is_warned_of(mk, method):
    with pytest.warns(UserWarning, match=f"{method} takes one word"):
        getattr(mk, method)("Мостовите се стари.")


def test_other_arguments_are_checked_too(mk):
    for call in (lambda: mk.synthesise("мост", None), lambda: mk.explain("мост")):
        with pytest.raises(morph.MorphError, match="takes"):
            call()
    with pytest.raises(morph.MorphError, match="load takes lexicon as the name of a file"):
        morph.load(lexicon={"мостови": "мост"})
