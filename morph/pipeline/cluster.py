"""A task over files, with its batches shared out on a Dask cluster.

The client reads and writes, so workers need the model but not the files. The scheduler keeps each
batch until its result has been fetched, and gives those of a lost worker to another.
"""

import pickle
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError
from functools import lru_cache
from itertools import chain
from threading import Lock
from typing import Any, TextIO

from morph.errors import MorphError, UsageError, needs_extra
from morph.pipeline.jobs import in_order
from morph.pipeline.run import write_results
from morph.pipeline.stream import Task
from morph.stopping import is_stopping

with needs_extra("cluster"):
    import distributed
    from distributed.comm.addressing import get_address_host_port

# Batches under way: so many for each thread of the cluster, and enough for one yet to grow.
AHEAD_PER_THREAD = 4
LEAST_AHEAD = 32

_loading = Lock()


def run_on_cluster(task: Task, paths: Sequence[str], out: TextIO, address: str) -> None:
    batches = chain.from_iterable(map(task.batches, paths or ["-"]))
    client = _connect(address)
    try:
        write_results(_results(client, task, batches, address), out, task.target)
    finally:
        # Closing waits for the scheduler, which drops the batches of a vanished client anyway.
        if not is_stopping():
            client.close()


def _connect(address: str) -> Any:
    try:  # a Client that is given a malformed address hangs the process at exit
        if not 0 < get_address_host_port(address)[1] < 1 << 16:
            raise ValueError("no such port")
    except ValueError as error:
        raise UsageError(
            f"{address} is not a scheduler's address, such as tcp://host:8786 ({error})"
        ) from error
    try:
        return distributed.Client(address, set_as_default=False)  # type: ignore[no-untyped-call]
    except (TypeError, RuntimeError) as error:  # TLS that Dask's configuration does not provide for
        raise MorphError(f"cannot connect to {address}: {error}") from error
    except OSError as error:
        raise MorphError(f"cannot reach a Dask scheduler at {address}: {error}") from error


def _results(client: Any, task: Task, batches: Iterable[Any], address: str) -> Iterator[Any]:
    # Both travel as bytes, so that Dask neither searches them for keys nor loads the model itself.
    def submit(batch: Any) -> Callable[[], Any]:
        future = client.submit(_annotate, pickled, pickle.dumps(batch), pure=False)
        return future.result  # type: ignore[no-any-return]

    try:
        threads = sum(client.nthreads().values())
        if not threads:
            print(f"morph: waiting for a worker to join {address}", file=sys.stderr)
        # Submitted, not scattered: scattered data is lost with the workers that hold it.
        pickled = client.submit(bytes, pickle.dumps(task), pure=False)
        yield from in_order(submit, batches, max(LEAST_AHEAD, AHEAD_PER_THREAD * threads))
    except distributed.KilledWorker as error:
        raise MorphError("one batch killed several workers, perhaps for lack of memory") from error
    except Exception as error:
        # Dask's releases differ in what a client that has lost its scheduler raises.
        lost = client.status != "running" and not isinstance(error, MorphError)
        if lost or isinstance(error, CancelledError | OSError):
            raise MorphError(f"lost the Dask scheduler at {address}") from error
        if isinstance(error, ImportError | RuntimeError):
            raise MorphError(
                f"the cluster cannot run the task; is this release of morph installed on the "
                f"scheduler and on every worker? ({error})"
            ) from error
        raise


def _annotate(task: bytes, batch: bytes) -> Any:
    with _loading:
        work = _load(task)
    return work.written(pickle.loads(batch))


@lru_cache(maxsize=4)
def _load(pickled: bytes) -> Task:
    task: Task = pickle.loads(pickled)
    task.parts.annotator(task.context)
    return task
