"""Macedonian as people type it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import morph
from morph import macedonian
from morph.pipeline.parts import load_parts


def cases(table):
    """A text in which one word is marked as [form>lemma]."""
    for line in table.strip().splitlines():
        before, marked, after = line.replace("]", "[").split("[")
        form, lemma = marked.split(">")
        yield pytest.param(before + form + after, form, lemma, id=line)


def lemmas_of(mk, text, form):
    return [token.lemma for sentence in mk.tag(text) for token in sentence if token.form == form]


@pytest.fixture(scope="module")
def latin():
    return morph.load(latin=True)


@pytest.fixture(scope="module")
def analyser():
    return load_parts().analyser


RESPELLED = """
[Домакинката>домаќинка] нè послужи со слатко.
Тоа е [мегународен>меѓународен] договор.
Донеси го [цвекјето>цвеќе] внатре.
Го најдов во [г'убрето>ѓубре].
Запали ги [свећите>свеќа].
Дојде [крайот>крај] на летото.
Петар [и>таа] даде книга на сестра си.
Ќе [и>таа] се јавам утре.
Ти благодарам за [се>сѐ].
Посетете [не>ние] во Скопје.
[Коа>кога] ќе дојдеш?
Утре се [глеаме>гледа].
Тоа е [мноу>многу] скапо.
Филмот е [супееер>супер].
[Ајдеее>ајде], дојди.
Сакам уште [повекееее>многу].
[Jac>јас] сум дома.
Тој [ce>себе] врати рано.
"""
LEFT_ALONE = """
Закачи го на [куката>кука].
Детето [плакаше>плака] цела вечер.
Таа стана [и>и] отиде дома.
[Се>себе] разбира дека знам.
Со нас беше и [Коа>Коа] Смит.
Витаминот [A>A] е важен.
Тоа го изгради Борис [ІІІ>ІІІ] пред војната.
They said it was [a>a] joke.
"""
CAPITALS = """
ПРЕТСЕДАТЕЛОТ ГИ ПРИМИ [БЛОГЕРКИТЕ>блогерка].
ПРЕТСЕДАТЕЛОТ [ЃУРЛЕВСКИ>Ѓурлевски] ГИ ПРИМИ ГОСТИТЕ.
Податоците ги објави [ДЗСРСМК>ДЗСРСМК] во март.
[Исплашив>исплаши] едно дете.
Станот е кај [Лисиче>Лисиче].
"""
COMPOUNDS = """
Гласаа и [државите-сојузнички>држава-сојузничка].
Го посетивме [градот-херој>град-херој].
Ги слушам [радио-станиците>радио-станица].
"""
LATIN = """
Toa e [most>мост] na rekata.
She is the [most>most] careful driver.
The book is [on>on] the bed.
Gi sledam [blogerkite>блогерка].
Dojde na [21-vi>21-ви] maj.
[Zemjite-clenki>земја-членка] glasaa.
Imam edno [prasawe>прашање].
Odam vo [xamijata>џамија].
Gi gledam [yvezdite>ѕвезда].
Kupiv [Samsung>Samsung] telefon.
Te vidov na [YouTube>YouTube] vcera.
Toa bese vo [XX>XX] vek.
Cekav dva [casa>час].
Imame nova [policiјa>полиција].
"""


@pytest.mark.parametrize(
    ("text", "form", "lemma"),
    [case for table in (RESPELLED, LEFT_ALONE, CAPITALS, COMPOUNDS) for case in cases(table)],
)
def test_in_cyrillic(mk, text, form, lemma):
    assert lemmas_of(mk, text, form) == [lemma]


@pytest.mark.parametrize(("text", "form", "lemma"), list(cases(LATIN)))
def test_in_latin(latin, text, form, lemma):
    assert lemmas_of(latin, text, form) == [lemma]


def test_each_sentence_has_its_own_language(latin):
    lemmas = latin.lemmatize("Toa e most. This is the most I have. Toa e reka.")
    assert " ".join(lemmas) == "тоа сум мост . This is the most I have . тоа сум река ."


@pytest.mark.parametrize(
    ("form", "lemma", "spelling"),
    [("Свеките", "свеќа", "свеќите"), ("и", "таа", "ѝ"), ("книгитеее", "книга", "книгите")],
)
def test_a_respelled_reading_says_so_and_has_a_standard_spelling(analyser, form, lemma, spelling):
    reading = next(r for r in analyser.readings(form) if r.lemma == lemma)
    assert reading.source == "respelled"
    assert analyser.spelling_of(form, reading) == spelling


@given(st.text("агкјнеуѓ", min_size=1, max_size=7))
def test_a_plain_word_is_respelled_only_by_the_table_or_for_a_sign(analyser, word):
    """The kernel relies on this."""
    has_sign = any(sign in f"^{word}$" for sign in macedonian.RESPELLING_SIGNS)
    if word not in analyser.model.spellings and (word in analyser.model.forms or not has_sign):
        assert analyser.readings(word) == analyser.as_it_stands(word)


@given(st.text("acjkqszAZ'-.1јеђћИİß", min_size=1, max_size=9))
def test_any_form_has_readings_that_add_up(mk, latin, form):
    for model in (mk, latin):
        readings = model.analyse(form)
        assert all(reading.lemma for reading in readings)
        assert sum(reading.score for reading in readings) == pytest.approx(1, abs=0.01)
