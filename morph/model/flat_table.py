"""A table of format 2: each key has a group of rows, and many keys share one group.

| section | holds |
| --- | --- |
| alphabet, cells | an automaton from a key to the number of its group |
| starts | the first row of each group, and the end of the last |
| rows | rows of one fixed layout, in which a string stands as its number |
| text, offsets | the strings joined, and the character at which each starts |
"""

import struct
from array import array
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Generic, NamedTuple, TypeVar

from morph.model.automaton import Automaton, build_automaton, commonest_letters
from morph.model.sections import map_sections, pack_sections
from morph.model.store import ModelFiles

V = TypeVar("V")
H = TypeVar("H", bound=Hashable)

# What reading a table that is damaged, in spite of its checksum, can raise.
_DAMAGE = (LookupError, ValueError, TypeError, struct.error)


class Codec(NamedTuple, Generic[V]):
    """How a value is written as rows, and read back from their bytes and the table's strings."""

    row: struct.Struct
    encode: Callable[[V], Iterable[tuple[str | float, ...]]]
    decode: Callable[[memoryview, list[str]], V]


class FlatTable(Generic[V]):
    def __init__(self, files: ModelFiles, name: str, codec: Codec[V]) -> None:
        self._files, self._name, self._codec = files, f"{name}.table", codec
        self._sections = sections = map_sections(files, self._name)
        self._values: dict[int, V] = {}  # the groups that have been read so far
        try:
            self._keys = Automaton(_text(sections["alphabet"]), sections["cells"])
            self._starts, self._rows = sections["starts"].cast("I"), sections["rows"]
        except _DAMAGE as error:
            raise self._damaged(error) from error

    def get(self, key: str) -> V | None:
        try:
            group = self._keys.get(key)
        except _DAMAGE as error:
            raise self._damaged(error) from error
        if group is None:
            return None
        if (value := self._values.get(group)) is None:
            value = self._values[group] = self._value(group)
        return value

    def longest_prefix(self, text: str) -> str:
        try:
            return self._keys.longest_prefix(text)
        except _DAMAGE as error:
            raise self._damaged(error) from error

    def has_prefix(self, prefix: str) -> bool:
        try:
            return self._keys.has_prefix(prefix)
        except _DAMAGE as error:
            raise self._damaged(error) from error

    def groups(self) -> Iterator[tuple[str, int]]:
        try:
            yield from self._keys.items()
        except _DAMAGE as error:
            raise self._damaged(error) from error

    def __contains__(self, key: str) -> bool:
        try:
            return self._keys.get(key) is not None
        except _DAMAGE as error:
            raise self._damaged(error) from error

    def __iter__(self) -> Iterator[str]:
        return (key for key, _ in self.groups())

    def _value(self, group: int) -> V:
        size = self._codec.row.size
        try:
            rows = self._rows[self._starts[group] * size : self._starts[group + 1] * size]
            return self._codec.decode(rows, self._strings)
        except _DAMAGE as error:
            raise self._damaged(error) from error

    @cached_property
    def _strings(self) -> list[str]:
        text, offsets = _text(self._sections["text"]), self._sections["offsets"].cast("I").tolist()
        if offsets != sorted(offsets):
            raise ValueError("its strings overlap")
        return [text[start:end] for start, end in pairwise(offsets)]

    def _damaged(self, error: Exception) -> Exception:
        return self._files.damaged(f"{self._name} is malformed ({error})")


def table_files(name: str, content: Mapping[str, H], codec: Codec[H]) -> dict[str, bytes]:
    groups: dict[H, int] = {}
    numbers = {key: groups.setdefault(value, len(groups)) for key, value in content.items()}
    strings: dict[str, int] = {}
    rows: list[bytes] = []
    starts = array("I", [0])
    for value in groups:
        for row in codec.encode(value):
            fields = (strings.setdefault(f, len(strings)) if isinstance(f, str) else f for f in row)
            rows.append(codec.row.pack(*fields))
        starts.append(len(rows))
    alphabet = commonest_letters(numbers)
    sections = {
        "alphabet": alphabet.encode("utf-8", "surrogatepass"),
        "cells": build_automaton(numbers, alphabet),
        "starts": starts.tobytes(),
        "rows": b"".join(rows),
        "text": "".join(strings).encode("utf-8", "surrogatepass"),
        "offsets": array("I", accumulate(map(len, strings), initial=0)).tobytes(),
    }
    return {f"{name}.table": pack_sections(sections)}


def _text(section: memoryview) -> str:
    return str(section, "utf-8", "surrogatepass")
