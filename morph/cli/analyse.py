from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from morph.analyser.reading import KNOWN, Reading
from morph.cli import options as o
from morph.cli.answers import Row
from morph.cli.dialogue import Dialogue
from morph.cli.items import Item
from morph.pipeline.parts import Parts, load_parts
from morph.prolog.explanation import explanation
from morph.tagset.layout import in_layout
from morph.tagset.msd import is_valid

if TYPE_CHECKING:
    from morph.prolog.parts import PrologParts

Words = Annotated[
    list[str] | None,
    Argument(metavar="[WORD]...", help="Or, on standard input, a word and any MSD on each line."),
]
Msd = Annotated[
    str | None, Option("--msd", help="Keep this MSD only; read the word so if nothing known fits.")
]

# Readings, each with its clause if that was asked for.
ExplainedReadings = list[tuple[Reading, str]]


def command(
    words: Words = None,
    *,
    msd: Msd = None,
    rules_only: o.RulesOnly = False,
    engine: o.Engine = None,
    lists: o.Lists = None,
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
    parts = load_parts(model, lexicon, latin, engine, lists=lists, encoding=encoding)
    read = partial(_by_prolog, parts.prolog) if parts.prolog else partial(_natively, parts)

    def answer(items: list[Item]) -> list[list[Row]]:
        return list(map(rows_of, items, read(items, rules_only, explain)))

    def rows_of(item: Item, readings: ExplainedReadings) -> list[Row]:
        word, _, tag = item
        rows = []
        for (lemma, found, source, score), clause in readings:
            if source not in KNOWN and not tag and _is_phrase(word):
                continue  # a guess at a whole sentence would only mislead
            rows.append(Row(word, lemma, in_layout(found, layout), source, score, clause))
        return rows or [Row(word, "", item.msd)]

    Dialogue(parts, "form", msd, answer, _hint).run(words, encoding, form, output, explain)


def _natively(
    parts: Parts, items: list[Item], rules_only: bool, explain: bool
) -> Iterator[ExplainedReadings]:
    def clause(word: str, reading: Reading) -> str:
        spelling = parts.analyser.spelling_of(word, reading)
        return explanation(parts.model.analysis, reading.msd, spelling, reading.lemma)

    read = parts.analyser.by_rules if rules_only else parts.readings
    for word, _, tag in items:
        yield [(r, clause(word, r) if explain else "") for r in read(word, tag or None)]


def _by_prolog(
    prolog: "PrologParts", items: list[Item], rules_only: bool, explain: bool
) -> Iterator[ExplainedReadings]:
    for found in prolog.analyser.analyse([(item.word, item.tag) for item in items], rules_only):
        yield [(reading, decision.clause if explain else "") for reading, decision in found]


def _is_phrase(text: str) -> bool:
    return " " in text and sum(any(map(str.isalpha, run)) for run in text.split()) > 1


def _hint(item: Item, rows: list[Row]) -> str:
    """What the user may have meant, if the item does not look like a word."""
    if item.tag or any(row.source in KNOWN for row in rows):
        return ""
    if _is_phrase(item.word):
        return (
            "analyse takes single words, and read several as one; "
            "for running text, use: echo TEXT | morph tag"
        )
    if len(item.word) > 3 and item.word.isascii() and is_valid(item.word):
        return f"{item.word} was read as a word; to give it as the MSD, use --msd {item.word}"
    return ""
