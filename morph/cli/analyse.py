from typing import Annotated

from typer import Argument, Option

from morph.cli import options as o
from morph.cli.answers import Item, Row, answered, read_items, show
from morph.pipeline.morph import explanation, load_parts
from morph.tagset.layout import in_layout

Words = Annotated[
    list[str] | None,
    Argument(metavar="[WORD]...", help="Or, on standard input, lines of a word, a tab and an MSD."),
]
Msd = Annotated[
    str | None, Option("--msd", help="Keep this MSD only; read the word so if nothing known fits.")
]


def command(
    words: Words = None,
    *,
    msd: Msd = None,
    rules_only: o.RulesOnly = False,
    engine: o.Engine = "native",
    explain: o.Explain = False,
    form: o.AnswerFormat = None,
    layout: o.Layout = "v6",
    lexicon: o.OwnWords = None,
    latin: o.Latin = False,
    model: o.Model = None,
    encoding: o.Encoding = None,
    output: o.Output = None,
) -> None:
    """Show all readings of each word, best first."""
    parts = load_parts(model, lexicon, latin, engine)

    def answer(item: Item) -> list[Row]:
        word, _, tag = item
        if rules_only:
            readings = parts.proposer.by_rules(word, tag or None)
        else:
            readings = parts.proposer.read_as(word, tag) if tag else parts.proposer.readings(word)
        rows = []
        for lemma, found, source, score in readings:
            clause = explanation(parts.lists.analysis, found, word, lemma) if explain else ""
            rows.append(Row(word, lemma, in_layout(found, layout), source, score, clause))
        return rows or [Row(word, "", item.msd)]

    show(answered(parts, answer, read_items(words, msd, parts, encoding)), form, output, explain)
