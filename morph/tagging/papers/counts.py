"""How often a corpus gives each tag to each form."""

from collections import Counter
from collections.abc import Iterable, Mapping

from morph.tagging.papers.interface import TaggedSentence

FormCounts = Mapping[str, Mapping[str, int]]


def count_forms(sentences: Iterable[TaggedSentence]) -> FormCounts:
    counts: dict[str, dict[str, int]] = {}
    for (form, tag), n in sorted(Counter(pair for s in sentences for pair in s).items()):
        counts.setdefault(form, {})[tag] = n
    return counts


def count_tags(forms: FormCounts) -> Counter[str]:
    totals: Counter[str] = Counter()
    for tags in forms.values():
        totals.update(tags)
    return totals
