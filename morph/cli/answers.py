"""Reading the items of `analyse` and `synth`, and showing their answers and `paradigm`'s."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple, TextIO

from morph.errors import InputError, UsageError
from morph.formats.output import open_output
from morph.formats.source import read_lines, source_name
from morph.pipeline.morph import Parts
from morph.tagset.msd import describe

_BATCH = 2000
_BREAKS = str.maketrans("\t\n\r", "   ")


class Item(NamedTuple):
    word: str
    msd: str  # as given
    tag: str  # as the model names it


class Row(NamedTuple):
    """An answer. An empty field is missing."""

    form: str
    lemma: str
    msd: str
    source: str = ""
    score: float | None = None
    clause: str = ""


def read_items(
    words: list[str] | None, msd: str | None, parts: Parts, encoding: str | None
) -> Iterator[Item]:
    tag = "" if msd is None else parts.tag_named(msd)
    if words:
        if not all(map(str.strip, words)):
            raise UsageError("a word cannot be empty")
        return (Item(word.strip().translate(_BREAKS), msd or "", tag) for word in words)
    return _from_standard_input(Item("", msd or "", tag), parts, encoding)


def _from_standard_input(default: Item, parts: Parts, encoding: str | None) -> Iterator[Item]:
    for number, line in read_lines("-", encoding):
        word, *rest = [field.strip() for field in line.strip().split("\t")]
        if len(rest) > 1:
            raise InputError(
                source_name("-"), number, "expected a word, or a word, a tab and an MSD"
            )
        try:
            if word:
                yield (
                    Item(word, rest[0], parts.tag_named(rest[0]))
                    if rest
                    else default._replace(word=word)
                )
        except UsageError as error:
            raise InputError(source_name("-"), number, str(error)) from error


def answered(
    parts: Parts, answer: Callable[[Item], list[Row]], items: Iterator[Item]
) -> Iterator[Row]:
    size = _BATCH if parts.lists.batched and not sys.stdin.isatty() else 1
    while batch := list(islice(items, size)):
        yield from chain.from_iterable(parts.lists.map(answer, batch))


def show(rows: Iterable[Row], form: str | None, output: Path | None, explain: bool = False) -> None:
    columns = Row._fields if explain else Row._fields[:-1]
    with open_output(output) as out:
        writer = {"table": _table, "tsv": _tsv, "json": _json}
        writer[form or ("table" if out.isatty() else "tsv")](rows, columns, out)


def _cells(row: Row, count: int) -> list[str]:
    score = "" if row.score is None else f"{row.score:.3f}"
    return [cell or "_" for cell in (*row[:4], score, row.clause)[:count]]


def _tsv(rows: Iterable[Row], columns: tuple[str, ...], out: TextIO) -> None:
    for row in rows:
        out.write("\t".join(_cells(row, len(columns))) + "\n")


def _json(rows: Iterable[Row], columns: tuple[str, ...], out: TextIO) -> None:
    separator = "["
    for row in rows:
        row = row._replace(score=row.score and round(row.score, 4))
        fields = {name: None if v == "" else v for name, v in zip(columns, row, strict=False)}
        out.write(f"{separator}\n  {json.dumps(fields, ensure_ascii=False)}")
        separator = ","
    out.write("[]\n" if separator == "[" else "\n]\n")


def _table(rows: Iterable[Row], columns: tuple[str, ...], out: TextIO) -> None:
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    names = ["MSD" if name == "msd" else name for name in columns]
    names.insert(3, "in words")
    wraps = ("in words", "clause")
    table = Table(*(Column(n, no_wrap=n not in wraps, overflow="fold") for n in names), box=None)
    for row in rows:
        cells = _cells(row, len(columns))
        cells.insert(3, describe(row.msd) if row.msd else "")
        table.add_row(*map(Text, cells))
    Console(file=out, width=None if out.isatty() else 200).print(table)
