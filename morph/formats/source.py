"""The one place that reads input: a file or standard input, gzipped or not, in constant memory."""

import os
import sys
from collections.abc import Iterator
from io import IncrementalNewlineDecoder
from itertools import chain, tee

from morph.errors import InputError
from morph.formats.encoding import Decoder, NotText
from morph.limits import MAX_RECORD_SIZE

InputPath = str | os.PathLike[str]
NumberedLine = tuple[int, str]

PIECE = 1 << 17


def source_name(path: InputPath) -> str:
    """What messages call the input."""
    name = os.fspath(path)
    return "<stdin>" if name == "-" else name


def read_chunks(
    path: InputPath, encoding: str | None = None, *, unless_unicode: bool = False
) -> Iterator[str]:
    """The text in bounded pieces, with \\n for every line end. A pipe gives what it has.

    With `unless_unicode`, the `encoding` holds only for a file that is not UTF-8 or UTF-16.
    """
    return decoded(read_bytes(path), source_name(path), encoding, unless_unicode=unless_unicode)


def unpacked(pieces: Iterator[bytes], name: str) -> Iterator[bytes]:
    """The same bytes, or what they hold if they are gzip."""
    try:
        head, pieces = _head(pieces)
        pieces = chain([head] if head else [], pieces)
        yield from _gunzip(pieces) if head.startswith(b"\x1f\x8b") else pieces
    except NotText as error:
        raise InputError(name, None, str(error)) from error
    except OSError as error:
        cause = "this is a folder, not a file" if os.path.isdir(name) else error.strerror
        raise InputError(name, None, cause or str(error)) from error


def decoded(
    stored: Iterator[bytes], name: str, encoding: str | None, *, unless_unicode: bool = False
) -> Iterator[str]:
    """As `read_chunks`, for bytes from anywhere."""
    line = 1
    try:
        head, pieces = _head(unpacked(stored, name))
        decoder = Decoder(head, None, encoding) if unless_unicode else Decoder(head, encoding)
        line_ends = IncrementalNewlineDecoder(None, True)
        started = False
        for piece in chain([head] if head else [], pieces, [b""]):
            text, fault = decoder.decode(piece, final=not piece)
            text = line_ends.decode(text, final=bool(fault) or not piece)
            if text and not started:
                text, started = text.lstrip("\ufeff"), True
            if text:
                line += text.count("\n")
                yield text
            if fault:
                raise InputError(name, line, fault)
    except NotText as error:
        raise InputError(name, None, str(error)) from error


def read_lines(path: InputPath, encoding: str | None = None) -> Iterator[NumberedLine]:
    """Lines without their ends, numbered from 1."""
    return split_lines(read_chunks(path, encoding), source_name(path))


def first_line(chunks: Iterator[str], source: str) -> tuple[str, Iterator[str]]:
    """The first line that is not blank, and all the chunks, that line's too."""
    seen, unseen = tee(chunks)
    return next((line for _, line in split_lines(seen, source) if line.strip()), ""), unseen


def split_lines(chunks: Iterator[str], source: str) -> Iterator[NumberedLine]:
    return enumerate(chain.from_iterable(lines_by_chunk(chunks, source)), 1)


def lines_by_chunk(chunks: Iterator[str], source: str) -> Iterator[list[str]]:
    """The lines that each chunk finishes, without their ends."""
    number, size = 1, 0
    unfinished: list[str] = []
    for chunk in chunks:
        lines = chunk.split("\n")
        size += len(lines[0])
        if size > MAX_RECORD_SIZE:
            cause = f"the line is over the limit of {MAX_RECORD_SIZE:,} characters"
            raise InputError(source, number, cause)
        unfinished.append(lines[0])
        if len(lines) > 1:
            lines[0] = "".join(unfinished)
            unfinished = [lines.pop()]
            size = len(unfinished[0])
            number += len(lines)
            yield lines
    if size:
        yield ["".join(unfinished)]


def read_bytes(path: InputPath) -> Iterator[bytes]:
    if os.fspath(path) != "-":
        with open(path, "rb", buffering=0) as file:
            yield from iter(lambda: file.read(PIECE), b"")
    elif sys.stdin is None:
        raise OSError("standard input is closed")
    else:
        yield from iter(lambda: sys.stdin.buffer.read1(PIECE), b"")  # type: ignore[union-attr]


def _head(pieces: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """Enough bytes to tell the encoding by. It stops at a line end, so a prompt never waits."""
    head = b""
    for piece in pieces:
        head += piece
        if len(head) >= 64 or b"\n" in head:
            break
    return head, pieces


def _gunzip(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """Every member of the stream, inflated a piece at a time."""
    import zlib

    member = zlib.decompressobj(31)
    try:
        for piece in pieces:
            while piece:
                if member.eof:
                    if not (piece := piece.lstrip(b"\0")):  # padding
                        break
                    member = zlib.decompressobj(31)
                if inflated := member.decompress(piece, PIECE):
                    yield inflated
                piece = member.unused_data if member.eof else member.unconsumed_tail
    except zlib.error as error:
        raise NotText(f"the gzip data is damaged ({error})") from error
    if not member.eof:
        raise NotText("the gzip data is truncated: the file ends before its last block")
