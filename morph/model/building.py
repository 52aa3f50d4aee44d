"""The files that hold each part of a model, in the present format."""

import json
from collections.abc import Mapping, Sequence
from typing import TypeVar

from morph.model import codecs
from morph.model.flat_table import table_files
from morph.model.format2 import TRUST
from morph.model.model import Model
from morph.model.records import Count, ListedForm, Listing, Settings, Share, Table, Weights
from morph.model.store import FORMAT
from morph.rules.rule_set import RuleSet

V = TypeVar("V")

Files = dict[str, bytes]  # by name


def forms_files(forms: Mapping[str, ListedForm]) -> Files:
    return table_files("forms", forms, codecs.LISTED_FORM)


def lemmas_files(lemmas: Mapping[str, Sequence[Listing]]) -> Files:
    return table_files("lemmas", _frozen(lemmas), codecs.LISTINGS)


def endings_files(endings: Mapping[str, Sequence[Share]]) -> Files:
    return table_files("endings", _frozen(endings), codecs.SHARES)


def spellings_files(spellings: Mapping[str, Sequence[Listing]]) -> Files:
    return table_files("spellings", _frozen(spellings), codecs.LISTINGS)


def corpus_files(
    counts: Mapping[str, Sequence[Count]], tags: Mapping[str, Sequence[Share]]
) -> Files:
    return {
        **table_files("corpus", _frozen(counts), codecs.COUNTS),
        **table_files("corpus-tags", _frozen(tags), codecs.SHARES),
    }


def rules_files(name: str, rule_set: RuleSet) -> Files:
    return table_files(name, {tag: one.clauses for tag, one in rule_set.items()}, codecs.CLAUSES)


def settings_files(settings: Settings) -> Files:
    stored = {
        "prefixes": settings.prefixes,
        "name_tags": sorted(settings.name_tags),
        "abbreviations": settings.abbreviations,
    }
    if settings.check_guesses:
        stored["check_guesses"] = ()
    return table_files("settings", _frozen(stored), codecs.STRINGS)


def weights_files(name: str, weights: Weights) -> Files:
    trust = dict(zip(("known", "guess"), weights.trust, strict=True))
    stored = {TRUST: [(TRUST, label, round(100 * number)) for label, number in trust.items()]}
    for feature, values in weights.features.items():
        stored[feature] = [
            ("\t".join(value), label, weight)
            for value, row in values.items()
            for label, weight in row.items()
        ]
    return table_files(f"tagger-{name}", _frozen(stored), codecs.WEIGHTS)


def analyser_files_of(model: Model) -> Files:
    """The files of a model's analyser, to build another model on. An older format is converted."""
    if model.files.manifest["format"] == FORMAT:
        later_parts = ("corpus", "tagger", "kernel")
        return {n: model.files.read(n) for n in model.files.names if not n.startswith(later_parts)}
    return {
        **forms_files(_whole(model.forms)),
        **lemmas_files(_whole(model.lemmas)),
        **endings_files(_whole(model.endings)),
        **rules_files("analysis", model.analysis),
        **rules_files("synthesis", model.synthesis),
        **settings_files(model.settings),
    }


def to_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def _frozen(content: Mapping[str, Sequence[V]]) -> dict[str, tuple[V, ...]]:
    return {key: tuple(rows) for key, rows in content.items()}


def _whole(table: Table[V]) -> dict[str, V]:
    return {key: value for key in table if (value := table.get(key)) is not None}
