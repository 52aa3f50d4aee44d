"""JSON Lines: a record on each line, which goes out as it came in, plus its tokens."""

import json
import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, repeat
from operator import methodcaller
from typing import Literal, NamedTuple

from morph.errors import InputError
from morph.formats.warning import warn

TokenFields = Mapping[str, str | int]

CLOSING = "]}\n"

TOO_DEEP = "JSON nested too deeply, or a number too long"
TOKENS_ARE_TEXT = 'the output\'s "tokens" would replace the text; rename it'
TOKENS_REPLACED = 'the field "tokens" is replaced; rename it to keep it'

_BETWEEN_VALUES = re.compile(r"[\s:,]*")
_encode = json.JSONEncoder(ensure_ascii=False).encode
_quoted = json.encoder.encode_basestring
# A lone surrogate, which UTF-8 cannot hold, is written as its JSON escape.
_encoded: Callable[[str], bytes] = methodcaller("encode", "utf-8", "backslashreplace")


class Record(NamedTuple):
    text: str
    # The record's JSON without its closing brace. Splicing keeps every other field to the byte.
    opening: str
    lack: Literal["", "null", "absent"] = ""  # why there is no text

    def line(self, tokens: Sequence[TokenFields]) -> str:
        return self.before_tokens() + listed(tokens) + CLOSING

    def before_tokens(self) -> str:
        comma = "" if self.opening.rstrip() == "{" else ", "
        return _encoded(f'{self.opening}{comma}"tokens": [').decode()


def listed(tokens: Sequence[TokenFields]) -> str:
    """The items of a JSON array."""
    return _encoded(_encode(tokens)[1:-1]).decode()


def record_of(text: str, field: str) -> Record:
    return Record(text, _encode({field: text})[:-1])


def openings(texts: Iterable[str], field: str) -> list[str]:
    """For each text, its record up to the tokens."""
    key = _quoted(field)
    return [f'{{{key}: {text}, "tokens": [' for text in map(_quoted, texts)]


def joined(openings: Iterable[str], tokens: Iterable[bytes]) -> bytes:
    """Whole lines, from each record's start and the items of its array of tokens."""
    lines = zip(map(_encoded, openings), tokens, repeat(CLOSING.encode()))
    return b"".join(chain.from_iterable(lines))


def of_fields(
    fields: dict[str, str], field: str, source: str, number: int, written: bool
) -> Record:
    return as_record(fields, _encode(fields), field, source, number, written)


def some_names(names: Sequence[str]) -> str:
    """Fields or columns, for a message."""
    return ", ".join(_encode(name[:40]) for name in names[:12]) + ", …" * (len(names) > 12)


def parse_record(line: str, field: str, source: str, number: int, written: bool = True) -> Record:
    """If the record will be `written` back, its old field "tokens" is dropped."""
    try:
        fields = json.loads(line)
    except json.JSONDecodeError as error:
        cause = f"not JSON: {error.msg} (column {error.colno})"
        if found := line[error.pos : error.pos + 20]:
            cause += f", at {found!r}"
        if line.strip() in ("{", "[", "[{"):
            cause += "; after a record on one line, each must be so, as `jq -c` writes them"
        raise InputError(source, number, cause) from error
    except (RecursionError, ValueError) as error:
        raise InputError(source, number, TOO_DEEP) from error
    return as_record(fields, line.strip(), field, source, number, written)


def as_record(
    fields: object, line: str, field: str, source: str, number: int, written: bool
) -> Record:
    """`line` is the JSON that `fields` was parsed from."""
    if not isinstance(fields, dict):
        raise InputError(source, number, "a record must be a JSON object")
    text = fields.get(field)
    if isinstance(text, str):
        record = Record(text, line[:-1])
    elif text is None or (isinstance(text, float) and math.isnan(text)):  # pandas has NaN for null
        record = Record("", line[:-1], "null" if field in fields else "absent")
    else:
        raise InputError(source, number, f'the field "{field}" is not a string')
    if not written or "tokens" not in fields:
        return record
    if field == "tokens":
        raise InputError(source, number, TOKENS_ARE_TEXT)
    if not _are_annotated(fields["tokens"]):
        warn(source, number, TOKENS_REPLACED)
    kept = [member for key, member in _members(line) if key != "tokens"]
    return record._replace(opening="{" + "".join(kept).lstrip().removeprefix(",").lstrip())


def _members(line: str) -> Iterator[tuple[str, str]]:
    """Each key of a valid object, and its member as typed, with the comma before it."""
    decode = json.JSONDecoder().raw_decode

    def value_at(position: int) -> tuple[object, int]:
        gap = _BETWEEN_VALUES.match(line, position)
        return decode(line, gap.end() if gap else position)

    start, last = 1, len(line[:-1].rstrip())
    while start < last:
        key, middle = value_at(start)
        _, end = value_at(middle)
        yield str(key), line[start:end]
        start = end


def _are_annotated(tokens: object) -> bool:
    """Whether these are tokens from an earlier run."""
    return isinstance(tokens, list) and all(
        isinstance(token, dict) and {"form", "lemma", "start", "end"} <= token.keys()
        for token in tokens
    )
