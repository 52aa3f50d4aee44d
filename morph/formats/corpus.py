"""Corpora in any of the three formats."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TextIO

from morph.errors import UsageError
from morph.formats import conllu, vertical
from morph.formats.names import CORPUS_FORMATS
from morph.formats.sentence import Sentence
from morph.formats.source import InputPath, read_chunks, source_name, split_lines

_SAMPLE = 1 << 16
_TEI = re.compile(r"<(?:\w+:)?(?:TEI|teiCorpus|w|pc)[\s>.]|<!DOCTYPE")
_CONLLU = re.compile(
    r"^[ \t]*1(?:-\d+)?(?:(?:\t[^\t\n]*){9}|(?: +\S+){9} *$)|^# sent_id.*\n(?:#.*\n)*1\t", re.M
)


def read_corpus(
    path: InputPath,
    format: str | None = None,
    encoding: str | None = None,
    columns: str | None = None,
) -> Iterator[Sentence]:
    """Sentences, one at a time. Without `format`, the file's first lines tell it.

    `columns` names the columns of vertical text, as in "form,_,lemma,tag".
    """
    chunks = read_chunks(path, encoding)
    if columns is not None:
        format = format or "vertical"
    if format is None:
        format, chunks = detect(chunks)
    yield from parse(chunks, format, source_name(path), columns)


def detect(chunks: Iterator[str]) -> tuple[str, Iterator[str]]:
    """The format, and all the chunks still to read. A lexicon counts as vertical text."""
    head = ""
    for chunk in chunks:
        head += chunk
        if len(head) >= _SAMPLE:
            break
    start = head.lstrip()
    declared = start.startswith("<?xml") and not re.search(r"^[^<\s]+\t\S", start, re.M)
    if declared or (start.startswith("<") and _TEI.search(start)):
        format = "tei"
    else:
        format = "conllu" if _CONLLU.search(head) else "vertical"
    return format, chain([head], chunks)


def parse(
    chunks: Iterator[str], format: str, source: str, columns: str | None = None
) -> Iterator[Sentence]:
    check_columns(columns, format)
    if _checked(format) == "tei":
        from morph.formats import tei

        return tei.parse(chunks, source)
    lines = split_lines(chunks, source)
    if format == "conllu":
        return conllu.parse(lines, source)
    return vertical.parse(lines, source, columns)


def check_columns(columns: str | None, format: str) -> None:
    if columns is not None and format != "vertical":
        raise UsageError(f"--columns is for vertical text, but the input is read as {format}")


def write_corpus(sentences: Iterable[Sentence], out: TextIO, format: str) -> None:
    sentences = (s for s in sentences if s.words or (s.from_conllu and format == "conllu"))
    if _checked(format) == "tei":
        from morph.formats import tei_writer

        tei_writer.write(sentences, out)
    elif format == "conllu":
        out.writelines(conllu.serialise(s, number) for number, s in enumerate(sentences, 1))
    else:
        out.writelines(map(vertical.serialise, sentences))


def _checked(format: str) -> str:
    if format not in CORPUS_FORMATS:
        raise UsageError(
            f"unknown corpus format {format!r}; choose from {', '.join(CORPUS_FORMATS)}"
        )
    return format
