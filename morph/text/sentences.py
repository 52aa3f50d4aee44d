"""Sentence boundaries. A line break is always one."""

import re
from collections.abc import Iterator

from morph.macedonian import CLOSING_ABBREVIATIONS, UNIT_ABBREVIATIONS
from morph.text.spelling import fold
from morph.text.tokenizer import Tokenizer

# A line break; or final punctuation, closing quotes and a space, with the next word's first letter.
_CANDIDATE = re.compile(
    r"""[.!?…\n\r](?:(?<=[\n\r])|[“”’"'»)\]]{0,4}+[^\S\n\r]++"""
    r"""(?=[-–—„“"'’‘«(\[ \t\u00a0\u200b\ufeff]{0,6}+(\w)))"""
)
_SIGNS = ".!?…\n\r"
_LOOK_BACK = 40


def sentence_spans(text: str, tokenizer: Tokenizer) -> Iterator[tuple[int, int]]:
    """Spans that together make up the text. One may hold no token."""
    start = 0
    # Searching for each sign in turn is far quicker than the pattern's own scan.
    if any(map(text[:-1].__contains__, _SIGNS)):
        for candidate in _CANDIDATE.finditer(text):
            if candidate[1] is None or _ends_sentence(text, start, candidate, tokenizer):
                yield start, candidate.end()
                start = candidate.end()
    yield start, len(text)


def _ends_sentence(text: str, start: int, candidate: re.Match[str], tokenizer: Tokenizer) -> bool:
    if candidate[1].islower():
        return False
    stop = candidate.start() + 1
    if text[stop - 1] != "." or not text[stop].isspace():
        return True
    *before, run = text[max(start, stop - _LOOK_BACK) : stop].split()
    if run[:-1].isdigit():  # "1. Вовед" and "12. 5. 2020" go on
        return bool(before) and not (len(run) <= 3 and candidate[1].isdigit())
    last = tokenizer.split(run)[-1]
    if last.startswith(".") or not last.endswith("."):
        return True
    if not candidate[1].isupper():
        return False
    after_number = run[0].isdigit() or (bool(before) and before[-1][-1].isdigit())
    return fold(last) in CLOSING_ABBREVIATIONS or (after_number and last in UNIT_ABBREVIATIONS)
