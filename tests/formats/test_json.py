import json
from itertools import chain, repeat

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.errors import InputError
from morph.formats import json_values
from morph.limits import MAX_RECORD_SIZE

RECORDS = [{"id": 1, "text": "Реките\n], течат", "more": {"a": [1, None]}}, {"text": "Книгите"}]
LINES = "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in RECORDS)


def read(chunks):
    return json_values.records(iter(chunks), "file", "text", True)


@pytest.mark.parametrize(
    "content",
    [
        json.dumps(RECORDS, ensure_ascii=False).encode("utf-8-sig"),
        json.dumps(RECORDS, ensure_ascii=False, indent=2).replace("\n", "\r\n").encode("utf-16"),
        "\n\n" + json.dumps(RECORDS, ensure_ascii=False, indent="\t") + "\n\n",
        "\n".join(json.dumps(record, ensure_ascii=False, indent=2) for record in RECORDS),
        "[]" + "\n".join(json.dumps([record], ensure_ascii=False) for record in RECORDS),
    ],
)
def test_every_layout_gives_the_same_lines(annotate, content):
    assert annotate(content, "jsonl") == annotate(LINES, "jsonl")


@pytest.mark.parametrize("content", [LINES, json.dumps(RECORDS, ensure_ascii=False)])
def test_the_command_takes_an_array_or_lines(cli, file, annotate, content):
    expected = annotate(LINES, "jsonl", tags=False)
    assert cli("lemmatize", file(content, "a.json")).stdout == expected
    assert cli("lemmatize", "--from", "json", stdin=content).stdout == expected
    assert (
        cli("lemmatize", "--field", "text", "--format", "jsonl", stdin=content).stdout == expected
    )


def test_an_array_is_not_replaced_by_lines(cli, file):
    path = file(json.dumps(RECORDS), "a.json")
    assert "from an array" in cli("lemmatize", path, "-o", path, status=2).stderr
    cli("lemmatize", file(LINES, "a.json"), "-o", path)
    assert '"река"' in path.read_text()


def test_values_keep_their_spelling_and_texts_are_records(annotate):
    written = annotate('[{"n": 1.10,\n "big": 1e400, "text": ""}, "", null, {}]', "jsonl")
    assert written.splitlines() == [
        '{"n": 1.10, "big": 1e400, "text": "", "tokens": []}',
        '{"text": "", "tokens": []}',
        '{"text": null, "tokens": []}',
        '{"tokens": []}',
    ]


values = st.recursive(
    st.none() | st.booleans() | st.floats(allow_nan=False) | st.text(max_size=5), st.lists
)


@given(st.lists(values, max_size=4), st.integers(1, 9), st.sampled_from([None, 1]), st.booleans())
def test_it_does_not_matter_where_chunks_end(others, size, indent, escaped):
    records = [{"text": "😀 а", "other": other} for other in others]
    text = json.dumps(records, indent=indent, ensure_ascii=escaped)
    found = read(text[start : start + size] for start in range(0, len(text), size))
    assert [json.loads(record.opening + "}") for record in found] == records


def test_a_missing_text_is_counted(annotate, caplog):
    written = annotate('{"n": 1}\n{"text": null}\n{"text": "Реки"}\n{"text": NaN}\n{}', "jsonl")
    assert [len(json.loads(line)["tokens"]) for line in written.splitlines()] == [0, 0, 1, 0, 0]
    assert "in 4 of 5 records" in caplog.text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[{"body": "а"}, {"n": 1}]', 'no field "text", only "body"; .* --field'),
        ('{"n": 1, "data": [{"text": "а"}]}', r"""jq -c '\."data"\[\]'"""),
        ('[\n{"text": "а"},\n{"text": "а', ":3: .* truncated"),
        ('[\n{"text": "а"},\n', "truncated"),
        ('[{"text": "а"}\n{"text": "а"}]', ":2: .* comma"),
        ("[\n\n{'text': 1, 'n': 'a long value'}]", ":3: not JSON: .* double quotes$"),
        ('[{"text": "а"},\n3]', ":2: a record must be a JSON object"),
        ("[" * 100_000, "nested too deeply"),
    ],
    ids=range(8),
)
def test_a_fault_is_named(annotate, text, message):
    with pytest.raises(InputError, match=message):
        annotate(text, "jsonl", has_options=True)


def test_an_endless_array_streams():
    assert next(read(chain("[", repeat('{"text": "а"},')))).text == "а"


def test_the_limit():
    text = "a" * (MAX_RECORD_SIZE - len('{"text": ""}'))
    assert [record.text for record in read(['[{"text": "', text, '"}]'])] == [text]
    for rest in ([text, 'a"}]'], repeat("a" * 100_000)):
        with pytest.raises(InputError, match="limit of 16,000,000"):
            list(read(chain(['[{"text": "'], rest)))
