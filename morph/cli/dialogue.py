"""Asking and answering, for `analyse` and `synth`: in bulk, or line by line on a terminal."""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Literal

from morph.cli.answers import Row, show, show_in_turns
from morph.cli.items import Item, ItemReader
from morph.errors import MorphError, UsageError
from morph.formats.source import read_lines
from morph.pipeline.parts import Parts

# Prolog is asked about so many items at once.
_BATCH = 500


class Dialogue:
    """`answer` gives each item's rows. `remark` may add a hint about them, for standard error."""

    def __init__(
        self,
        parts: Parts,
        wanted: Literal["form", "lemma"],
        msd: str | None,
        answer: Callable[[list[Item]], list[list[Row]]],
        remark: Callable[[Item, list[Row]], str],
    ) -> None:
        self._parts, self._answer, self._remark = parts, answer, remark
        self._reader = ItemReader(
            wanted, msd, parts.tag_named, lambda tag: tag in parts.model.synthesis
        )
        self._said: set[str] = set()

    def run(
        self,
        words: list[str] | None,
        encoding: str | None,
        form: str | None,
        output: Path | None,
        explain: bool,
    ) -> None:
        if words:
            show(self._rows(self._reader.arguments(words)), form, output, explain)
        elif sys.stdin and sys.stdin.isatty():
            show_in_turns(self._turns(encoding), form, output, explain)
        else:
            show(self._rows(self._reader.standard_input(encoding)), form, output, explain)

    def _rows(self, items: Iterator[Item]) -> Iterator[Row]:
        for batch in self._batches(items):
            for item, rows in zip(batch, self._answer(batch), strict=True):
                self._say(self._remark(item, rows))
                yield from rows

    def _batches(self, items: Iterator[Item]) -> Iterator[list[Item]]:
        """What came before a bad item is still answered."""
        batch: list[Item] = []
        size = _BATCH if self._parts.prolog else 1
        try:
            for item in items:
                if self._reader.wanted == "lemma" and not item.tag:
                    advice = "give --msd, or put one after it on each line"
                    raise UsageError(f"no MSD for {item.word}: {advice}")
                batch.append(item)
                if len(batch) == size:
                    yield batch
                    batch = []
        except MorphError:
            yield batch
            raise
        yield batch

    def _turns(self, encoding: str | None) -> Iterator[list[Row]]:
        """The answer to each line that is typed. A mistake costs only its own line."""
        wanted = self._reader.wanted
        print(f"Type a {wanted}, or a {wanted} and an MSD. Ctrl-D ends.", file=sys.stderr)
        lines = read_lines("-", encoding)
        while True:
            print(f"{wanted}> ", end="", file=sys.stderr, flush=True)
            numbered = next(lines, None)
            if numbered is None:
                print(file=sys.stderr)
                return
            self._said.clear()
            try:
                rows = list(self._rows(iter(self._reader.typed(numbered[1]))))
            except UsageError as error:
                self._say(str(error))
                continue
            if rows:
                yield rows

    def _say(self, remark: str) -> None:
        """Each remark is made once, however long the input."""
        if remark and remark not in self._said:
            self._said.add(remark)
            print(f"morph: {remark}", file=sys.stderr)
