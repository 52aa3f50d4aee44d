"""A task over files, from their first byte to the output."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, groupby, islice
from typing import TYPE_CHECKING, TextIO, cast

from morph.formats.names import CORPUS_FORMATS
from morph.pipeline.batches import ConlluSentences, LinePart, Result
from morph.pipeline.stream import Task
from morph.pipeline.stretches import results_of, stretches_of

if TYPE_CHECKING:
    from morph.formats.sentence import Sentence

_SENTENCES_AT_ONCE = 64  # more would only take more memory


def run(task: Task, paths: Sequence[str], out: TextIO, jobs: int = 1) -> None:
    results = _shared_out(task, paths, jobs) if jobs > 1 else _in_turn(task, paths)
    write_results(results, out, task.target)


def _in_turn(task: Task, paths: Sequence[str]) -> Iterator[Result]:
    for path in paths:
        stretches = stretches_of(task, path)
        if stretches and task.parts.annotator(task.context).is_compiled:
            yield from results_of(task, path, stretches, 1)
        else:
            yield from map(task.written, task.batches(path))


def _shared_out(task: Task, paths: Sequence[str], jobs: int) -> Iterator[Result]:
    from morph.pipeline.jobs import parallel_map

    task.parts.annotator(task.context)  # forked workers then share it
    plans = ((path, stretches_of(task, path)) for path in paths)
    for is_large, group in groupby(plans, lambda plan: bool(plan[1])):
        if is_large:
            for path, stretches in group:
                yield from results_of(task, path, stretches, jobs)
        else:
            batches = chain.from_iterable(task.batches(path) for path, _ in group)
            yield from parallel_map(task.written, batches, jobs)


def write_results(results: Iterable[Result], out: TextIO, target: str) -> None:
    """The results of one task are all text, or all sentences."""
    remaining = iter(results)
    nothing: Result = [] if target in CORPUS_FORMATS else ""
    first: Result = next(remaining, nothing)
    results = chain([first], remaining)
    if isinstance(first, list):
        from morph.formats.corpus import write_corpus

        write_corpus(chain.from_iterable(cast("Iterable[list[Sentence]]", results)), out, target)
        return
    line_has_items, numbers = False, count(1)
    for result in results:
        if isinstance(result, ConlluSentences):
            numbered = (b"# sent_id = %d\n%b" % (next(numbers), one) for one in result.sentences)
            while some := b"".join(islice(numbered, _SENTENCES_AT_ONCE)):
                _write_bytes(some, out)
        elif isinstance(result, bytes):
            _write_bytes(result, out)
        elif isinstance(result, str):
            out.write(result)
        elif isinstance(result, LinePart):
            separator = result.separator if line_has_items and result.items else ""
            out.write(result.before + separator + result.items + result.line_end)
            line_has_items = (line_has_items or bool(result.items)) and not result.line_end
        out.flush()


def _write_bytes(data: bytes, out: TextIO) -> None:
    """What was written before has been flushed."""
    if not hasattr(out, "buffer"):
        out.write(data.decode())
        return
    remaining = memoryview(data)
    while remaining:  # an unbuffered stream may take only a part
        remaining = remaining[out.buffer.write(remaining) :]
