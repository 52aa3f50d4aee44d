"""A task over a collection, with one output for each input. Each shard stands or falls alone."""

import gc
from collections.abc import Callable, Generator, Iterable, Sequence
from contextlib import suppress
from functools import partial
from hashlib import sha256
from importlib.metadata import PackageNotFoundError, version
from os.path import abspath
from typing import Literal, NamedTuple

from morph.errors import InputError, MorphError, UsageError
from morph.formats.collection import Shard
from morph.formats.names import renamed
from morph.formats.output_folder import OutputFolder
from morph.formats.storage import absolute, is_url, version_of, watching_reads
from morph.formats.warning import collecting_warnings
from morph.pipeline.framing import framed
from morph.pipeline.run import run
from morph.pipeline.stream import Task

# Is told a shard's number, and how many of its bytes have been read so far.
Watcher = Callable[[int, int], None]


class ShardOrder(NamedTuple):
    """All that a worker needs besides the task."""

    number: int
    shard: Shard
    folder: str
    output: str  # its name in the folder
    settings: str  # a digest of the release, the model and the options


class ShardOutcome(NamedTuple):
    number: int
    state: Literal["written", "skipped", "failed"]
    error: str = ""
    warnings: tuple[InputError, ...] = ()


def plan(
    task: Task, shards: Sequence[Shard], folder: str, kept: Iterable[str] = ()
) -> list[ShardOrder]:
    """Refuses outputs that would replace each other, an input, or another file to be `kept`."""
    settings, outputs = _settings(task), OutputFolder(folder)
    inputs = {absolute(location) for location in (*kept, *(shard.location for shard in shards))}
    orders: dict[str, ShardOrder] = {}
    for number, shard in enumerate(shards):
        name = renamed(shard.name, task.source, task.target)
        if name in orders:
            raise UsageError(
                f"{orders[name].shard.location} and {shard.location} would both be written to "
                f"{name}; rename one, or give a folder above both, whose layout is then kept"
            )
        if absolute(target := outputs.location_of(name)) in inputs:
            raise UsageError(f"{target} is both read and written; write to another folder")
        orders[name] = ShardOrder(number, shard, folder, name, settings)
    return list(orders.values())


def from_anywhere(order: ShardOrder) -> ShardOrder:
    """For a worker, whose working directory is not ours."""
    location, folder = (
        place if is_url(place) else abspath(place) for place in (order.shard.location, order.folder)
    )
    return order._replace(shard=order.shard._replace(location=location), folder=folder)


def run_here(
    task: Task, orders: Sequence[ShardOrder], jobs: int, watcher: Watcher
) -> Generator[ShardOutcome, None, None]:
    """Each process takes whole shards, unless there are too few: then they share each shard."""
    task.parts.annotator(task.context)  # a fault of the model is no fault of a shard
    folder = OutputFolder(orders[0].folder)
    folder.create()
    if jobs == 1 or len(orders) < jobs or any(map(_has_url, orders)):
        yield from (carry_out(task, order, watcher, jobs) for order in orders)
        return
    from morph.pipeline.jobs import parallel_map

    try:
        yield from parallel_map(partial(carry_out, task), orders, jobs)
    except BaseException:  # the workers are killed, and cannot tidy up
        folder.drop_drafts(order.output for order in orders)
        raise


def _has_url(order: ShardOrder) -> bool:
    """A connection to a store does not survive a fork."""
    return is_url(order.shard.location) or is_url(order.folder)


def carry_out(
    task: Task, order: ShardOrder, watcher: Watcher | None = None, jobs: int = 1
) -> ShardOutcome:
    location, read = order.shard.location, 0

    def count(size: int) -> None:
        nonlocal read
        read += size
        if watcher:
            watcher(order.number, read)

    try:
        folder, origin = OutputFolder(order.folder), _origin(order)
        if origin and folder.has(order.output, origin):
            return ShardOutcome(order.number, "skipped")
        with (
            collecting_warnings() as warnings,
            watching_reads(count),
            folder.open(order.output, origin) as file,
            framed(task, file) as out,
        ):
            run(task, [location], out, jobs)
    except InputError as error:
        return ShardOutcome(order.number, "failed", str(error))
    except Exception as error:
        cause = error if isinstance(error, MorphError) else repr(error)
        return ShardOutcome(order.number, "failed", f"{location}: {cause}")
    finally:
        gc.collect(0)  # the collector may be off, and each file's parser leaves a cycle
    return ShardOutcome(order.number, "written", warnings=tuple(warnings.values()))


def _origin(order: ShardOrder) -> str | None:
    """It is taken before the input is read, so an input that changes meanwhile is read again."""
    location = order.shard.location
    state = version_of(location)
    return state and _digest(absolute(location), state, order.settings)


def _settings(task: Task) -> str:
    release = ""
    with suppress(PackageNotFoundError):
        release = version("morph-mk")
    model = sorted(task.parts.files.manifest["files"].items())
    options = task._asdict() | {"parts": task.parts.choices, "stated": None}
    return _digest(release, model, options)


def _digest(*values: object) -> str:
    return sha256(ascii(values).encode()).hexdigest()
