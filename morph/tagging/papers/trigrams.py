"""Tag transitions, smoothed by deleted interpolation (Brants 2000, section 2.2)."""

from collections import Counter
from collections.abc import Iterable, Mapping
from math import log

from morph.tagging.papers.interface import EDGE, TaggedSentence

Trigram = tuple[str, str, str]


def count_trigrams(sentences: Iterable[TaggedSentence]) -> Counter[Trigram]:
    counts: Counter[Trigram] = Counter()
    for sentence in sentences:
        tags = [EDGE, EDGE, *(tag for _, tag in sentence), EDGE]
        counts.update(zip(tags, tags[1:], tags[2:], strict=False))
    return counts


class Transitions:
    def __init__(self, trigrams: Mapping[Trigram, int]) -> None:
        self.trigrams = trigrams
        self._unigrams: Counter[str] = Counter()
        self._bigrams: Counter[tuple[str, str]] = Counter()
        self._histories: Counter[tuple[str, str]] = Counter()
        for (first, second, third), n in trigrams.items():
            self._unigrams[third] += n
            self._bigrams[second, third] += n
            self._histories[first, second] += n
        self._total = self._unigrams.total()
        self.lambdas = self._deleted_interpolation()

    def _estimates(self, trigram: Trigram, deleted: int = 0) -> list[float]:
        """The unigram, bigram and trigram estimates, with some occurrences left out."""
        first, second, third = trigram
        ratios = (
            (self._unigrams.get(third, 0), self._total),
            (self._bigrams.get((second, third), 0), self._unigrams.get(second, 0)),
            (self.trigrams.get(trigram, 0), self._histories.get((first, second), 0)),
        )
        return [(n - deleted) / (of - deleted) if of > deleted else 0.0 for n, of in ratios]

    def _deleted_interpolation(self) -> list[float]:
        """Each trigram votes for the order that predicts it best once it is left out."""
        votes = [0, 0, 0]
        for trigram, n in self.trigrams.items():
            estimates = self._estimates(trigram, deleted=1)
            votes[estimates.index(max(estimates))] += n
        return [n / self._total for n in votes]

    def frequency(self, tag: str) -> int:
        """A tag that was never seen counts as seen once."""
        return self._unigrams.get(tag, 1)

    def log_probability(self, trigram: Trigram) -> float:
        (p1, p2, p3), (l1, l2, l3) = self._estimates(trigram), self.lambdas
        # The floor is for a tag that the lexicon has and the corpus does not.
        return log(l1 * p1 + l2 * p2 + l3 * p3 or 0.1 / self._total)
