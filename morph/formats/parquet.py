"""Parquet, read a few rows at a time, and written back with the column "tokens" added."""

import io
import json
import math
from base64 import b64encode
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from tempfile import TemporaryFile
from typing import BinaryIO, NamedTuple, TextIO

from morph.errors import InputError, MorphError, needs_extra
from morph.formats import jsonl, storage
from morph.formats.jsonl import Record
from morph.formats.missing import report_missing
from morph.formats.source import source_name, unpacked
from morph.formats.warning import warn
from morph.limits import MAX_RECORD_SIZE

with needs_extra("parquet"):
    import pyarrow as pa
    import pyarrow.json
    import pyarrow.parquet as pq

_BATCH_BYTES, _BATCH_ROWS = 1 << 18, 1024
_ROW_GROUP_BYTES = 1 << 25
_BUFFER = 1 << 20  # without one, a column of a whole row group is read at once

_TOKEN = [("form", "string"), ("lemma", "string"), ("start", "int32"), ("end", "int32")]
_TAGS = [("msd", "string"), ("upos", "string"), ("feats", "string")]


class RowGroup(NamedTuple):
    columns: pa.RecordBatch
    texts: list[str | None]


def read_rows(location: str, field: str, remedy: str, written: bool) -> Iterator[RowGroup]:
    """If the rows will be `written` back, their old column "tokens" is dropped.

    A file without rows gives one empty batch, which has its columns.
    """
    source, total, missing = source_name(location), 0, 0
    with _reading(source), _seekable(location) as (file, size):
        table = pq.ParquetFile(file, buffer_size=_BUFFER, pre_buffer=False)
        _check_text_column(table.schema_arrow, source, field, remedy)
        kept = _kept(table.schema_arrow, source, field) if written else [field]
        rows = max(table.metadata.num_rows, 1)
        for batch in _batches(table, None if written else kept):
            texts = batch.column(field).cast(pa.large_string()).to_pylist()
            for number, text in enumerate(texts, total + 1):
                if text and len(text) > MAX_RECORD_SIZE:
                    limit = f"the limit of {MAX_RECORD_SIZE:,} characters"
                    raise InputError(source, None, f"the text of row {number} is over {limit}")
            storage.count_read(size * (total + len(texts)) // rows - size * total // rows)
            total, missing = total + len(texts), missing + texts.count(None)
            yield RowGroup(batch.select(kept), texts)
    report_missing(source, missing, total)


def records(location: str, field: str, remedy: str, written: bool) -> Iterator[Record]:
    """The rows as JSON."""
    for columns, texts in read_rows(location, field, remedy, written):
        with _reading(source_name(location)):
            values = [column.cast(_timeless(column.type)).to_pylist() for column in columns.columns]
        for text, row in zip(texts, zip(*values, strict=True), strict=True):
            fields = dict(zip(columns.schema.names, map(_as_json, row), strict=True))
            fields[field] = text
            yield Record(text or "", json.dumps(fields, ensure_ascii=False)[:-1])


def with_tokens(rows: RowGroup, tokens: Sequence[bytes], tags: bool) -> bytes:
    """The rows with their tokens, as an Arrow stream for `open_rows`.

    Each item of `tokens` is one row's JSON array, without its brackets.
    """
    column = pa.field("tokens", pa.list_(pa.struct(_TOKEN + _TAGS * tags)))
    parsed = pa.schema([column]).empty_table()
    if lines := b"".join(b'{"tokens": [%b]}\n' % row for row in tokens):
        parsed = pyarrow.json.read_json(
            pa.BufferReader(lines),
            pyarrow.json.ReadOptions(use_threads=False, block_size=len(lines) + 1),
            pyarrow.json.ParseOptions(explicit_schema=pa.schema([column])),
        )
    table = pa.Table.from_batches([rows.columns]).append_column(column, parsed.column(0))
    stream = pa.BufferOutputStream()
    with pa.ipc.new_stream(stream, table.schema) as writer:
        writer.write_table(table)
    return bytes(stream.getvalue())


@contextmanager
def open_rows(file: BinaryIO) -> Iterator[TextIO]:
    """An output whose `buffer` takes the results of `with_tokens`, and makes one file of them."""
    groups = _RowGroups(file)
    try:
        yield io.TextIOWrapper(groups, "utf-8")  # type: ignore[type-var]
        groups.write_group()
    except pa.ArrowException as error:
        raise MorphError(f"cannot write Parquet: {error}") from error
    finally:
        if groups.writer:
            groups.writer.close()


class _RowGroups(io.RawIOBase):
    def __init__(self, file: BinaryIO) -> None:
        self.writer: pq.ParquetWriter | None = None
        self._file, self._size = file, 0
        self._schema: pa.Schema | None = None
        self._tables: list[pa.Table] = []

    def writable(self) -> bool:
        return True

    def write(self, stream: memoryview) -> int:  # type: ignore[override]
        table = pa.ipc.open_stream(stream).read_all()
        if self.writer is None:
            self._schema, self.writer = table.schema, pq.ParquetWriter(self._file, table.schema)
        if not table.schema.equals(self._schema):
            cause = "the inputs differ in their columns, so they make no single Parquet file"
            raise MorphError(f"{cause}; use --output-dir")
        self._tables.append(table)
        self._size += len(stream)
        if self._size > _ROW_GROUP_BYTES:
            self.write_group()
        return len(stream)

    def write_group(self) -> None:
        if self.writer and self._tables:
            self.writer.write_table(pa.concat_tables(self._tables))
            self._tables, self._size = [], 0


@contextmanager
def _reading(source: str) -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError) as error:
        if isinstance(error, MorphError):
            raise
        cause = getattr(error, "strerror", None) or f"cannot read it as Parquet: {error}"
        raise InputError(source, None, cause) from error


