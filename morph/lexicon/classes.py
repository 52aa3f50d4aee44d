"""Inflection classes: an entry's class gives its principal parts, its kind the table of MSDs."""

import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from morph.errors import InputError
from morph.lexicon.entries import Entry
from morph.lexicon.rewrite import Rewrite

SETTINGS = ("like", "ending", "kind", "roots")

Definitions = dict[str, list[Rewrite]]


class Lexeme(NamedTuple):
    """A lemma and its (form, MSD) pairs. Of the variants of one MSD the preferred comes first."""

    lemma: str
    forms: tuple[tuple[str, str], ...]


class InflectionClass(NamedTuple):
    parts: Definitions
    ending: re.Pattern[str]
    kind: str
    roots: tuple[str, ...]


class Kind(NamedTuple):
    heads: dict[str, str]
    cells: Definitions
    derives: dict[str, list[str]]


class Grammar:
    """The classes, tables and kinds of the TOML files in a directory."""

    def __init__(self, directory: Path) -> None:
        data: dict[str, dict[str, Any]] = {"class": {}, "table": {}, "kind": {}}
        source = directory
        try:
            for source in sorted(directory.glob("*.toml")):
                for section, items in tomllib.loads(source.read_text(encoding="utf-8")).items():
                    data[section].update(items)
            source = directory
            self.classes = {name: _read_class(name, data["class"]) for name in data["class"]}
            self.kinds = {n: _read_kind(kind, data["table"]) for n, kind in data["kind"].items()}
        except KeyError as error:
            raise InputError(str(source), None, f"{error} is not defined") from error
        except ValueError as error:
            raise InputError(str(source), None, str(error)) from error
        self._plans: dict[tuple[str, str], Definitions] = {}

    def fits(self, lemma: str, name: str) -> bool:
        return self.classes[name].ending.search(lemma) is not None

    def checked(self, entry: Entry) -> Entry:
        """The entry with its kind filled in. ValueError says why it cannot be inflected."""
        for name in entry.classes:
            if name not in self.classes:
                raise ValueError(f"unknown class '{name}'")
            if not self.fits(entry.lemma, name):
                raise ValueError(f"{entry.lemma} does not have the ending of class {name}")
        kind = entry.kind or self.classes[entry.classes[0]].kind
        if kind not in self.kinds:
            raise ValueError(f"unknown kind '{kind}'; the kinds are {', '.join(self.kinds)}")
        for name in entry.classes:
            plan = self._plan(name, kind)
            for part, _ in entry.overrides:
                if part not in plan:
                    raise ValueError(f"a {kind} of class {name} has no part '{part}'")
        return entry._replace(kind=kind)

    def inflect(self, entry: Entry) -> Lexeme:
        kind, parts = self.kinds[entry.kind], self.parts(entry)
        forms = [
            (prefix + form, head + cell)
            for head, prefix in kind.heads.items()
            for cell in kind.cells
            for form in parts[cell]
        ]
        return Lexeme(entry.lemma, tuple(forms))

    def derive(self, entry: Entry) -> Iterator[Entry]:
        """The lexemes of their own that a verb gives: participle, verbal noun, verbal adverb."""
        if derives := self.kinds[entry.kind].derives:
            parts = self.parts(entry)
            for part, (name, kind) in derives.items():
                for lemma in parts[part]:
                    yield Entry(lemma, (name,), kind)

    def parts(self, entry: Entry) -> dict[str, list[str]]:
        """The variants of every principal part and cell, over all the classes of the entry."""
        first, *others = (self._run(entry, name) for name in entry.classes)
        for other in others:
            for part, forms in other.items():
                first[part] = list(dict.fromkeys(first.get(part, []) + forms))
        return first

    def _run(self, entry: Entry, name: str) -> dict[str, list[str]]:
        parts = {"lemma": [entry.lemma]} | {part: list(forms) for part, forms in entry.overrides}
        for part, rewrites in self._plan(name, entry.kind).items():
            if part not in parts:
                forms = parts[part] = []
                for rewrite in rewrites:
                    for base in parts[rewrite.base]:
                        form = rewrite.apply(base)
                        if form and form not in forms:
                            forms.append(form)
        return parts

    def _plan(self, name: str, kind: str) -> Definitions:
        """The definitions that the kind needs, each after those it builds on."""
        if (name, kind) not in self._plans:
            definitions = self.kinds[kind].cells | self.classes[name].parts
            plan: Definitions = {}

            def visit(part: str) -> None:
                if part == "lemma" or part in plan:
                    return
                if part not in definitions:
                    raise ValueError(f"class {name} does not suit kind {kind}: it has no '{part}'")
                for rewrite in definitions[part]:
                    visit(rewrite.base)
                plan[part] = definitions[part]

            for part in [*self.kinds[kind].cells, *self.kinds[kind].derives]:
                visit(part)
            self._plans[name, kind] = plan
        return self._plans[name, kind]


def _read_definitions(table: dict[str, Any]) -> Definitions:
    return {
        name: [Rewrite(variant) for variant in ([value] if isinstance(value, str) else value)]
        for name, value in table.items()
        if name not in SETTINGS
    }


def _read_class(name: str, classes: dict[str, Any]) -> InflectionClass:
    table = ancestor = classes[name]
    while "like" in ancestor:
        ancestor = classes[ancestor["like"]]
        table = ancestor | table
    ending = re.compile(f"(?:{table.get('ending', '')})$")
    roots = tuple(classes[name].get("roots", "").split())
    return InflectionClass(_read_definitions(table), ending, table.get("kind", ""), roots)


def _read_kind(kind: dict[str, Any], tables: dict[str, Any]) -> Kind:
    cells: Definitions = {}
    for name in kind["tables"]:
        cells |= _read_definitions(tables[name])
    return Kind(kind["heads"], cells, kind.get("derives", {}))
