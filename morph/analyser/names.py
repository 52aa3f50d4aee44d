"""What the capitals of a word say about whether it is a name."""

from os.path import commonprefix

from morph import macedonian as mk
from morph.analyser.reading import SHAPE, UNKNOWN, Reading, merged, ranked
from morph.model.records import Case
from morph.tagset.msd import attributes, is_valid

# How the letter case of a word weighs a name and an acronym against a common word.
NAME = {Case.LOWER: 0.003, Case.CAPITAL: 20.0, Case.CAPITALS: 1.0}
ACRONYM = {Case.LOWER: 0.003, Case.CAPITAL: 0.003, Case.CAPITALS: 200.0}
# The odds that a listed word with a capital is really someone's name, by its Zipf frequency.
UNLISTED_NAME = (1.0, 0.5, 0.2, 0.04)
# The odds that an unlisted word is a name, or an acronym, just as it stands.
UNKNOWN_NAME = 0.03
UNKNOWN_ACRONYM = 10.0
LONGEST_ACRONYM = 5
# A longer word in capitals is an acronym less often, and seldom if it seems to have an ending of
# so many letters, as with an article.
LONG_ACRONYM = 0.5
INFLECTED_ACRONYM = 0.001
CLEAR_ENDING = 3
# Many short names only seem to end in an article: Агата, Бенито, Данте.
SHORTEST_WITH_ARTICLE = 7


def case_of(word: str) -> Case:
    if word[1:].isupper():
        return Case.CAPITALS
    return Case.CAPITAL if word[:1].isupper() else Case.LOWER


def is_name(reading: Reading) -> bool:
    return reading.lemma != reading.lemma.lower()


def weighed_by_case(word: str, readings: list[Reading]) -> list[Reading]:
    """A listed name counts for more or less by the letter case of the word."""
    case = case_of(word)

    def weighed(reading: Reading) -> Reading:
        odds = ACRONYM if case_of(reading.lemma) is Case.CAPITALS else NAME
        return reading._replace(score=reading.score * odds[case])

    return ranked([weighed(reading) if is_name(reading) else reading for reading in readings])


def with_unlisted_name(word: str, readings: list[Reading], frequency: int) -> list[Reading]:
    """A rare common word that is written with a capital may be a name that we do not list."""
    case, key = case_of(word), word.lower()
    if case and frequency < len(UNLISTED_NAME) and readings[0].msd[0] in mk.OPEN_CATEGORIES:
        name = Reading(case.apply(key), mk.name_msd(key), SHAPE, UNLISTED_NAME[frequency])
        return ranked([*readings, name])
    return ranked(readings)


def has_clear_article(word: str, best: Reading) -> bool:
    """Whether a listed word's article shows that it is no name: Премиерите.

    The articles for what is near or far show nothing, since names end in -ов, -ова and -на too.
    """
    is_plain = is_valid(best.msd) and attributes(best.msd).get("Definiteness") == "yes"
    return is_plain and len(word) >= SHORTEST_WITH_ARTICLE


def with_name_as_it_stands(word: str, guesses: list[Reading]) -> list[Reading]:
    """Whatever its ending suggests, an unlisted word with a capital may be its own lemma."""
    key = word.lower()
    msd = mk.name_msd(key)
    if not guesses:
        return [Reading(word, msd, SHAPE, 0.7), as_foreign(word, 0.3)]
    lemma = as_name(key, word)
    if word.isupper() and len(word) <= LONGEST_ACRONYM:
        return merged([*guesses, Reading(lemma, msd, SHAPE, UNKNOWN_ACRONYM)])
    if any(guess.lemma == lemma and guess.msd == msd for guess in guesses):
        return ranked(guesses)
    return ranked([*guesses, Reading(lemma, msd, SHAPE, UNKNOWN_NAME)])


def may_be_long_acronym(word: str) -> bool:
    return word.isupper() and len(word) > LONGEST_ACRONYM


def with_long_acronym(word: str, guesses: list[Reading]) -> list[Reading]:
    """The tagger sees whether the words around it are in capitals too."""
    key, guesses = word.lower(), ranked(guesses)
    ending = len(key) - len(commonprefix((key, guesses[0].lemma.lower())))
    odds = INFLECTED_ACRONYM if ending >= CLEAR_ENDING else LONG_ACRONYM
    return ranked([*guesses, Reading(word, mk.name_msd(key), SHAPE, odds)])


def as_foreign(word: str, score: float = 1.0) -> Reading:
    return Reading(word, mk.FOREIGN if any(map(str.isalpha, word)) else mk.RESIDUAL, UNKNOWN, score)


def as_name(result: str, word: str) -> str:
    """`result`, made from `word` in lower case, with the capitals of a name."""
    if word[1:].islower() or (word.isupper() and len(word) > LONGEST_ACRONYM):
        return result.capitalize()
    shared = len(commonprefix((result, word.lower())))
    return word[:shared] + result[shared:] if shared else result.capitalize()
