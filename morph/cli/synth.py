from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from morph.analyser.reading import Analysis
from morph.cli import options as o
from morph.cli.answers import Row
from morph.cli.dialogue import Dialogue
from morph.cli.items import Item
from morph.cli.no_form import no_form
from morph.pipeline.parts import Parts, load_parts
from morph.prolog.explanation import explanation
from morph.tagset.layout import in_layout
from morph.tagset.slots import nearest

if TYPE_CHECKING:
    from morph.prolog.parts import PrologParts

Lemmas = Annotated[
    list[str] | None,
    Argument(metavar="[LEMMA]...", help="Or, on standard input, a lemma and an MSD on each line."),
]
Msd = Annotated[str | None, Option("--msd", help="The MSD of the form wanted.")]

# Forms, each with its clause if that was asked for.
ExplainedForms = list[tuple[Analysis, str]]


def command(
    lemmas: Lemmas = None,
    *,
    msd: Msd = None,
    rules_only: o.RulesOnly = False,
    engine: o.Engine = None,
    lists: o.Lists = None,
    explain: o.Explain = False,
    form: o.AnswerFormat = None,
    layout: o.Layout = "v6",
    lexicon: o.OwnWords = None,
    model: o.Model = None,
    encoding: o.Encoding = None,
    output: o.Output = None,
) -> None:
    """Inflect each lemma."""
    parts = load_parts(model, lexicon, engine=engine, lists=lists, encoding=encoding)
    inflect = partial(_by_prolog, parts.prolog) if parts.prolog else partial(_natively, parts)

    def answer(items: list[Item]) -> list[list[Row]]:
        return list(map(rows_of, items, inflect(items, rules_only, explain)))

    def rows_of(item: Item, forms: ExplainedForms) -> list[Row]:
        lemma, shown, tag = item
        if layout == "paper":
            shown = in_layout(tag, layout)
        rows = [Row(one.form, lemma, shown, one.source, one.score, clause) for one, clause in forms]
        return rows or [Row("", lemma, shown)]

    def remark(item: Item, rows: list[Row]) -> str:
        if rows[0].form:
            return ""
        has_list = nearest(item.tag, parts.model.synthesis)
        if lists and has_list and not parts.synthesiser.obstacle(item.word, item.tag):
            return f"no form for {item.msd}: no clause in {lists} fits the lemma"
        return no_form(parts, item)

    Dialogue(parts, "lemma", msd, answer, remark).run(lemmas, encoding, form, output, explain)


def _natively(
    parts: Parts, items: list[Item], rules_only: bool, explain: bool
) -> Iterator[ExplainedForms]:
    inflect = parts.synthesiser.by_rules if rules_only else parts.synthesiser.forms
    for lemma, _, tag in items:
        used = [*nearest(tag, parts.model.synthesis), tag][0] if explain else ""
        yield [
            (one, explanation(parts.model.synthesis, used, lemma, one.form) if explain else "")
            for one in inflect(lemma, tag)
        ]


def _by_prolog(
    prolog: "PrologParts", items: list[Item], rules_only: bool, explain: bool
) -> Iterator[ExplainedForms]:
    wanted = [(item.word, item.tag) for item in items]
    for forms, decision in prolog.synthesiser.inflect(wanted, rules_only):
        yield [(form, decision.clause if explain else "") for form in forms]
