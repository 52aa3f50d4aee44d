from typing import Annotated

from typer import Argument

from morph.cli import options as o
from morph.cli.answers import Row, show
from morph.errors import MorphError
from morph.pipeline.morph import load
from morph.tagset.layout import in_layout


def command(
    lemma: Annotated[str, Argument(metavar="LEMMA")],
    *,
    form: o.AnswerFormat = None,
    layout: o.Layout = "v6",
    lexicon: o.OwnWords = None,
    model: o.Model = None,
    output: o.Output = None,
) -> None:
    """Show the whole inflection table of a lemma."""
    mk = load(model, lexicon=lexicon)
    cells = mk.paradigm(lemma)
    if not cells:
        lemmas = dict.fromkeys(a.lemma for a in mk.analyse(lemma) if a.lemma != lemma)
        hint = f"; it may be a form of {' or '.join(lemmas)}" if lemmas else ""
        raise MorphError(f"no paradigm for {lemma!r}{hint}")
    show((Row(*cell._replace(msd=in_layout(cell.msd, layout))) for cell in cells), form, output)
