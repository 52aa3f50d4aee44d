"""Progress of long work, on standard error."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic
from typing import TypeVar

T = TypeVar("T")
# Moves a bar on by so many bytes.
Bar = Callable[[int], None]

_SECONDS_BETWEEN_DRAWINGS = 0.1


def track(items: Iterable[T], description: str, total: int | None = None) -> Iterable[T]:
    """Show a bar while `items` is consumed, if a person is watching."""
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track as bar

    return bar(items, description, total=total, console=Console(stderr=True), transient=True)


@contextmanager
def byte_bar(total: int | None) -> Iterator[Bar | None]:
    """A bar with the rate and the time left, if a person is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress as p
    from rich.console import Console

    columns = p.BarColumn(), p.DownloadColumn(), p.TransferSpeedColumn(), p.TimeRemainingColumn()
    # It has no thread of its own to draw it, since worker processes are forked while it is shown.
    with p.Progress(
        *columns,
        console=Console(stderr=True, soft_wrap=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
    ) as display:
        bar, drawn = display.add_task("", total=total or None), 0.0

        def advance(size: int) -> None:
            nonlocal drawn
            display.advance(bar, size)
            if monotonic() - drawn > _SECONDS_BETWEEN_DRAWINGS:
                display.refresh()
                drawn = monotonic()

        yield advance


class ShardProgress:
    """Without a bar it writes lines for a log, at most one for each hundredth of the work."""

    def __init__(self, sizes: Sequence[int], bar: Bar | None) -> None:
        self._sizes, self._total, self._bar = sizes, sum(sizes), bar
        self._read = [0] * len(sizes)
        self._finished = self._finished_bytes = self._percent = 0

    def reading(self, number: int, read: int) -> None:
        """A shard that starts again, on another worker, does not move the bar back."""
        more = min(read, self._sizes[number]) - self._read[number]
        if self._bar and more > 0:
            self._read[number] += more
            self._bar(more)

    def finished(self, number: int, quietly: bool) -> None:
        self.reading(number, self._sizes[number])
        self._finished += 1
        self._finished_bytes += self._sizes[number]
        percent = 100 * self._finished // len(self._sizes)
        if percent > self._percent and not self._bar and not quietly:
            self._percent = percent
            files = f"{self._finished:,} of {len(self._sizes):,} files"
            sizes = f"{_in_units(self._finished_bytes)} of {_in_units(self._total)}, "
            print(f"morph: {sizes * bool(self._total)}{files}", file=sys.stderr)


def _in_units(size: int) -> str:
    for unit, factor in (("GB", 10**9), ("MB", 10**6), ("kB", 10**3)):
        if size >= factor:
            return f"{size / factor:,.1f} {unit}"
    return f"{size} bytes"
