"""Ending a command at once on SIGINT, SIGTERM and SIGHUP, with no worker and no draft left.

A signal becomes an exception, so that every `with` block removes its draft on the way out. The
process then ends without waiting for threads or for the work under way.
"""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType
from typing import NoReturn

_SIGNALS = [getattr(signal, n) for n in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, n)]
# After this many seconds the exception is raised again, in case it was swallowed or a step of
# the clean-up hangs.
_PATIENCE = 3

_received: list[int] = []


def is_stopping() -> bool:
    return bool(_received)


@contextmanager
def stopping_on_signals() -> Iterator[None]:
    """For the whole run of a command. A signal that is ignored, as under nohup, stays ignored."""
    command = os.getpid()

    def handle(number: int, frame: FrameType | None) -> None:
        on_sigterm = signal.getsignal(signal.SIGTERM)
        if os.getpid() != command:  # a forked worker, which has nothing to clean up
            os._exit(128 + number)
        elif callable(on_sigterm) and on_sigterm is not handle:
            # The server has taken SIGTERM over. It shuts down, then raises the signal again.
            on_sigterm(number, frame)
        elif not _received:  # a second signal must not interrupt the clean-up
            _received.append(number)
            _insist()
            raise KeyboardInterrupt

    for number in _SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, handle)
    succeeded = False
    try:
        yield
    except SystemExit as stop:
        succeeded = not stop.code
        raise
    finally:
        if _received:
            _end(_received[0], succeeded)
        # Nothing is left to clean up, and an exception while Python exits would be printed.
        for number in _SIGNALS:
            if signal.getsignal(number) is handle:
                signal.signal(number, signal.SIG_DFL)


def _insist() -> None:
    """Keep interrupting, and say nothing of the errors that stopping halfway causes."""
    import threading

    sys.unraisablehook = lambda _: None
    threading.excepthook = lambda _: None
    if hasattr(signal, "setitimer"):
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, _PATIENCE, _PATIENCE)


def _end(number: int, succeeded: bool) -> NoReturn:
    try:
        if multiprocessing := sys.modules.get("multiprocessing"):
            workers = multiprocessing.active_children()
            for worker in workers:
                worker.kill()
            for worker in workers:
                worker.join()
    finally:
        if number != signal.SIGINT:
            signal.signal(number, signal.SIG_DFL)
            signal.raise_signal(number)
        # Ctrl-C is the usual way to end the server, which then reports success.
        os._exit(0 if succeeded and number == signal.SIGINT else 128 + number)
