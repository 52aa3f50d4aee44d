import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morph.text.spans import sentences
from morph.text.wrapping import last_paragraph_end, looks_wrapped, paragraphs, unwrapped


@pytest.mark.parametrize(
    "case",
    [
        "Децата тргнаа кон\nреката. |Таму ги чекаше\r\n  Марко.",
        "Прв пасус без точка\n \n|втор пасус",
        "# Наслов\n|текст под\nнего",
        "Наслов\n|======\n|текст",
        "Општи одредби\n|Овој закон ги уредува\nправата.",
        "Вчера го видовме\nМарко во градот.",
        "Земјата стана членка на\nОбединетите нации по долги преговори со сите соседи.",
        "Понесете:\n|- топла облека за\n  вечер\n|- вода\n|• леб",
        "Чекори:\n|1. Измијте го\nоризот\n|2. Варете го",
        "Главниот град на нашата мала држава\n– Скопје – лежи на Вардар.",
        "Свечената седница ќе се одржи на\n8. септември во Собранието.",
    ],
)
def test_only_blank_lines_headings_and_list_items_end_a_paragraph(tokenizer, case):
    text = case.replace("|", "")
    found = [text[s[0].start : s[-1].end] for s in sentences(text, tokenizer, unwrap=True)]
    assert found == [part.strip() for part in case.split("|")]


@pytest.mark.parametrize(
    ("form", "spelling"),
    [
        ("биб-\nлиотеката", "библиотеката"),
        ("пла\u00ad\nнина", "планина"),
        ("пла- \r\n   нина", "планина"),
        ("уни-\nверзи-\nтет", "универзитет"),
        ("ПЛА-\nНИНА", "ПЛАНИНА"),
        ("Трпе-\nзановски", "Трпезановски"),
        ("француско-\nгермански", "француско-германски"),
        ("француско-гер-\nмански", "француско-германски"),
        ("земја-\nкандидат", "земја-кандидат"),
        ("Сен-\nЖермен", "Сен-Жермен"),
        ("НАТО-\nто", "НАТО-то"),
        ("21-\nвиот", "21-виот"),
        ("д-\nр", "д-р"),
    ],
)
def test_a_cut_word_is_one_token(tokenizer, form, spelling):
    [[_, _, token, _]] = sentences(f"Тоа ({form})", tokenizer, unwrap=True)
    assert token == (form, 5, 5 + len(form))
    assert unwrapped(form, tokenizer.listed) == spelling


@pytest.mark.parametrize(
    ("text", "forms"),
    [
        ("дво-\nи трисобни", "дво - и трисобни"),
        ("1941-\n1945", "1941 - 1945"),
        ("крај-\n\nпочеток", "крај - почеток"),
        ("тој -\nнашиот", "тој - нашиот"),
    ],
)
def test_other_hyphens_at_the_end_of_a_line_join_nothing(tokenizer, text, forms):
    found = [span.form for spans in sentences(text, tokenizer, unwrap=True) for span in spans]
    assert found == forms.split()


BITS = [
    "Тоа",
    "не",
    "знам",
    "# ",
    "- ",
    "1. ",
    "* ",
    "---",
    "б",
    "\r\n",
    *"\n\n\n\r -.:\u00ad\u200b",
]
texts = st.lists(st.sampled_from(BITS), max_size=25).map("".join)


@settings(max_examples=300)
@given(texts)
def test_unwrapping_loses_no_letter(tokenizer, text):
    end = 0
    for spans in sentences(text, tokenizer, unwrap=True):
        assert spans
        for span in spans:
            assert span.start >= end
            assert not any(map(str.isalnum, text[end : span.start]))
            assert text[span.start : span.end] == span.form
            assert len(unwrapped(span.form, tokenizer.listed).split()) == 1
            end = span.end
    assert not any(map(str.isalnum, text[end:]))


@settings(max_examples=500)
@given(texts, texts)
def test_a_stream_may_be_cut_at_the_last_paragraph_end(tokenizer, buffer, rest):
    def read(text):
        return [text[start:end].strip() for start, end in paragraphs(text, tokenizer.listed)]

    text, cut = buffer + rest, last_paragraph_end(buffer)
    assert read(text[:cut]) + read(text[cut:]) == read(text)


@pytest.mark.parametrize("case", ["а\n\nб\n\n|в\nг", "|а\nб\n", "а:\n|- б\nв", "а\n# б\n|в\n"])
def test_the_last_paragraph_end(case):
    assert last_paragraph_end(case.replace("|", "")) == case.index("|")


PROSE = (
    "Возот тргна со задоцнување од половина час, па патниците стигнаа во градот дури по полноќ. "
    "На станицата не ги чекаше никој, а последниот автобус одамна беше заминат. Тргнаа пеш по "
    "долгата улица што води кон реката и попатно бараа место каде што би можеле да преноќат. "
) * 3
HEADLINES = """Владата го усвои буџетот за идната година
Вардар победи во последната минута од мечот
Нови цени на горивата од полноќ во земјава
Снегот го затвори патот кон Маврово и Дебар
Почна запишувањето во средните училишта
"""
VERSE = """Над езерото паѓа тивка вечер
и чамците се враќаат,
а ветрот носи мирис на трска
од другиот брег
каде што некој пали оган
и пее.
"""


@pytest.mark.parametrize("width", [40, 60, 72, 100])
def test_wrapped_prose_looks_wrapped(width):
    assert looks_wrapped(textwrap.fill(PROSE, width))


@pytest.mark.parametrize(
    "text",
    ["", PROSE, PROSE.replace(". ", ".\n"), HEADLINES, HEADLINES.lower(), VERSE, "збор\n"],
    ids=["empty", "paragraphs", "sentences", "headlines", "queries", "verse", "words"],
)
def test_other_text_does_not(text):
    assert not looks_wrapped(text * 4)
