"""Which of a model's forms go into an exported dictionary."""

from collections.abc import Iterator

from morph.analyser.respelling import LOOK_ALIKE
from morph.model.model import Model
from morph.model.records import ListedForm

# The misspellings of a word are exported from this Zipf frequency up.
COMMON = 3
# How the MSDs of comparatives and superlatives begin.
_DEGREES = ("Afc", "Afs", "Rgc", "Rgs")


def listed_forms(model: Model, min_frequency: int | None) -> Iterator[tuple[str, int]]:
    """Each with the number of its group: the forms that share a frequency and listings."""
    groups = list(model.forms.groups())
    examples = {group: form for form, group in groups}
    listed = {group: found for group, form in examples.items() if (found := model.forms.get(form))}
    if min_frequency is None:
        return _likely(groups, listed)
    return ((form, group) for form, group in groups if listed[group].frequency >= min_frequency)


def _likely(
    groups: list[tuple[str, int]], listed: dict[int, ListedForm]
) -> Iterator[tuple[str, int]]:
    """The forms seen in text, and the other forms of their lemmas except for the degrees.

    A model that was learned without frequencies keeps all its forms.
    """
    seen = {
        listing.word(form)
        for form, group in groups
        if listed[group].frequency
        for listing in listed[group].listings
    }
    ungraded = {
        group: [listing for listing in found.listings if not listing.msd.startswith(_DEGREES)]
        for group, found in listed.items()
    }
    for form, group in groups:
        if (
            listed[group].frequency
            or not seen
            or any(listing.word(form) in seen for listing in ungraded[group])
        ):
            yield form, group


def misspellings(model: Model, min_frequency: int) -> Iterator[str]:
    """Those of common words, such as лугето. None is a listed word, or in Latin letters."""
    if model.spellings is None:
        return
    for typed in model.spellings:
        standard = (
            model.forms.get(listing.word(typed))
            for listing in model.spellings.get(typed) or ()
            if listing.msd != LOOK_ALIKE
        )
        is_common = any(one and one.frequency >= max(COMMON, min_frequency) for one in standard)
        if is_common and typed not in model.forms:
            yield typed
