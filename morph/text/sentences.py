"""Sentence boundaries. A line break is always one."""

import re
from collections.abc import Iterator

from morph.macedonian import CLOSING_ABBREVIATIONS, UNIT_ABBREVIATIONS
from morph.text.spelling import fold
from morph.text.tokenizer import Tokenizer

# Final punctuation, closing quotes and a space; the group is the next word's first letter.
_CANDIDATE = re.compile(
    r"""[.!?…][“”’"'»)\]]{0,4}+\s++(?=[-–—„“"'’‘«(\[\s\u200b\ufeff]{0,6}+(\w))"""
)
_LINE = re.compile(r"[^\n\r]+")
_LOOK_BACK = 40


def sentence_spans(text: str, tokenizer: Tokenizer) -> Iterator[tuple[int, int]]:
    """Spans that together hold every token of the text. One may hold only white space."""
    for line in _LINE.finditer(text):
        start, end = line.span()
        for candidate in _CANDIDATE.finditer(text, start, end):
            if _ends_sentence(text, start, candidate, tokenizer):
                yield start, candidate.end()
                start = candidate.end()
        yield start, end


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
