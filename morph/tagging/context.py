"""The terms in which a feature is written, and their meaning in a sentence.

A feature is data, not code, so that the kernel can run it too.
"""

from collections.abc import Callable, Container, Mapping, Sequence
from functools import cache
from operator import attrgetter, itemgetter
from typing import NamedTuple, TypeVar

from morph.model.records import Value
from morph.tagging.profile import CLITIC, SURE_VERB, Profile
from morph.tagging.word_type import MARGIN, NOBODY, WordType

T = TypeVar("T")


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
# No trait has more values than this.
MOST_VALUES = 32


class _Search:
    """A place as the positions to look at, in a window that has the word being decided at `middle`.

    A place without a search has one position, and passes over a role that no word has.
    """

    def __init__(self, place: Place, middle: int) -> None:
        step, nearest = -1 if place.offset < 0 else 1, abs(place.offset)
        distances = range(nearest, max(nearest, place.reach) + 1)
        self.positions = [middle + step * distance for distance in distances]
        self.role = (place.until or place.over) if place.reach else ""
        self.stops_at_role = bool(place.until and place.reach)
        self.or_last = place.or_last
        self.may_pass_clitics = place.offset < 0 and not place.with_clitics


class FeatureSet:
    def __init__(self, features: Mapping[str, Feature], past_clitics: bool = False) -> None:
        """Clitics cling to their verb, and what decides its tense stands before them: ќе ми ја
        врати. With `past_clitics`, places to the left of a verb are counted from before those."""
        self.features, self.past_clitics = features, past_clitics
        traits = self.traits = list(dict.fromkeys(t for one in features.values() for t in one))
        # Each place is found once for all its traits, and each trait is read once for all features.
        places = self.places = list(dict.fromkeys(trait.place for trait in traits))
        self._reach = max([max(abs(place.offset), place.reach) for place in places], default=0)
        self._searches = [_Search(place, self._reach) for place in places]
        self._traits = [(places.index(t.place), reader(t.name, t.letters)) for t in traits]
        self._pickers = [itemgetter(*map(traits.index, one)) for one in features.values()]

    def only(self, names: Container[str]) -> "FeatureSet":
        """Without the other features, such as those that a model has no weights for."""
        kept = {name: one for name, one in self.features.items() if name in names}
        return FeatureSet(kept, self.past_clitics)

    def seen(self, words: Sequence[WordType], i: int) -> list[Seen]:
        """What each feature sees around the word at `i`."""
        found = self._words_at_places(words, i)
        traits = [read(found[place]) for place, read in self._traits]
        return [pick(traits) for pick in self._pickers]

    def _words_at_places(self, words: Sequence[WordType], i: int) -> list[WordType]:
        around = before_clitics = self._window(words, i)
        if self.past_clitics and SURE_VERB in words[i].roles:
            while i and CLITIC in words[i - 1].roles:
                i -= 1
                before_clitics = self._window(words, i)
        found = []
        for search in self._searches:
            window = before_clitics if search.may_pass_clitics else around
            for position in search.positions:
                word = window[position]
                if (search.role in word.roles) is search.stops_at_role:
                    break
            else:
                word = word if search.or_last else NOBODY
            found.append(word)
        return found

    def _window(self, words: Sequence[WordType], i: int) -> list[WordType]:
        """The words within reach, with margins so that the one at `i` is in the middle."""
        start, end = i - self._reach, i + self._reach + 1
        window = [MARGIN] * -start
        window += words[start if start > 0 else 0 : end]
        window += [MARGIN] * (end - len(words))
        return window

    def values_of(self, name: str, seen: Seen) -> list[Value]:
        """The values under which weights are stored for what a feature sees."""
        if isinstance(seen, str):
            return [(seen,)]
        return [seen] if len(self.features[name]) > 1 else [(one,) for one in seen]

    def values(self, words: Sequence[WordType], i: int) -> list[tuple[str, Value]]:
        """The name and value of each feature, for the word at `i`."""
        seen = zip(self.features, self.seen(words, i), strict=True)
        return [(name, value) for name, one in seen for value in self.values_of(name, one)]


def has_several_values(feature: Feature) -> bool:
    return isinstance(reader(feature[0].name, feature[0].letters)(NOBODY), tuple)


@cache
def reader(name: str, letters: int) -> Callable[[WordType], Seen]:
    """The function that gives a trait of a word."""
    return _cut(attrgetter(name if name in ("key", "lemma") else f"profile.{name}"), letters)


def profile_reader(name: str, letters: int) -> Callable[[Profile], Seen]:
    return _cut(attrgetter(name), letters)


def _cut(whole: Callable[[T], Seen], letters: int) -> Callable[[T], Seen]:
    if not letters:
        return whole
    part = slice(letters) if letters > 0 else slice(letters, None)
    return lambda word: whole(word)[part]
