"""An ordered map over several processes, which reads only a little ahead of its consumer."""

import gc
import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing
from functools import partial
from itertools import chain, cycle
from threading import Thread
from typing import Any, TypeVar

from morph.errors import MorphError
from morph.pipeline.trays import Receipt, Trays
from morph.stopping import is_stopping

T = TypeVar("T")
R = TypeVar("R")

_work: Callable[[Any], Any]
_trays: Trays


def in_order(submit: Callable[[T], Callable[[], R]], items: Iterable[T], ahead: int) -> Iterator[R]:
    """`submit` starts the work on an item, and returns a function that waits for its result.

    What came before a bad item is still yielded.
    """
    running: deque[Callable[[], R]] = deque()
    fault = None
    remaining = iter(items)
    while True:
        try:
            running.append(submit(next(remaining)))
        except StopIteration:
            break
        except MorphError as error:
            fault = error
            break
        if len(running) > ahead:
            yield running.popleft()()
    while running:
        yield running.popleft()()
    if fault:
        raise fault


def parallel_map(work: Callable[[T], R], items: Iterable[T], jobs: int) -> Iterator[R]:
    """`work` travels to each process once."""
    with closing(parallel_streams(partial(_as_stream, work), items, jobs)) as streams:
        yield from chain.from_iterable(streams)


def parallel_streams(
    work: Callable[[T], Iterable[R]], items: Iterable[T], jobs: int
) -> Generator[Iterator[R], None, None]:
    """For work with many results. Read those of one item before asking for the next item's."""
    ahead, trays = 4 * jobs, Trays.open()
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(work, trays))
    # A tray's turn comes again only after its results have been taken.
    turns = cycle(range(ahead + 1))

    def submit(item: T) -> Callable[[], Iterator[R]]:
        running = pool.submit(_run, item, next(turns))
        return lambda: map(trays.take, running.result())

    try:
        yield from in_order(submit, items, ahead)
    except BrokenProcessPool as error:
        raise MorphError("a worker process was killed, perhaps for lack of memory") from error
    finally:
        # A command that is being stopped kills its workers instead of waiting for them.
        pool.shutdown(wait=not is_stopping(), cancel_futures=True)
        trays.close()


def _as_stream(work: Callable[[T], R], item: T) -> list[R]:
    return [work(item)]


def _start(work: Callable[[Any], Any], trays: Trays) -> None:
    global _work, _trays
    _work, _trays = work, trays
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()


def _end_with_parent() -> None:
    """A parent that is killed outright cannot end its workers, which would wait for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(item: object, tray: int) -> list[Receipt]:
    return _trays.put(tray, _work(item))
