"""Finding the layout of a file of forms, lemmas and tags, from its first lines."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

NumberedLines = Iterable[tuple[int, str]]

STRUCTURE = re.compile(r"<(/?)([A-Za-z?!][^\s/<>]*)(?:[ /][^\t]*)?>")  # <s id="1">, </p>, <g/>

_SAMPLE_LINES, _SAMPLE_SIZE = 500, 1 << 18
_TAG = re.compile(r"[A-Z][!-~]*")
_JOINED = re.compile(r"\S[\s,;]")  # a cell that another separator would cut
_NAMES = {
    "form": "form forms wordform word token orth surface inflectedform inflection "
    "variant variants wordforms inflectedforms inflections "
    "форма збор облик збороформа зборовнаформа варијанта варијанти форми облици",
    "lemma": "lemma lemmas base baseform headword лема основа основнаформа",
    "tag": "tag tags msd xpos pos postag features feats таг мсд ознака етикета",
}
_COARSE = ("pos", "postag", "features", "feats")
_ROLES = {name: role for role, names in _NAMES.items() for name in names.split()}


class Columns(NamedTuple):
    """Where each value is; None for one that the file lacks."""

    form: int = 0
    lemma: int | None = 1
    tag: int | None = 2

    def pick(self, cells: Sequence[str]) -> list[str]:
        return [cells[n] if n is not None and n < len(cells) else "" for n in self]


def peek(
    lines: NumberedLines, counts: Callable[[str], object] = str
) -> tuple[list[str], Iterator[tuple[int, str]]]:
    """The first lines that are not blank, and all the lines still to read.

    The sample is full when it has enough lines of the kind that `counts`.
    """
    rest, sample, size, count = iter(lines), [], 0, 0
    for numbered in rest:
        sample.append(numbered)
        size += len(numbered[1]) + 1
        count += bool(counts(numbered[1]))
        if count >= _SAMPLE_LINES or size > _SAMPLE_SIZE:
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


def role(name: str) -> str | None:
    """What a column of this name holds: "form", "lemma" or "tag"."""
    return _ROLES.get(re.sub(r"[\W_]", "", name.lower()))


def places(names: Sequence[str], role_of: Callable[[str], str | None] = role) -> dict[str, int]:
    """The first column of each role. A part of speech is the tag only if no other column is."""
    found: dict[str, int] = {}
    for place in sorted(range(len(names)), key=lambda n: names[n].lower() in _COARSE):
        if name := role_of(names[place]):
            found.setdefault(name, place)
    return found


def header(cells: Sequence[str]) -> Columns | None:
    """The columns that a row names, if it is a header."""
    found = places(cells)
    if "form" not in found or len(found) < 2:
        return None
    return Columns(found["form"], found.get("lemma"), found.get("tag"))


def may_be_header(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the first row has unrelated names in Latin letters above rows of Cyrillic words."""
    if len(rows) < 2 or len(rows[0]) < 2 or are_related(*rows[0][:2]):
        return False
    names = all(re.fullmatch(r"[A-Za-z][a-z_ ]{2,}", cell) for cell in rows[0])
    if looks_like_tag(rows[0][1]) and holds_tags(rows[1:], 1):
        return False
    return names and 2 * sum(not "".join(row).isascii() for row in rows[1:]) >= len(rows)


def are_related(form: str, lemma: str) -> bool:
    """Whether two words start alike, as most forms and their lemmas do."""
    return form[:2].lower() == lemma[:2].lower()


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
