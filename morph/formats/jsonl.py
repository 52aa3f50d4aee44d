"""JSON Lines: a record on each line, which goes out as it came in, plus its tokens."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from morph.errors import InputError
from morph.formats.warning import warn

TokenFields = Mapping[str, str | int]

CLOSING = "]}\n"

_SURROGATE = re.compile("[\ud800-\udfff]")
_BETWEEN_VALUES = re.compile(r"[\s:,]*")
_encode = json.JSONEncoder(ensure_ascii=False).encode


class Record(NamedTuple):
    text: str
    # The record's JSON without its closing brace. Splicing keeps every other field to the byte.
    opening: str

    def line(self, tokens: Sequence[TokenFields]) -> str:
        return self.before_tokens() + listed(tokens) + CLOSING

    def before_tokens(self) -> str:
        return f'{_without_surrogates(self.opening)}, "tokens": ['


def listed(tokens: Sequence[TokenFields]) -> str:
    """The items of a JSON array."""
    return _without_surrogates(_encode(tokens)[1:-1])


def record_of(text: str, field: str) -> Record:
    return Record(text, _encode({field: text})[:-1])


def is_object(line: str) -> bool:
    """Whether the line starts as a JSON object does."""
    return re.match(r'\s*\{\s*(?:"[^"]*"\s*:|$)', line) is not None


def parse_record(line: str, field: str, source: str, number: int, written: bool = True) -> Record:
    """A record that is to be `written` back gives up its old field "tokens"."""
    try:
        fields = json.loads(line)
    except json.JSONDecodeError as error:
        cause = f"not JSON: {error.msg} (column {error.colno})"
        if line.strip() in ("{", "[", "[{"):
            cause += "; each record must be on one line, as `jq -c` writes it"
        raise InputError(source, number, cause) from error
    except (RecursionError, ValueError) as error:
        raise InputError(source, number, "JSON nested too deeply, or a number too long") from error
    if not isinstance(fields, dict):
        remedy = "; `jq -c '.[]'` makes records of an array" if isinstance(fields, list) else ""
        raise InputError(source, number, f"a record must be a JSON object{remedy}")
    if field not in fields:
        raise InputError(source, number, f'no field "{field}"; name the text field with --field')
    text = "" if fields[field] is None else fields[field]
    if not isinstance(text, str):
        raise InputError(source, number, f'the field "{field}" is not a string')
    line = line.strip()
    if not written or "tokens" not in fields:
        return Record(text, line[:-1])
    if field == "tokens":
        raise InputError(source, number, 'the output\'s "tokens" would replace the text; rename it')
    if not _are_annotated(fields["tokens"]):
        warn(source, number, 'the field "tokens" is replaced; rename it to keep it')
    kept = [member for key, member in _members(line) if key != "tokens"]
    return Record(text, "{" + "".join(kept).lstrip().removeprefix(",").lstrip())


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


def _without_surrogates(text: str) -> str:
    return _SURROGATE.sub(lambda lone: f"\\u{ord(lone[0]):04x}", text)
