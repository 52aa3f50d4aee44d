"""CSV as spreadsheets save it. Each row is a record, and each cell stays a string."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice, product
from typing import NamedTuple

from morph.errors import InputError
from morph.formats import jsonl
from morph.formats.jsonl import Record
from morph.formats.source import NumberedLine, split_lines
from morph.formats.warning import warn
from morph.limits import MAX_RECORD_SIZE, MAX_TITLE_LINES

_SEPARATORS, _QUOTES = ",;\t|", "\"'"
_NO_SEPARATOR = "\x1f"  # for a file of one column, whose commas need no quotes
_TEXT_COLUMNS = ("text", "текст")
_LONGEST_HEADER = 1 << 20  # characters


class NoTextColumn(InputError):
    pass


class _Layout(NamedTuple):
    separator: str
    quote: str
    is_spaced: bool  # a space follows each separator

    def rows(self, lines: Iterator[str], strict: bool = True) -> Iterator[list[str]]:
        return csv.reader(
            lines,
            delimiter=self.separator,
            quotechar=self.quote,
            skipinitialspace=self.is_spaced,
            strict=strict,
        )


class _Header(NamedTuple):
    place: int  # the number of lines above it
    layout: _Layout
    cells: list[str]
    text: int  # the column


def records(
    chunks: Iterator[str], source: str, field: str | None, written: bool
) -> Iterator[Record]:
    """The header is the row that names the text's column. It also shows the separator."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_RECORD_SIZE + 1))
    lines = split_lines(chunks, source)
    top = _top(lines)
    if not any(line.strip() for _, line in top):
        return iter(())
    header = _find_header([f"{line}\n" for _, line in top], source, field)
    rows = _rows(chain(top[header.place :], lines), header.layout, source)
    return _records(islice(rows, 1, None), header, source, written)


def _top(lines: Iterator[NumberedLine]) -> list[NumberedLine]:
    top, size = [], 0
    for numbered in islice(lines, MAX_TITLE_LINES + 1):
        top.append(numbered)
        size += len(numbered[1])
        if size > _LONGEST_HEADER:
            break
    return top


def _find_header(top: Sequence[str], source: str, field: str | None) -> _Header:
    """The widest row that names the text's column, since a title may have that word too."""
    stated = re.match(r'"?sep=(.)"?$', top[0])  # Excel's line for naming the separator
    separators = stated[1] if stated else _SEPARATORS
    found, widest = [], [""]
    for place, separator, quote in product(range(len(top)), separators, _QUOTES):
        layout = _Layout(separator, quote, f"{separator} " in top[place])
        try:
            cells = next(layout.rows(iter(top[place:]), strict=False))
        except (csv.Error, ValueError):
            continue
        names = [cell.strip() for cell in cells]
        if (column := _text_column(names, field)) is not None:
            if len(cells) == 1:
                layout = layout._replace(separator=_NO_SEPARATOR)
            found.append(_Header(place, layout, cells, column))
        elif place < 4 and quote == '"' and all(len(name) < 40 for name in names):
            widest = max(widest, list(filter(None, names)), key=len)
    if found:
        return max(found, key=lambda header: len(header.cells))
    seen = f", only {jsonl.some_names(widest)}" if len(widest) > 1 else ""
    cause = f'no header names a column "{field or "text"}"{seen}'
    remedy = "name the text's column with --field, or read a file of bare lines with --from text"
    raise NoTextColumn(source, None, f"{cause}; {remedy}")


def _text_column(names: list[str], field: str | None) -> int | None:
    if (field or "text") in names:
        return names.index(field or "text")
    wanted = _TEXT_COLUMNS if field is None else (field.strip().lower(),)
    return next((column for column, name in enumerate(names) if name.lower() in wanted), None)


def _rows(
    lines: Iterator[NumberedLine], layout: _Layout, source: str
) -> Iterator[tuple[int, list[str]]]:
    """Each row, with the line that it starts on."""
    start = size = 0

    def measured() -> Iterator[str]:
        nonlocal start, size
        for number, line in lines:
            start, size = start or number, size + len(line) + 1
            if size - 1 > MAX_RECORD_SIZE:
                cause = f"the row is over the limit of {MAX_RECORD_SIZE:,} characters"
                raise InputError(source, start, f"{cause}; a quote may be left open")
            if line != "\x1a":  # the end-of-file mark of MS-DOS
                yield f"{line}\n"

    try:
        for cells in layout.rows(measured()):
            yield start, cells
            start = size = 0
    except csv.Error as error:
        cause = (
            "a quote in this row is never closed; the file may be truncated"
            if "end of data" in str(error)
            else "a cell goes on after its closing quote; a quote inside quotes must be doubled"
        )
        raise InputError(source, start, cause) from error


def _records(
    rows: Iterator[tuple[int, list[str]]], header: _Header, source: str, written: bool
) -> Iterator[Record]:
    keys, width = _keys(header.cells), len(header.cells)
    unnamed = [key for key, cell in zip(keys, header.cells, strict=True) if not cell.strip()]
    needed = max(column for column, key in enumerate(keys, 1) if key not in unnamed)
    for number, cells in rows:
        # With one column, "" is how an empty text differs from a blank line.
        is_blank = not any(map(str.strip, cells)) and (width > 1 or cells != [""])
        if is_blank or (width > 1 and cells == header.cells):  # joined files repeat the header
            continue
        if any(map(str.strip, cells[width:])):
            cause = f"the row has {len(cells)} cells, but the header has {width}"
            remedy = f"a cell with {header.layout.separator!r} in it needs quotes"
            raise InputError(source, number, f"{cause}; {remedy}")
        if len(cells) < needed:
            cause = "a row has fewer cells than the header, and the rest are read as empty"
            warn(source, number, f"{cause}; a cell with a line break in it needs quotes")
        fields = dict(zip(keys, chain(cells, [""] * width), strict=False))
        for key in unnamed:
            if not fields[key].strip():
                del fields[key]
        record = jsonl.of_fields(fields, keys[header.text], source, number, written)
        yield record if record.text else record._replace(lack="null")


def _keys(header: Sequence[str]) -> list[str]:
    """A column without a name, or with that of an earlier one, is told by its number."""
    keys: dict[str, None] = {}
    for number, cell in enumerate(header, 1):
        key = cell.strip() or f"column {number}"
        while key in keys:
            key += f" {number}"
        keys[key] = None
    return list(keys)
