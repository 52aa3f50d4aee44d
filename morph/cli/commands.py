"""The Typer app."""

from importlib import import_module
from typing import Annotated

import typer

# Each is a module of this package with a function `command`.
COMMANDS = (
    "analyse",
    "synth",
    "paradigm",
    "lemmatize",
    "tag",
    "learn",
    "cv",
    "train",
    "evaluate",
    "vote",
    "export",
    "serve",
)
ALIASES = {"analyze": "analyse"}


def build_app(wanted: str = "") -> typer.Typer:
    """Load only the wanted command, if there is such a one: start-up time matters."""
    names = (*COMMANDS, *ALIASES)
    app = typer.Typer(
        add_completion=wanted not in names,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_root)
    for name in [wanted] if wanted in names else names:
        module = import_module(f"morph.cli.{ALIASES.get(name, name)}")
        app.command(name, hidden=name in ALIASES)(module.command)
    return app


def version_text() -> str:
    from importlib.metadata import PackageNotFoundError, version

    from morph import kernel

    runs_on = "with the compiled kernel" if kernel.is_in_use() else "in pure Python"
    try:
        return f"morph {version('morph-mk')}, {runs_on}"
    except PackageNotFoundError:
        return f"morph, from a checkout that is not installed, {runs_on}"


def _show_version(asked: bool) -> None:
    if asked:
        print(version_text())
        raise typer.Exit


Version = Annotated[
    bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
]


def _root(version: Version = False) -> None:
    """Analyse, inflect, tag and lemmatize Macedonian."""
