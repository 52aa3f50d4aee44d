"""The files of an analyser: its two indexes, its decision lists, and what guides its guesses."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from math import log10
from typing import Any, NamedTuple

from morph.model import building
from morph.model.records import ListedForm, Listing, Settings
from morph.rules.learning import learn_rule_set
from morph.rules.rule_set import RuleSet
from morph.rules.unseen_tags import unseen_tags
from morph.tagset.msd import category
from morph.training.endings import ending_table, tested_prefixes

# No listed reading is ruled out, however rare.
LEAST_PROBABILITY = 0.002
# Tags with fewer lemmas than this share of the commonest tag's are closed to new words.
OPEN_TAG = 0.003


class WeightedForm(NamedTuple):
    form: str
    lemma: str
    msd: str
    weight: float  # how often this reading of the form is meant
    novelty: float = 1.0  # how much it is like the words that a lexicon lacks


def learn_lists(
    entries: Sequence[WeightedForm],
    algorithm: str = "default",
    progress: Any = None,
    *,
    analogy: bool = False,
) -> tuple[RuleSet, RuleSet]:
    """Analysis and synthesis lists, over lower-case words.

    With `analogy`, tags that the entries lack but suggest get synthesis lists too.
    """
    triples = list(dict.fromkeys((e.form.lower(), e.lemma.lower(), e.msd) for e in entries))
    reverse = [(lemma, form, msd) for form, lemma, msd in triples]
    # An analysis list must be decided by a word's first and last letters, for the kernel.
    analysis = learn_rule_set(triples, algorithm, progress, syllables=False)
    tags = [*analysis, *unseen_tags(list(analysis))] if analogy else None
    return analysis, learn_rule_set(reverse, algorithm, progress, tags=tags)


def analyser_files(
    entries: Sequence[WeightedForm],
    lists: tuple[RuleSet, RuleSet],
    whole_paradigms: bool = False,
) -> dict[str, bytes]:
    """All but the form index."""
    names = Counter(e.msd for e in entries if e.lemma[0].isupper())
    sizes = Counter(e.msd for e in entries)
    name_tags = {msd for msd, count in names.items() if 2 * count > sizes[msd]}
    least = OPEN_TAG * max(sizes.values())
    novel = [
        (e.form.lower(), e.msd, e.msd in name_tags, e.novelty)
        for e in entries
        if e.novelty and sizes[e.msd] >= least and e.form[-1].isalpha()
    ]
    prefixes = tested_prefixes(lists[0], {msd for _, msd, _, _ in novel})
    settings = Settings(
        prefixes, not whole_paradigms, frozenset(name_tags), _abbreviations(entries)
    )
    return {
        **building.lemmas_files(_lemma_index(entries)),
        **building.endings_files(ending_table(novel, prefixes)),
        **building.rules_files("analysis", lists[0]),
        **building.rules_files("synthesis", lists[1]),
        **building.settings_files(settings),
    }


def _grouped(
    entries: Iterable[WeightedForm], key: Callable[[WeightedForm], str]
) -> dict[str, list[WeightedForm]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[key(entry)].append(entry)
    return groups


def form_index(
    entries: Sequence[WeightedForm], frequencies: Mapping[str, float]
) -> dict[str, ListedForm]:
    distinct: dict[ListedForm, ListedForm] = {}
    index = {}
    for key, group in _grouped(entries, lambda e: e.form.lower()).items():
        weights: dict[tuple[str, str], float] = defaultdict(float)
        for entry in group:
            weights[entry.lemma, entry.msd] += entry.weight
        total = sum(weights.values())
        ranked = sorted(weights.items(), key=lambda item: -item[1])
        # One significant digit lets many forms share an entry.
        rough = [max(float(f"{weight / total:.1g}"), LEAST_PROBABILITY) for _, weight in ranked]
        listings = tuple(
            Listing.between(key, lemma, msd, round(share / sum(rough), 3))
            for ((lemma, msd), _), share in zip(ranked, rough, strict=True)
        )
        listed = ListedForm(
            round(9 + log10(frequencies[key])) if key in frequencies else 0, listings
        )
        index[key] = distinct.setdefault(listed, listed)
    return index


def _lemma_index(entries: Sequence[WeightedForm]) -> dict[str, tuple[Listing, ...]]:
    distinct: dict[tuple[Listing, ...], tuple[Listing, ...]] = {}
    index = {}
    for lemma, group in _grouped(entries, lambda e: e.lemma).items():
        cells = tuple(dict.fromkeys(Listing.between(lemma, e.form, e.msd) for e in group))
        index[lemma] = distinct.setdefault(cells, cells)
    return index


def _abbreviations(entries: Sequence[WeightedForm]) -> list[str]:
    """Forms that keep their dot: not those that could as well be a word and a full stop."""
    dotted = {e.form.lower() for e in entries if e.form.endswith(".") and e.form[0].isalpha()}
    words = {e.form.lower() for e in entries if category(e.msd) != "Y" and e.weight > 3e-6}
    return sorted(form for form in dotted if len(form) == 2 or form[:-1] not in words)
