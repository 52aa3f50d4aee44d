"""One clause of a decision list."""

from typing import NamedTuple


class Clause(NamedTuple):
    """`mate(A, B, prefix, new_prefix, suffix, new_suffix)`, with a stem of at least one letter.

    A ground clause, or exception, holds for one word: `suffix` is the whole input and
    `new_suffix` the whole output. If `letters` is not empty, the letter before `suffix` must be
    one of them (with `negated`, none of them) and is not counted as part of the stem.
    `support` is the number of training inputs that the clause decides.
    """

    prefix: str
    new_prefix: str
    suffix: str
    new_suffix: str
    support: int = 0
    letters: str = ""
    negated: bool = False
    ground: bool = False

    @classmethod
    def exception(cls, word: str, output: str) -> "Clause":
        return cls("", "", word, output, 1, ground=True)

    def covers(self, word: str) -> bool:
        if self.ground:
            return word == self.suffix
        end = len(word) - len(self.suffix)
        if self.letters:
            end -= 1
            if end < 0 or (word[end] in self.letters) == self.negated:
                return False
        return (
            end > len(self.prefix) and word.endswith(self.suffix) and word.startswith(self.prefix)
        )

    def apply(self, word: str) -> str:
        """The output for a word that the clause covers."""
        stem = word[len(self.prefix) : len(word) - len(self.suffix)]
        return self.new_prefix + stem + self.new_suffix
