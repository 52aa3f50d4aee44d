from typing import Annotated, Literal, get_args

from typer import Option

from morph.cli import options as o
from morph.cli.annotating import annotate, find_files, named_format, record_target, source_format
from morph.pipeline.parts import load_parts
from morph.pipeline.stream import Task

LemmaFormat = Literal["text", "tsv", "jsonl", "conllu", "vertical", "tei", "parquet"]
Format = Annotated[
    LemmaFormat | None,
    Option(
        "--format",
        help="The output format, unless the -o name tells. "
        "Records give JSON Lines, and CoNLL-U stays so; the rest is text.",
    ),
]


def command(
    files: o.Files = None,
    *,
    source: o.Source = None,
    target: Format = None,
    no_context: o.NoContext = False,
    engine: o.Engine = None,
    lists: o.Lists = None,
    lexicon: o.OwnWords = None,
    latin: o.Latin = False,
    unwrap: o.Unwrap = False,
    field: o.Field = None,
    columns: o.Columns = None,
    jobs: o.Jobs = 1,
    scheduler: o.Scheduler = None,
    model: o.Model = None,
    encoding: o.Encoding = None,
    output: o.Output = None,
    output_dir: o.OutputDir = None,
) -> None:
    """Write the lemmas of running text."""
    wanted = target or named_format(output, get_args(LemmaFormat))
    found = find_files(files, output, output_dir)
    read = source_format(found.inputs, source, wanted, field, columns)
    task = Task(
        load_parts(model, lexicon, latin, engine, lists=lists, encoding=encoding),
        read,
        wanted or record_target(read, found) or ("conllu" if read == "conllu" else "text"),
        context=not no_context,
        field=field,
        encoding=encoding,
        columns=columns,
        stated=source is not None,
        unwrap=unwrap,
        has_options=True,
    )
    annotate(task, found, jobs, scheduler, lexicon)
