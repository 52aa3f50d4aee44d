"""Cutting a stream of text into blocks that can be worked on apart."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from morph.errors import InputError
from morph.limits import MAX_RECORD_SIZE
from morph.text.tokenizer import Tokenizer

SIZE = 1 << 16

_LAST_SPACE = re.compile(r".*\s", re.DOTALL)
_LAST_SIGN = re.compile(r".*[^\w'’-]", re.DOTALL)
_SIGN = re.compile(r"[^\w'’-]")
_STOP_AT_LINE_END = re.compile(r"(?<=\w{4})[.!?] *\n")


def blocks(chunks: Iterable[str], tokenizer: Tokenizer, source: str) -> Iterator[str]:
    """Whole lines, each with its line end; or a piece of a line longer than SIZE.

    Where a line is cut depends on that line alone, never on how the stream arrived.
    """
    return _blocks(chunks, partial(_block_end, tokenizer=tokenizer), source)


def paragraph_blocks(chunks: Iterable[str], tokenizer: Tokenizer, source: str) -> Iterator[str]:
    """Whole paragraphs of wrapped text; or a piece of a paragraph longer than SIZE."""
    return _blocks(chunks, partial(_paragraph_block_end, tokenizer=tokenizer), source)


def _blocks(chunks: Iterable[str], block_end: Callable[[str], int], source: str) -> Iterator[str]:
    pending, line, open_line = "", 1, False
    for chunk in chunks:
        in_long_word = len(pending) >= SIZE and not _SIGN.search(chunk)
        pending += chunk
        while not in_long_word and (end := block_end(pending)):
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


def _paragraph_block_end(text: str, tokenizer: Tokenizer) -> int:
    from morph.text.wrapping import last_paragraph_end

    end = last_paragraph_end(text[:SIZE])
    if end or len(text) < SIZE:
        return end
    # The next best place is a line's end that has a stop before it and a capital after it.
    ends = [stop.end() for stop in _STOP_AT_LINE_END.finditer(text, 0, SIZE - 1)]
    sure = [end for end in ends if text[end].isupper()]
    return sure[-1] if sure else _block_end(text, tokenizer)


def _block_end(text: str, tokenizer: Tokenizer) -> int:
    """The end of the first block, or 0 if more text must come first."""
    end = text.rfind("\n", 0, SIZE) + 1
    if end or len(text) < SIZE:
        return end
    from morph.text.spans import sentence_spans

    window = text[:SIZE]
    if last_sentence := max(sentence_spans(window, tokenizer))[0]:
        return last_sentence
    if gap := _LAST_SPACE.match(window) or _LAST_SIGN.match(window):
        return gap.end()
    sign = _SIGN.search(text, SIZE)
    return sign.end() if sign else 0
