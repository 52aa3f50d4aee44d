"""Counting the records that have no text, and telling them from a wrongly named field."""

import json
from collections.abc import Iterable, Iterator

from morph.errors import InputError
from morph.formats.jsonl import Record, some_names
from morph.formats.warning import warn

# Characters of records that are held back while none has had the field.
_HELD = 1 << 20


def counted(records: Iterable[Record], source: str, field: str, remedy: str) -> Iterator[Record]:
    """The same records. It is an error if none of them has the field."""
    total = missing = size = 0
    held: list[Record] = []
    first, has_field = None, False
    for record in records:
        total += 1
        missing += bool(record.lack)
        has_field = has_field or record.lack != "absent"
        if not has_field and size < _HELD:
            first, size = first or record, size + len(record.opening)
            held.append(record)
            continue
        if held:
            yield from held
            held = []
        yield record
    if first and not has_field:
        raise InputError(source, None, f'no field "{field}"{_others(first, field)}{remedy}')
    report_missing(source, missing, total)


def report_missing(source: str, missing: int, total: int) -> None:
    if missing:
        warn(source, None, f"no text, and so no tokens, in {missing:,} of {total:,} records")


def _others(record: Record, field: str) -> str:
    fields = json.loads(record.opening + "}")
    for key, value in fields.items():
        if isinstance(value, list) and value and isinstance(value[0], dict) and field in value[0]:
            path = json.dumps(key, ensure_ascii=False)
            return f" at the top; `jq -c '.{path}[]'` takes the records out of {path}"
    return f", only {some_names(list(fields))}" if fields else ""
