"""Reads a lexicon directory: every lexeme with its paradigm, and the frequencies of the forms."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from morph.errors import InputError
from morph.lexicon.classes import Grammar, Lexeme
from morph.lexicon.entries import Entry, parse_entry, read_rows

__all__ = ["Lexeme", "read_frequencies", "read_lexemes"]

# An adjective has one of these types, so an entry of one replaces an entry of another.
# A participle may stand beside it: наредена beside наредна.
ADJECTIVES = ("Af", "Ag", "As")
# A closed-class lemma of the category on the left supersedes open-class entries of these kinds.
SUPERSEDES = {"V": ("Vm",), "R": ("Rg", "Rv"), **dict.fromkeys("APM", (*ADJECTIVES, "Ap"))}


def read_lexemes(directory: Path) -> Iterator[Lexeme]:
    """The closed classes, then the open classes, expanded."""
    if not (directory / "classes").is_dir():
        raise InputError(str(directory), None, "not a lexicon: it has no classes/ directory")
    grammar = Grammar(directory / "classes")
    closed = list(read_closed(directory))
    yield from closed
    superseded = {
        (lexeme.lemma, kind)
        for lexeme in closed
        for _, msd in lexeme.forms
        for kind in SUPERSEDES.get(msd[0], (msd[:2],))
    }
    for entry in read_open(directory, grammar):
        if entry.key not in superseded:
            yield grammar.inflect(entry)


def read_frequencies(directory: Path) -> dict[str, float]:
    """The share of running text that each lower-case form makes up."""
    path = directory / "frequencies.tsv"
    frequencies: dict[str, float] = {}
    for number, fields in read_rows(path):
        if len(fields) != 2 or not fields[0].isdecimal():
            raise InputError(str(path), number, "expected a band and its forms")
        frequencies.update(dict.fromkeys(fields[1].split(), 10 ** (-int(fields[0]) / 100)))
    return frequencies


def read_closed(directory: Path) -> Iterator[Lexeme]:
    for path in sorted(directory.glob("closed/*.tsv")):
        rows = []
        for number, fields in read_rows(path):
            if len(fields) != 3 or not all(fields):
                raise InputError(str(path), number, "expected form, lemma and MSD")
            rows.append(fields)
        for (lemma, _), group in groupby(rows, lambda row: (row[1], row[2][0])):
            yield Lexeme(lemma, tuple((form, msd) for form, _, msd in group))


def read_written(directory: Path, grammar: Grammar) -> list[Entry]:
    """The entries that are not generated: irregular words and names."""
    paths = [directory / "irregular.tsv", *sorted(directory.glob("names/*.tsv"))]
    return _read_lists(paths, grammar)


def read_open(directory: Path, grammar: Grammar) -> list[Entry]:
    """Generated entries, overlaid by written ones and by corrections, and what verbs derive."""
    entries = _by_lemma(_read_lists(sorted(directory.glob("lemmas/*.tsv")), grammar))
    written = read_written(directory, grammar)
    for entry in written:
        _make_room(entries, entry)
    for entry in written:
        entries.setdefault(entry.lemma, []).append(entry)
    removed: dict[str, tuple[str, ...]] = {}
    corrections = [directory / "corrections.tsv", directory / "reviewed.tsv"]
    for path in [*corrections, *sorted(directory.glob("reviews/*.tsv"))]:
        _correct(entries, removed, path, grammar)
    listed = list(dict.fromkeys(entry for group in entries.values() for entry in group))
    keys = {entry.key for entry in listed}
    derived = {
        new.key: new
        for entry in listed
        for new in grammar.derive(entry)
        if new.key not in keys and not new.kind.startswith(removed.get(new.lemma, ()))
    }
    return [*listed, *derived.values()]


def _correct(
    entries: dict[str, list[Entry]],
    removed: dict[str, tuple[str, ...]],
    path: Path,
    grammar: Grammar,
) -> None:
    for number, (action, *fields) in read_rows(path):
        if action == "remove" and len(fields) in (1, 2):
            lemma, kind = [*fields, ""][:2]
            _remove(entries, lemma, kind)
            removed[lemma] = (*removed.get(lemma, ()), kind)
        elif action in ("add", "replace"):
            entry = _read_entry(fields, path, number, grammar)
            if action == "replace":
                _make_room(entries, entry)
            entries.setdefault(entry.lemma, []).append(entry)
        else:
            raise InputError(str(path), number, "expected add ENTRY, replace ENTRY or remove LEMMA")


def _make_room(entries: dict[str, list[Entry]], entry: Entry) -> None:
    lemma, kind = entry.key
    _remove(entries, lemma, *(ADJECTIVES if kind in ADJECTIVES else [kind]))


def _remove(entries: dict[str, list[Entry]], lemma: str, *kinds: str) -> None:
    entries[lemma] = [entry for entry in entries.get(lemma, []) if not entry.kind.startswith(kinds)]


def _by_lemma(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    groups: dict[str, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(entry.lemma, []).append(entry)
    return groups


def _read_lists(paths: Iterable[Path], grammar: Grammar) -> list[Entry]:
    return [
        _read_entry(fields, path, number, grammar)
        for path in paths
        for number, fields in read_rows(path)
    ]


def _read_entry(fields: list[str], path: Path, number: int, grammar: Grammar) -> Entry:
    try:
        return grammar.checked(parse_entry(fields, path, number))
    except ValueError as error:
        raise InputError(str(path), number, str(error)) from error
