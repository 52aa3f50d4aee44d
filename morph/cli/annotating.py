"""What `lemmatize` and `tag` have in common."""

import gc
from pathlib import Path

from morph.errors import UsageError
from morph.formats.output import open_output
from morph.pipeline.run import format_of, run
from morph.pipeline.stream import Task


def source_format(files: list[str] | None, stated: str | None) -> str:
    formats = {stated} if stated else set(map(format_of, files or ["-"]))
    if len(formats) > 1:
        raise UsageError(f"the files look like {' and '.join(sorted(formats))}; choose with --from")
    return formats.pop()


def annotate(
    task: Task, files: list[str] | None, output: Path | None, jobs: int, scheduler: str | None
) -> None:
    with open_output(output) as out:
        if scheduler:
            from morph.pipeline.cluster import run_on_cluster

            run_on_cluster(task, files or [], out, scheduler)
        else:
            # Annotating makes no cycles, and the collector would walk the caches again and again.
            gc.disable()
            run(task, files or ["-"], out, jobs)
            gc.freeze()
