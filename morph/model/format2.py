"""Reading model format 2, in which every part is a flat table. building.py writes it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from morph.model import codecs
from morph.model.flat_table import FlatTable
from morph.model.records import Count, ListedForm, Listing, Settings, Share, Table, Value, Weights
from morph.model.store import ModelFiles
from morph.rules.decision_list import DecisionList
from morph.rules.rule_set import RuleSet

TRUST = ""  # the key of a table of weights that holds its two trusts, in hundredths


class Format2:
    def __init__(self, files: ModelFiles) -> None:
        self._files = files

    def settings(self) -> Settings:
        stored = FlatTable(self._files, "settings", codecs.STRINGS)
        return Settings(
            prefixes=(*filter(None, stored.get("prefixes") or ()), ""),
            check_guesses="check_guesses" in stored,
            name_tags=frozenset(stored.get("name_tags") or ()),
            abbreviations=stored.get("abbreviations") or (),
        )

    def forms(self) -> Table[ListedForm]:
        return FlatTable(self._files, "forms", codecs.LISTED_FORM)

    def lemmas(self) -> Table[Sequence[Listing]]:
        return FlatTable(self._files, "lemmas", codecs.LISTINGS)

    def endings(self) -> Table[Sequence[Share]]:
        return FlatTable(self._files, "endings", codecs.SHARES)

    def spellings(self) -> Table[Sequence[Listing]] | None:
        if "spellings.table" not in self._files.names:
            return None
        return FlatTable(self._files, "spellings", codecs.LISTINGS)

    def counts(self) -> Table[Sequence[Count]] | None:
        if "corpus.table" not in self._files.names:
            return None
        return FlatTable(self._files, "corpus", codecs.COUNTS)

    def corpus_tags(self) -> Mapping[str, Sequence[Share]]:
        stored = FlatTable(self._files, "corpus-tags", codecs.SHARES)
        return {msd: stored.get(msd) or () for msd in stored}

    def rules(self, name: str) -> RuleSet:
        stored = FlatTable(self._files, name, codecs.CLAUSES)

        def decision_list(tag: str) -> DecisionList:
            clauses = stored.get(tag) or ()
            exceptions = {clause.suffix: clause.new_suffix for clause in clauses if clause.ground}
            return DecisionList([clause for clause in clauses if not clause.ground], exceptions)

        return RuleSet.on_demand(dict(sorted(stored.groups())), decision_list)

    def weights(self, name: str) -> Weights:
        stored = FlatTable(self._files, f"tagger-{name}", codecs.WEIGHTS)
        features: dict[str, dict[Value, dict[str, int]]] = {}
        for feature in stored:
            rows: dict[str, dict[str, int]] = defaultdict(dict)
            for value, label, weight in stored.get(feature) or ():
                rows[value][label] = weight
            features[feature] = {tuple(value.split("\t")): row for value, row in rows.items()}
        trust = features.pop(TRUST, {}).get((TRUST,), {})
        return Weights(trust.get("known", 0) / 100, trust.get("guess", 0) / 100, features)
