"""A form as the taggers see it out of context: its readings, and what they tell its neighbours."""

from collections.abc import Sequence

from morph.analyser.reading import Reading
from morph.tagging.profile import Profile, profile_of, shape_of

# Shares of the best reading's score. Below the first a reading is never chosen; below the second
# it says nothing about a neighbour.
PLAUSIBLE = 0.012
TELLING = 0.08
MOST_READINGS = 10


class WordType:
    """It is never changed. What is chosen for a word makes another one."""

    __slots__ = ("_with_lemma", "key", "lemma", "profile", "readings", "rivals", "roles")

    def __init__(
        self,
        key: str,
        lemma: str,
        profile: Profile,
        readings: Sequence[Reading],
        rivals: Sequence[Reading] = (),
    ) -> None:
        self.key = key  # the likeliest standard spelling of the form, in lower case
        self.lemma = lemma  # the likeliest, until one is chosen
        self.profile, self.roles = profile, profile.roles
        self.readings = readings  # all of them, the best first
        # The readings among which the lemma is still to be chosen; none if it is settled.
        self.rivals = rivals
        self._with_lemma: WordType | None = None

    def with_lemma(self, lemma: str) -> "WordType":
        """The word once this lemma has been chosen. That is mostly the same one as last time."""
        word = self._with_lemma
        if word is None or word.lemma != lemma:
            profile = _telling(self.profile.shape, of_lemma(lemma, self.rivals))
            word = self._with_lemma = WordType(self.key, lemma, profile, self.readings)
        return word

    def with_key(self, key: str) -> "WordType":
        return WordType(key, self.lemma, self.profile, self.readings, self.rivals)

    def with_tag(self, tag: str) -> "WordType":
        """The word once this tag has been chosen."""
        return WordType(self.key, self.lemma, profile_of(self.profile.shape, (tag,)), self.readings)

    def tag_rivals(self) -> list[Reading]:
        """The readings of its lemma, among which the tag is chosen."""
        return plausible(of_lemma(self.lemma, self.readings))


def word_type(word: str, readings: Sequence[Reading], key: str = "") -> WordType:
    """`word` is cleanly spelled. `key` is its standard spelling, if that may be another."""
    lemma, likely = readings[0].lemma, plausible(readings)
    settled = len(likely) == 1 or all(reading.lemma == lemma for reading in likely)
    profile = _telling(shape_of(word), likely)
    return WordType(key or word.lower(), lemma, profile, readings, () if settled else likely)


def plausible(readings: Sequence[Reading]) -> list[Reading]:
    if len(readings) == 1:
        return [readings[0]]
    least = PLAUSIBLE * readings[0].score
    return [reading for reading in readings[:MOST_READINGS] if reading.score >= least]


def of_lemma(lemma: str, readings: Sequence[Reading]) -> list[Reading]:
    return [reading for reading in readings if reading.lemma == lemma]


def _telling(shape: str, readings: Sequence[Reading]) -> Profile:
    if len(readings) == 1:
        return profile_of(shape, (readings[0].msd,))
    least = TELLING * readings[0].score
    return profile_of(shape, tuple([r.msd for r in readings if r.score >= least]))


# What stands beyond either end of a sentence, and what a search finds when it finds nothing.
MARGIN = WordType("", "", profile_of("||", ("|",)), ())
NOBODY = WordType("", "", Profile(), ())
