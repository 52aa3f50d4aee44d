"""What a verb's MSDs do not say: which l-form is which, and which words are made from the verb.

Both are read off the stems of its listed paradigm.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from morph.analyser.lexicon import Lexicon
from morph.analyser.reading import LEXICON, Analysis

_L_ENDINGS = {"ic-sm": "л", "ic-sf": "ла", "ic-sn": "ло", "ic-p-": "ле"}
_PERFECTIVE = "e"
# A participle that has become an ordinary adjective is listed as one: познат.
_PARTICIPLES = ("Ap-ms-n", "Afpms-n")


class Noted(NamedTuple):
    cell: Analysis
    note: str


class _Stems(NamedTuple):
    """Those of the first person singular, which ends in -в. Each may have variants, or none."""

    imperfect: list[str]
    aorist: list[str]


def with_verb_forms(paradigm: Sequence[Analysis], lexicon: Lexicon) -> list[Noted]:
    """The cells with a note on each l-form; then the participle, verbal noun and verbal adverb."""
    kinds = dict.fromkeys(cell.msd[:3] for cell in paradigm if cell.msd[:1] == "V")
    stems = {
        kind: _Stems(_stems(paradigm, f"{kind}ii1s"), _stems(paradigm, f"{kind}ia1s"))
        for kind in kinds
    }
    rows = [Noted(cell, _l_form(cell, paradigm, stems.get(cell.msd[:3]))) for cell in paradigm]
    made = [
        row
        for kind, of_kind in stems.items()
        if of_kind.imperfect
        for row in _made_from(paradigm[0].lemma.lower(), kind, of_kind, lexicon)
    ]
    return rows + list(dict.fromkeys(made))


def _stems(paradigm: Sequence[Analysis], start: str) -> list[str]:
    return [cell.form.lower()[:-1] for cell in paradigm if cell.msd.startswith(start)]


def _l_form(cell: Analysis, paradigm: Sequence[Analysis], stems: _Stems | None) -> str:
    ending = _L_ENDINGS.get(cell.msd[3:8])
    if not stems or not ending:
        return ""
    imperfect = [stem + ending for stem in stems.imperfect]
    form = cell.form.lower()
    if form not in imperfect:
        return "aorist l-form" if stems.aorist else ""
    variants = {other.form.lower() for other in paradigm if other.msd == cell.msd}
    is_aorist = variants <= set(imperfect) or form.removesuffix(ending) in stems.aorist
    return "aorist and imperfect l-form" if stems.aorist and is_aorist else "imperfect l-form"


def _made_from(verb: str, kind: str, stems: _Stems, lexicon: Lexicon) -> Iterator[Noted]:
    """Only words that the lexicon lists."""

    def listed(words: Sequence[str], msd: str, note: str) -> list[Noted]:
        found = (word for word in words if (word, msd) in lexicon.paradigm(word))
        return [Noted(Analysis(word, word, msd, LEXICON, 1.0), note) for word in found]

    for msd, words in product(_PARTICIPLES, _participles(verb, stems)):
        if rows := listed(words, msd, "participle"):
            yield from rows
            break
    if kind[2] != _PERFECTIVE:
        yield from listed([stem + "ње" for stem in stems.imperfect], "Ncnsnn", "verbal noun")
        yield from listed([stem + "јќи" for stem in stems.imperfect], "Rv", "verbal adverb")


def _participles(verb: str, stems: _Stems) -> Iterator[list[str]]:
    """What the participle may be, the likeliest first."""
    if in_a := [stem for stem in stems.aorist if stem.endswith("а") and stem + "е" != verb]:
        others = stems.imperfect if in_a != stems.aorist else []
        yield list(map(_participle, in_a + others))  # кажа, кажан
        return
    # After a vowel there may be two: чуен and чут.
    short = [stem for stem in stems.aorist if stem + "е" == verb]
    yield [*map(_participle, stems.imperfect), *(stem + "т" for stem in short)]
    yield list(map(_participle, short))
    if not stems.aorist:  # an imperfective verb does not show its stem in -а: држи, држан
        root = verb.removesuffix("ие") if verb.endswith("ие") else verb[:-1]
        yield [_participle(root + ("ја" if root[-1:] in ("а", "о") else "а"))]
        if root.endswith(("ер", "ел", "ол")):  # пере, пран
            yield [f"{root[:-2]}{root[-1]}{ending}" for ending in ("ан", "ен")]


def _participle(stem: str) -> str:
    return stem + ("т" if stem.endswith(("на", "не", "ње")) else "н")
