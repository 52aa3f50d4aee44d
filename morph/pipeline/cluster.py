"""A task on a Dask cluster, shared out by batch or by shard.

By batch, the client reads and writes, so workers need the model but not the files. By shard, each
worker reads and writes its own. Either way the scheduler gives a lost worker's share to another.
Work travels as pickled bytes, so that Dask neither searches it for keys nor loads the model itself.
"""

import os
import pickle
import sys
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import contextmanager
from functools import lru_cache, partial
from itertools import chain, islice
from threading import Lock
from time import monotonic
from typing import Any, TextIO

from morph.errors import MorphError, UsageError, needs_extra
from morph.pipeline.jobs import in_order
from morph.pipeline.run import write_results
from morph.pipeline.shards import ShardOrder, ShardOutcome, Watcher, carry_out, from_anywhere
from morph.pipeline.stream import Task
from morph.stopping import is_stopping

with needs_extra("cluster"):
    import distributed
    from distributed.comm.addressing import get_address_host_port

# Batches under way: so many for each thread of the cluster, and enough for one yet to grow.
AHEAD_PER_THREAD = 4
LEAST_AHEAD = 32
# Shards under way: as many as fit in so many bytes, with the task that each is sent with.
_ORDERS_BYTES, _MOST_ORDERS = 100_000_000, 2000
# Bytes. A larger task, which has a long lexicon, is not sent again with every batch.
_SMALL_TASK = 100_000
_SECONDS_BETWEEN_REPORTS = 0.5

_loading = Lock()


def run_on_cluster(task: Task, paths: Sequence[str], out: TextIO, address: str) -> None:
    batches = chain.from_iterable(map(task.batches, paths or ["-"]))
    with _session(address) as (client, ahead):
        pickled = pickle.dumps(task)
        if len(pickled) > _SMALL_TASK:
            # Submitted, not scattered: scattered data is lost with the workers that hold it.
            with _explained(client, address):
                pickled = client.submit(bytes, pickled, pure=False)

        def submit(batch: Any) -> Callable[[], Any]:
            future = client.submit(_annotate, pickled, pickle.dumps(batch), pure=False)
            return future.result  # type: ignore[no-any-return]

        def results() -> Iterator[Any]:
            with _explained(client, address):
                yield from in_order(submit, batches, ahead)

        write_results(results(), out, task.target)


def shards_on_cluster(
    task: Task, orders: Sequence[ShardOrder], address: str, watcher: Watcher
) -> Generator[ShardOutcome, None, None]:
    """The outcomes, as they come. The largest shards go first, so that none is left to the end."""
    topic = f"morph-{os.urandom(8).hex()}"
    by_size = sorted(map(from_anywhere, orders), key=lambda order: -order.shard.size)
    # The task goes with every order: older schedulers hang when a worker dies with the only copy.
    pickled = pickle.dumps(task)
    with _session(address) as (client, ahead), _explained(client, address):
        ahead = max(ahead, min(_ORDERS_BYTES // len(pickled), _MOST_ORDERS))
        outcomes = partial(_outcomes, client, pickled, topic, ahead)
        client.subscribe_topic(topic, lambda event: watcher(*event[1]))
        suspects: list[ShardOrder] = []
        yield from outcomes(by_size, suspects)
        # Dask blames all that a dying worker was given, so each of several gets a try alone.
        for order in suspects:
            guilty = [order] if len(suspects) == 1 else []
            if not guilty:
                yield from outcomes([order], guilty)
            if guilty:
                cause = "it killed several workers, perhaps for lack of memory"
                yield ShardOutcome(order.number, "failed", f"{order.shard.location}: {cause}")


def _outcomes(
    client: Any,
    pickled: bytes,
    topic: str,
    ahead: int,
    orders: Iterable[ShardOrder],
    suspects: list[ShardOrder],
) -> Iterator[ShardOutcome]:
    """An order that was under way on several workers as they died is added to the `suspects`."""
    waiting, running = iter(orders), {}
    finished: Any = distributed.as_completed(loop=client.loop)  # type: ignore[no-untyped-call]

    def submit(count: int) -> None:
        for order in islice(waiting, count):
            future = client.submit(_carry_out, pickled, pickle.dumps(order), topic, pure=False)
            running[future.key] = order
            finished.add(future)

    submit(ahead)
    for future in finished:
        order = running.pop(future.key)
        try:
            yield future.result()
        except distributed.KilledWorker:
            suspects.append(order)
        submit(1)


@contextmanager
def _session(address: str) -> Iterator[tuple[Any, int]]:
    """A client, and how many pieces of work keep the cluster busy."""
    client = _connect(address)
    try:
        with _explained(client, address):
            threads = sum(client.nthreads().values())
            if not threads:
                print(f"morph: waiting for a worker to join {address}", file=sys.stderr)
        yield client, max(LEAST_AHEAD, AHEAD_PER_THREAD * threads)
    finally:
        # Closing waits for the scheduler, which drops the work of a vanished client anyway.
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


@contextmanager
def _explained(client: Any, address: str) -> Iterator[None]:
    """Turns the cluster's failures into messages."""
    try:
        yield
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


def _carry_out(task: bytes, order: bytes, topic: str) -> ShardOutcome:
    with _loading:
        work = _load(task)
    worker, reported = distributed.get_worker(), monotonic()

    def report(number: int, read: int) -> None:
        nonlocal reported
        if monotonic() - reported > _SECONDS_BETWEEN_REPORTS:
            worker.log_event(topic, (number, read))
            reported = monotonic()

    return carry_out(work, pickle.loads(order), report)


@lru_cache(maxsize=4)
def _load(pickled: bytes) -> Task:
    task: Task = pickle.loads(pickled)
    task.parts.annotator(task.context)
    return task
