"""Vertical text: a token on each line, and blank lines or <s> tags between sentences."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from html import unescape

from morph.errors import InputError
from morph.formats import columns as c
from morph.formats.cells import cell, read_word, tag_cell
from morph.formats.sentence import Sentence, Word
from morph.formats.vertical_layout import (
    ADVICE,
    LEMPOS,
    Layout,
    declared_layout,
    find_layout,
    named_layout,
)
from morph.formats.warning import warn
from morph.limits import MAX_RECORD_SIZE, MAX_SENTENCE_LENGTH

ESCAPE = re.compile(r"&(?:amp|lt|gt|quot|apos);")

_BOUNDARIES = frozenset({"s", "p", "doc", "text", "div", "head", "sentence", "paragraph", "speech"})
_ID = re.compile(r"""\bid\s*=\s*["']([^"']*)""")
_BETWEEN_TAGS = re.compile(r"(?<=>) *(?=<)")
_EXPECTED = "expected a form, and optionally its lemma and tag, separated by tabs"


@dataclass(slots=True)
class VerticalPassage:
    """The lines of one sentence, with the markup and comments before it and among them."""

    layout: Layout
    source: str
    sentence: Sentence = field(default_factory=lambda: Sentence([]))
    lines: list[str] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)  # which line each word is on
    headers: list[int] = field(default_factory=list)  # the lines that name the columns
    size: int = 0


def parse(lines: c.NumberedLines, source: str, columns: str | None = None) -> Iterator[Sentence]:
    return (p.sentence for p in passages(lines, source, columns) if p.sentence.words)


def passages(
    numbered: c.NumberedLines, source: str, columns: str | None
) -> Iterator[VerticalPassage]:
    sample, lines = c.peek(numbered, lambda line: not _is_markup(line.strip()))
    declared = next(filter(None, map(declared_layout, sample)), None)
    sample = [line for line in sample if not _is_markup(line.strip())]
    layout = find_layout(sample, source, declared if columns is None else named_layout(columns))
    is_prose = layout.width == 1 and 2 * sum(map(_is_prose, sample)) > len(sample)
    passage = VerticalPassage(layout, source)
    for number, raw in lines:
        line = raw.strip().lstrip("\ufeff")
        tags = _structure(line)
        cells = (
            [] if tags or c.is_comment(line) else c.split(raw.lstrip("\ufeff"), layout.separator)
        )
        ends = any(tag[2] in _BOUNDARIES for tag in tags) or not (cells or _is_markup(line))
        full = len(passage.rows) >= MAX_SENTENCE_LENGTH and bool(cells)
        if (
            (ends and passage.rows)
            or full
            or passage.size + len(passage.lines) * 64 > MAX_RECORD_SIZE
        ):
            yield _finished(passage)
            passage = VerticalPassage(layout, source)
        for tag in tags:
            _mark(passage.sentence, tag)
        if (cells and tuple(cells) == layout.header) or (
            tags and declared and declared_layout(line)
        ):
            passage.headers.append(len(passage.lines))
        elif cells:
            if is_prose and _is_prose(line):
                raise InputError(source, number, f"{_EXPECTED}; this looks like running text")
            passage.sentence.line = passage.sentence.line or number
            passage.sentence.words.append(_word(cells, layout, source, number))
            passage.rows.append(len(passage.lines))
        passage.lines.append(raw)
        passage.size += len(raw)
    yield _finished(passage)


def _structure(line: str) -> list[re.Match[str]]:
    """The tags on a line that holds nothing else."""
    if not line.startswith("<"):
        return []
    for parts in _BETWEEN_TAGS.split(line), [line]:
        tags = [tag for part in parts if (tag := c.STRUCTURE.fullmatch(part))]
        if len(tags) == len(parts):
            return tags
    return []


def _is_markup(line: str) -> bool:
    return c.is_comment(line) or bool(_structure(line))


def _is_prose(line: str) -> bool:
    words = line.split()
    return len(words) > 3 or (len(words) > 1 and words[-1].endswith((".", "!", "?")))


def _word(cells: Sequence[str], layout: Layout, source: str, number: int) -> Word:
    form, lemma, tag, upos, feats = (
        cells[n] if n is not None and n < len(cells) else ""
        for n in (layout.form, layout.lemma, layout.tag, layout.upos, layout.feats)
    )
    if not form or (layout.separator != "\t" and len(cells) > max(3, layout.width)):
        raise InputError(source, number, _EXPECTED)
    if len(cells) > layout.width:
        warn(source, number, f"this line has more columns than the first lines; {ADVICE}")
    elif len(cells) == 1 < layout.width and " " in form:
        warn(source, number, "this line has no tabs, so all of it is read as one token")
    if layout.lempos and (found := LEMPOS.fullmatch(lemma)):
        lemma = found[1]
    if "&" in form:
        form, lemma = (ESCAPE.sub(lambda sign: unescape(sign[0]), text) for text in (form, lemma))
    word = read_word(form, lemma, tag)
    word.upos = "" if upos in ("_", "-") else upos
    word.feats = "|".join(feats.split()) if "=" in feats else ""
    return word


def _finished(passage: VerticalPassage) -> VerticalPassage:
    if passage.layout.tag is None and passage.layout.upos is not None:
        passage.sentence.tags_are_upos = True
        for word in passage.sentence.words:
            word.tag = word.upos
    return passage


def _mark(sentence: Sentence, structure: re.Match[str]) -> None:
    if structure[2] == "g" and sentence.words:
        sentence.words[-1].space_after = False
    elif structure[2] == "s" and (found := _ID.search(structure[0])):
        sentence.id = found[1]


def serialise(sentence: Sentence) -> str:
    rows = (f"{cell(word.form)}\t{cell(word.lemma)}\t{tag_cell(word)}\n" for word in sentence.words)
    return "".join(rows) + "\n"
