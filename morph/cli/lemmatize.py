from typing import Annotated

from typer import Option

from morph.cli import options as o
from morph.cli.annotating import annotate
from morph.cli.invocation import Invocation, LemmaFormat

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
    annotate(Invocation(tags=False, **locals()))
