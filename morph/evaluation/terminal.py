"""A report as text."""

from typing import TextIO

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from morph.evaluation.report import Report, ReportTable, cell_text

_PIPE_WIDTH = 1000  # so that each row stays on one line
_TEXT_WIDTH = 100


def print_report(report: Report, out: TextIO) -> None:
    console = Console(file=out, width=None if out.isatty() else _PIPE_WIDTH)

    def say(text: str, style: str = "") -> None:
        if text:
            console.print(Text(_printable(text), style), width=min(console.width, _TEXT_WIDTH))

    say(report.title, "bold")
    for note in report.notes:
        say(note)
    for section in report.sections:
        if section.tables:
            console.print()
            say(section.title, "bold underline")
            say(section.note)
        for table in section.tables:
            console.print()
            say(table.title, "bold")
            say(table.note)
            if table.rows:
                console.print(_rich(table))


def _rich(table: ReportTable) -> RichTable:
    padding = (0, 0) if table.matrix else (0, 1, 0, 0)
    shown = RichTable(box=box.SIMPLE_HEAD, show_edge=False, padding=padding)
    for place, name in enumerate(table.columns):
        numeric = table.is_numeric(place)
        header = Text(_printable(name))
        shown.add_column(header, justify="right" if numeric else "left", overflow="fold")
    for row in table.rows:
        texts = ("." if table.matrix and cell == 0 else cell_text(cell) for cell in row)
        shown.add_row(*(Text(_printable(text)) for text in texts))
    return shown


def _printable(text: str) -> str:
    """Control characters in a user's data must not reach the terminal."""
    return "".join(c if c.isprintable() else "\ufffd" for c in text)
