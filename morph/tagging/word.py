"""A word type as the default tagger sees it: its readings, and what they tell its neighbours."""

from functools import lru_cache

from morph.analyser.reading import Reading
from morph.macedonian import QUANTIFIERS
from morph.tagging.facets import facets
from morph.tagging.weights import Bundle, Plan

# Shares of the best reading's score. Below the first a reading is never chosen; below the second
# it says nothing about a neighbour.
PLAUSIBLE = 0.012
TELLING = 0.08
MOST_READINGS = 10
AMOUNT = "##"  # the shape of a word that counts something


class Profile:
    """What all words with the same tags and shape have in common."""

    def __init__(self, shape: str, tags: tuple[str, ...]) -> None:
        best, every = facets(tags[0]), [facets(tag) for tag in tags]
        shape = AMOUNT if best.category == "M" else shape
        self.shape, self.tag, self.kind, self.concord = shape, tags[0], best.kind, best.concord
        self.classes = classes = "".join(sorted({f.category for f in every}))
        self.is_modifier = classes in ("R", "Q", "QR")
        self.is_clitic = best.kind.startswith("P") and best.kind.endswith("yes")
        self.is_attribute = classes in ("A", "AR", "R", "M", "AM")
        self.ends_search = best.category == "V" or classes in ("|", "Z", "C")  # for a clause's verb
        self.own = Bundle("bias", classes, shape)
        self.near = Bundle(
            classes, best.kind, best.article, shape, *sorted({f.concord for f in every})
        )
        if shape == AMOUNT:  # неколку says of what follows what a number does, not an adverb
            self.near = Bundle(shape, shape + classes)
        self.far = Bundle(classes, best.concord)


_profile = lru_cache(maxsize=10_000)(Profile)


class Options:
    """A word's plausible readings. Words that inflect alike can share one of these."""

    __slots__ = ("one_lemma", "outcomes", "plan", "profile", "readings")

    def __init__(self, shape: str, readings: list[Reading]) -> None:
        self.readings = readings = plausible(readings)
        self.profile = _profile_of(shape, readings)
        self.plan: Plan | None = None
        lemmas = {reading[0] for reading in readings}
        self.one_lemma = len(lemmas) == 1
        # The word's profile once the lemma of each reading is chosen.
        self.outcomes = [self.profile] * len(readings)
        if not self.one_lemma:
            profiles = {lemma: _profile_of(shape, of_lemma(lemma, readings)) for lemma in lemmas}
            self.outcomes = [profiles[reading[0]] for reading in readings]


class Word:
    """A word with one plausible lemma."""

    __slots__ = ("key", "lemma", "profile")

    def __init__(self, key: str, lemma: str, profile: Profile) -> None:
        self.key, self.lemma, self.profile = key, lemma, profile

    def tagged(self, tag: str) -> "Word":
        return Word(self.key, self.lemma, _profile(self.profile.shape, (tag,)))


class Undecided(Word):
    """A word with several: `lemmas` holds that of each of its options."""

    __slots__ = ("lemmas", "options")

    def __init__(self, key: str, lemmas: list[str], options: Options) -> None:
        self.key, self.lemma, self.profile = key, lemmas[0], options.profile
        self.lemmas, self.options = lemmas, options

    def decided(self, number: int) -> Word:
        return Word(self.key, self.lemmas[number], self.options.outcomes[number])


def shape_of(word: str, key: str) -> str:
    if key in QUANTIFIERS or key[0].isdigit():
        return AMOUNT
    if key == word:
        return "aa" if word[-1].isalnum() or word == "," else ".."
    return "AA" if word[1:].isupper() else "Aa"


def plausible(readings: list[Reading]) -> list[Reading]:
    least = PLAUSIBLE * readings[0][3]
    return [reading for reading in readings[:MOST_READINGS] if reading[3] >= least]


def of_lemma(lemma: str, readings: list[Reading]) -> list[Reading]:
    return [reading for reading in readings if reading[0] == lemma]


def _profile_of(shape: str, readings: list[Reading]) -> Profile:
    least = TELLING * readings[0][3]
    return _profile(shape, tuple([reading[1] for reading in readings if reading[3] >= least]))


def word_of(word: str, readings: list[Reading]) -> Word:
    """`word` is cleanly spelled."""
    key = word.lower()
    shape = shape_of(word, key)
    if len(readings) == 1:
        return Word(key, readings[0][0], _profile(shape, (readings[0][1],)))
    options = Options(shape, readings)
    if options.one_lemma:
        return Word(key, readings[0][0], options.profile)
    return Undecided(key, [reading[0] for reading in options.readings], options)


MARGIN = [Word("", "", _profile("||", ("|",)))] * 2
