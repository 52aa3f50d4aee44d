import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# The deadline and that health check go by the clock, so they would fail on a busy machine.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session", autouse=True)
def signals_reach_commands():
    """A background job ignores SIGINT, and nohup SIGHUP, and so would the commands that we start.

    They do not inherit a handler, so one that does nothing leaves only this process deaf.
    """
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(number) == signal.SIG_IGN:
            signal.signal(number, lambda *_: None)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def mk():
    import morph

    return morph.load()


@pytest.fixture(scope="session")
def cli():
    """Run the real command in a process of its own; `status` is the exit status expected."""

    def run(*args, stdin="", status=0, env=None):
        done = subprocess.run(
            [sys.executable, ROOT / "cli.py", *map(str, args)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            env={**os.environ, **(env or {})},
            timeout=300,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run
