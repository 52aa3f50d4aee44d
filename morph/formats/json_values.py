"""Records in JSON, however they are laid out: on lines, in an array, or indented one by one."""

import json
import re
from collections.abc import Iterator
from itertools import chain

from morph.errors import InputError
from morph.formats import jsonl
from morph.formats.jsonl import Record
from morph.formats.source import first_line, split_lines
from morph.limits import MAX_RECORD_SIZE

_NOT_SPACE = re.compile(r"\S")
# A fault this near the end of what has been read may be a value that is cut off, such as `fals`.
_LONGEST_CUT = 12


def records(chunks: Iterator[str], source: str, field: str, written: bool) -> Iterator[Record]:
    """If the records will be `written` back, their old field "tokens" is dropped."""
    sign, chunks = first_sign(chunks)
    if sign != "[":
        first, chunks = first_line(chunks, source)
        if not first.rstrip().endswith(("{", ",", "[")):
            for number, line in split_lines(chunks, source):
                if line.strip():
                    yield jsonl.parse_record(line, field, source, number, written)
            return
    for number, value, typed in _Values(chunks, source):
        if value is None or isinstance(value, str):  # an array of texts
            value, typed = {field: value}, f"{{{json.dumps(field, ensure_ascii=False)}: {typed}}}"
        yield jsonl.as_record(value, _on_one_line(typed), field, source, number, written)


def first_sign(chunks: Iterator[str]) -> tuple[str, Iterator[str]]:
    """The first character that is not a space, and the chunks to read, with all their lines."""
    lines = 0
    for chunk in chunks:
        if found := _NOT_SPACE.search(chunk):
            return found[0], chain(["\n" * lines + chunk], chunks)
        lines += chunk.count("\n")
    return "", chunks


def starts_with_record(chunks: Iterator[str]) -> tuple[bool, Iterator[str]]:
    """Whether the text starts as a JSON object or an array of them does, and all the chunks."""
    _, chunks = first_sign(chunks)
    head = next(chunks, "")
    found = re.match(r'\s*(?:\[\s*)?\{\s*(?:"[^"\n]*"\s*:|$)|\s*\[\s*$', head)
    return found is not None, chain([head], chunks)


def _on_one_line(typed: str) -> str:
    """No JSON string holds a line break, so only the layout changes."""
    if "\n" not in typed:
        return typed
    lines = (line.strip() for line in typed.split("\n"))
    return "".join(f"{line} " if line.endswith(",") else line for line in lines)


class _Values:
    """The line number, parsed value and original text of each value or array item in a stream.

    Libraries that stream JSON give only the parsed value, in which 1.10 has become 1.1.
    """

    def __init__(self, chunks: Iterator[str], source: str) -> None:
        self._chunks, self._source = chunks, source
        self._text, self._position, self._line = "", 0, 1
        self._decode = json.JSONDecoder().raw_decode

    def __iter__(self) -> Iterator[tuple[int, object, str]]:
        while sign := self._sign():
            if sign == "[":
                yield from self._items()
            else:
                yield self._value()

    def _items(self) -> Iterator[tuple[int, object, str]]:
        self._position += 1
        while self._sign_in_array() != "]":
            yield self._value()
            if (sign := self._sign_in_array()) not in ",]":
                raise self._fault(f"not JSON: expected a comma or ] after a record, found {sign!r}")
            self._position += sign == ","
        self._position += 1

    def _sign_in_array(self) -> str:
        if sign := self._sign():
            return sign
        raise self._fault("the file ends before the array's closing ]; it may be truncated")

    def _sign(self) -> str:
        """Move on to the next character that is not a space. There is none at the end."""
        while not (found := _NOT_SPACE.search(self._text, self._position)):
            self._move_to(len(self._text))
            if not self._read_more():
                return ""
        self._move_to(found.start())
        return found[0]

    def _value(self) -> tuple[int, object, str]:
        while True:
            try:
                value, end = self._decode(self._text, self._position)
                break
            except json.JSONDecodeError as error:
                is_cut = "Unterminated" in error.msg or len(self._text) - error.pos < _LONGEST_CUT
                if is_cut:
                    self._check_size(len(self._text))
                    if self._read_more():
                        continue
                self._move_to(error.pos)
                hint = "; the file may be truncated" * is_cut
                raise self._fault(f"not JSON: {error.msg.removesuffix(' at')}{hint}") from error
            except (RecursionError, ValueError) as error:
                raise self._fault(jsonl.TOO_DEEP) from error
        self._check_size(end)
        line, typed = self._line, self._text[self._position : end]
        self._move_to(end)
        return line, value, typed

    def _read_more(self) -> bool:
        """Doubles what is in hand, so that a long record is not parsed many times over."""
        rest, more, size = self._text[self._position :], [], 0
        for chunk in self._chunks:
            more.append(chunk)
            size += len(chunk)
            if size > len(rest):
                break
        if more:
            self._text, self._position = "".join([rest, *more]), 0
        return bool(more)

    def _move_to(self, position: int) -> None:
        self._line += self._text.count("\n", self._position, position)
        self._position = position

    def _check_size(self, end: int) -> None:
        if end - self._position > MAX_RECORD_SIZE:
            raise self._fault(f"the record is over the limit of {MAX_RECORD_SIZE:,} characters")

    def _fault(self, cause: str) -> InputError:
        return InputError(self._source, self._line, cause)
