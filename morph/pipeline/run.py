"""A task over files, from their first byte to the output."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any, TextIO

from morph.formats.sentence import CORPUS_FORMATS
from morph.pipeline.stream import Task

_EXTENSIONS = {
    "conllu": "conllu",
    "conll": "conllu",
    "vert": "vertical",
    "vrt": "vertical",
    "xml": "tei",
    "tei": "tei",
    "jsonl": "jsonl",
    "ndjson": "jsonl",
}


def format_of(path: str) -> str:
    return _EXTENSIONS.get(path.lower().removesuffix(".gz").rpartition(".")[2], "text")


def run(task: Task, paths: Sequence[str], out: TextIO, jobs: int = 1) -> None:
    batches = chain.from_iterable(map(task.batches, paths))
    results: Iterator[Any] = map(task.__call__, batches)
    if jobs > 1:
        from morph.pipeline.jobs import parallel_map

        task.parts.annotator(task.context)  # forked workers then share it
        results = parallel_map(task.__call__, batches, jobs)
    write_results(results, out, task.target)


def write_results(results: Iterable[Any], out: TextIO, target: str) -> None:
    if target in CORPUS_FORMATS:
        from morph.formats.corpus import write_corpus

        write_corpus(chain.from_iterable(results), out, target)
        return
    for text in results:
        out.write(text)
        out.flush()
