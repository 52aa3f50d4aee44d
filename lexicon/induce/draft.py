"""The lexicon as it grows, with an index from each form to the entries that give it."""

from collections.abc import Iterable

from morph.lexicon.classes import Grammar, Lexeme
from morph.lexicon.entries import Entry


class Draft:
    def __init__(self, grammar: Grammar, closed: Iterable[Lexeme], written: list[Entry]) -> None:
        self.grammar = grammar
        self.closed = {form for lexeme in closed for form, _ in lexeme.forms}
        self.entries: dict[tuple[str, str], Entry] = {}
        self._givers: dict[str, list[Entry]] = {}
        self._written = {entry.key for entry in written}
        for entry in written:
            self._index(entry)

    def add(self, entry: Entry) -> None:
        if entry.key not in self._written and entry.key not in self.entries:
            self.entries[entry.key] = entry
            self._index(entry)

    def remove(self, entry: Entry) -> None:
        del self.entries[entry.key]
        for lexeme in (entry, *self.grammar.derive(entry)):
            for form in self.forms(lexeme):
                self._givers[form].remove(lexeme)

    def replace(self, entry: Entry) -> None:
        self.remove(self.entries[entry.key])
        self.add(entry)

    def of_kind(self, prefix: str) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.kind.startswith(prefix)]

    def givers(self, form: str) -> list[Entry]:
        """The entries, derived ones too, that have this form in either letter case."""
        return self._givers.get(form, [])

    def has(self, lemma: str, kind: str | tuple[str, ...]) -> bool:
        return any(e.lemma == lemma and e.kind.startswith(kind) for e in self.givers(lemma.lower()))

    def covers(self, form: str) -> bool:
        return bool(self._givers.get(form)) or form in self.closed

    def forms(self, entry: Entry) -> set[str]:
        return {form.lower() for form, _ in self.grammar.inflect(entry).forms}

    def _index(self, entry: Entry) -> None:
        for lexeme in (entry, *self.grammar.derive(entry)):
            for form in self.forms(lexeme):
                self._givers.setdefault(form, []).append(lexeme)
