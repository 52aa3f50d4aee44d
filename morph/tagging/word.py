"""A word type as the default tagger sees it: its readings, and what they tell its neighbours."""

from functools import lru_cache

from morph.analyser.reading import Reading
from morph.tagging.facets import facets
from morph.tagging.weights import Bundle, Plan

# Shares of the best reading's score. Below the first a reading is never chosen; below the second
# it says nothing about a neighbour.
PLAUSIBLE = 0.008
TELLING = 0.08
MOST_READINGS = 10


class Profile:
    """What all words with the same tags and shape have in common."""

    def __init__(self, shape: str, tags: tuple[str, ...]) -> None:
        best, every = facets(tags[0]), [facets(tag) for tag in tags]
        self.shape, self.tag, self.kind, self.concord = shape, tags[0], best.kind, best.concord
        self.classes = classes = "".join(sorted({f.category for f in every}))
        self.is_modifier = classes in ("R", "Q", "QR")
        self.is_attribute = classes in ("A", "AR", "R", "M", "AM")
        self.ends_search = best.category == "V" or classes in ("|", "Z", "C")  # for a clause's verb
        self.own = Bundle("bias", classes, shape)
        self.near = Bundle(
            classes, best.kind, best.article, shape, *sorted({f.concord for f in every})
        )
        self.far = Bundle(classes, best.concord)


_profile = lru_cache(maxsize=10_000)(Profile)


class Word:
    """A word with one plausible lemma."""

    __slots__ = ("key", "lemma", "profile")

    def __init__(self, key: str, lemma: str, profile: Profile) -> None:
        self.key, self.lemma, self.profile = key, lemma, profile


class Undecided(Word):
    """A word with a choice to make among its readings. Its lemma is the likeliest one's."""

    __slots__ = ("_outcomes", "plan", "readings")

    def __init__(self, key: str, shape: str, readings: list[Reading]) -> None:
        self.key, self.lemma, self.profile = key, readings[0][0], profile_of(shape, readings)
        self.readings = readings
        self.plan: Plan | None = None
        self._outcomes: dict[str, Word] = {}

    def with_lemma(self, lemma: str) -> Word:
        if lemma not in self._outcomes:
            profile = profile_of(self.profile.shape, of_lemma(lemma, self.readings))
            self._outcomes[lemma] = Word(self.key, lemma, profile)
        return self._outcomes[lemma]

    def with_reading(self, reading: Reading) -> Word:
        return Word(self.key, reading[0], _profile(self.profile.shape, (reading[1],)))


def shape_of(word: str, key: str) -> str:
    if key == word:
        return "aa" if word[-1].isalnum() or word == "," else ".."
    return "AA" if word[1:].isupper() else "Aa"


def plausible(readings: list[Reading]) -> list[Reading]:
    least = PLAUSIBLE * readings[0][3]
    return [reading for reading in readings[:MOST_READINGS] if reading[3] >= least]


def of_lemma(lemma: str, readings: list[Reading]) -> list[Reading]:
    return [reading for reading in readings if reading[0] == lemma]


def profile_of(shape: str, readings: list[Reading]) -> Profile:
    least = TELLING * readings[0][3]
    return _profile(shape, tuple([reading[1] for reading in readings if reading[3] >= least]))


def word_of(word: str, readings: list[Reading]) -> Word:
    """`word` is cleanly spelled; `readings` are its plausible ones."""
    key, lemma = word.lower(), readings[0][0]
    for reading in readings:
        if reading[0] != lemma:
            return Undecided(key, shape_of(word, key), readings)
    return Word(key, lemma, profile_of(shape_of(word, key), readings))


MARGIN = [Word("", "", _profile("||", ("|",)))] * 2
