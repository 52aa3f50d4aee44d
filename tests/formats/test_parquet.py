import gzip
import json
import subprocess
import sys
from datetime import date
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from morph.errors import InputError
from morph.formats import parquet
from morph.limits import MAX_RECORD_SIZE

TEXTS = ["Реките течат.", None, "😀 Книгите"]
TABLE = pa.table(
    {
        "id": pa.array([1, 2, None], pa.int8()),
        "text": TEXTS,
        "day": [date(2024, 2, 1)] * 3,
        "seen": pa.array([{"at": [1]}] * 3, pa.struct([("at", pa.list_(pa.timestamp("ns")))])),
        "price": [Decimal("1.10")] * 3,
        "score": [float("nan"), 0.5, None],
        "raw": [b"\xff"] * 3,
        "kind": pa.array(["а", "б", "а"]).dictionary_encode(),
    }
)


@pytest.fixture
def stored(tmp_path):
    def write(table=TABLE, name="in.parquet", **options):
        pq.write_table(table, tmp_path / name, **options)
        return tmp_path / name

    return write


def test_rows_as_json(cli, stored):
    done = cli("lemmatize", stored())
    first, second, _ = map(json.loads, done.stdout.splitlines())
    assert first.pop("tokens")[0] == {"form": "Реките", "lemma": "река", "start": 0, "end": 6}
    assert first == {
        "id": 1,
        "text": "Реките течат.",
        "day": "2024-02-01",
        "seen": {"at": ["1970-01-01 00:00:00.000000001"]},
        "price": "1.10",
        "score": None,
        "raw": "/w==",
        "kind": "а",
    }
    assert (second["text"], second["tokens"]) == (None, [])
    assert "in 1 of 3 records" in done.stderr


@pytest.mark.parametrize("command", [["lemmatize"], ["tag", "--jobs", 2]])
def test_parquet_keeps_its_columns(cli, stored, tmp_path, command):
    table, out = TABLE.drop_columns("score"), tmp_path / "out.parquet"  # NaN equals nothing
    path = stored(table, row_group_size=2)
    cli(*command, path, "-o", out)
    written, lines = pq.read_table(out), cli(*command, path).stdout.splitlines()
    assert written.schema.remove(len(table.schema)) == pq.read_schema(path)
    assert written.drop_columns("tokens").combine_chunks() == pq.read_table(path).combine_chunks()
    assert written["tokens"].to_pylist() == [json.loads(line)["tokens"] for line in lines]
    assert "replaced" not in cli(*command, out, "-o", out).stderr
    assert pq.read_table(out) == written


@pytest.mark.parametrize(
    ("column", "options"),
    [
        (pa.array(TEXTS, pa.large_string()), {"compression": "zstd"}),
        (pa.array(TEXTS, pa.binary()), {"compression": "gzip", "version": "1.0"}),
        (pa.array(TEXTS).dictionary_encode(), {"compression": "none", "row_group_size": 1}),
        (pa.array(TEXTS), {"data_page_version": "2.0", "use_dictionary": False}),
    ],
)
def test_every_way_of_saving(annotate, stored, column, options):
    clean = annotate(json.dumps(TEXTS, ensure_ascii=False), "jsonl")
    content = stored(pa.table({"text": column}), **options).read_bytes()
    assert annotate(content, "parquet", "jsonl") == clean
    assert annotate(gzip.compress(content), "parquet", "jsonl") == clean


def test_a_pipe_and_a_file_without_rows(cli, stored, tmp_path):
    done = cli("lemmatize", "--from", "parquet", "--format", "text", stdin=stored().read_bytes())
    assert done.stdout == "река тече .\n\n😀 книга\n"
    cli("tag", stored(TABLE.slice(0, 0)), "--output-dir", tmp_path / "out")
    assert pq.read_table(tmp_path / "out/in.parquet").column_names[-2:] == ["kind", "tokens"]


def test_faults_are_named(annotate, stored):
    content = stored().read_bytes()
    for data, options, message in [
        (content, {"field": "body"}, 'no column "body", only "id", "text"'),
        (content, {"field": "id"}, "holds int8, not strings"),
        (content, {"field": "raw"}, "UTF8"),
        (content[:-20], {}, "cannot read it as Parquet"),
        (b"", {}, "cannot read it as Parquet"),
    ]:
        with pytest.raises(InputError, match=message):
            annotate(data, "parquet", "jsonl", **options)
    with pytest.raises(InputError, match="this is Parquet"):
        annotate(content, "text")


def test_what_makes_no_parquet_file(cli, stored, tmp_path):
    out = tmp_path / "out.parquet"
    assert "only Parquet" in cli("lemmatize", "-o", out, stdin="Реки", status=2).stderr
    other = stored(TABLE.select(["text"]), "other.parquet")
    assert "differ" in cli("lemmatize", stored(), other, "-o", out, status=1).stderr
    assert not out.exists()


def test_the_extra_is_named(root, stored):
    code = "import sys; sys.modules['pyarrow'] = None; from morph.cli.app import main; main()"
    command = [sys.executable, "-c", code, "lemmatize", stored()]
    assert b"'.[parquet]'" in subprocess.run(command, capture_output=True, cwd=root).stderr


def test_a_large_row_group_is_read_in_parts(stored):
    path = stored(pa.table({"text": [f"{n:010000}" for n in range(3000)]}), use_dictionary=False)
    before, held = pa.total_allocated_bytes(), []
    for rows in parquet.read_rows(str(path), "text", "", True):
        held.append(pa.total_allocated_bytes() - before)
        assert len(rows.texts) < 100
    assert max(held) < 20_000_000  # of 30,000,000


def test_the_limit(stored):
    path = stored(pa.table({"text": ["a" * MAX_RECORD_SIZE, "a" * (MAX_RECORD_SIZE + 1)]}))
    with pytest.raises(InputError, match="row 2 is over the limit of 16,000,000"):
        list(parquet.read_rows(str(path), "text", "", True))
