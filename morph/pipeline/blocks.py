"""Cutting a stream of text into blocks that can be worked on apart."""

import re
from collections.abc import Iterable, Iterator

from morph.errors import InputError
from morph.limits import MAX_RECORD_SIZE
from morph.text.spans import sentence_spans
from morph.text.tokenizer import Tokenizer

SIZE = 1 << 16

_LAST_SPACE = re.compile(r".*\s", re.DOTALL)
_LAST_SIGN = re.compile(r".*[^\w'’-]", re.DOTALL)
_SIGN = re.compile(r"[^\w'’-]")


def blocks(chunks: Iterable[str], tokenizer: Tokenizer, source: str) -> Iterator[str]:
    """Whole lines, each with its line end; or a piece of a line longer than SIZE.

    Where a line is cut depends on that line alone, never on how the stream arrived.
    """
    pending, line, open_line = "", 1, False
    for chunk in chunks:
        in_long_word = len(pending) >= SIZE and not _SIGN.search(chunk)
        pending += chunk
        while not in_long_word and (end := _block_end(pending, tokenizer)):
            block, pending = pending[:end], pending[end:]
            line += block.count("\n")
            open_line = not block.endswith("\n")
            yield block
        if len(pending) > MAX_RECORD_SIZE:
            raise InputError(
                source, line, f"a word is over the limit of {MAX_RECORD_SIZE:,} characters"
            )
    if pending or open_line:
        yield pending + "\n"


def _block_end(text: str, tokenizer: Tokenizer) -> int:
    """The end of the first block, or 0 if more text must come first."""
    end = text.rfind("\n", 0, SIZE) + 1
    if end or len(text) < SIZE:
        return end
    window = text[:SIZE]
    if last_sentence := max(sentence_spans(window, tokenizer))[0]:
        return last_sentence
    if gap := _LAST_SPACE.match(window) or _LAST_SIGN.match(window):
        return gap.end()
    sign = _SIGN.search(text, SIZE)
    return sign.end() if sign else 0
