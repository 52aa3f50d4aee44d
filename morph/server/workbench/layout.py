"""What a file has around its lines, so that a save changes none of it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

_LINE_END = re.compile(r"(\r\n|\r|\n)")


class FileLayout(NamedTuple):
    byte_order_mark: str = ""
    ends: Sequence[str] = ()  # of each line; without them, every line ends as on Unix

    def end_of(self, line: int) -> str:
        return self.ends[line] if self.ends else "\n"

    def join(self, lines: Sequence[str]) -> str:
        ends = self.ends or ["\n"] * len(lines)
        return self.byte_order_mark + "".join(map("".join, zip(lines, ends, strict=True)))


def layout_of(content: bytes, lines: Sequence[str]) -> FileLayout:
    """A file that is not in UTF-8, as CoNLL-U demands, gets the plain layout."""
    text = content.decode(errors="replace")
    body = text.lstrip("\ufeff")
    pieces = _LINE_END.split(body)
    pieces = [*pieces, ""] if pieces[-1] else pieces[:-1]
    if pieces[::2] != lines:
        return FileLayout()
    return FileLayout(text[: len(text) - len(body)], pieces[1::2])
