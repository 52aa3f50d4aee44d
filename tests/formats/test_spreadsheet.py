import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.errors import InputError
from morph.formats import spreadsheet
from morph.limits import MAX_RECORD_SIZE, MAX_TITLE_LINES

ROWS = [
    {"id": "007", "text": 'Децата, велат, се "дома";\nреките течат.', "цена": "1,50"},
    {"id": "=1+1", "text": "Книгите", "цена": ""},
]


def saved(rows=ROWS, **dialect):
    out = io.StringIO()
    writer = csv.DictWriter(out, rows[0], **dialect)
    writer.writeheader()
    writer.writerows(rows)
    return out.getvalue()


def read(text, field=None):
    records = spreadsheet.records(iter([text.replace("\r\n", "\n")]), "table", field, True)
    return [json.loads(record.opening + "}") for record in records]


@pytest.mark.parametrize(
    "content",
    [
        saved().encode("utf-8-sig"),
        saved(delimiter=";").encode("cp1251"),
        saved(delimiter="\t").encode("utf-16"),
        saved(delimiter="|", lineterminator="\n"),
        saved(quoting=csv.QUOTE_ALL).replace("\r\n", "\r"),
        saved(quotechar="'", quoting=csv.QUOTE_ALL),
        saved(quoting=csv.QUOTE_ALL).replace('","', '", "'),
        "sep=;\n" + saved(delimiter=";"),
        'Вести, "прв дел;;\n;;\n' + saved(delimiter=";") + ";;\n\n\x1a",
        "Text\n" + saved(),
        saved().replace("\r\n", ",,\r\n"),
        saved(ROWS[:1]) + saved(ROWS[1:]),
    ],
)
def test_every_way_of_saving_gives_the_same_records(annotate, content, caplog):
    clean = annotate("".join(json.dumps(row, ensure_ascii=False) + "\n" for row in ROWS), "jsonl")
    assert annotate(content, "csv", "jsonl", has_options=True) == clean
    assert not caplog.text


@given(st.lists(st.text("аб \n\t,;|\"'\\", max_size=8), min_size=1), st.sampled_from(",;\t|"))
def test_cells_come_back_as_written(texts, separator):
    rows = [{"n": str(number), "text": text} for number, text in enumerate(texts)]
    assert read(saved(rows, delimiter=separator)) == rows


def test_names_of_columns():
    assert read(",a,a, Text \n0,1,2,3") == [{"column 1": "0", "a": "1", "a 3": "2", "Text": "3"}]
    assert read("Текст\nреки, езера; мориња") == [{"Текст": "реки, езера; мориња"}]
    assert read('n;"the\nbody"\n1;а', "the\nbody") == [{"n": "1", "the\nbody": "а"}]
    assert read("") == read("id,text\n") == []


def test_the_command_counts_empty_texts(cli, file):
    done = cli("lemmatize", file("n\tbody\n1\tРеките\n2\t\n", "a.tsv"), "--field", "body")
    assert done.stdout.splitlines()[1] == '{"n": "2", "body": "", "tokens": []}'
    assert "in 1 of 2 records" in done.stderr


def test_an_output_named_csv_gets_a_warning(cli, file, tmp_path):
    done = cli("lemmatize", file(saved(), "a.csv"), "-o", tmp_path / "b.csv")
    assert "written as jsonl" in done.stderr


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id;body\n1;а", 'no header names a column "text", only "id", "body"; .* --field'),
        ("id,text\n1,а\n2,реки, езера", ":3: the row has 3 cells.* needs quotes"),
        ('id,text\n1,а\n2,"реки\n3,а\n', ":3: a quote in this row is never closed"),
        ('id,text\n1,"а \\"б\\" в"', ":2: .* must be doubled"),
    ],
)
def test_a_fault_is_named(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_short_row_gets_a_warning(caplog):
    assert read("text,n\nа\n") == [{"text": "а", "n": ""}]
    assert "fewer cells" in caplog.text


def test_a_command_without_field_reads_a_list_of_words(annotate):
    assert annotate("реките\nкнигите\n", "csv", "text", False) == "река\nкнига\n"


def test_the_limits():
    assert len(read(f"text\n{'a' * MAX_RECORD_SIZE}")[0]["text"]) == MAX_RECORD_SIZE
    with pytest.raises(InputError, match=r":2: .* limit of 16,000,000"):
        read('text\n"' + f"{'a' * 999}\n" * (MAX_RECORD_SIZE // 1000 + 1))
    assert read("наслов\n" * MAX_TITLE_LINES + "text\nа") == [{"text": "а"}]
    with pytest.raises(InputError, match="no header"):
        read("наслов\n" * (MAX_TITLE_LINES + 1) + "text\nа")
