"""A paradigm laid out as grammars print it."""

from collections.abc import Sequence
from typing import Any

from morph.analyser.reading import RULE, Analysis
from morph.tagset.msd import category, describe

_ARTICLES = ("indefinite", "definite", "definite (proximal)", "definite (distal)")
_NUMBERS = ("singular", "plural")
_GENDERS = ("masculine", "feminine", "neuter")
_UNMARKED = ("indicative", "nominative", "positive")


def paradigm_table(paradigm: Sequence[Analysis], msd: str) -> dict[str, Any]:
    """The forms of the kind of word that `msd` names: коси is both a noun's form and a verb."""
    verb = category(msd) == "V"
    kind = msd[:3] if category(msd) in ("N", "V") else msd[:2]
    forms = [cell for cell in paradigm if cell.msd.startswith(kind)]
    forms = forms or [cell for cell in paradigm if category(cell.msd) == category(msd)]
    described = [describe(cell.msd).split(", ")[1:] or [cell.msd] for cell in forms]
    shared = set.intersection(*map(set, described)) if described else set()
    headings = _NUMBERS if verb else _ARTICLES
    rows: dict[str, dict[str, list[dict[str, str]]]] = {}
    for cell, words in zip(forms, described, strict=True):
        column = next((word for word in reversed(words) if word in headings), "")
        rest = [word for word in words if word not in (*shared, column, *_UNMARKED)]
        for ending in _rows_covered(words) if verb else [""]:
            row = rows.setdefault(", ".join(filter(None, [*rest, ending])), {})
            row.setdefault(column, []).append({"form": cell.form, "msd": cell.msd})
    columns = [name for name in (*headings, "") if any(name in row for row in rows.values())]
    return {
        "guessed": any(cell.source == RULE for cell in forms),
        "columns": columns,
        "rows": [
            {"label": label, "cells": [row.get(name, []) for name in columns]}
            for label, row in rows.items()
        ],
    }


def _rows_covered(words: list[str]) -> Sequence[str]:
    """A verb's MSD leaves out what its form does not show: читаше is second and third person."""
    if any(word.endswith("person") or word in _GENDERS for word in words):
        return [""]
    if "compound (l-form)" in words:
        return _GENDERS
    return ["second person", "third person"] if "singular" in words else [""]
