"""The Typer app, and the one place where errors become messages and exit statuses."""

import sys
from importlib import import_module

import typer

from morph.errors import MorphError, UsageError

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
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_root)
    names = (*COMMANDS, *ALIASES)
    for name in [wanted] if wanted in names else names:
        module = import_module(f"morph.cli.{ALIASES.get(name, name)}")
        app.command(name, hidden=name in ALIASES)(module.command)
    return app


def _root() -> None:
    """Analyse, inflect, tag and lemmatize Macedonian."""


def main() -> None:
    try:
        build_app(sys.argv[1] if len(sys.argv) > 1 else "")(prog_name="morph")
    except MorphError as error:
        print(f"morph: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, UsageError) else 1)
    except SystemExit as stop:
        # Typer counts a closed pipe as a failure, but `morph … | head` has done what was asked.
        if not isinstance(stop.__context__, BrokenPipeError):
            raise
