import pytest
from hypothesis import given
from hypothesis import strategies as st

# Each case is a text with | where a token ends without a space.
TOKENS = [
    "Децата се дома|.",
    "„|Дојди|!|“",
    "(|црно-белите|)|, Wi-Fi-мрежите",
    "Го боли 'рбетот|, ’рбетот и за'ржа|.",
    "'|работа|' и ‘|река|’",
    "О'Нил и Д’Артањан",
    "3,5|% од 1.000.000 во 12:30|.",
    "1941|-|1945 и 21-виот и 10-годишниот",
    "види https://example.org/a?b=1|, www.primer.mk|. или ana@primer.mk|.",
    "проф. д-р Илиев|, т.е. г-ѓа Ана итн.",
    "Б.|Конески",
    "Чекај|...|не --",
    "#скопје @ana :) 👍🏽|!",
    "пла́нината и кни\u00adгата|.",
    "Тука сум|.",
]


@pytest.mark.parametrize("case", TOKENS)
def test_tokens(mk, case):
    found = [token.form for sentence in mk.tag(case.replace("|", "")) for token in sentence]
    assert found == case.replace("|", " ").split()


@pytest.mark.parametrize(
    "case",
    [
        "„Дојди!“ |Тој молчеше.",
        "Проф. Илиев живее на ул. Партизанска.",
        "„Дојди!“ рече тој.",
        "Роден е во 1991 г. |Потоа замина.",
        "Дојде г. Петров. |Седна.",
        "Купи леб, сол итн. |Потоа си отиде.",
        "Го чита Б. Конески.",
        "Каде си? |– Тука сум. |„Добро.“",
        "1. Општи одредби",
        "Беше на 12. 5. 2020 година.",
        "Чекав... и чекав... |Не дојде.",
        "Наслов\n|текст\r\n\r\n|крај",
    ],
)
def test_sentences(mk, case):
    text = case.replace("|", "")
    assert [text[s[0].start : s[-1].end] for s in mk.tag(text)] == [
        part.strip() for part in case.split("|")
    ]


ALPHABET = "абвгдеѓќѐѝрРСАaeoXI019.,!?-'’„“ \n\u0301\u200b\u00ad@#:/İß\ud800\0"


@given(st.text() | st.text(st.sampled_from(ALPHABET)))
def test_any_string_has_tokens_that_slice_it_and_lemmas(mk, text):
    tokens = [token for sentence in mk.tag(text) for token in sentence]
    end = 0
    for token in tokens:
        assert text[token.start : token.end] == token.form
        assert token.start >= end
        assert not any(map(str.isalnum, text[end : token.start]))
        assert token.lemma
        assert token.msd
        end = token.end
    assert not any(map(str.isalnum, text[end:]))
    assert mk.lemmatize(text) == [token.lemma for token in tokens]
