"""Letter classes, induced from the words themselves."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise

_PASSES = 5
# A letter with no more neighbours than this, in number or as a share, is too rare to call a vowel.
_FEW, _RARE = 6, 0.002
_AVOIDS = 0.75  # a vowel meets other vowels at most this often, relative to chance


def find_vowels(words: Iterable[str]) -> str:
    """The letters that avoid each other and stand next to the rest.

    Sukhotin's algorithm gives a first guess. It takes in consonants that form clusters, so each
    letter is then kept only if it meets the vowels less often than chance would have it.
    """
    neighbours: defaultdict[str, Counter[str]] = defaultdict(Counter)
    pairs = Counter(pair for word in words for pair in pairwise(word.lower()))
    for (first, second), count in sorted(pairs.items()):
        if first != second and first.isalpha() and second.isalpha():
            neighbours[first][second] += count
            neighbours[second][first] += count
    totals = {letter: counts.total() for letter, counts in neighbours.items()}
    everything = sum(totals.values())
    common = [letter for letter, total in totals.items() if total > max(_FEW, _RARE * everything)]

    vowels: set[str] = set()
    excess = {letter: totals[letter] for letter in common}
    while excess and excess[vowel := max(excess, key=excess.__getitem__)] > 0:
        vowels.add(vowel)
        del excess[vowel]
        for letter in excess:
            excess[letter] -= 2 * neighbours[letter][vowel]

    for letter in sorted(common, key=totals.__getitem__) * _PASSES:
        vowels.discard(letter)
        met = sum(neighbours[letter][vowel] for vowel in vowels) / totals[letter]
        chance = sum(totals[vowel] for vowel in vowels) / (everything - totals[letter])
        if met <= chance * _AVOIDS:
            vowels.add(letter)
    return "".join(sorted(vowels))
