"""Lemma lists, and the corrections that are laid over them."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from morph.errors import InputError


class Entry(NamedTuple):
    lemma: str
    classes: tuple[str, ...]
    kind: str
    overrides: tuple[tuple[str, tuple[str, ...]], ...] = ()

    @property
    def key(self) -> tuple[str, str]:
        """The lemma with its category and type (Nc, Vm, Ap…): what a later entry replaces."""
        return self.lemma, self.kind[:2]

    def __str__(self) -> str:
        overrides = " ".join(f"{name}={','.join(forms)}" for name, forms in self.overrides)
        return "\t".join([self.lemma, ",".join(self.classes), self.kind, overrides]).rstrip()


def read_rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    """Numbered rows of a tab-separated file, without comments. A missing file has none."""
    if not path.exists():
        return
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        if row := line.partition("#")[0].strip():
            yield number, [field.strip() for field in row.split("\t")]


def parse_entry(fields: list[str], path: Path, number: int) -> Entry:
    if not 2 <= len(fields) <= 4:
        raise InputError(str(path), number, "expected lemma, class, kind and optional overrides")
    lemma, classes, kind, overrides = [*fields, "", ""][:4]
    parsed = []
    for override in overrides.split():
        name, equals, forms = override.partition("=")
        if not equals:
            raise InputError(str(path), number, f"expected name=form, found '{override}'")
        parsed.append((name, tuple(form for form in forms.split(",") if form)))
    return Entry(lemma, tuple(classes.split(",")), kind, tuple(parsed))
