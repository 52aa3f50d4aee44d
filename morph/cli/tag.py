from typing import Annotated, Literal, get_args

from typer import Option

from morph.cli import options as o
from morph.cli.annotating import annotate, find_files, named_format, record_target, source_format
from morph.pipeline.parts import load_parts
from morph.pipeline.stream import Task

TagFormat = Literal["conllu", "vertical", "tei", "jsonl", "parquet"]
Format = Annotated[
    TagFormat | None,
    Option(
        "--format",
        help="The output format, unless the -o name tells. "
        "Records give JSON Lines; the rest is CoNLL-U.",
    ),
]


def command(
    files: o.Files = None,
    *,
    source: o.Source = None,
    target: Format = None,
    layout: o.Layout = "v6",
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
    """Write each word's lemma, MSD, UPOS and features."""
    wanted = target or named_format(output, get_args(TagFormat))
    found = find_files(files, output, output_dir)
    read = source_format(found.inputs, source, wanted, field, columns)
    task = Task(
        load_parts(model, lexicon, latin, engine, lists=lists, encoding=encoding),
        read,
        wanted or record_target(read, found) or "conllu",
        tags=True,
        layout=layout,
        context=not no_context,
        field=field,
        encoding=encoding,
        columns=columns,
        stated=source is not None,
        unwrap=unwrap,
        has_options=True,
    )
    annotate(task, found, jobs, scheduler, lexicon)
