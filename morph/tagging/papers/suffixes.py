"""TnT's guesser of unknown words (Brants 2000, section 2.3)."""

from collections import Counter, defaultdict
from statistics import stdev

from morph.tagging.papers.counts import FormCounts, count_tags

LONGEST_SUFFIX = 10
# Unknown words resemble the words seen this often at most.
RARE = 10


class SuffixGuesser:
    def __init__(self, forms: FormCounts, longest: int | None = None) -> None:
        self._longest = longest or LONGEST_SUFFIX
        self._totals = count_tags(forms)
        tokens = self._totals.total()
        priors = [n / tokens for n in self._totals.values()]
        # Equally frequent tags would give 0, and with it no smoothing at all.
        self._theta = max(stdev(priors) if len(priors) > 1 else 0.0, 1e-3)
        self._tags: defaultdict[tuple[bool, str], Counter[str]] = defaultdict(Counter)
        for form, tags in forms.items():
            if sum(tags.values()) <= RARE:
                for key in _keys(form, self._longest):
                    self._tags[key].update(tags)

    def distribution(self, form: str) -> dict[str, float]:
        """P(tag | suffix), by successive abstraction from the empty suffix to the longest seen."""
        keys = _keys(form, self._longest)
        seen = [self._tags[key] for key in keys if key in self._tags] or [self._totals]
        chances = {tag: n / seen[0].total() for tag, n in seen[0].items()}
        for tags in seen[1:]:
            total = tags.total()
            chances = {
                tag: (tags.get(tag, 0) / total + self._theta * shorter) / (1 + self._theta)
                for tag, shorter in chances.items()
            }
        return chances


def _keys(form: str, longest: int) -> list[tuple[bool, str]]:
    """Capitalised words have a trie of their own."""
    lengths = range(min(len(form), longest) + 1)
    return [(form[:1].isupper(), form[len(form) - n :]) for n in lengths]
