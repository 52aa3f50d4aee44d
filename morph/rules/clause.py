"""One clause of a decision list."""

from typing import NamedTuple


class Clause(NamedTuple):
    """`mate(A, B, prefix, new_prefix, suffix, new_suffix)`, with a stem of at least one letter.

    A ground clause, or exception, holds for one word: `suffix` is the whole input and
    `new_suffix` the whole output.
    """

    prefix: str
    new_prefix: str
    suffix: str
    new_suffix: str
    support: int = 0  # training inputs that it decides; 0 if it is learned from related tags
    letters: str = ""  # if given, the stem must end in one of these,
    negated: bool = False  # or in none of them
    monosyllabic: str = ""  # if given, the vowels, of which the word may have at most one
    ground: bool = False

    @classmethod
    def exception(cls, word: str, output: str) -> "Clause":
        return cls("", "", word, output, 1, ground=True)

    def covers(self, word: str) -> bool:
        prefix, _, suffix, _, _, letters, negated, vowels, ground = self
        if ground:
            return word == suffix
        end = len(word) - len(suffix)
        return (
            end > len(prefix)
            and word.endswith(suffix)
            and word.startswith(prefix)
            and (not letters or (word[end - 1] in letters) != negated)
            and (not vowels or is_monosyllabic(word, vowels))
        )

    def apply(self, word: str) -> str:
        """The output for a word that the clause covers."""
        stem = word[len(self.prefix) : len(word) - len(self.suffix)]
        return self.new_prefix + stem + self.new_suffix


def is_monosyllabic(word: str, vowels: str) -> bool:
    return sum(map(word.count, vowels)) < 2
