from typing import Annotated

from typer import Argument, Option

from morph.analyser.reading import KNOWN
from morph.cli import options as o
from morph.cli.answers import Row
from morph.cli.dialogue import Dialogue
from morph.cli.items import Item
from morph.pipeline.parts import load_parts
from morph.prolog.explanation import explanation
from morph.tagset.layout import in_layout
from morph.tagset.msd import is_valid

Words = Annotated[
    list[str] | None,
    Argument(metavar="[WORD]...", help="Or, on standard input, a word and any MSD on each line."),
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
    parts = load_parts(model, lexicon, latin, engine, encoding=encoding)

    def answer(item: Item) -> list[Row]:
        word, _, tag = item
        if rules_only:
            readings = parts.analyser.by_rules(word, tag or None)
        else:
            readings = parts.analyser.read_as(word, tag) if tag else parts.analyser.readings(word)
        rows = []
        for lemma, found, source, score in readings:
            if source not in KNOWN and not tag and _is_phrase(word):
                continue  # a guess at a whole sentence would only mislead
            clause = explanation(parts.model.analysis, found, word, lemma) if explain else ""
            rows.append(Row(word, lemma, in_layout(found, layout), source, score, clause))
        return rows or [Row(word, "", item.msd)]

    Dialogue(parts, "form", msd, answer, _hint).run(words, encoding, form, output, explain)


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
