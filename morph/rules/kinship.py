"""Whether a lemma of one tag is the kind that another tag takes.

Masculine and feminine nouns may have the same plural ending, yet neither tag should learn from the
other's lemmas. That shows in how the lemmas end: in a consonant, or in one vowel or another.
"""

from collections import Counter
from collections.abc import Collection, Mapping
from math import exp, log

from morph.rules.guesses import Forms, Guess, Guesses

SMOOTHING = 10  # a tag's lemmas are mixed with this many of all the tags
ENOUGH = 5  # beyond this many lemmas the evidence is an average
CHANCE = 2  # lemmas with a last letter that a tag may lack by chance
LEAST_WEIGHT = 0.02


class Kinship:
    def __init__(self, by_tag: Mapping[str, Forms], vowels: str) -> None:
        self._by_tag = by_tag
        self._kinds = {
            tag: Counter(lemma[-1:] if lemma[-1:] in vowels else "" for lemma in forms)
            for tag, forms in by_tag.items()
        }
        together = sum(self._kinds.values(), Counter[str]())
        self._shares = {kind: count / together.total() for kind, count in together.items()}

    def weigh(self, tag: str, guesses: Guesses) -> Guesses:
        """The guesses that are worth keeping, those for an unlikely lemma with less weight."""
        fits = {other: self._fit(tag, other) for other in self._by_tag}
        kinship: dict[str, float] = {}  # of each lemma, by the most kindred tag that has it
        for other in sorted(fits, key=fits.__getitem__):
            kinship.update(dict.fromkeys(self._by_tag[other], fits[other]))
        kept = [w for w, guess in guesses.items() if guess.weight * kinship[w] > LEAST_WEIGHT]
        typical = _typical(kept, self._by_tag[tag])
        return {
            lemma: Guess(guesses[lemma].word, weight)
            for lemma in kept
            if (weight := guesses[lemma].weight * kinship[lemma] * typical[lemma[-1:]])
            > LEAST_WEIGHT
        }

    def _fit(self, tag: str, other: str) -> float:
        """Below 1 if the other tag's lemmas predict this tag's worse than all lemmas do."""
        ours, theirs = self._kinds[tag], self._kinds[other]
        size = theirs.total() + SMOOTHING
        evidence = sum(
            count * log((theirs[kind] / self._shares[kind] + SMOOTHING) / size)
            for kind, count in ours.items()
        )
        return exp(min(0, evidence) / max(1, ours.total() / ENOUGH))


def _typical(offered: Collection[str], own: Collection[str]) -> dict[str, float]:
    """Below 1 for a last letter that the tag's own lemmas have less often than those offered."""
    seen = Counter(lemma[-1:] for lemma in own)
    return {
        last: min(1, (seen[last] + CHANCE) / (len(own) * count / len(offered) + CHANCE)) ** 2
        for last, count in Counter(lemma[-1:] for lemma in offered).items()
    }
