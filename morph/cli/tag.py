from typing import Annotated, Literal

from typer import Option

from morph.cli import options as o
from morph.cli.annotating import annotate, source_format
from morph.pipeline.parts import load_parts
from morph.pipeline.stream import Task

Format = Annotated[
    Literal["conllu", "vertical", "tei", "jsonl"] | None,
    Option("--format", help="The output format. JSON Lines stay so; the rest is CoNLL-U."),
]


def command(
    files: o.Files = None,
    *,
    source: o.Source = None,
    target: Format = None,
    layout: o.Layout = "v6",
    no_context: o.NoContext = False,
    lexicon: o.OwnWords = None,
    latin: o.Latin = False,
    field: o.Field = "text",
    jobs: o.Jobs = 1,
    scheduler: o.Scheduler = None,
    model: o.Model = None,
    encoding: o.Encoding = None,
    output: o.Output = None,
) -> None:
    """Write each word's lemma, MSD, UPOS and features."""
    read = source_format(files, source)
    written = target or ("jsonl" if read == "jsonl" else "conllu")
    parts = load_parts(model, lexicon, latin, encoding=encoding)
    task = Task(parts, read, written, True, not no_context, field, encoding, layout)
    annotate(task, files, output, jobs, scheduler)
