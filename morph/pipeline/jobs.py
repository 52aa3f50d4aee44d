"""An ordered map over several processes, which reads only a little ahead of its consumer."""

import gc
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any, TypeVar

from morph.errors import MorphError

T = TypeVar("T")
R = TypeVar("R")

_work: Callable[[Any], Any]


def parallel_map(work: Callable[[T], R], items: Iterable[T], jobs: int) -> Iterator[R]:
    """`work` travels to each process once. What came before a bad item is still yielded."""
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(work,))
    running: deque[Future[R]] = deque()
    try:
        fault = None
        remaining = iter(items)
        while True:
            try:
                running.append(pool.submit(_run, next(remaining)))
            except StopIteration:
                break
            except MorphError as error:
                fault = error
                break
            if len(running) > 4 * jobs:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
        if fault:
            raise fault
    except BrokenProcessPool as error:
        raise MorphError("a worker process was killed, perhaps for lack of memory") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    gc.disable()


def _run(item: object) -> Any:
    return _work(item)
