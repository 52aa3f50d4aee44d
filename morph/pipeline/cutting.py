"""Cutting an input of any format and size into batches."""

from collections.abc import Iterator
from itertools import tee
from typing import TYPE_CHECKING

from morph.formats.jsonl import Record, record_of
from morph.formats.prose import as_prose, with_wrapping_hint
from morph.formats.sentence import CORPUS_FORMATS
from morph.formats.source import decoded, source_name, split_lines
from morph.formats.storage import stored_bytes
from morph.pipeline.batches import (
    Batch,
    ParquetRows,
    Sentences,
    TeiPassages,
    VerticalPassages,
    batched,
    record_batches,
)
from morph.pipeline.blocks import blocks, paragraph_blocks

if TYPE_CHECKING:
    from morph.pipeline.stream import Task


def batches_of(task: "Task", location: str) -> Iterator[Batch]:
    if task.source == "parquet":
        return _of_parquet(task, location)
    name = source_name(location)
    chunks = decoded(stored_bytes(location), name, task.encoding)
    if task.source in CORPUS_FORMATS:
        return _of_corpus(task, chunks, name)
    if task.source == "jsonl":
        return _of_json(task, chunks, name)
    if task.source == "csv":
        return _of_csv(task, chunks, name)
    if task.source == "html":
        from morph.formats.html import visible_text

        return _of_prose(task, visible_text(chunks, name, "\n\n" if task.unwrap else "\n"), name)
    return _of_text(task, chunks, name)


def _of_text(task: "Task", chunks: Iterator[str], name: str) -> Iterator[Batch]:
    if not task.stated and task.field is None:
        chunks = as_prose(chunks, name, task.has_options)
    elif not task.stated and task.target == "jsonl":
        # --field names a key of the input if that starts with a record, and else of the output.
        from morph.formats.json_values import starts_with_record

        is_json, chunks = starts_with_record(chunks)
        if is_json:
            return _of_json(task, chunks, name)
    if task.has_options and not task.unwrap:
        chunks = with_wrapping_hint(chunks, name)
    return _of_prose(task, chunks, name)


def _of_prose(task: "Task", chunks: Iterator[str], name: str) -> Iterator[Batch]:
    if task.target != "jsonl":
        cut = paragraph_blocks if task.unwrap else blocks
        return cut(chunks, task.parts.tokenizer, name)
    lines = (line for _, line in split_lines(chunks, name))
    if task.unwrap:
        paragraphs = task.parts.annotator(task.context, unwrap=True).lines
        whole = paragraph_blocks(chunks, task.parts.tokenizer, name)
        lines = (one.rstrip("\n") for block in whole for one in paragraphs(block) if one)
    records = (record_of(line, task.text_field) for line in lines)
    return record_batches(records, task.parts.tokenizer, name)


def _of_json(task: "Task", chunks: Iterator[str], name: str) -> Iterator[Batch]:
    from morph.formats.json_values import records

    return _of_records(task, records(chunks, name, task.text_field, task.target == "jsonl"), name)


def _of_csv(task: "Task", chunks: Iterator[str], name: str) -> Iterator[Batch]:
    from morph.formats import spreadsheet

    if task.has_options:
        records = spreadsheet.records(chunks, name, task.field, task.target == "jsonl")
        return _of_records(task, records, name)
    # The user has no way to name another column, so a table without one for the text is all text.
    tried, chunks = tee(chunks)
    try:
        records = spreadsheet.records(tried, name, task.field, task.target == "jsonl")
    except spreadsheet.NoTextColumn:
        return _of_prose(task, chunks, name)
    return _of_records(task, records, name)


def _of_records(task: "Task", records: Iterator[Record], name: str) -> Iterator[Batch]:
    from morph.formats.missing import counted

    records = counted(records, name, task.text_field, _field_remedy(task))
    return record_batches(records, task.parts.tokenizer, name)


def _of_parquet(task: "Task", location: str) -> Iterator[Batch]:
    from morph.formats import parquet

    field, remedy = task.text_field, _field_remedy(task)
    if task.target == "parquet":
        return map(ParquetRows, parquet.read_rows(location, field, remedy, written=True))
    records = parquet.records(location, field, remedy, task.target == "jsonl")
    return record_batches(records, task.parts.tokenizer, source_name(location))


def _field_remedy(task: "Task") -> str:
    return "; name the text's field with --field" if task.has_options else ""


def _of_corpus(task: "Task", chunks: Iterator[str], name: str) -> Iterator[Batch]:
    if task.source == "tei":
        from morph.formats import tei

        return map(TeiPassages, batched(tei.passages(chunks, name), lambda p: p.size))
    from morph.formats import conllu, vertical, vertical_in_place

    lines = split_lines(chunks, name)
    if task.source == "conllu":
        sentences = conllu.parse(lines, name, last_comments=task.target == "conllu")
    elif task.target == "vertical":
        passages = vertical.passages(lines, name, task.columns)
        passages = (vertical_in_place.check_room(p, task.tags) for p in passages)
        return map(VerticalPassages, batched(passages, lambda p: p.size + len(p.lines)))
    else:
        sentences = vertical.parse(lines, name, task.columns)
    return map(Sentences, batched(sentences, lambda sentence: 16 * len(sentence.words)))
