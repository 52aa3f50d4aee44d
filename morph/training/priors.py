"""How often each reading of a form is meant, estimated from the frequencies of bare forms.

A form's count is modelled as a sum over its readings of (how common the lexeme is) × (how common
the MSD is), and both are fitted by expectation maximisation. The unambiguous forms of a paradigm
(работата, работам) thereby settle how the ambiguous ones (работи) are shared.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from morph.errors import needs_extra
from morph.lexicon.sources import Lexeme

with needs_extra("train"):
    import numpy as np

ROUNDS = 25
LATER_VARIANT = 0.1
# Frequencies cannot tell a vocative from a nominative that is spelled the same (дете, браќа), so
# the vocative is given this share of the nominative's.
UNMARKED_VOCATIVE = 0.002
# Frequent lexemes have habits of their own, so they count for less in an MSD's share.
DAMPING = 0.8
# The plain fit hands a rare verb whatever the noun beside it leaves unexplained. A fit that
# discounts frequent shared forms does not, but can starve a word whose forms are all shared.
# The result is a blend with this share of the plain fit.
PLAIN = 0.2
# Every form of a noun for a woman, such as истражувачка, is also a form of an adjective, so
# frequencies cannot tell them apart. The noun gets at least this share of each.
WOMAN = 0.15
WOMAN_ENDINGS = ("ачка", "ничка")


def expected_frequencies(
    lexemes: Sequence[Lexeme], frequencies: Mapping[str, float]
) -> list[float]:
    """For each form of each lexeme in order, its share of the form's frequency. None is zero."""
    twins = [_unmarked_vocatives(lexeme) for lexeme in lexemes]
    others = [
        lexeme._replace(forms=tuple(cell for cell in lexeme.forms if cell not in nominative_of))
        for lexeme, nominative_of in zip(lexemes, twins, strict=True)
    ]
    fitted = iter(_fitted_frequencies(others, frequencies))
    result: list[float] = []
    for lexeme, other, nominative_of in zip(lexemes, others, twins, strict=True):
        share = {cell: next(fitted) for cell in other.forms}
        for vocative, nominative in nominative_of.items():
            share[vocative] = UNMARKED_VOCATIVE * share[nominative]
            share[nominative] -= share[vocative]
        result.extend(share[cell] for cell in lexeme.forms)
    return result


def _unmarked_vocatives(lexeme: Lexeme) -> dict[tuple[str, str], tuple[str, str]]:
    """Each vocative that is spelled like its nominative, with that nominative."""
    pairs = (
        ((form, msd), (form, f"{msd[:4]}n{msd[5:]}"))
        for form, msd in lexeme.forms
        if msd[0] == "N" and msd[4:5] == "v"
    )
    return {vocative: nominative for vocative, nominative in pairs if nominative in lexeme.forms}


def _fitted_frequencies(lexemes: Sequence[Lexeme], frequencies: Mapping[str, float]) -> list[float]:
    forms: dict[str, int] = {}
    tags: dict[str, int] = {}
    rows = []
    for number, lexeme in enumerate(lexemes):
        seen = set()
        for form, msd in lexeme.forms:
            form_number = forms.setdefault(form.lower(), len(forms))
            rows.append((number, form_number, tags.setdefault(msd, len(tags)), msd in seen))
            seen.add(msd)
    lexeme_of, form_of, tag_of, later = np.array(rows, dtype=np.int64).T
    variant = np.where(later, LATER_VARIANT, 1.0)
    floor = min(frequencies.values())
    observed = np.array([frequencies.get(form, 0.0) for form in forms]) / floor

    starts = np.flatnonzero(np.diff(lexeme_of, prepend=-1))

    def fit(trust: Any) -> Any:
        """The expected count of each row, heeding each in proportion to `trust`."""
        trust = trust / np.maximum.reduceat(trust, starts)[lexeme_of]
        lexeme_rate, tag_rate = np.ones(len(lexemes)), np.ones(len(tags))
        for _ in range(ROUNDS):
            rate = lexeme_rate[lexeme_of] * tag_rate[tag_of] * variant
            share = rate / np.bincount(form_of, rate)[form_of]
            counts = share * observed[form_of]
            exposure = np.bincount(lexeme_of, tag_rate[tag_of] * variant * trust)
            lexeme_rate = (np.bincount(lexeme_of, counts * trust) + 0.3) / (exposure + 0.1)
            weight = (lexeme_rate[lexeme_of] + 1) ** -DAMPING
            tag_rate = (np.bincount(tag_of, counts * weight) + 0.01) / (
                np.bincount(tag_of, lexeme_rate[lexeme_of] * variant * weight) + 1
            )
            tag_rate /= np.quantile(tag_rate, 0.9)
        unseen = np.minimum(np.bincount(form_of, rate), 0.5)
        return share * np.maximum(observed, unseen)[form_of]

    last_owner = np.zeros(len(forms), dtype=np.int64)
    last_owner[form_of] = lexeme_of
    shared = np.bincount(form_of, last_owner[form_of] != lexeme_of) > 0
    wary = fit(np.where(shared, 1 / (1 + observed), 1.0)[form_of])
    counts = PLAIN * fit(np.ones(len(rows))) + (1 - PLAIN) * wary
    of_woman = np.array([_names_a_woman(lexeme) for lexeme in lexemes])[lexeme_of]
    total = np.bincount(form_of, counts)[form_of]
    counts = np.maximum(counts, WOMAN * total * of_woman)
    counts *= total / np.bincount(form_of, counts)[form_of]
    result: list[float] = (floor * counts).tolist()
    return result


def _names_a_woman(lexeme: Lexeme) -> bool:
    return lexeme.lemma.endswith(WOMAN_ENDINGS) and lexeme.forms[0][1].startswith("Ncf")
