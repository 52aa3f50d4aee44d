"""A file that is taken by its bytes gives what the usual reader gives."""

import io

import pytest

from morph.errors import InputError
from morph.pipeline import stretches
from morph.pipeline.parts import load_parts
from morph.pipeline.run import run, write_results
from morph.pipeline.stream import Task

LINES = "".join(f"Старите мостови ({n}) се затворени. Одиме пеш!\n\n" for n in range(300))


@pytest.fixture(autouse=True)
def small_stretches(monkeypatch):
    monkeypatch.setattr(stretches, "SIZE", 2000)
    monkeypatch.setattr(stretches, "_SAMPLE", 500)
    monkeypatch.setattr(stretches, "_AT_ONCE", 700)


def written(task, paths, jobs):
    out = io.StringIO()
    run(task, list(map(str, paths)), out, jobs)
    return out.getvalue()


def as_usually_read(task, path):
    out = io.StringIO()
    write_results(map(task.written, task.batches(str(path))), out, task.target)
    return out.getvalue()


@pytest.mark.parametrize("target", ["text", "conllu"])
@pytest.mark.parametrize(
    ("content", "is_shared_out"),
    [
        (LINES.encode(), True),
        (LINES.encode() * 7, True),
        (LINES.replace("\n", "\r\n").rstrip().encode("utf-8-sig"), True),
        (LINES.replace("\n\n", "\r").replace("пеш!", "пеш!\n\ufeff").encode(), True),
        (LINES.encode("cp1251"), False),
        (LINES.encode("utf-16"), False),
        (LINES.replace("\n", " ").encode(), False),
    ],
    ids=["plain", "long", "Windows", "mixed line ends", "code page", "UTF-16", "one line"],
)
def test_one_job_and_two_agree_with_the_usual_reader(tmp_path, target, content, is_shared_out):
    (path := tmp_path / "a.txt").write_bytes(content)
    task = Task(load_parts(), "text", target)
    assert bool(stretches.stretches_of(task, str(path))) == is_shared_out
    assert written(task, [path, path], 2) == written(task, [path, path], 1)
    assert written(task, [path], 1) == as_usually_read(task, path)


def test_a_long_line_is_cut_where_the_usual_reader_cuts_it(tmp_path, monkeypatch):
    monkeypatch.setattr(stretches, "SIZE", 200_000)
    lines = LINES * 10 + "се работи " * 9000 + "\n" + LINES * 10
    (path := tmp_path / "a.txt").write_text(lines, "utf-8")
    task = Task(load_parts(), "text", "text")
    assert stretches.stretches_of(task, str(path))
    assert written(task, [path], 1) == as_usually_read(task, path)


def test_a_file_that_shrinks_is_an_error(tmp_path):
    (path := tmp_path / "a.txt").write_text(LINES, "utf-8")
    task = Task(load_parts(), "text", "text")
    plan = stretches.stretches_of(task, str(path))
    path.write_text(LINES[:3000], "utf-8")
    with pytest.raises(InputError, match="changed while it was read"):
        list(stretches.results_of(task, str(path), plan, 1))


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(
    "bad",
    [b"\xff", b"\xd0\x30", b"\xc1\xa1", b"\xe0\x90\xb0", b"\xe2\x80\x03", b"\xed\xa0\x80"],
    ids=["no start", "half a letter", "overlong a", "overlong а", "nearly a space", "surrogate"],
)
def test_a_fault_is_named_with_its_line_after_the_lines_before_it(tmp_path, jobs, bad):
    line = "книг".encode() + bad + b"\n"
    (path := tmp_path / "a.txt").write_bytes(LINES.encode() + line + LINES.encode())
    out = io.StringIO()
    with pytest.raises(InputError, match=rf"a\.txt:601: byte 0x{bad[0]:x}"):
        run(Task(load_parts(), "text", "text"), [str(path)], out, jobs)
    assert out.getvalue().count("\n") == 600
