"""Plots of percentages, as inline SVG."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from itertools import cycle
from math import log
from typing import NamedTuple

_WIDTH, _ROW = 520, 22
# Okabe and Ito's colours, which people with colour blindness can tell apart.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c8c8c")


class Dot(NamedTuple):
    label: str
    value: float
    spread: float = 0
    baseline: float | None = None


def axis(values: Iterable[float]) -> range:
    """Round percentages, from the lowest value or below up to 100."""
    span = 100 - min(values, default=0)
    step = next((step for step in (1, 2, 5, 10) if span <= 5 * step), 20)
    return range(100 - step * max(1, min(5, -int(-span // step))), 101, step)


def dot_plot(title: str, dots: Sequence[Dot], ticks: range) -> str:
    """A row for each dot: a bar for its spread, and a ring for its baseline."""
    left = 20 + 9 * min(24, max((len(dot.label) for dot in dots), default=0))
    right, top, bottom = _WIDTH - 60, 20, _ROW * len(dots) + 26

    def x(value: float) -> float:
        share = (value - ticks[0]) / (100 - ticks[0])
        return left + (right - left) * min(1, max(0, share))

    marks = []
    for tick in ticks:
        marks += [_line(x(tick), top, x(tick), bottom), _text(x(tick), top - 12, f"{tick}%")]
    for row, (label, value, spread, baseline) in enumerate(dots):
        y = top + _ROW * row + 14
        marks += [_text(left - 12, y, label, "end"), _text(_WIDTH - 2, y, f"{value:.2f}", "end")]
        if baseline is not None:
            marks.append(_circle(x(baseline), y, 'class="baseline"', f"baseline: {baseline:.2f}"))
        bar = f'stroke="{_COLOURS[0]}" stroke-width="2"'
        marks.append(_line(x(value - spread), y, x(value + spread), y, bar))
        marks.append(_circle(x(value), y, f'fill="{_COLOURS[0]}"', f"{label}: {value:.2f}"))
    return _svg(title, bottom + 8, marks)


def line_plot(
    title: str, sizes: Sequence[int], series: Mapping[str, Sequence[float]], ticks: range
) -> str:
    """Accuracy against the number of training examples, on a logarithmic scale."""
    left, right, top, bottom = 46, _WIDTH - 135, 10, 240
    logs = [log(max(size, 1)) for size in sizes]
    xs = [left + (right - left) * (at - logs[0]) / (logs[-1] - logs[0] or 1) for at in logs]

    def y(value: float) -> float:
        return bottom - (bottom - top) * (value - ticks[0]) / (100 - ticks[0])

    marks = [_text((left + right) / 2, bottom + 34, "training examples")]
    for tick in ticks:
        marks += [_line(left, y(tick), right, y(tick)), _text(left - 8, y(tick), f"{tick}%", "end")]
    marks += (_text(x, bottom + 14, f"{size:,}") for x, size in zip(xs, sizes, strict=True))
    for row, ((name, values), colour) in enumerate(zip(series.items(), cycle(_COLOURS))):
        pen = f'fill="none" stroke="{colour}" stroke-width="2"'
        pen += ' stroke-dasharray="5 3"' if row >= len(_COLOURS) else ""
        points = list(zip(xs, values, strict=True))
        path = " ".join(f"{x:.1f},{y(value):.1f}" for x, value in points)
        marks.append(f'<polyline points="{path}" {pen}/>')
        marks += (_circle(x, y(v), f'fill="{colour}"', f"{name}: {v:.2f}") for x, v in points)
        key = top + 18 * row
        marks += [
            _line(right + 14, key, right + 30, key, pen),
            _text(right + 36, key, name, "start"),
        ]
    return _svg(title, max(bottom + 46, top + 18 * len(series)), marks)


def _svg(title: str, height: float, marks: Iterable[str]) -> str:
    frame = f'viewBox="0 0 {_WIDTH} {height}" role="img" aria-label="{escape(title)}"'
    return f"<svg {frame}>{''.join(marks)}</svg>"


def _line(x1: float, y1: float, x2: float, y2: float, look: str = 'class="grid"') -> str:
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" {look}/>'


def _circle(x: float, y: float, look: str, tip: str) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" {look}><title>{escape(tip)}</title></circle>'


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y + 4:.1f}" text-anchor="{anchor}">{escape(text)}</text>'
