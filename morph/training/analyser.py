"""The files of an analyser: its two indexes, its decision lists, and what guides its guesses."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from math import log10
from typing import Any, NamedTuple

from morph.analyser.reading import LEXICON
from morph.model.edit import find_edit
from morph.model.table import table_files, to_json
from morph.rules.learning import learn_rule_set
from morph.rules.rule_set import RuleSet
from morph.tagset.msd import category
from morph.training.endings import ending_table
from morph.training.merging import merge_lists, tested_prefixes

# No listed reading is ruled out, however rare.
LEAST_PROBABILITY = 0.002
# Tags with fewer lemmas than this share of the commonest tag's are closed to new words.
OPEN_TAG = 0.003


class Entry(NamedTuple):
    form: str
    lemma: str
    msd: str
    weight: float  # how often this reading of the form is meant
    novelty: float = 1.0  # how much it is like the words that a lexicon lacks


def learn_lists(
    entries: Sequence[Entry], algorithm: str = "default", progress: Any = None
) -> tuple[RuleSet, RuleSet]:
    """Analysis and synthesis lists, over lower-case words."""
    triples = list(dict.fromkeys((e.form.lower(), e.lemma.lower(), e.msd) for e in entries))
    reverse = [(lemma, form, msd) for form, lemma, msd in triples]
    # An analysis list must be decided by a word's first and last letters, to be merged.
    analysis = learn_rule_set(triples, algorithm, progress, syllables=False)
    return analysis, learn_rule_set(reverse, algorithm, progress)


def analyser_files(
    entries: Sequence[Entry],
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
    settings = {
        "prefixes": prefixes,
        "check_guesses": not whole_paradigms,
        "name_tags": sorted(name_tags),
        "abbreviations": _abbreviations(entries),
    }
    return {
        **table_files("lemmas", _lemma_index(entries)),
        **table_files(
            "endings", merge_lists(ending_table(novel, prefixes), lists[0], prefixes, name_tags)
        ),
        "analysis.rules": lists[0].to_bytes(),
        "synthesis.rules": lists[1].to_bytes(),
        "settings.json": to_json(settings),
    }


def _grouped(entries: Iterable[Entry], key: Callable[[Entry], str]) -> dict[str, list[Entry]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[key(entry)].append(entry)
    return groups


def form_index(entries: Sequence[Entry], frequencies: Mapping[str, float]) -> dict[str, Any]:
    index = {}
    for key, group in _grouped(entries, lambda e: e.form.lower()).items():
        weights: dict[tuple[str, str], float] = defaultdict(float)
        for entry in group:
            weights[entry.lemma, entry.msd] += entry.weight
        total = sum(weights.values())
        ranked = sorted(weights.items(), key=lambda item: -item[1])
        # One significant digit lets many forms share an entry.
        rough = [max(float(f"{weight / total:.1g}"), LEAST_PROBABILITY) for _, weight in ranked]
        rows = tuple(
            (*find_edit(key, lemma), msd, round(share / sum(rough), 3), LEXICON)
            for ((lemma, msd), _), share in zip(ranked, rough, strict=True)
        )
        index[key] = (round(9 + log10(frequencies[key])) if key in frequencies else 0, rows)
    return index


def _lemma_index(entries: Sequence[Entry]) -> dict[str, Any]:
    return {
        lemma: (
            tuple(sorted({category(e.msd) for e in group})),
            tuple(dict.fromkeys((*find_edit(lemma, e.form), e.msd) for e in group)),
        )
        for lemma, group in _grouped(entries, lambda e: e.lemma).items()
    }


def _abbreviations(entries: Sequence[Entry]) -> list[str]:
    """Forms that keep their dot: not those that could as well be a word and a full stop."""
    dotted = {e.form.lower() for e in entries if e.form.endswith(".") and e.form[0].isalpha()}
    words = {e.form.lower() for e in entries if category(e.msd) != "Y" and e.weight > 3e-6}
    return sorted(form for form in dotted if len(form) == 2 or form[:-1] not in words)
