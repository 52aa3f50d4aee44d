import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.limits import MAX_SENTENCE_LENGTH
from morph.text.spans import sentence_spans, sentences, split_run
from morph.text.tokenizer import Tokenizer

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
    "सत्यमेव 🇲🇰|🇭🇷 1\ufe0f\u20e3 👩\u200d🔧|👍",
    "2|л и 750|мл|, 80|km|/|h|, 45|м2 за 200|евра од 2004|г.",
    "5ти 21ви 1990тите 20тина 3tiot 7б 3Д 4G 12годишно 2Mg",
    "_|куќите|_ и _|_|нашите дворови|_|_|, но my_file",
    "писателите|² од 1903|¹² на 40 км² и x³ и H₂O",
    "Добра нок'|! Свек'ата|, г'авол|, '|јазик|' и '|тежок јазик|'",
    "Не|одам|, не|разбирам и не|сум|, но немам и негувам",
    "Невена е непозната во Непал",
    "Фирма д.о.о. од 50 г.|п.н.е. до 10 п.н.е и потоа",
    "4.2. Цени за 7. ден и 3. IX. 1950 и 1.|мај|.",
    "Има група Б|.",
    "Тоа го кажа Б. Конески|.",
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
        "Победивме! 🎉🎉 |Утре славиме. ;) |Дојдете.",
        "Победивме 🎉 |Утре славиме.",
        "Ја сакам ❤ Македонија.",
        "4.1.2. Рокови за жалба",
        "XII. Казнени одредби",
        "## 3. Заклучок",
        "б. Трошоци за пат",
        "Прво ова. |2. Потоа она.",
        "Свиреа на 14. Охридски фестивал.",
        "Заврши 60. Меѓународен саем.",
        "Живее на улица 8. Март во Тетово.",
        "Тоа е на страница 14. |Нови податоци нема.",
        "Бројот порасна на 14. |Цената остана иста.",
        "Роден е на 3. X. 1921 година.",
        "Замина во 1921. |Потоа се врати.",
        "Тој е во група А. |Таа не е.",
        "Му треба витамин Д. |Сонцето помага.",
        "Говореше професор К. Петров.",
        "Давам соба.|Цената е ниска!|Јави се.",
        "Prodavam kola.|Ima nov motor.",
        "Живее на ул.Илинденска со Ј.Петров.",
        "Мостот е стар.[4] |Обновен е.² |Стои.[12][се бара извор] |Убав е.",
        "**Внимание.** |_Вратата_ е отворена.",
        "Ја читав книгата „Стоп! Не оди“ минатата недела.",
        "„Кој е? Јас сум“ е нова драма.",
        "Законот (член 3. Поими) е нов. |Важи од денес.",
        "Рече: „Седни. |Ќе почнеме.“ |Седнав.",
        "кај си? |дојди брзо! |чекам во кола. |ладно е",
        "Дојдов дома. |утре одам.",
        "- кај си? |чекам",
        "🎉🎉 Утре славиме.",
        '„ Дојди ! “ |Тој молчеше. |"Не", рече.',
        "Каде си? праша таа.",
        "Селото е во општ. Струга, а станот во нас. Ченто.",
        "Дојде кај нас. |Марко го пречека.",
        "Јавете се на тел. 070 123 456.",
        "Според тчк. 4 и параг. 2, дојде инсп. Петров.",
        "Инсп. Петров дојде.",
        "Има 50 квад. метри.",
        "Напишав нов твит. |Тој не го виде.",
        "Купи 3 кг. |Потоа уште 2кг. |Доста е.",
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


def test_split_knows_no_surroundings_but_keeps_an_initial_whole():
    assert "|".join(Tokenizer(["ул."]).split("(ул.Б.Конески,5.)")) == "(|ул.|Б.|Конески|,|5|.|)"


def test_a_long_sentence_is_cut_and_a_cache_may_stand_in(tokenizer):
    asked = []

    def runs(run):
        asked.append(run)
        return split_run(tokenizer, run)

    found = sentences("збор " * (MAX_SENTENCE_LENGTH + 1) + "\n\u200b", tokenizer, runs=runs)
    assert list(map(len, found)) == [MAX_SENTENCE_LENGTH, 1]
    assert set(asked) == {"збор", "\u200b"}


def test_sentence_spans_cover_the_text(tokenizer):
    text = " Дојде. Седна\nи молчи "
    parts = [text[start:end] for start, end in sentence_spans(text, tokenizer)]
    assert parts == [" Дојде. ", "Седна\n", "и молчи "]
