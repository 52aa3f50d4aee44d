"""What `lemmatize` and `tag` have in common."""

import gc
import os
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from morph.errors import InputError, UsageError
from morph.formats.names import extension, format_of
from morph.formats.output import open_output
from morph.formats.overwriting import is_replaced_whole, protect_inputs
from morph.formats.sentence import CORPUS_FORMATS
from morph.formats.warning import warn
from morph.pipeline.run import run
from morph.pipeline.stream import Task


def named_format(output: Path | None, possible: Collection[str]) -> str | None:
    """The format that the output's name asks for. A name in .txt asks for none."""
    name = str(output or "")
    format = "tsv" if extension(name) == "tsv" else format_of(name)
    return format if format in possible and format != "text" else None


def source_format(
    files: list[str] | None,
    stated: str | None,
    target: str | None,
    field: str | None,
    columns: str | None,
) -> str:
    """As stated; else as the extensions tell; else as `--columns` or `--field` implies."""
    for name in files or ():
        _refuse_text_as_name(name)
    formats = {stated} if stated else set(map(format_of, files or ["-"]))
    if len(formats) > 1:
        raise UsageError(f"the files look like {' and '.join(sorted(formats))}; choose with --from")
    format = formats.pop()
    if columns is not None:
        from morph.formats.corpus import check_columns

        check_columns(columns, stated or "vertical")
        return "vertical"
    # With JSON Lines as the target, --field may name the output's key: the first line will tell.
    if field is not None and format == "text" and not stated and target != "jsonl":
        return "jsonl"
    return format


def _refuse_text_as_name(name: str) -> None:
    is_path = re.search(r"^\S*[/\\]|\.[A-Za-z0-9]{1,6}$", name)
    if (" " in name or not name.isascii()) and not is_path and not os.path.lexists(name):
        from shlex import quote

        remedy = f"text comes from a file or a pipe: echo {quote(name)} | morph …"
        raise InputError(name, None, f"No such file; {remedy}")


def annotate(
    task: Task,
    files: list[str] | None,
    output: Path | None,
    jobs: int,
    scheduler: str | None,
    lexicon: Path | None = None,
) -> None:
    if task.unwrap and task.source in CORPUS_FORMATS:
        raise UsageError(f"--unwrap is for running text, and this is read as {task.source}")
    paths = files or ["-"]
    protect_inputs([lexicon] if lexicon else [], output)
    if not is_replaced_whole(output):
        protect_inputs(paths, output)
    elif task.source != task.target:
        protect_inputs(paths, output, f", and would change from {task.source} to {task.target}")
    task = task._replace(nested=task.source == task.target == "tei" and len(paths) > 1)
    with open_output(output) as out, _in_corpus(out, task.nested, paths[-1]):
        if scheduler:
            from morph.pipeline.cluster import run_on_cluster

            run_on_cluster(task, paths, out, scheduler)
        else:
            # Annotating makes no cycles, and the collector would walk the caches again and again.
            gc.disable()
            run(task, paths, out, jobs)
            gc.freeze()


@contextmanager
def _in_corpus(out: TextIO, nested: bool, last: str) -> Iterator[None]:
    """XML has one root, so several documents need an element around them."""
    if not nested:
        yield
        return
    from morph.formats.tei_writer import CORPUS_CLOSING, CORPUS_OPENING

    warn(last, None, "the documents are joined in a <teiCorpus>, so their xml:ids must differ")
    out.write(CORPUS_OPENING)
    yield
    out.write(CORPUS_CLOSING)
