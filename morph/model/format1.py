"""Reading model format 1, whose tables are MARISA tries with JSON values.

NAME.trie numbers the keys. NAME.table holds little-endian 32-bit integers (the number of values,
then the value of each key, then where each value starts and the last one ends), followed by the
values. An edit is stored as the letters cut from each end, the letters added, and a letter case.
"""

import json
import mmap
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, Generic, TypeVar

from marisa_trie import Trie

from morph.model.records import (
    Case,
    Count,
    ListedForm,
    Listing,
    Settings,
    Share,
    Table,
    Value,
    Weights,
)
from morph.model.store import ModelFiles
from morph.rules.edits import Edit
from morph.rules.rule_set import RuleSet

V = TypeVar("V")

# The features whose values have several parts, which this format joins with spaces.
_PARTS = {"shapes": 3} | dict.fromkeys(
    ("around", "two left", "two right", "left pair", "right pair", "verbs"), 2
)


class Format1:
    def __init__(self, files: ModelFiles) -> None:
        self._files = files

    def settings(self) -> Settings:
        stored = self._files.read_json("settings.json")
        return Settings(**stored | {"name_tags": frozenset(stored["name_tags"])})

    def forms(self) -> Table[ListedForm]:
        return _TrieTable(
            self._files, "forms", lambda key, v: ListedForm(v[0], _listings(key, v[1]))
        )

    def lemmas(self) -> Table[Sequence[Listing]]:
        return _TrieTable(self._files, "lemmas", lambda key, v: _listings(key, v[1]))

    def endings(self) -> Table[Sequence[Share]]:
        return _TrieTable(self._files, "endings", lambda _, rows: [Share(*r[5:7]) for r in rows])

    def spellings(self) -> None:
        """This format has none."""

    def counts(self) -> Table[Sequence[Count]] | None:
        if "corpus.trie" not in self._files.names:
            return None
        return _TrieTable(self._files, "corpus", lambda _, rows: [Count(*row) for row in rows])

    def corpus_tags(self) -> Mapping[str, Sequence[Share]]:
        stored = self._files.read_json("corpus-tags.json")
        return {msd: [Share(*pair) for pair in pairs] for msd, pairs in stored.items()}

    def rules(self, name: str) -> RuleSet:
        return RuleSet.from_bytes(self._files.read(f"{name}.rules"))

    def weights(self, name: str) -> Weights:
        stored = self._files.read_json(f"tagger-{name}.json")
        labels = stored["labels"]

        def by_label(text: str) -> dict[str, int]:
            numbers = map(int, text.split())
            return {labels[label]: weight for label, weight in zip(numbers, numbers, strict=True)}

        def parts(feature: str, value: str) -> Value:
            return tuple(value.split(" ", _PARTS.get(feature, 1) - 1))

        features = {
            feature: {parts(feature, value): by_label(text) for value, text in values.items()}
            for feature, values in stored["weights"].items()
        }
        known, guess = stored["prior"]
        return Weights(known, guess, features)


def _listings(key: str, rows: list[Any]) -> tuple[Listing, ...]:
    return tuple(
        Listing(Edit(key[:front], prefix, key[len(key) - back :], suffix), Case(case), *rest[:2])
        for front, back, prefix, suffix, case, *rest in rows
    )


class _TrieTable(Generic[V]):
    def __init__(self, files: ModelFiles, name: str, decode: Callable[[str, Any], V]) -> None:
        self._trie, self._decode = Trie(), decode
        try:
            self._trie.mmap(files.path(f"{name}.trie"))
        except (RuntimeError, UnicodeError):  # a path that the C++ library cannot spell
            self._trie.frombytes(files.read(f"{name}.trie"))
        with open(files.path(f"{name}.table"), "rb") as file:
            data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        starts = 4 + 4 * len(self._trie)
        values = starts + 4 * (int.from_bytes(data[:4], "little") + 1)
        self._numbers = data[4:starts].cast("I")
        self._starts = data[starts:values].cast("I")
        self._text = data[values:]

    def get(self, key: str) -> V | None:
        if key not in self:
            return None
        number = self._numbers[self._trie[key]]
        text = self._text[self._starts[number] : self._starts[number + 1]]
        return self._decode(key, json.loads(str(text, "utf-8")))

    def longest_prefix(self, text: str) -> str:
        try:
            keys = self._trie.prefixes(text)
        except UnicodeEncodeError:
            return ""
        return keys[-1] if keys else ""

    def has_prefix(self, prefix: str) -> bool:
        return next(self._trie.iterkeys(prefix), None) is not None

    def groups(self) -> Iterator[tuple[str, int]]:
        return ((key, self._numbers[number]) for key, number in self._trie.iteritems())

    def __contains__(self, key: str) -> bool:
        try:
            return key in self._trie
        except UnicodeEncodeError:
            return False

    def __iter__(self) -> Iterator[str]:
        yield from self._trie
