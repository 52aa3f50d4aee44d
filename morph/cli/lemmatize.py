from typing import Annotated, Literal

from typer import Option

from morph.cli import options as o
from morph.cli.annotating import annotate, source_format
from morph.pipeline.parts import load_parts
from morph.pipeline.stream import Task

Format = Annotated[
    Literal["text", "tsv", "jsonl", "conllu"] | None,
    Option("--format", help="The output format. CoNLL-U and JSON Lines stay so; the rest is text."),
]


def command(
    files: o.Files = None,
    *,
    source: o.Source = None,
    target: Format = None,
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
    """Write the lemmas of running text."""
    read = source_format(files, source)
    written = target or (read if read in ("conllu", "jsonl") else "text")
    parts = load_parts(model, lexicon, latin, encoding=encoding)
    task = Task(parts, read, written, context=not no_context, field=field, encoding=encoding)
    annotate(task, files, output, jobs, scheduler)
