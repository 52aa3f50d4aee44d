from typing import Annotated

from typer import Option

from morph.cli import options as o
from morph.cli.annotating import annotate
from morph.cli.invocation import Invocation, TagFormat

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
    annotate(Invocation(tags=True, **locals()))
