from typing import Annotated

from typer import Argument, Option

from morph.cli import options as o
from morph.cli.answers import Row
from morph.cli.dialogue import Dialogue
from morph.cli.items import Item
from morph.cli.no_form import no_form
from morph.errors import UsageError
from morph.pipeline.parts import load_parts
from morph.prolog.explanation import explanation
from morph.tagset.layout import in_layout
from morph.tagset.slots import nearest

Lemmas = Annotated[
    list[str] | None,
    Argument(metavar="[LEMMA]...", help="Or, on standard input, a lemma and an MSD on each line."),
]
Msd = Annotated[str | None, Option("--msd", help="The MSD of the form wanted.")]


def command(
    lemmas: Lemmas = None,
    *,
    msd: Msd = None,
    rules_only: o.RulesOnly = False,
    engine: o.Engine = "native",
    explain: o.Explain = False,
    form: o.AnswerFormat = None,
    layout: o.Layout = "v6",
    lexicon: o.OwnWords = None,
    model: o.Model = None,
    encoding: o.Encoding = None,
    output: o.Output = None,
) -> None:
    """Inflect each lemma."""
    parts = load_parts(model, lexicon, engine=engine, encoding=encoding)
    inflect = parts.synthesiser.by_rules if rules_only else parts.synthesiser.forms

    def answer(item: Item) -> list[Row]:
        lemma, shown, tag = item
        if not tag:
            raise UsageError(f"no MSD for {lemma}: give --msd, or put one after it on each line")
        if layout == "paper":
            shown = in_layout(tag, layout)
        lists = parts.model.synthesis
        rows = []
        for found in inflect(lemma, tag):
            used = [*nearest(tag, lists), tag][0] if explain else ""
            clause = explanation(lists, used, lemma, found.form) if explain else ""
            rows.append(Row(found.form, lemma, shown, found.source, found.score, clause))
        return rows or [Row("", lemma, shown)]

    def remark(item: Item, rows: list[Row]) -> str:
        return "" if rows[0].form else no_form(parts, item)

    Dialogue(parts, "lemma", msd, answer, remark).run(lemmas, encoding, form, output, explain)
