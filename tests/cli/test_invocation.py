"""A command line that is read without Typer means what Typer takes it to mean."""

import subprocess
import sys

import pytest

from morph.cli import lemmatize, tag
from morph.cli.commands import build_app
from morph.cli.invocation import simple_invocation


@pytest.mark.parametrize(
    "line",
    [
        "lemmatize",
        "tag a.txt - b.txt",
        "lemmatize a --format tsv --no-context b -o c.tsv",
        "tag --format tei --format jsonl --output --no-context",
        "lemmatize lemmatize -o -",
    ],
)
def test_both_readers_agree(line, monkeypatch):
    calls = []
    for command in (lemmatize, tag):
        monkeypatch.setattr(command, "annotate", calls.append)
    build_app()(line.split(), standalone_mode=False)
    assert calls == [simple_invocation(line.split())]


@pytest.mark.parametrize(
    "line",
    ["", "analyse a", "tag -h", "tag --format tsv", "tag --format", "tag -o", "lemmatize -- -a"],
)
def test_anything_else_is_left_to_typer(line):
    assert simple_invocation(line.split()) is None


def test_a_simple_command_does_not_import_typer(root):
    command = [sys.executable, "-X", "importtime", root / "cli.py", "lemmatize"]
    done = subprocess.run(command, input="Децата".encode(), capture_output=True, check=True)
    assert done.stdout.decode() == "дете\n"
    assert b"morph.cli.invocation" in done.stderr
    assert b"typer" not in done.stderr
