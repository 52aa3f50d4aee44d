"""JSON Lines: a record on each line, which goes out as it came in, plus its tokens."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from morph.errors import InputError

_SURROGATE = re.compile("[\ud800-\udfff]")
_encode = json.JSONEncoder(ensure_ascii=False).encode


class Record(NamedTuple):
    text: str
    # The record's JSON without its closing brace. Splicing keeps every other field to the byte.
    opening: str

    def line(self, tokens: Sequence[Mapping[str, Any]]) -> str:
        line = f'{self.opening}, "tokens": {_encode(tokens)}}}\n'
        return _SURROGATE.sub(lambda lone: f"\\u{ord(lone[0]):04x}", line)


def record_of(text: str, field: str) -> Record:
    return Record(text, _encode({field: text})[:-1])


def parse_record(line: str, field: str, source: str, number: int) -> Record:
    try:
        fields = json.loads(line)
    except json.JSONDecodeError as error:
        raise InputError(source, number, f"not JSON: {error.msg} (column {error.colno})") from error
    except (RecursionError, ValueError) as error:
        raise InputError(source, number, "JSON nested too deeply, or a number too long") from error
    if not isinstance(fields, dict):
        raise InputError(source, number, "a record must be a JSON object")
    if field not in fields:
        raise InputError(source, number, f'no field "{field}"; name the text field with --field')
    text = "" if fields[field] is None else fields[field]
    if not isinstance(text, str):
        raise InputError(source, number, f'the field "{field}" is not a string')
    if "tokens" in fields:
        del fields["tokens"]
        line = _encode(fields)
    return Record(text, line.strip()[:-1])
