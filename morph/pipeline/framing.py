"""What an output needs around the results of its batches."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from morph.pipeline.stream import Task


@contextmanager
def framed(task: Task, out: TextIO) -> Iterator[TextIO]:
    """Where to write the results."""
    if task.target == "parquet":
        from morph.formats.parquet import open_rows

        with open_rows(out.buffer) as rows:
            yield rows
    elif task.nested:  # XML has one root, so several documents need an element around them
        from morph.formats.tei_writer import CORPUS_CLOSING, CORPUS_OPENING

        out.write(CORPUS_OPENING)
        yield out
        out.write(CORPUS_CLOSING)
    else:
        yield out
