"""Vertical text: a token on each line, and blank lines or <s> tags between sentences."""

import re
from collections.abc import Iterator

from morph.errors import InputError
from morph.formats import columns as c
from morph.formats.cells import cell, read_word, tag_cell
from morph.formats.sentence import Sentence
from morph.limits import MAX_RECORD_SIZE, MAX_SENTENCE_LENGTH

_BOUNDARIES = frozenset({"s", "p", "doc", "text", "div", "head"})
_ID = re.compile(r"""\bid\s*=\s*["']([^"']*)""")


def parse(numbered_lines: c.NumberedLines, source: str) -> Iterator[Sentence]:
    sample, lines = c.peek(numbered_lines)
    sample = [line for line in sample if not _is_markup(line.strip())]
    separator = c.find_separator(sample)
    rows = [c.split(line, separator) for line in sample]
    named = c.header(rows[0]) if rows else None
    columns = named or c.guess_columns(rows)
    widest = 3 if separator != "\t" and not named else MAX_RECORD_SIZE
    sentence, size = Sentence([]), 0
    for number, raw in lines:
        line = raw.strip().lstrip("\ufeff")
        structure = c.STRUCTURE.fullmatch(line)
        cells = [] if _is_markup(line) else c.split(raw.lstrip("\ufeff"), separator)
        ends = structure[2] in _BOUNDARIES if structure else not cells and not c.is_comment(line)
        if sentence.words and (ends or (cells and _is_full(sentence, size))):
            yield sentence
            sentence, size = Sentence([]), 0
        if structure:
            _mark(sentence, structure)
        elif cells and not (named and cells == rows[0]):
            form, lemma, tag = columns.pick(cells)
            if not form or len(cells) > widest:
                cause = "expected a form, and optionally its lemma and tag, separated by tabs"
                raise InputError(source, number, cause)
            sentence.line = sentence.line or number
            sentence.words.append(read_word(form, lemma, tag))
            size += len(line)
    if sentence.words:
        yield sentence


def _is_markup(line: str) -> bool:
    return c.is_comment(line) or c.STRUCTURE.fullmatch(line) is not None


def _is_full(sentence: Sentence, size: int) -> bool:
    return len(sentence.words) >= MAX_SENTENCE_LENGTH or size > MAX_RECORD_SIZE


def _mark(sentence: Sentence, structure: re.Match[str]) -> None:
    if structure[2] == "g" and sentence.words:
        sentence.words[-1].space_after = False
    elif structure[2] == "s" and (found := _ID.search(structure[0])):
        sentence.id = found[1]


def serialise(sentence: Sentence) -> str:
    rows = (f"{cell(word.form)}\t{cell(word.lemma)}\t{tag_cell(word)}\n" for word in sentence.words)
    return "".join(rows) + "\n"
