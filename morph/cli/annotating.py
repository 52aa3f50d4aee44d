"""What `lemmatize` and `tag` have in common."""

import gc
import os
import re
import sys
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

from morph.cli.invocation import Invocation
from morph.errors import InputError, UsageError
from morph.formats.names import CORPUS_FORMATS, RECORD_FORMATS, extension, format_of
from morph.formats.output import open_output
from morph.formats.overwriting import is_replaced_whole, protect_inputs
from morph.formats.source import InputPath, read_chunks
from morph.formats.storage import absolute, is_url, size_of, watching_reads
from morph.formats.warning import warn
from morph.pipeline.framing import framed
from morph.pipeline.parts import load_parts
from morph.pipeline.run import run
from morph.pipeline.stream import Task

if TYPE_CHECKING:
    from morph.formats.collection import Shard

# Bytes. Less input is done before a bar could be read.
_WORTH_A_BAR = 2_000_000


class Destinations(NamedTuple):
    """What is read, and where it is written: to one output, or shard by shard to a folder."""

    inputs: list[str]
    output: InputPath | None = None
    folder: str | None = None
    shards: Sequence["Shard"] = ()


def annotate(call: Invocation) -> None:
    wanted = call.target or named_format(call.output, call.formats)
    files = find_files(call.files, call.output, call.output_dir)
    read = source_format(files.inputs, call.source, wanted, call.field, call.columns)
    usual = "conllu" if call.tags or read == "conllu" else "text"
    parts = load_parts(
        call.model,
        call.lexicon,
        call.latin,
        call.engine,
        lists=call.lists,
        encoding=call.encoding,
    )
    task = Task(
        parts,
        read,
        wanted or record_target(read, files) or usual,
        tags=call.tags,
        layout=call.layout,
        context=not call.no_context,
        field=call.field,
        encoding=call.encoding,
        columns=call.columns,
        stated=call.source is not None,
        unwrap=call.unwrap,
        has_options=True,
    )
    _carry_out(task, files, call.jobs, call.scheduler, call.lexicon)


def find_files(
    arguments: list[str] | None, output: InputPath | None, folder: str | None
) -> Destinations:
    for name in arguments or ():
        _refuse_text_as_name(name)
    if folder is None:
        return Destinations(arguments or ["-"], output)
    if output is not None:
        raise UsageError("give -o for one output or --output-dir for many, not both")
    if not folder:
        raise UsageError("--output-dir needs the name of a folder")
    from morph.formats.collection import find_shards

    shards = find_shards(arguments or ["-"], folder)
    return Destinations([shard.location for shard in shards], None, folder, shards)


def record_target(source: str, files: Destinations) -> str | None:
    """What records are written as by default. A shard's output is named as the shard is."""
    if source == "parquet" and files.folder:
        return "parquet"
    return "jsonl" if source in RECORD_FORMATS else None


def named_format(output: InputPath | None, possible: Collection[str]) -> str | None:
    """The format that the output's name asks for. A name in .txt asks for none."""
    name = str(output or "")
    format = "tsv" if extension(name) == "tsv" else format_of(name)
    return format if format in possible and format != "text" else None


def source_format(
    files: list[str],
    stated: str | None,
    target: str | None,
    field: str | None,
    columns: str | None,
) -> str:
    """As stated; else as the extensions tell; else as `--columns` or `--field` implies."""
    stated = "jsonl" if stated == "json" else stated  # one reader takes both
    formats = {stated} if stated else set(map(format_of, files))
    if not stated and field is not None and set(map(extension, files)) == {"tsv"}:
        formats = {"csv"}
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
    may_be_text = (" " in name or not name.isascii()) and not os.path.lexists(name)
    if may_be_text and not re.search(r"^\S*[/\\]|\.[A-Za-z0-9]{1,6}$", name):
        from shlex import quote

        remedy = f"text comes from a file or a pipe: echo {quote(name)} | morph …"
        raise InputError(name, None, f"No such file; {remedy}")


def _carry_out(
    task: Task, files: Destinations, jobs: int, scheduler: str | None, lexicon: InputPath | None
) -> None:
    if task.unwrap and task.source in CORPUS_FORMATS:
        raise UsageError(f"--unwrap is for running text, and this is read as {task.source}")
    if task.target == "parquet" != task.source:
        raise UsageError(f"only Parquet is written as Parquet, and this is read as {task.source}")
    if files.folder:
        from morph.cli.sharding import annotate_shards

        annotate_shards(task, files.shards, files.folder, jobs, scheduler, lexicon)
        return
    paths, output = files.inputs, files.output
    if task.target == "parquet" and output is None and sys.stdout and sys.stdout.isatty():
        raise UsageError("Parquet is not for a terminal; name a file with -o")
    protect_inputs([lexicon] if lexicon else [], output)
    _protect_documents(task, paths, output)
    if task.source in ("csv", "html") and format_of(str(output)) == task.source:
        warn(str(output), None, f"{task.source} is only read; this is written as {task.target}")
    task = task._replace(nested=task.source == task.target == "tei" and len(paths) > 1)
    if task.nested:
        cause = "the documents are joined in a <teiCorpus>, so their xml:ids must differ"
        warn(paths[-1], None, cause)
    with open_output(output) as file, framed(task, file) as out, _progress(paths, output):
        if scheduler:
            from morph.pipeline.cluster import run_on_cluster

            run_on_cluster(task, paths, out, scheduler)
        else:
            # Annotating makes no cycles, and the collector would walk the caches again and again.
            gc.disable()
            run(task, paths, out, jobs)
            gc.freeze()


def _protect_documents(task: Task, locations: list[str], output: InputPath | None) -> None:
    """An input may be replaced only whole, and only in its own format."""
    paths = [absolute(location) if is_url(location) else location for location in locations]
    if not is_replaced_whole(output):
        protect_inputs(paths, output)
    elif task.source != task.target:
        protect_inputs(paths, output, f", and would change from {task.source} to {task.target}")
    elif task.source == "jsonl":
        from morph.formats.json_values import first_sign

        for path in paths:
            is_output = path != "-" and absolute(path) == absolute(str(output))
            if (
                is_output
                and size_of(path)
                and first_sign(read_chunks(path, task.encoding))[0] == "["
            ):
                protect_inputs([path], output, ", and would change from an array to JSON Lines")


@contextmanager
def _progress(paths: list[str], output: InputPath | None) -> Iterator[None]:
    """A bar would be in the way of output on the terminal, even if that comes through a pipe."""
    is_watched = sys.stderr and sys.stderr.isatty() and is_replaced_whole(output)
    total = sum(size_of(path) or 0 for path in paths) if is_watched else 0
    if total < _WORTH_A_BAR:
        yield
        return
    from morph.cli.progress import byte_bar

    with byte_bar(total) as bar, watching_reads(bar):
        yield
