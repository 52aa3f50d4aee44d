"""The terms in which a feature is written, and their meaning in a sentence.

A feature is data, not code, so that the kernel can run it too.
"""

from collections.abc import Mapping, Sequence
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


class FeatureSet(NamedTuple):
    features: Mapping[str, Feature]
    # Clitics cling to their verb, and what decides its tense stands before them: ќе ми ја врати.
    # If this is set, places to the left of a verb are counted from before its clitics.
    past_clitics: bool = False

    def values(self, words: Sequence[WordType], i: int) -> list[tuple[str, Value]]:
        """The name and value of each feature, for the word at `i`."""
        left = i
        if self.past_clitics and SURE_VERB in words[i].profile.roles:
            while CLITIC in _at(words, left - 1).profile.roles:
                left -= 1
        found: list[tuple[str, Value]] = []
        for name, traits in self.features.items():
            value: Value = ()
            for trait in traits:
                place = trait.place
                word = _word_at(
                    place, words, i if place.offset >= 0 or place.with_clitics else left
                )
                part = trait_of(word, trait.name, trait.letters)
                if isinstance(part, str):
                    value += (part,)
                else:
                    found += [(name, (one,)) for one in part]
            if value:
                found.append((name, value))
        return found


def trait_of(word: WordType, name: str, letters: int) -> str | tuple[str, ...]:
    whole: str | tuple[str, ...] = getattr(word if name in ("key", "lemma") else word.profile, name)
    if not letters:
        return whole
    return whole[:letters] if letters > 0 else whole[letters:]


def _word_at(place: Place, words: Sequence[WordType], origin: int) -> WordType:
    if not place.reach:
        return _at(words, origin + place.offset)
    step = 1 if place.offset > 0 else -1
    for distance in range(abs(place.offset), place.reach + 1):
        word = _at(words, origin + step * distance)
        roles = word.profile.roles
        if place.until in roles if place.until else place.over not in roles:
            return word
    return word if place.or_last else NOBODY


def _at(words: Sequence[WordType], i: int) -> WordType:
    return words[i] if 0 <= i < len(words) else MARGIN
