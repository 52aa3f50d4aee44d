"""The files that hold each part of a model."""

import json
from array import array
from collections.abc import Mapping, Sequence
from typing import Any

from marisa_trie import Trie

from morph.model.records import Count, ListedForm, Listing, Settings, Share, Weights
from morph.rules.rule_set import RuleSet


def to_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def _table_files(name: str, content: Mapping[str, tuple[Any, ...]]) -> dict[str, bytes]:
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


def _rows(listings: Sequence[Listing]) -> tuple[Any, ...]:
    return tuple(
        (len(e.prefix), len(e.suffix), e.new_prefix, e.new_suffix, int(case), msd, score)
        for e, case, msd, score in listings
    )


def forms_files(forms: Mapping[str, ListedForm]) -> dict[str, bytes]:
    return _table_files("forms", {k: (v.frequency, _rows(v.listings)) for k, v in forms.items()})


def lemmas_files(lemmas: Mapping[str, tuple[Listing, ...]]) -> dict[str, bytes]:
    return _table_files("lemmas", {k: ((), _rows(v)) for k, v in lemmas.items()})


def endings_files(endings: Mapping[str, tuple[Share, ...]]) -> dict[str, bytes]:
    rows = {k: tuple((0, 0, "", "", 0, *share) for share in v) for k, v in endings.items()}
    return _table_files("endings", rows)


def corpus_files(
    counts: Mapping[str, tuple[Count, ...]], tags: Mapping[str, Sequence[Share]]
) -> dict[str, bytes]:
    return _table_files("corpus", counts) | {"corpus-tags.json": to_json(tags)}


def rules_files(name: str, rule_set: RuleSet) -> dict[str, bytes]:
    return {f"{name}.rules": rule_set.to_bytes()}


def settings_files(settings: Settings) -> dict[str, bytes]:
    stored = settings._asdict() | {"name_tags": sorted(settings.name_tags)}
    return {"settings.json": to_json(stored)}


def weights_files(name: str, weights: Weights) -> dict[str, bytes]:
    labels: dict[str, int] = {}
    stored = {
        feature: {
            "\t".join(value): " ".join(
                f"{labels.setdefault(label, len(labels))} {weight}" for label, weight in row.items()
            )
            for value, row in values.items()
        }
        for feature, values in weights.features.items()
    }
    whole = {"prior": weights[:2], "labels": list(labels), "weights": stored}
    return {f"tagger-{name}.json": to_json(whole)}
