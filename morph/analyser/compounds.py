"""Words with a hyphen that the lexicon lacks, read by their parts."""

from collections.abc import Callable

from morph import macedonian as mk
from morph.analyser.lexicon import Lexicon
from morph.analyser.reading import COMPOUND, RESPELLED, Reading, merged, ranked
from morph.tagset.msd import attributes, is_valid

# The least score at which the first part is taken for an inflected noun.
LIKELY_NOUN = 0.1


def as_compound(word: str, readings_of: Callable[[str], list[Reading]]) -> list[Reading]:
    """Only the last part inflects: црно-белите, Wi-Fi-мрежите, НАТО-то."""
    head, _, last = word.rpartition("-")
    if not head or not last or last.isascii():
        return []
    if last in mk.HYPHENATED_ENDINGS and (head.isupper() or head.isascii()):
        return [Reading(head, mk.HYPHENATED_ENDINGS[last], COMPOUND, 1.0)]
    foreign = head.isascii() or (head.isupper() and not last.isupper())
    common_head = head if foreign else head.lower()
    readings = readings_of(last)
    if any(reading.source == RESPELLED for reading in readings):
        # The tagger cannot tell that a compound was respelled, so the likelier spelling is taken.
        respelled = readings[0].source == RESPELLED
        readings = ranked(r for r in readings if (r.source == RESPELLED) == respelled)
    return [
        Reading(f"{head if lemma[0].isupper() else common_head}-{lemma}", msd, COMPOUND, score)
        for lemma, msd, _, score in readings
    ]


def inflected_twice(
    word: str, lexicon: Lexicon, readings_of: Callable[[str], list[Reading]]
) -> list[Reading]:
    """Two nouns in one number, of which the first takes the article: земјите-членки."""
    first, _, second = word.lower().partition("-")
    return merged(
        Reading(f"{head.lemma}-{noun.lemma}", head.msd, COMPOUND, head.score * noun.score)
        for head in (inflected_nouns(first, lexicon) if second.isalpha() else ())
        for noun in readings_of(second)
        if _number(noun.msd) == _number(head.msd)
    )


def inflected_nouns(key: str, lexicon: Lexicon) -> list[Reading]:
    """The word's likely readings as a noun; none if it may be a noun's lemma."""
    readings = lexicon.readings(key)
    if any(noun.lemma.lower() == key for noun in readings if noun.msd[0] == "N"):
        return []
    return [noun for noun in readings if noun.score >= LIKELY_NOUN and _number(noun.msd)]


def _number(msd: str) -> str | None:
    """That of a common noun, unless it is a vocative."""
    stated = attributes(msd) if msd.startswith("Nc") and is_valid(msd) else {}
    return None if stated.get("Case") == "vocative" else stated.get("Number")
