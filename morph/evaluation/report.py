"""What a report is made of, whether a terminal or a browser shows it."""

from collections.abc import Sequence
from typing import NamedTuple

from morph.tagset.msd import CATEGORIES

ReportCell = str | int | float | None  # a float is shown with two decimals, None as a dash


class ReportTable(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[ReportCell]]
    note: str = ""
    folded: bool = False  # in a browser, closed until it is clicked
    matrix: bool = False  # counts, shaded by their share of the row

    def is_numeric(self, column: int) -> bool:
        return not any(isinstance(row[column], str) for row in self.rows)


class Figure(NamedTuple):
    title: str
    svg: str


class Section(NamedTuple):
    title: str
    note: str
    tables: Sequence[ReportTable] = ()
    figures: Sequence[Figure] = ()  # in a browser only


class Report(NamedTuple):
    title: str
    notes: Sequence[str]
    sections: Sequence[Section]


def cell_text(cell: ReportCell) -> str:
    if isinstance(cell, str):
        return cell
    return "–" if cell is None else f"{cell:,}" if isinstance(cell, int) else f"{cell:.2f}"


def category_name(category: str) -> str:
    return f"{category} {CATEGORIES[category]}" if category in CATEGORIES else category
