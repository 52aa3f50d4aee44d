"""Finding the layout of a file of forms, lemmas and tags, from its first lines."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

NumberedLines = Iterable[tuple[int, str]]

STRUCTURE = re.compile(r"<(/?)([A-Za-z?!][^\s/<>]*)(?:[ /][^\t]*)?>")  # <s id="1">, </p>, <g/>

_SAMPLE_LINES, _SAMPLE_SIZE = 500, 1 << 18
_TAG = re.compile(r"[A-Z][!-~]*")
_JOINED = re.compile(r"\S[\s,;]")  # a cell that another separator would cut
_NAMES = {
    "form": "form forms wordform wordforms word token orth surface inflectedform inflection "
    "форма збор облик збороформа зборовнаформа",
    "lemma": "lemma lemmas base baseform headword лема основа основнаформа",
    "tag": "tag tags msd xpos pos postag features feats таг мсд ознака етикета",
}
_ROLES = {name: role for role, names in _NAMES.items() for name in names.split()}


class Columns(NamedTuple):
    """Where each value is; None for one that the file lacks."""

    form: int = 0
    lemma: int | None = 1
    tag: int | None = 2

    def pick(self, cells: Sequence[str]) -> list[str]:
        return [cells[n] if n is not None and n < len(cells) else "" for n in self]


def peek(lines: NumberedLines) -> tuple[list[str], Iterator[tuple[int, str]]]:
    """The first lines that are not blank, and all the lines still to read."""
    rest, sample, size = iter(lines), [], 0
    for numbered in rest:
        sample.append(numbered)
        size += len(numbered[1])
        if len(sample) >= _SAMPLE_LINES or size > _SAMPLE_SIZE:
            break
    return [line for _, line in sample if line.strip()], chain(sample, rest)


def is_comment(line: str) -> bool:
    """A hashtag or a lone # can be a word too."""
    if not line.startswith("#"):
        return False
    if "\t" not in line.strip():
        return " " in line.strip() or line.startswith("##")
    return " " in line.partition("\t")[0].strip()


def split(line: str, separator: str) -> list[str]:
    """The cells of a line, unquoted, without the empty ones at its end."""
    cells = line.split(None if separator == " " else separator)
    if '"' in line and separator in ",;" and len(line) <= csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    else:
        cells = [_unquoted(cell) for cell in cells]
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _unquoted(cell: str) -> str:
    quoted = len(cell) > 2 and cell[0] == cell[-1] == '"'
    return cell[1:-1].replace('""', '"') if quoted else cell


def find_separator(sample: Sequence[str]) -> str:
    """A tab if many lines have one; else whatever cuts most of them into single words."""
    if 3 * sum("\t" in line.strip() for line in sample) >= len(sample):
        return "\t"
    fits = {}
    for separator in ",;| ":
        rows = [cells for line in sample if len(cells := split(line, separator)) > 1]
        if 2 * len(rows) >= len(sample):
            fits[separator] = sum(not any(map(_JOINED.search, cells[:2])) for cells in rows)
    return max(fits, key=fits.__getitem__, default="\t")


def header(cells: Sequence[str]) -> Columns | None:
    """The columns that a row names, if it is a header."""
    roles = [_ROLES.get(re.sub(r"[\W_]", "", cell.lower())) for cell in cells]
    places = {role: roles.index(role) for role in _NAMES if role in roles}
    if "form" not in places or len(places) < 2:
        return None
    return Columns(places["form"], places.get("lemma"), places.get("tag"))


def usual_width(rows: Iterable[Sequence[str]]) -> int:
    """The commonest number of cells; of two that are as common, the smaller."""
    widths = Counter(map(len, rows))
    return max(sorted(widths), key=widths.__getitem__, default=0)


def holds_tags(rows: Sequence[Sequence[str]], column: int) -> bool:
    """Whether most values of the column look like tags: ASCII, starting with a capital."""
    values = [row[column] for row in rows if len(row) > column and row[column] != "_"]
    return 2 * sum(map(looks_like_tag, values)) > len(values)


def looks_like_tag(value: str) -> bool:
    return _TAG.fullmatch(value) is not None


def guess_columns(rows: Sequence[Sequence[str]]) -> Columns:
    """Form, lemma, tag, unless the tags are plainly in the second column."""
    if not holds_tags(rows, 1) or holds_tags(rows, 2):
        return Columns()
    copies = sum(row[0].lower() == row[1].lower() for row in rows if len(row) > 1)
    return Columns() if 2 * copies > len(rows) else Columns(lemma=2, tag=1)
