"""Showing the answers of `analyse`, `synth` and `paradigm`."""

import json
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, TextIO

from morph.formats.output import open_output
from morph.tagset.msd import describe

_GAP = "  "
_INDENT = "    "


class Row(NamedTuple):
    """An answer. An empty field is missing."""

    form: str
    lemma: str
    msd: str
    source: str = ""
    score: float | None = None
    remark: str = ""  # shown as the column `clause` or `note`


_COLUMNS = Row._fields[:-1]

RowWriter = Callable[[Iterable[Row], tuple[str, ...], TextIO], None]


def show(rows: Iterable[Row], form: str | None, output: Path | None, explain: bool = False) -> None:
    with open_output(output) as out:
        _writer(form, out)(rows, _columns(explain), out)


def show_noted(rows: Iterable[Row], form: str | None, output: Path | None, in_tsv: bool) -> None:
    """With a column of notes. Programs count on the width of TSV, so it has one only on request."""
    with open_output(output) as out:
        writer = _writer(form, out)
        writer(rows, _COLUMNS if writer is _tsv and not in_tsv else (*_COLUMNS, "note"), out)


def show_in_turns(
    turns: Iterable[list[Row]], form: str | None, output: Path | None, explain: bool
) -> None:
    """A terminal gets each turn's rows at once. A file or a pipe still gets one table or list."""

    def flushed(out: TextIO) -> Iterator[Row]:
        for rows in turns:
            yield from rows
            out.flush()

    with open_output(output) as out:
        for rows in turns if out.isatty() else [flushed(out)]:
            _writer(form, out)(rows, _columns(explain), out)
            out.flush()


def _writer(form: str | None, out: TextIO) -> RowWriter:
    writers: dict[str, RowWriter] = {"table": _table, "tsv": _tsv, "json": _json}
    return writers[form or ("table" if out.isatty() else "tsv")]


def _columns(explain: bool) -> tuple[str, ...]:
    return (*_COLUMNS, "clause") if explain else _COLUMNS


def _cells(row: Row, count: int) -> list[str]:
    score = "" if row.score is None else f"{row.score:.3f}"
    return [cell or "_" for cell in (*row[:4], score, row.remark)[:count]]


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
    """Where the terminal is too narrow, the long columns go on lines of their own under the row."""
    from rich.cells import cell_len, set_cell_size
    from rich.console import Console
    from rich.text import Text

    console = Console(file=out, width=None if out.isatty() else 200)
    names = ["MSD" if name == "msd" else name for name in columns]
    names.insert(3, "in words")
    table = [dict(zip(names, names, strict=True))]
    for row in rows:
        cells = _cells(row, len(columns))
        cells.insert(3, describe(row.msd) if row.msd else "")
        table.append(dict(zip(names, cells, strict=True)))
    widths = {name: max(cell_len(line[name]) for line in table) for name in names}
    below: list[str] = []
    for name in ("clause", "in words"):
        if name in widths and sum(widths.values()) + len(_GAP) * (len(widths) - 1) > console.width:
            del widths[name]
            below.insert(0, name)
    heading, *body = table

    def aligned(line: dict[str, str]) -> str:
        return _GAP.join(set_cell_size(line[name], size) for name, size in widths.items()).rstrip()

    console.print(Text(aligned(heading), "bold"), soft_wrap=True)
    for line in body:
        console.print(Text(aligned(line)), soft_wrap=True)
        for name in below:
            if line[name] not in ("", "_"):
                console.print(Text(_INDENT + line[name]), soft_wrap=True)
