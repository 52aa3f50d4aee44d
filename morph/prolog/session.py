"""The one SWI-Prolog of this process, on the one thread that may talk to it."""

import atexit
import os
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from threading import RLock
from typing import Any

from morph.errors import MorphError
from morph.prolog.runtime import runtime_text
from morph.prolog.syntax import escape

_INSTALL = (
    "Install it (Debian and Ubuntu: apt-get install swi-prolog-nox; macOS: brew install "
    "swi-prolog; others: https://www.swi-prolog.org/download/stable), or use --engine native"
)
_NEEDS_ESCAPE = re.compile(r'[\x00-\x09\x0b-\x1f\x7f-\xff"\\]')
# The Prolog thread of each process id, because a thread does not survive a fork.
_workers: dict[int, ThreadPoolExecutor] = {}

# Held while SWI-Prolog is at work. A fork waits for it, so that the child gets a Prolog at rest.
lock = RLock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lock.acquire, after_in_parent=lock.release, after_in_child=lock.release
    )


def solve(goal: str) -> dict[str, Any] | None:
    """The bindings of the first solution, or None if the goal fails. Safe in any thread."""
    with lock:
        if os.getpid() not in _workers:
            _workers[os.getpid()] = ThreadPoolExecutor(1, "prolog")
        return _workers[os.getpid()].submit(_solve, goal).result()


def string(text: str) -> str:
    """A Prolog string literal in ASCII."""
    quoted = _NEEDS_ESCAPE.sub(lambda found: escape(found[0]), text).replace("\n", "\\n")
    return f'"{quoted.encode("ascii", "backslashreplace").decode()}"'


def _solve(goal: str) -> dict[str, Any] | None:
    prolog = _start()
    from pyswip.prolog import PrologError

    try:
        solutions = list(prolog.query(goal, maxresult=1))
    except PrologError as error:
        # The message starts with the whole goal, which may be megabytes long.
        raise MorphError(f"SWI-Prolog failed: {str(error).rpartition('Returned: ')[2]}") from None
    return solutions[0] if solutions else None


@cache
def _start() -> Any:
    home = os.environ.get("SWI_HOME_DIR")
    if home and not any(Path(home).glob("boot*.prc")):  # SWI-Prolog would abort the process
        raise MorphError(f"SWI_HOME_DIR is {home}, which holds no SWI-Prolog; correct or unset it")
    # On import pyswip replaces sys.exit, and fails on an argument that the locale cannot spell.
    original_exit, arguments, sys.argv = sys.exit, sys.argv, ["morph"]
    try:
        from pyswip import Prolog, core
    except Exception as error:  # pyswip's own error class cannot be imported when it is raised
        raise MorphError(f"the Prolog engine needs SWI-Prolog. {_INSTALL}") from error
    finally:
        sys.exit, sys.argv = original_exit, arguments
    atexit.unregister(core.cleanupProlog)  # it would run on the wrong thread, and warn
    list(Prolog.query("set_prolog_gc_thread(false)"))  # a forked child would be left without it
    for name in ("mate.pl", "loader.pl", "engine.pl"):
        load = f"load_files('morph {name}',[stream(S),imports([])])"
        goal = f"forall(open_string({string(runtime_text(name))},S),({load},close(S)))"
        list(Prolog.query(goal, normalize=False))
    return Prolog
