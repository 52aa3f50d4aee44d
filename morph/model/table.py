"""A memory-mapped map from strings to JSON values, where many keys share one value.

NAME.trie numbers the keys. NAME.table holds little-endian 32-bit integers (the number of values,
then the value of each key, then where each value starts and the last one ends), followed by the
values.
"""

import json
import mmap
from array import array
from collections.abc import Iterator, Mapping
from typing import Any

from marisa_trie import Trie

from morph.cache import Cache
from morph.model.store import ModelFiles

_decode = json.JSONDecoder().raw_decode


class Table:
    def __init__(self, files: ModelFiles, name: str) -> None:
        self._trie = Trie()
        path = files.path(f"{name}.trie")
        try:
            self._trie.mmap(str(path))
        except (RuntimeError, UnicodeError):  # a path that the C++ library cannot spell
            self._trie.frombytes(path.read_bytes())
        with open(files.path(f"{name}.table"), "rb") as file:
            data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        starts = 4 + 4 * len(self._trie)
        values = starts + 4 * (int.from_bytes(data[:4], "little") + 1)
        self._numbers = data[4:starts].cast("I")
        self._starts = data[starts:values].cast("I")
        self._text = data[values:]
        # Shared with other callers: a value must not be changed.
        self.values: Cache[int, Any] = Cache(self._parse, 20_000)
        self._find = self._trie.get

    def number(self, key: str) -> int | None:
        """Where the key's value is in `values`."""
        try:
            found = self._find(key)
        except UnicodeEncodeError:
            return None
        return None if found is None else self._numbers[found]

    def get(self, key: str) -> Any:
        number = self.number(key)
        return None if number is None else self.values[number]

    def longest_prefix(self, text: str) -> str:
        """The longest key that `text` starts with, or the empty string."""
        try:
            keys = self._trie.prefixes(text)
        except UnicodeEncodeError:
            return ""
        return keys[-1] if keys else ""

    def has_prefix(self, prefix: str) -> bool:
        return next(self._trie.iterkeys(prefix), None) is not None

    def __iter__(self) -> Iterator[str]:
        yield from self._trie

    def _parse(self, number: int) -> Any:
        return _decode(str(self._text[self._starts[number] : self._starts[number + 1]], "utf-8"))[0]


def to_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def table_files(name: str, content: Mapping[str, tuple[Any, ...]]) -> dict[str, bytes]:
    """The two files of a table. Values are nested tuples, and come back as lists."""
    trie = Trie(content)
    distinct: dict[tuple[Any, ...], int] = {}
    numbers = array("I", bytes(4 * len(content)))
    for key in sorted(content):
        numbers[trie[key]] = distinct.setdefault(content[key], len(distinct))
    values = [to_json(value) for value in distinct]
    starts = array("I", [0])
    for value in values:
        starts.append(starts[-1] + len(value))
    header = len(values).to_bytes(4, "little") + numbers.tobytes() + starts.tobytes()
    return {f"{name}.trie": trie.tobytes(), f"{name}.table": header + b"".join(values)}
