"""Letter classes, induced from the words themselves."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise


def find_vowels(words: Iterable[str]) -> str:
    """Sukhotin's algorithm: vowels stand next to consonants more often than next to vowels."""
    neighbours: defaultdict[str, Counter[str]] = defaultdict(Counter)
    pairs = Counter(pair for word in words for pair in pairwise(word))
    for (first, second), count in sorted(pairs.items()):
        if first != second and first.isalpha() and second.isalpha():
            neighbours[first][second] += count
            neighbours[second][first] += count
    excess = {letter: counts.total() for letter, counts in neighbours.items()}
    vowels = []
    while excess:
        vowel = max(excess, key=excess.__getitem__)
        if excess.pop(vowel) <= 0:
            break
        vowels.append(vowel)
        for letter in excess:
            excess[letter] -= 2 * neighbours[letter][vowel]
    return "".join(sorted(vowels))
