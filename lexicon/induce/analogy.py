"""What well-attested lemmas with the same ending do."""

from collections import Counter, defaultdict

LONGEST = 7
SMOOTHING = 1.5


class Analogy:
    """The probability of a label, interpolated from the shortest ending to the longest."""

    def __init__(self) -> None:
        self._counts: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def add(self, word: str, label: str) -> None:
        for length in range(1, min(len(word), LONGEST) + 1):
            self._counts[word[-length:]][label] += 1

    def probability(self, word: str, label: str) -> float:
        estimate = 0.1
        for length in range(1, min(len(word), LONGEST) + 1):
            counts = self._counts.get(word[-length:])
            if not counts:
                break
            estimate = (counts[label] + SMOOTHING * estimate) / (counts.total() + SMOOTHING)
        return estimate