@contextmanager
def _seekable(location: str) -> Iterator[tuple[BinaryIO, int]]:
    """The file, and how many of its bytes are still to be counted as read.

    Parquet is read from its end, so a pipe or a gzip file is copied to a temporary file first.
    """
    if location != "-" and (size := storage.size_of(location)):
        with storage.open_bytes(location) as file:
            if file.read(2) != b"\x1f\x8b":
                yield file, size
                return
    with TemporaryFile() as copy:
        copy.writelines(unpacked(storage.stored_bytes(location), source_name(location)))
        yield copy, 0


def _batches(table: pq.ParquetFile, columns: list[str] | None) -> Iterator[pa.RecordBatch]:
    if not table.metadata.num_rows:
        yield pa.RecordBatch.from_pylist([], table.schema_arrow)
    for number in range(table.num_row_groups):
        group = table.metadata.row_group(number)
        rows = _BATCH_BYTES * group.num_rows // max(group.total_byte_size, 1)
        size = min(max(rows, 1), _BATCH_ROWS)
        yield from table.iter_batches(size, [number], columns, use_threads=False)


def _check_text_column(schema: pa.Schema, source: str, field: str, remedy: str) -> None:
    if field not in schema.names:
        cause = f'no column "{field}", only {jsonl.some_names(schema.names)}{remedy}'
        raise InputError(source, None, cause)
    if len(set(schema.names)) < len(schema.names):
        raise InputError(source, None, "two columns have the same name; rename one")
    kind = schema.field(field).type
    kind = kind.value_type if pa.types.is_dictionary(kind) else kind
    # Older writers do not mark their strings as UTF-8, and a column of nulls has no type.
    if str(kind).removeprefix("large_").removesuffix("_view") not in ("string", "binary", "null"):
        raise InputError(source, None, f'the column "{field}" holds {kind}, not strings')


def _kept(schema: pa.Schema, source: str, field: str) -> list[str]:
    if field == "tokens":
        raise InputError(source, None, jsonl.TOKENS_ARE_TEXT)
    if "tokens" in schema.names:
        is_ours = False
        with suppress(AttributeError, TypeError):  # it is no list of structs
            names = {child.name for child in schema.field("tokens").type.value_type}
            is_ours = names >= dict(_TOKEN).keys()
        if not is_ours:
            warn(source, None, jsonl.TOKENS_REPLACED)
    return [name for name in schema.names if name != "tokens"]


def _timeless(kind: pa.DataType) -> pa.DataType:
    """The type with strings for its times, since Python's own have no nanoseconds."""
    if pa.types.is_duration(kind):
        return pa.int64()
    if pa.types.is_temporal(kind):
        return pa.string()
    if pa.types.is_struct(kind):
        return pa.struct([child.with_type(_timeless(child.type)) for child in kind])
    if pa.types.is_list(kind):
        return pa.list_(kind.value_field.with_type(_timeless(kind.value_type)))
    return kind


def _as_json(value: object) -> object:
    match value:
        case str() | int() | None:
            return value
        case float():
            return value if math.isfinite(value) else None
        case bytes():
            return b64encode(value).decode()
        case dict():
            return {key: _as_json(item) for key, item in value.items()}
        case list() | tuple():
            return list(map(_as_json, value))
    return str(value)  # a decimal keeps its digits
