"""The manual's examples give the output that it shows, and its links lead somewhere.

A `console` block is run by bash, and a `pycon` block by doctest. The blocks of a page run in order,
in one empty folder. In their output `…` stands for any text, or alone on a line for any lines.
An `sh` block needs a server or the reader's own files, so only its options are checked.
"""

import doctest
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from typer.main import get_command

from morph.cli.commands import build_app

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
# A command, with the lines that a final backslash adds to it, and its output.
EXAMPLE = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def blocks(page, *languages):
    found = BLOCK.findall(page.read_text("utf-8"))
    return [(language, text) for language, text in found if language in languages]


def prose(page):
    return BLOCK.sub("", page.read_text("utf-8"))


def for_pages(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


def matches(shown, output):
    def lines(text):
        return [line.rstrip() for line in text.rstrip().splitlines()]

    pattern = "".join(
        r"(?:.*\n)*" if line == "…" else ".*".join(map(re.escape, line.split("…"))) + "\n"
        for line in lines(shown)
    )
    return re.fullmatch(pattern, "".join(line + "\n" for line in lines(output))) is not None


class Checker(doctest.OutputChecker):
    def check_output(self, want, got, optionflags):
        return matches(want, got)


@pytest.fixture
def shell(tmp_path, monkeypatch):
    """Run a line in an empty folder, where `morph` and `python` are those under test."""
    programs, folder = tmp_path / "bin", tmp_path / "work"
    programs.mkdir()
    folder.mkdir()
    monkeypatch.chdir(folder)
    for name, script in ("python", []), ("morph", [str(ROOT / "cli.py")]):
        (programs / name).write_text(
            f'#!/bin/sh\nexec {shlex.join([sys.executable, *script])} "$@"'
        )
        (programs / name).chmod(0o755)
    variables = {
        "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": str(ROOT),
        "LC_ALL": "C.UTF-8",
        "COLUMNS": "120",
    }
    return lambda command: subprocess.run(
        ["bash", "-c", command],
        input="",
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        env=variables,
        timeout=300,
    )


@for_pages([page for page in PAGES if blocks(page, "console", "pycon")])
def test_examples_give_the_output_shown(page, shell):
    names = {}
    for language, text in blocks(page, "console", "pycon"):
        assert text.startswith("$ " if language == "console" else ">>> ")
        if language == "console":
            for command, shown in EXAMPLE.findall(text):
                done = shell(command)
                assert matches(shown, done.stdout), f"$ {command}\n{done.stdout}"
                assert done.returncode == 0 or shown.startswith("morph: "), command
        else:
            test = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
            test.globs = names  # shared by the page's blocks
            report = []
            runner = doctest.DocTestRunner(Checker(), verbose=False)
            assert not runner.run(test, out=report.append, clear_globs=False).failed, report


@pytest.mark.parametrize(
    ("shown", "output", "expected"),
    [
        ("a … c\n", "a b c  \n\n", True),
        ("…\nc\n", "a\nb\nc\n", True),
        ("a…\n", "a\nb\n", False),
        ("", "a warning\n", False),
        ("a.\n", "ab\n", False),
    ],
)
def test_only_an_ellipsis_hides_output(shown, output, expected):
    assert matches(shown, output) == expected


def test_every_option_that_is_named_exists():
    app = get_command(build_app())
    options = {
        name: {option for parameter in command.params for option in parameter.opts}
        for name, command in {"": app, **app.commands}.items()
    }
    for page in PAGES:
        spans = re.findall(r"`([^`]+)`", prose(page))
        lines = [line for _, text in blocks(page, "sh") for line in text.splitlines()]
        for text in spans + lines:
            if call := re.match(r"morph ([a-z]+)", text):
                known = options[call[1]]
            elif text.startswith("--"):
                known = set().union(*options.values())
            else:
                continue
            assert set(re.findall(r"--[a-z-]+", text)) <= known, f"{page.name}: {text}"


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@for_pages([*PAGES, ROOT / "prolog" / "README.md"])
def test_links_and_anchors_resolve(page):
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", re.sub(r"`[^`]*`", "", prose(page))):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_links_to_every_page():
    readme = prose(PAGES[0])
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
