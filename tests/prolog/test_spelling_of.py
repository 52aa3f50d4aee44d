"""The word that a reading's decision list is given."""

import pytest

from morph.pipeline.parts import load_parts


@pytest.mark.parametrize(
    ("form", "latin", "lemma", "spelling"),
    [
        ("Книгите", False, "книга", "книгите"),
        ("кни\u00adгитe", False, "книга", "книгите"),
        ("Knigite", True, "книга", "книгите"),
        ("kukata", True, "куќа", "куќата"),
        ("kukata", True, "кука", "куката"),
        ("Xqzw", True, "Xqzw", "xqzw"),
    ],
)
def test_spelling_of_a_reading(form, latin, lemma, spelling):
    analyser = load_parts(latin=latin).analyser
    reading = next(r for r in analyser.readings(form) if r.lemma == lemma)
    assert analyser.spelling_of(form, reading) == spelling
