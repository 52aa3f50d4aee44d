"""The units in which input is handed out to be annotated, and in which output comes back."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple, TypeAlias, TypeVar

from morph.errors import MorphError
from morph.formats.jsonl import Record
from morph.pipeline.blocks import SIZE, blocks
from morph.text.tokenizer import Tokenizer

if TYPE_CHECKING:
    from morph.formats import parquet, tei, vertical
    from morph.formats.sentence import Sentence

T = TypeVar("T")

# Characters. The tokens of a longer record would take too much memory at once.
LONG_RECORD = 4 * SIZE


class Records(NamedTuple):
    records: list[Record]


class Lines(NamedTuple):
    """Lines of plain text, each of which is to become a record."""

    lines: list[str]


class RecordPart(NamedTuple):
    """A block of a long record's text."""

    text: str
    start: int  # in the whole text
    before: str  # in the first part, the record's JSON up to its tokens
    is_last: bool


# No field of a named tuple is a bare string, which `typing` would start Python's compiler for.
class ParquetRows:
    def __init__(self, rows: "parquet.RowGroup") -> None:
        self.rows = rows


class Sentences(NamedTuple):
    sentences: list["Sentence"]


class TeiPassages(NamedTuple):
    passages: list["tei.TeiPassage"]


class VerticalPassages(NamedTuple):
    passages: list["vertical.VerticalPassage"]


class ConlluSentences(NamedTuple):
    """Finished sentences, which lack only their numbers."""

    sentences: list[bytes]


class LinePart(NamedTuple):
    """A share of one long line of output. Only the writer knows if items came before these."""

    before: str
    items: str
    separator: str
    line_end: str


# A string is a block of plain text.
Batch: TypeAlias = (
    str | Lines | Records | RecordPart | ParquetRows | Sentences | TeiPassages | VerticalPassages
)
# Finished output; or sentences for the writer of a corpus format.
Result: TypeAlias = str | bytes | LinePart | ConlluSentences | list["Sentence"]


def batched(items: Iterable[T], size: Callable[[T], int]) -> Iterator[list[T]]:
    """What was read before a fault is still handed on."""
    batch: list[T] = []
    total = 0
    try:
        for item in items:
            batch.append(item)
            total += size(item) + 1
            if total >= SIZE:
                yield batch
                batch, total = [], 0
    except MorphError:
        yield batch
        raise
    yield batch


def record_batches(records: Iterable[Record], tokenizer: Tokenizer, source: str) -> Iterator[Batch]:
    for is_long, group in groupby(records, lambda record: len(record.text) > LONG_RECORD):
        if is_long:
            for record in group:
                yield from _parts(record, tokenizer, source)
        else:
            yield from map(Records, batched(group, lambda record: len(record.opening)))


def _parts(record: Record, tokenizer: Tokenizer, source: str) -> Iterator[RecordPart]:
    text, start = record.text, 0
    chunks = (text[first : first + SIZE] for first in range(0, len(text), SIZE))
    for block in blocks(chunks, tokenizer, source):
        yield RecordPart(block, start, "" if start else record.before_tokens(), False)
        start += len(block)
    yield RecordPart("", start, "", True)
