"""The terms in which a feature is written, and their meaning in a sentence.

A feature is data, not code, so that the kernel can run it too.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from operator import attrgetter, itemgetter
from typing import NamedTuple

from morph.model.records import Value
from morph.tagging.profile import CLITIC, SURE_VERB
from morph.tagging.word_type import MARGIN, NOBODY, WordType


class Place(NamedTuple):
    """A word near the one being decided: the one at `offset`, or one found by a search.

    A search starts at `offset` and moves away, to at most `reach` words from the one being
    decided. It passes `over` the words with one role, or goes on `until` a word has one.
    """

    offset: int
    over: str = ""
    until: str = ""
    reach: int = 0
    or_last: bool = False  # whether a search that fails gives the last word seen, or nobody
    with_clitics: bool = False  # clitics count here even where the feature set looks past them


class Trait(NamedTuple):
    """Something about the word at a place."""

    place: Place
    name: str  # "key", "lemma", or a field of Profile
    letters: int = 0  # if given, only so many first letters; if negative, last letters


# Its value joins those of its traits. A trait with several values must be a feature's only one.
Feature = tuple[Trait, ...]
# What a feature sees: its one trait, which may have several values, or each of its traits.
Seen = str | tuple[str, ...]


class FeatureSet:
    def __init__(self, features: Mapping[str, Feature], past_clitics: bool = False) -> None:
        """Clitics cling to their verb, and what decides its tense stands before them: ќе ми ја
        врати. With `past_clitics`, places to the left of a verb are counted from before those."""
        self.features, self.past_clitics = features, past_clitics
        traits = list(dict.fromkeys(trait for feature in features.values() for trait in feature))
        places = list(dict.fromkeys(trait.place for trait in traits))
        # Each place is found once for all its traits.
        self._places = [
            (place, [reader(t.name, t.letters) for t in traits if t.place == place])
            for place in places
        ]
        traits.sort(key=lambda trait: places.index(trait.place))
        # For each feature, how to pick its traits from all of them.
        self._pickers = [itemgetter(*map(traits.index, one)) for one in features.values()]

    def seen(self, words: Sequence[WordType], i: int) -> list[Seen]:
        """What each feature sees around the word at `i`."""
        left = i
        if self.past_clitics and SURE_VERB in words[i].profile.roles:
            while left and CLITIC in words[left - 1].profile.roles:
                left -= 1
        traits = []
        for (offset, over, until, reach, or_last, with_clitics), readers in self._places:
            at = offset + (i if offset >= 0 or with_clitics else left)
            word = words[at] if 0 <= at < len(words) else MARGIN
            while reach and (
                until not in word.profile.roles if until else over in word.profile.roles
            ):
                if abs(offset) >= reach:
                    word = word if or_last else NOBODY
                    break
                step = 1 if offset > 0 else -1
                at, offset = at + step, offset + step
                word = words[at] if 0 <= at < len(words) else MARGIN
            for read in readers:
                traits.append(read(word))
        return [pick(traits) for pick in self._pickers]

    def values_of(self, name: str, seen: Seen) -> list[Value]:
        """The values under which weights are stored for what a feature sees."""
        if isinstance(seen, str):
            return [(seen,)]
        return [seen] if len(self.features[name]) > 1 else [(one,) for one in seen]

    def values(self, words: Sequence[WordType], i: int) -> list[tuple[str, Value]]:
        """The name and value of each feature, for the word at `i`."""
        seen = zip(self.features, self.seen(words, i), strict=True)
        return [(name, value) for name, one in seen for value in self.values_of(name, one)]


@cache
def reader(name: str, letters: int) -> Callable[[WordType], str | tuple[str, ...]]:
    """The function that gives a trait of a word."""
    whole = attrgetter(name if name in ("key", "lemma") else f"profile.{name}")
    if not letters:
        return whole
    part = slice(letters) if letters > 0 else slice(letters, None)
    return lambda word: whole(word)[part]
