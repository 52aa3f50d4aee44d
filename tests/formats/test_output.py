import gzip
import os
import subprocess
import sys

import pytest

from morph.errors import MorphError
from morph.formats.output import open_output


def write(path, text="ќ\n"):
    with open_output(path) as out:
        out.write(text)


def test_a_failure_leaves_the_old_file_and_nothing_else(file, tmp_path):
    path = file("old")
    with pytest.raises(KeyboardInterrupt), open_output(path) as out:
        out.write("new")
        raise KeyboardInterrupt
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")


def test_a_link_stays_a_link_and_a_file_keeps_its_mode(file, tmp_path):
    target, link = file("old"), tmp_path / "link"
    target.chmod(0o600)
    link.symlink_to(target)
    write(link)
    assert link.is_symlink() and target.read_bytes() == "ќ\n".encode()
    assert target.stat().st_mode & 0o777 == 0o600


def test_gz_is_compressed(tmp_path):
    write(tmp_path / "out.gz")
    assert gzip.decompress((tmp_path / "out.gz").read_bytes()).decode() == "ќ\n"


def test_a_named_pipe_is_written_in_place(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write(tmp_path / "pipe")
        assert reader.read().decode() == "ќ\n"


@pytest.mark.parametrize("path", [None, "-", "/dev/stdout"])
def test_standard_output_is_utf8_and_is_appended_to(file, root, path):
    script = (
        "from morph.formats.output import open_output\n"
        f"with open_output({path!r}) as out: out.write('\\u045c')"
    )
    log, env = file("old "), {**os.environ, "PYTHONIOENCODING": "ascii"}
    with open(log, "ab") as stdout:
        subprocess.run([sys.executable, "-c", script], stdout=stdout, env=env, cwd=root)
    assert log.read_text("utf-8") == "old ќ"


@pytest.mark.parametrize(("name", "cause"), [("no/file", "No such file"), ("", "directory")])
def test_a_wrong_path_is_named(tmp_path, name, cause):
    with pytest.raises(MorphError, match=f"cannot write .*{cause}"):
        write(tmp_path / name)
