"""What a model's tables hold, whichever format stores them."""

from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple, Protocol, TypeVar

from morph.rules.edits import Edit, any_edit

V = TypeVar("V", covariant=True)


class Table(Protocol[V]):
    """A read-only map from strings, which can also be searched by the start of a key."""

    def get(self, key: str) -> V | None: ...

    def longest_prefix(self, text: str) -> str:
        """The longest key that `text` starts with, or the empty string."""

    def has_prefix(self, prefix: str) -> bool: ...

    def groups(self) -> Iterator[tuple[str, int]]:
        """Each key with a number. Keys that have the same number share one stored value."""

    def __contains__(self, key: str) -> bool: ...

    def __iter__(self) -> Iterator[str]: ...


class Case(IntEnum):
    """The letter case of a word: скопје, Скопје, СКОПЈЕ."""

    LOWER = 0
    CAPITAL = 1
    CAPITALS = 2

    def apply(self, word: str) -> str:
        if not self:
            return word
        return word.capitalize() if self is Case.CAPITAL else word.upper()


class Listing(NamedTuple):
    """A lemma of a form, or a form of a lemma, with its MSD.

    It is written as an edit of the table's key, so that words that inflect alike share it.
    """

    edit: Edit
    case: Case
    msd: str
    score: float = 1.0

    @classmethod
    def between(cls, key: str, word: str, msd: str, score: float = 1.0) -> "Listing":
        """The listing that makes `word` of `key`."""
        case, lower = Case.LOWER, word.lower()
        if word != lower and key == key.lower():
            case = next((case for case in Case if case.apply(lower) == word), case)
            word = lower if case else word
        return cls(any_edit(key, word), case, msd, score)

    def word(self, key: str) -> str:
        word = self.edit.rewrite(key)
        return self.case.apply(word) if self.case else word


class ListedForm(NamedTuple):
    frequency: int  # the Zipf value: 3 is once in a million words, 6 once in a thousand, 0 never
    listings: tuple[Listing, ...]  # the best first


class Share(NamedTuple):
    """A tag, and how likely it is."""

    tag: str
    share: float


class Count(NamedTuple):
    """How often a form had a lemma and tag in a corpus: in lower case, and with a capital."""

    lemma: str
    tag: str
    lower: int
    capital: int


class Settings(NamedTuple):
    prefixes: Sequence[str]  # those that clauses test, the longest first and the empty one last
    check_guesses: bool
    name_tags: frozenset[str]
    abbreviations: Sequence[str]


# The parts of a feature's value, such as the two words of a pair.
Value = tuple[str, ...]


class Weights:
    """What one pass of the default tagger has learned."""

    def __init__(
        self,
        trust_in_known: float,
        trust_in_guess: float,
        features: Mapping[str, Mapping[Value, Mapping[str, int]]],
    ) -> None:
        # How far the analyser's score counts, for a reading that is listed and one that is guessed.
        self.trust = trust_in_known, trust_in_guess
        # By feature, value and label, in hundredths.
        self.features = features

    @cached_property
    def labels(self) -> dict[str, int]:
        """The labels that have weights, numbered."""
        rows = (row for values in self.features.values() for row in values.values())
        return {label: number for number, label in enumerate(sorted(set().union(*rows)))}
