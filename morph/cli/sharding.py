"""`lemmatize` and `tag` with --output-dir."""

import gc
import sys
from collections import Counter
from collections.abc import Sequence
from contextlib import closing

from morph.cli.progress import ShardProgress, byte_bar
from morph.errors import MorphError
from morph.formats.collection import Shard
from morph.formats.source import InputPath
from morph.formats.warning import warn
from morph.pipeline.shards import plan, run_here
from morph.pipeline.stream import Task


def annotate_shards(
    task: Task,
    shards: Sequence[Shard],
    folder: str,
    jobs: int,
    scheduler: str | None,
    lexicon: InputPath | None,
) -> None:
    orders = plan(task, shards, folder, [str(lexicon)] if lexicon else [])
    sizes = [shard.size for shard in shards]
    states: Counter[str] = Counter()
    with byte_bar(sum(sizes)) as bar:
        progress = ShardProgress(sizes, bar)
        if scheduler:
            from morph.pipeline.cluster import shards_on_cluster

            outcomes = shards_on_cluster(task, orders, scheduler, progress.reading)
        else:
            gc.disable()  # it would walk the caches again and again
            outcomes = run_here(task, orders, jobs, progress.reading)
        with closing(outcomes):
            for outcome in outcomes:
                states[outcome.state] += 1
                for warning in outcome.warnings:
                    warn(warning.source, warning.line, warning.cause)
                if outcome.error:
                    print(f"morph: {outcome.error}", file=sys.stderr)
                progress.finished(outcome.number, quietly=outcome.state == "skipped")
    summary = f"{states['written']:,} written, {states['skipped']:,} already finished"
    if states["failed"]:
        raise MorphError(f"{summary}, {states['failed']:,} failed; a rerun tries only those")
    print(f"morph: {summary}", file=sys.stderr)
