"""A report as one HTML page, with no scripts and nothing to fetch."""

from html import escape
from importlib.resources import files

from morph.evaluation.report import Figure, Report, ReportCell, ReportTable, Section, cell_text


def html_page(report: Report) -> str:
    style = files("morph.evaluation").joinpath("page.css").read_text("utf-8")
    links = (f'<a href="#s{n}">{escape(s.title)}</a>' for n, s in enumerate(report.sections))
    sections = (_section(section, n) for n, section in enumerate(report.sections))
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(report.title)}</title>
<link rel="icon" href="data:,">
<style>
{style}</style>
</head>
<body>
<h1>{escape(report.title)}</h1>
{"".join(map(_paragraph, report.notes))}<nav>{" ".join(links)}</nav>
{"".join(sections)}</body>
</html>
"""


def _paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>\n" if text else ""


def _section(section: Section, number: int) -> str:
    figures = "".join(map(_figure, section.figures))
    return (
        f'<section id="s{number}">\n<h2>{escape(section.title)}</h2>\n{_paragraph(section.note)}'
        + (f'<div class="figures">\n{figures}</div>\n' if figures else "")
        + "".join(map(_table, section.tables))
        + "</section>\n"
    )


def _figure(figure: Figure) -> str:
    return f"<figure><figcaption>{escape(figure.title)}</figcaption>{figure.svg}</figure>\n"


def _table(table: ReportTable) -> str:
    kinds = [' class="number"' if table.is_numeric(n) else "" for n in range(len(table.columns))]
    head = "".join(
        f'<th scope="col"{kind}>{escape(name)}</th>'
        for name, kind in zip(table.columns, kinds, strict=True)
    )
    rows = []
    for row in table.rows:
        total = sum(cell for cell in row if isinstance(cell, int)) if table.matrix else 0
        cells = (_cell(cell, kind, total) for cell, kind in zip(row, kinds, strict=True))
        rows.append(f"<tr>{''.join(cells)}</tr>\n")
    body = _paragraph(table.note)
    if rows:
        body += (
            f'<div class="scroll"><table>\n<thead><tr>{head}</tr></thead>\n'
            f"<tbody>\n{''.join(rows)}</tbody></table></div>\n"
        )
    if table.folded and rows:
        return f"<details><summary>{escape(table.title)}</summary>\n{body}</details>\n"
    return f"<h3>{escape(table.title)}</h3>\n{body}" if table.title else body


def _cell(cell: ReportCell, kind: str, row_total: int) -> str:
    if not row_total or not isinstance(cell, int):
        return f"<td{kind}>{escape(cell_text(cell))}</td>"
    shade = 0.5 * (cell / row_total) ** 0.4  # the root keeps small shares visible
    return f'<td{kind} style="background:rgb(0 114 178/{shade:.2f})">{cell or ""}</td>'
