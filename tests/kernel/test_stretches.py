"""Jobs that read their own parts of a file write what one job writes."""

import io

import pytest

from morph.errors import InputError
from morph.pipeline import stretches
from morph.pipeline.parts import load_parts
from morph.pipeline.run import run
from morph.pipeline.stream import Task

LINES = "".join(f"Старите мостови ({n}) се затворени. Одиме пеш!\n\n" for n in range(300))


@pytest.fixture(autouse=True)
def small_stretches(monkeypatch):
    monkeypatch.setattr(stretches, "SIZE", 2000)
    monkeypatch.setattr(stretches, "_SAMPLE", 500)


def written(task, paths, jobs):
    out = io.StringIO()
    run(task, list(map(str, paths)), out, jobs)
    return out.getvalue()


@pytest.mark.parametrize("target", ["text", "conllu"])
@pytest.mark.parametrize(
    ("content", "is_shared_out"),
    [
        (LINES.encode(), True),
        (LINES.replace("\n", "\r\n").rstrip().encode("utf-8-sig"), True),
        (LINES.encode("cp1251"), False),
        (LINES.encode("utf-16"), False),
        (LINES.replace("\n", " ").encode(), False),
    ],
    ids=["plain", "Windows", "code page", "UTF-16", "one line"],
)
def test_two_jobs_agree_with_one(tmp_path, target, content, is_shared_out):
    (path := tmp_path / "a.txt").write_bytes(content)
    task = Task(load_parts(), "text", target)
    assert bool(stretches.stretches_of(task, str(path))) == is_shared_out
    assert written(task, [path, path], 2) == written(task, [path, path], 1)


def test_a_fault_is_named_with_its_line_after_the_lines_before_it(tmp_path):
    (path := tmp_path / "a.txt").write_bytes(LINES.encode() + b"\xff\n" + LINES.encode())
    out = io.StringIO()
    with pytest.raises(InputError, match=r"a\.txt:601: byte 0xff"):
        run(Task(load_parts(), "text", "text"), [str(path)], out, 2)
    assert out.getvalue().count("\n") == 600
