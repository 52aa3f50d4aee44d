"""Words with a hyphen that the lexicon lacks, read by their parts."""

from collections.abc import Callable

from morph import macedonian as mk
from morph.analyser.reading import COMPOUND, Reading


def as_compound(word: str, readings_of: Callable[[str], list[Reading]]) -> list[Reading]:
    """Only the last part inflects: црно-белите, Wi-Fi-мрежите, НАТО-то."""
    head, _, last = word.rpartition("-")
    if not head or not last or last.isascii():
        return []
    if last in mk.HYPHENATED_ENDINGS and (head.isupper() or head.isascii()):
        return [Reading(head, mk.HYPHENATED_ENDINGS[last], COMPOUND, 1.0)]
    foreign = head.isascii() or (head.isupper() and not last.isupper())
    common_head = head if foreign else head.lower()
    return [
        Reading(f"{head if lemma[0].isupper() else common_head}-{lemma}", msd, COMPOUND, score)
        for lemma, msd, _, score in readings_of(last)
    ]
