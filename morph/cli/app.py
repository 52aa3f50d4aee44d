"""Where the command starts, and the one place where errors become messages and exit statuses."""

import os
import sys

from morph.cli.invocation import simple_invocation
from morph.errors import MorphError, UsageError
from morph.stopping import is_stopping, stopping_on_signals


def main() -> None:
    with stopping_on_signals():
        try:
            _run(sys.argv[1:])
        except MorphError as error:
            if not is_stopping():  # a worker that got the same signal is no fault
                print(f"morph: {error}", file=sys.stderr)
            sys.exit(2 if isinstance(error, UsageError) else 1)
        except BrokenPipeError:
            # `morph … | head` has done what was asked. Python would flush the rest as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        except SystemExit as stop:
            # Typer counts a closed pipe as a failure.
            if not isinstance(stop.__context__, BrokenPipeError):
                raise


def _run(arguments: list[str]) -> None:
    if call := simple_invocation(arguments):
        from morph.cli.annotating import annotate

        annotate(call)
    else:
        from morph.cli.commands import build_app

        build_app(arguments[0] if arguments else "")(prog_name="morph")
