import gzip
import os
import pty
import subprocess
import sys
from contextlib import suppress

import fsspec
import pytest

from morph.errors import MorphError
from morph.formats.collection import find_shards
from morph.formats.names import renamed
from morph.formats.output_folder import OutputFolder
from morph.pipeline.parts import load_parts
from morph.pipeline.shards import plan, run_here
from morph.pipeline.stream import Task

RECORD = '{"text": "Реките течат."}\n'


@pytest.fixture
def shards(tmp_path):
    (folder := tmp_path / "in").mkdir()
    for number in range(3):
        (folder / f"{number}.jsonl").write_text(RECORD * (number + 1))
    return folder


def names(folder):
    found = (path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    return sorted(name for name in found if not name.startswith(".morph/receipts"))


def states(inputs, folder, parts=None, **options):
    task = Task(parts or load_parts(), "jsonl", "jsonl", **options)
    orders = plan(task, find_shards([str(inputs)], str(folder)), str(folder))
    return [outcome.state for outcome in run_here(task, orders, 1, lambda *_: None)]


@pytest.mark.parametrize("jobs", [1, 2, 4])
def test_one_bad_shard_does_not_stop_the_others(cli, shards, tmp_path, jobs):
    (shards / "1.jsonl").write_text(RECORD + "{")
    (shards / "2.jsonl").write_text(RECORD + "{}")
    out = tmp_path / "out"
    command = ["lemmatize", *sorted(shards.iterdir()), "--output-dir", out, "--jobs", jobs]
    errors = cli(*command, status=1).stderr
    assert "1.jsonl:2: not JSON" in errors
    assert "2.jsonl: no text, and so no tokens, in 1 of 2 records" in errors
    assert "114 bytes of 114 bytes, 3 of 3 files" in errors
    assert "2 written, 0 already finished, 1 failed" in errors
    assert names(out) == ["0.jsonl", "2.jsonl"]
    (shards / "1.jsonl").write_text(RECORD)
    assert "1 written, 2 already finished" in cli(*command).stderr
    assert (out / "1.jsonl").read_text() == cli("lemmatize", shards / "1.jsonl").stdout


def test_a_rerun_skips_only_what_is_the_same(shards, tmp_path):
    out = tmp_path / "out"
    assert states(shards, out) == ["written"] * 3
    assert states(shards, out) == ["skipped"] * 3
    (shards / "0.jsonl").write_text(RECORD.replace("Р", "р"))
    os.utime(shards / "0.jsonl", (1, 1))
    (out / "1.jsonl").write_text("cut")
    assert states(shards, out) == ["written", "written", "skipped"]
    (out / "2.jsonl").unlink()
    assert states(shards, out) == ["skipped", "skipped", "written"]

    (tmp_path / "own.tsv").write_text("реките\tрекичка\n")
    retrained = load_parts()
    retrained.files.manifest["files"]["another.table"] = "crc32:0"
    for change in ({"tags": True}, {"parts": load_parts(lexicon=tmp_path / "own.tsv")}):
        assert states(shards, out, **change) == ["written"] * 3
        assert states(shards, out) == ["written"] * 3
    assert states(shards, out, retrained) == ["written"] * 3


def test_a_folder_keeps_its_layout(cli, tmp_path):
    for name in ("2020/a.txt.gz", "2021/a.txt.gz", "_SUCCESS", ".cache/b.txt.gz"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(gzip.compress("Реките".encode()))
    cli("tag", tmp_path, "--output-dir", tmp_path / "out")
    done = cli("tag", tmp_path / "**/*.gz", "--output-dir", tmp_path / "out")
    assert "0 written, 2 already finished" in done.stderr
    assert names(tmp_path / "out") == ["2020/a.conllu.gz", "2021/a.conllu.gz"]
    assert "\tрека\t" in gzip.decompress((tmp_path / "out/2020/a.conllu.gz").read_bytes()).decode()


@pytest.mark.parametrize(
    ("name", "source", "target", "expected"),
    [
        ("a.ndjson.gz", "jsonl", "jsonl", "a.ndjson.gz"),
        ("a.b.CSV", "csv", "jsonl", "a.b.jsonl"),
        ("v1.x/part.001", "text", "tsv", "v1.x/part.001.tsv"),
        ("a.html", "html", "text", "a.txt"),
    ],
)
def test_an_output_is_named_for_its_format(name, source, target, expected):
    assert renamed(name, source, target) == expected


def test_nothing_is_written_over(cli, shards, tmp_path):
    out, first = tmp_path / "out", shards / "0.jsonl"
    (tmp_path / "0.jsonl").write_text(RECORD)
    for arguments, message in [
        ([shards, "--output-dir", shards], "both read and written"),
        ([first, "--output-dir", f"file://{shards}"], "both read and written"),
        ([first, tmp_path / "0.jsonl", "--output-dir", out], "would both be written"),
        (["--output-dir", out], "not a pipe"),
        ([first, "--output-dir", out, "-o", out], "not both"),
        (["nonsense://a.txt", "--output-dir", out], "cannot open nonsense://a.txt"),
    ]:
        assert message in cli("lemmatize", *arguments, status=2).stderr
    assert first.read_text() == RECORD
    assert not out.exists()


def test_a_worker_of_a_killed_run_cannot_spoil_the_next(tmp_path):
    folder = OutputFolder(str(tmp_path))
    with pytest.raises(MorphError), folder.open("a", "old") as late:
        late.write("old")
        with folder.open("a", "new") as out:
            out.write("new")
    assert (tmp_path / "a").read_text() == "new"
    assert folder.has("a", "new")
    assert names(tmp_path) == ["a"]


@pytest.mark.parametrize("protocol", ["file", "memory"])
def test_shards_by_url(annotate, tmp_path, protocol):
    store, top = fsspec.filesystem(protocol), f"{protocol}://{tmp_path}"
    store.makedirs(f"{top}/in/x")
    store.pipe(f"{top}/in/x/a.jsonl.gz", gzip.compress(RECORD.encode()))
    store.pipe(f"{top}/in/x/b.jsonl", b"{")
    assert states(f"{top}/in", f"{top}/out") == ["written", "failed"]
    assert gzip.decompress(store.cat(f"{top}/out/x/a.jsonl.gz")).decode() == annotate(
        RECORD, "jsonl", tags=False
    )
    assert not store.exists(f"{top}/out/x/b.jsonl")
    store.pipe(f"{top}/in/x/b.jsonl", RECORD.encode())
    assert states(f"{top}/in/*/*", f"{top}/out") == ["skipped", "written"]
    store.pipe(f"{top}/in/x/b.jsonl", RECORD.encode() * 2)
    assert states(f"{top}/in/", f"{top}/out") == ["skipped", "written"]
    assert states(f"{top}/in/none.jsonl", f"{top}/out") == ["failed"]


def test_a_terminal_gets_a_bar_in_bytes(root, shards, tmp_path):
    ours, theirs = pty.openpty()
    command = [sys.executable, root / "cli.py", "tag", shards, "--output-dir", tmp_path / "out"]
    shown = b""
    with subprocess.Popen(command, stderr=theirs, env={**os.environ, "TERM": "xterm"}) as process:
        os.close(theirs)
        with open(ours, "rb", buffering=0) as terminal, suppress(OSError):
            while piece := terminal.read(4096):
                shown += piece
    assert process.returncode == 0
    assert b"222/222 bytes" in shown
