"""A large text file taken by its bytes, so that each job reads its own part.

The kernel is so quick that a parent which read and decoded for all jobs would hold them up. Even
one job gains, since the kernel makes lines of lemmas straight from UTF-8.
"""

import codecs
import os
from collections import deque
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from morph.errors import InputError
from morph.formats.source import read_chunks
from morph.formats.storage import count_read, watching_reads
from morph.pipeline.batches import Result
from morph.pipeline.blocks import SIZE as BLOCK_SIZE
from morph.pipeline.blocks import blocks
from morph.pipeline.stream import Task

SIZE = 1 << 20  # bytes of a stretch, and then to the end of that line
_SAMPLE = 1 << 16
_AT_ONCE = 60_000  # bytes, which with the rest of their last line should still be one block


class Stretch(NamedTuple):
    path: str
    start: int
    end: int


def stretches_of(task: Task, path: str) -> list[Stretch]:
    """None, unless it is a large file of lines in UTF-8 that are annotated one by one."""
    by_lines = (
        task.source == "text" and task.target in ("text", "tsv", "conllu") and not task.unwrap
    )
    if not by_lines or task.encoding or path == "-" or not os.path.isfile(path):
        return []
    try:
        with open(path, "rb") as file:
            size, cuts = os.fstat(file.fileno()).st_size, [0]
            if size < 2 * SIZE or not _is_plainly_utf8(file.read(_SAMPLE)):
                return []
            while cuts[-1] + 2 * SIZE < size:
                # Lines of lemmas come so quickly that longer stretches pay, until the end is near.
                is_far = task.target == "text" and size - cuts[-1] > 64 * SIZE
                file.seek(cuts[-1] + (4 * SIZE if is_far else SIZE))
                if not file.readline(SIZE).endswith(b"\n"):
                    return []
                cuts.append(file.tell())
    except OSError:  # the usual reader names the cause
        return []
    return [Stretch(os.path.abspath(path), *span) for span in pairwise([*cuts, size])]


def results_of(task: Task, path: str, stretches: list[Stretch], jobs: int) -> Iterator[Result]:
    with watching_reads(None):
        next(task.batches(path))  # for the hints that the start of a file can give
    annotated: Iterator[Iterable[Result | None]] = map(partial(_annotate, task), stretches)
    if jobs > 1:
        from morph.pipeline.jobs import parallel_streams

        annotated = parallel_streams(partial(_annotate, task), stretches, jobs)
    for results, stretch in zip(annotated, stretches, strict=True):
        for result in results:
            if result is None:
                deque(read_chunks(path), maxlen=0)  # which names the fault and its line
                raise InputError(path, None, "the file changed while it was read")
            yield result
        count_read(stretch.end - stretch.start)


def _is_plainly_utf8(head: bytes) -> bool:
    """ASCII alone might still turn out to be the start of another encoding."""
    try:
        return not codecs.utf_8_decode(head)[0].isascii() and b"\0" not in head
    except UnicodeDecodeError:
        return False


def _annotate(task: Task, stretch: Stretch) -> Iterator[Result | None]:
    """At the first line that cannot be read, it ends with None."""
    writer = task.writer()
    for data in _lines_of(stretch):
        if data is None:
            yield None
            return
        is_block = task.target == "text" and len(data) < BLOCK_SIZE and data.endswith(b"\n")
        if is_block and (lemmas := writer.lines_of_utf8(data)):
            yield lemmas
            continue
        try:
            yield from _results(task, data.decode(), stretch.path)
        except UnicodeDecodeError as error:
            whole_lines = data[: data.rfind(b"\n", 0, error.start) + 1]
            yield from _results(task, whole_lines.decode(), stretch.path)
            yield None
            return


def _results(task: Task, text: str, path: str) -> Iterator[Result]:
    chunks = (text[first : first + BLOCK_SIZE] for first in range(0, len(text), BLOCK_SIZE))
    return map(task.written, blocks(chunks, task.parts.tokenizer, path))


def _lines_of(stretch: Stretch) -> Iterator[bytes | None]:
    """Some whole lines at a time, with \\n for every line end; None if the rest is gone."""
    try:
        with open(stretch.path, "rb") as file:
            file.seek(stretch.start)
            while (at := file.tell()) < stretch.end:
                data = file.read(min(_AT_ONCE, stretch.end - at))
                data += file.readline(stretch.end - file.tell())
                if not data:
                    raise EOFError
                while not at and data.startswith(codecs.BOM_UTF8):
                    data = data.removeprefix(codecs.BOM_UTF8)
                yield data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data
    except (OSError, EOFError):
        yield None
