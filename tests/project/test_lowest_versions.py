"""The checkout, in a new environment that holds the lowest stated version of each dependency."""

import os
import subprocess
import sys
import tomllib
import venv

import pytest
from packaging.requirements import Requirement

TEI = '<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><p><s><w>Куќите</w></s></p></text></TEI>'


def lowest(requirement):
    requirement = Requirement(requirement)
    bounds = [bound.version for bound in requirement.specifier if bound.operator in (">=", "==")]
    assert bounds, f"{requirement} states no lowest version"
    return f"{requirement.name}=={bounds[0]}"


@pytest.fixture(scope="module")
def morph(root, tmp_path_factory):
    project = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))["project"]
    folder = tmp_path_factory.mktemp("lowest")
    venv.create(folder, symlinks=True)
    python = folder / "bin" / "python"
    install = [sys.executable, "-m", "pip", "--python", python, "install", "-q", "--no-compile"]
    subprocess.run([*install, *map(lowest, project["dependencies"])], check=True)

    def run(*args, stdin="", status=0):
        done = subprocess.run(
            [python, root / "cli.py", *args],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            env={**os.environ, "PYTHONPATH": ""},
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    return run


@pytest.mark.parametrize("command", ["lemmatize", "tag"])
def test_the_main_job_gives_the_same_bytes(morph, cli, command):
    text = "Д-р Петровска ги гуглаше е-книгите во 12:30 ☺. Рацете ѝ се ладни!\n"
    assert morph(command, stdin=text) == cli(command, stdin=text).stdout
    assert "рака" in morph(command, "--jobs", "2", stdin=text)


@pytest.mark.parametrize(
    ("args", "stdin", "status", "shown"),
    [
        ("tag --from tei --format tei", TEI, 0, 'lemma="куќа"'),
        ("analyse --engine prolog --rules-only --msd Ncfpny куќите", "", 0, "\tкуќа\t"),
        ("analyse --format table --explain куќите", "", 0, "feminine"),
        ("-h", "", 0, "--show-completion"),
        ("tag -h", "", 0, "--jobs"),
        ("--version", "", 0, "morph"),
        ("tag --jobs none", "", 2, "none"),
        ("serve", "", 1, "pip install '.[serve]'"),
    ],
    ids=["lxml", "pyswip", "rich", "help", "a command's help", "version", "a wrong call", "extras"],
)
def test_each_dependency_does_its_part(morph, args, stdin, status, shown):
    assert shown in morph(*args.split(), stdin=stdin, status=status)
