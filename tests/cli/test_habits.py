"""What people expect of any command line."""

import os
import subprocess
import sys
import tomllib

import pytest


def test_version(cli, root):
    version = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    assert cli("--version").stdout.startswith(f"morph {version}")


@pytest.mark.parametrize(("command", "shown"), [([], "lemmatize"), (["synth"], "LEMMA")])
def test_h_is_help(cli, command, shown):
    assert shown in cli(*command, "-h").stdout


def test_python_m_morph(root):
    command = [sys.executable, "-m", "morph", "synth", "--msd", "Ncfpny", "куќа"]
    assert subprocess.check_output(command, cwd=root).decode().startswith("куќите\t")


@pytest.mark.parametrize(
    ("typed", "offered"), [("lem", "lemmatize"), ("analyse --expl", "--explain")]
)
def test_completion_in_bash(root, tmp_path, typed, offered):
    program = tmp_path / "morph"
    program.write_text(f'#!/bin/sh\nexec "{sys.executable}" "{root}/cli.py" "$@"\n')
    program.chmod(0o755)
    script = f"""
        morph --show-completion > completion.sh && source completion.sh
        COMP_WORDS=(morph {typed}) COMP_CWORD={len(typed.split())}
        $(complete -p morph | grep -o '_morph[a-z_]*') morph
        echo "${{COMPREPLY[@]}}"
    """
    environment = {**os.environ, "PATH": f"{tmp_path}:{os.environ['PATH']}"}
    shown = subprocess.check_output(["bash", "-c", script], cwd=tmp_path, env=environment)
    assert shown.decode().split() == [offered]
