"""A large text file shared out by its bytes, so that each job reads and decodes its own part.

The kernel is so quick that a parent which did that for all jobs would hold them up.
"""

import codecs
import os
from collections import deque
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from morph.errors import InputError
from morph.formats.source import read_chunks
from morph.formats.storage import count_read, watching_reads
from morph.pipeline.batches import Result
from morph.pipeline.blocks import blocks
from morph.pipeline.jobs import parallel_map
from morph.pipeline.stream import Task

SIZE = 1 << 20  # bytes of a stretch, and then to the end of that line
_SAMPLE = 1 << 16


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
                file.seek(cuts[-1] + SIZE)
                if not file.readline(SIZE).endswith(b"\n"):
                    return []
                cuts.append(file.tell())
    except OSError:  # the usual reader names the cause
        return []
    return [Stretch(os.path.abspath(path), *span) for span in pairwise([*cuts, size])]


def results_of(task: Task, path: str, stretches: list[Stretch], jobs: int) -> Iterator[Result]:
    with watching_reads(None):
        next(task.batches(path))  # for the hints that the start of a file can give
    annotated = parallel_map(partial(_annotate, task), stretches, jobs)
    for (results, is_whole), stretch in zip(annotated, stretches, strict=True):
        yield from results
        count_read(stretch.end - stretch.start)
        if not is_whole:
            deque(read_chunks(path), maxlen=0)  # which names the fault and its line
            raise InputError(path, None, "the file changed while it was read")


def _is_plainly_utf8(head: bytes) -> bool:
    """ASCII alone might still turn out to be the start of another encoding."""
    try:
        return not codecs.utf_8_decode(head)[0].isascii() and b"\0" not in head
    except UnicodeDecodeError:
        return False


def _annotate(task: Task, stretch: Stretch) -> tuple[list[Result], bool]:
    """The results up to the first line that cannot be read, and whether there is no such line."""
    try:
        with open(stretch.path, "rb") as file:
            file.seek(stretch.start)
            data = file.read(stretch.end - stretch.start)
        text, is_whole = data.decode(), len(data) == stretch.end - stretch.start
    except UnicodeDecodeError as error:
        text, is_whole = data[: data.rfind(b"\n", 0, error.start) + 1].decode(), False
    except OSError:
        return [], False
    text = text if stretch.start else text.lstrip("\ufeff")
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    chunks = (text[first : first + _SAMPLE] for first in range(0, len(text), _SAMPLE))
    return list(map(task.written, blocks(chunks, task.parts.tokenizer, stretch.path))), is_whole
