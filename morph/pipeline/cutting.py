"""Cutting an input of any format and size into batches."""

from collections.abc import Iterable, Iterator
from itertools import tee

from morph.formats.jsonl import Record, record_of
from morph.formats.names import CORPUS_FORMATS
from morph.formats.prose import as_prose, with_wrapping_hint
from morph.formats.source import decoded, lines_by_chunk, source_name, split_lines
from morph.formats.storage import stored_bytes
from morph.pipeline.batches import (
    LONG_RECORD,
    Batch,
    Lines,
    ParquetRows,
    Sentences,
    TeiPassages,
    VerticalPassages,
    batched,
    record_batches,
)
from morph.pipeline.blocks import blocks, paragraph_blocks
from morph.pipeline.order import Order


def batches_of(order: Order, location: str) -> Iterator[Batch]:
    if order.source == "parquet":
        return _of_parquet(order, location)
    name = source_name(location)
    chunks = decoded(stored_bytes(location), name, order.encoding)
    if order.source in CORPUS_FORMATS:
        return _of_corpus(order, chunks, name)
    if order.source == "jsonl":
        return _of_json(order, chunks, name)
    if order.source == "csv":
        return _of_csv(order, chunks, name)
    if order.source == "html":
        from morph.formats.html import visible_text

        return _of_prose(order, visible_text(chunks, name, "\n\n" if order.unwrap else "\n"), name)
    return _of_text(order, chunks, name)


def _of_text(order: Order, chunks: Iterator[str], name: str) -> Iterator[Batch]:
    if not order.stated and order.field is None:
        chunks = as_prose(chunks, name, order.has_options)
    elif not order.stated and order.target == "jsonl":
        # --field names a key of the input if that starts with a record, and else of the output.
        from morph.formats.json_values import starts_with_record

        is_json, chunks = starts_with_record(chunks)
        if is_json:
            return _of_json(order, chunks, name)
    if order.has_options and not order.unwrap:
        chunks = with_wrapping_hint(chunks, name)
    return _of_prose(order, chunks, name)


def _of_prose(order: Order, chunks: Iterator[str], name: str) -> Iterator[Batch]:
    if order.target != "jsonl":
        cut = paragraph_blocks if order.unwrap else blocks
        return cut(chunks, order.parts.tokenizer, name)
    if not order.unwrap:
        return _of_lines(order, chunks, name)
    paragraphs = order.parts.annotator(order.context, unwrap=True).lines
    whole = paragraph_blocks(chunks, order.parts.tokenizer, name)
    lines = (one.rstrip("\n") for block in whole for one in paragraphs(block) if one)
    return _as_records(order, lines, name)


def _of_lines(order: Order, chunks: Iterator[str], name: str) -> Iterator[Batch]:
    for lines in lines_by_chunk(chunks, name):
        if max(map(len, lines)) <= LONG_RECORD:
            yield Lines(lines)
        else:
            yield from _as_records(order, lines, name)


def _as_records(order: Order, lines: Iterable[str], name: str) -> Iterator[Batch]:
    records = (record_of(line, order.text_field) for line in lines)
    return record_batches(records, order.parts.tokenizer, name)


def _of_json(order: Order, chunks: Iterator[str], name: str) -> Iterator[Batch]:
    from morph.formats.json_values import records

    return _of_records(
        order, records(chunks, name, order.text_field, order.target == "jsonl"), name
    )


def _of_csv(order: Order, chunks: Iterator[str], name: str) -> Iterator[Batch]:
    from morph.formats import spreadsheet

    if order.has_options:
        records = spreadsheet.records(chunks, name, order.field, order.target == "jsonl")
        return _of_records(order, records, name)
    # The user has no way to name another column, so a table without one for the text is all text.
    tried, chunks = tee(chunks)
    try:
        records = spreadsheet.records(tried, name, order.field, order.target == "jsonl")
    except spreadsheet.NoTextColumn:
        return _of_prose(order, chunks, name)
    return _of_records(order, records, name)


def _of_records(order: Order, records: Iterator[Record], name: str) -> Iterator[Batch]:
    from morph.formats.missing import counted

    records = counted(records, name, order.text_field, _field_remedy(order))
    return record_batches(records, order.parts.tokenizer, name)


def _of_parquet(order: Order, location: str) -> Iterator[Batch]:
    from morph.formats import parquet

    field, remedy = order.text_field, _field_remedy(order)
    if order.target == "parquet":
        return map(ParquetRows, parquet.read_rows(location, field, remedy, written=True))
    records = parquet.records(location, field, remedy, order.target == "jsonl")
    return record_batches(records, order.parts.tokenizer, source_name(location))


def _field_remedy(order: Order) -> str:
    return "; name the text's field with --field" if order.has_options else ""


def _of_corpus(order: Order, chunks: Iterator[str], name: str) -> Iterator[Batch]:
    if order.source == "tei":
        from morph.formats import tei

        return map(TeiPassages, batched(tei.passages(chunks, name), lambda p: p.size))
    from morph.formats import conllu, vertical, vertical_in_place

    lines = split_lines(chunks, name)
    if order.source == "conllu":
        sentences = conllu.parse(lines, name, last_comments=order.target == "conllu")
    elif order.target == "vertical":
        passages = vertical.passages(lines, name, order.columns)
        passages = (vertical_in_place.check_room(p, order.tags) for p in passages)
        return map(VerticalPassages, batched(passages, lambda p: p.size + len(p.lines)))
    else:
        sentences = vertical.parse(lines, name, order.columns)
    return map(Sentences, batched(sentences, lambda sentence: 16 * len(sentence.words)))
