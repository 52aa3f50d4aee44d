"""The options and the output that `cv` and `evaluate` share."""

import json
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated, Any, Literal

from typer import Option

from morph.evaluation.report import Report
from morph.formats.output import open_output

Format = Annotated[Literal["table", "json"], Option("--format", help="What to print.")]
Page = Annotated[
    Path | None,
    Option("--report", metavar="FILE.html", help="Also write one self-contained HTML page."),
]
Errors = Annotated[
    int | None,
    Option("--errors", min=0, help="Errors to list of each kind: 10 in a table, 100 in a page."),
]

IN_TABLE, IN_PAGE = 10, 100

Measurement = dict[str, Any]


def publish(
    measure: Callable[[], Measurement],
    build_report: Callable[[Measurement, int, bool], Report],
    form: str,
    output: Path | None,
    page: Path | None,
    errors: int | None,
) -> None:
    """The files are opened first, so that a wrong path does not waste a long run."""
    from morph.evaluation.page import html_page
    from morph.evaluation.terminal import print_report

    with open_output(output) as out:
        with ExitStack() as stack:
            html = stack.enter_context(open_output(page)) if page else None
            result = measure()
            if html:
                shown = IN_PAGE if errors is None else errors
                html.write(html_page(build_report(result, shown, True)))
        if form == "json":
            out.write(json.dumps(result, ensure_ascii=False, indent=2) + "\n")
        else:
            print_report(build_report(result, IN_TABLE if errors is None else errors, False), out)
