"""A change of the last vowel inside a stem, as in Gast → Gäste and Kampf → Kämpfe.

A clause changes only the end of a word, so such a change takes one clause for each run of
consonants that may follow the vowel. Made-up examples supply the runs that the data lacks.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from morph.rules.guesses import Forms

WITNESSES = 3  # different runs of consonants that must show the change,
MOST = 0.6  # and their share of the runs that are seen after the vowel
MOST_RUNS = 60
_LONGEST_VOWEL = 2  # letters


class _Parts(NamedTuple):
    head: str
    vowel: str
    run: str  # the consonants at the end


def final_runs(lemmas: Iterable[str], vowels: str) -> list[str]:
    """The commonest runs of consonants at the end of a lemma."""
    runs = Counter(parts.run for lemma in lemmas if (parts := _split(lemma, vowels)))
    return [run for run, _ in runs.most_common(MOST_RUNS)]


def spread_changes(forms: Forms, runs: list[str], vowels: str) -> Iterator[tuple[str, str]]:
    """Made-up lemmas and their forms, for each change that is regular among `forms`."""
    seen: defaultdict[str, set[str]] = defaultdict(set)
    # For a vowel, its replacement and the ending: the runs that show it, each with a lemma's head.
    shown: defaultdict[tuple[str, str, str], dict[str, str]] = defaultdict(dict)
    for lemma, form in forms.items():
        if parts := _split(lemma, vowels):
            head, vowel, run = parts
            seen[vowel].add(run)
            new, found, ending = form[len(head) :].partition(run)
            if form.startswith(head) and found and new != vowel and len(new) <= _LONGEST_VOWEL:
                shown[vowel, new, ending][run] = head
    for (vowel, new, ending), heads in shown.items():
        if len(heads) >= max(WITNESSES, MOST * len(seen[vowel])):
            varied = list({head[-1]: head for head in heads.values()}.values())
            for head, run in product(varied[:WITNESSES], runs):
                if run not in seen[vowel]:
                    yield head + vowel + run, head + new + run + ending


def _split(lemma: str, vowels: str) -> _Parts | None:
    end = len(lemma)
    while end and lemma[end - 1] not in vowels:
        end -= 1
    head = lemma[:end].rstrip(vowels)
    return _Parts(head, lemma[len(head) : end], lemma[end:]) if head and lemma[end:] else None
