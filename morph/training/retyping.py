"""Copies of the tagger's corpus as people might type it, with the labels of the original."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

from morph.analyser.names import LONGEST_ACRONYM
from morph.analyser.respelling import LOOK_ALIKE
from morph.formats.sentence import Triple
from morph.macedonian import OPEN_CATEGORIES
from morph.model.records import Listing
from morph.training.spellings import ACCENT, COLLOQUIAL, GRAVE, in_look_alikes
from morph.training.tagger import Retyped

# One sentence in so many is copied with each kind of difference.
EVERY = {GRAVE: 2, ACCENT: 2, COLLOQUIAL: 12, LOOK_ALIKE: 30}
CAPITALS_EVERY = 3


def retyped(
    corpus: Sequence[Sequence[Triple]], table: Mapping[str, Sequence[Listing]]
) -> Iterator[Retyped]:
    typed_as: dict[str, dict[str, str]] = defaultdict(dict)
    for typed, listings in table.items():
        for listing in listings:
            typed_as[listing.msd].setdefault(listing.word(typed), typed)
    for kind, every in EVERY.items():
        yield from _copies(corpus[::every], _typist(kind, typed_as[kind]))
    yield from _copies(corpus[::CAPITALS_EVERY], str.upper)
    for sentence in corpus[::CAPITALS_EVERY]:
        yield from _with_acronyms(sentence)
    for sentence in corpus:
        yield from _later_clauses(sentence)


def _typist(kind: str, typed_as: Mapping[str, str]) -> Callable[[str], str]:
    def retype(form: str) -> str:
        typed = typed_as.get(form.lower())
        if typed is None:
            return form
        if kind == LOOK_ALIKE:
            return in_look_alikes(form) if in_look_alikes(form).isascii() else form
        return typed.capitalize() if form[0].isupper() else typed

    return retype


def _copies(corpus: Sequence[Sequence[Triple]], retype: Callable[[str], str]) -> Iterator[Retyped]:
    for sentence in corpus:
        copy = [(retype(form), lemma, msd) for form, lemma, msd in sentence]
        if changed := {i for i, token in enumerate(sentence) if token != copy[i]}:
            yield Retyped(copy, changed)


def _with_acronyms(sentence: Sequence[Triple]) -> Iterator[Retyped]:
    """Long acronyms are too few to learn from, so a long name in capitals stands in for one."""
    for i, (form, lemma, msd) in enumerate(sentence):
        if msd.startswith("Np") and form == lemma and len(form) > LONGEST_ACRONYM:
            acronym = form.upper(), form.upper(), msd
            yield Retyped([*sentence[:i], acronym, *sentence[i + 1 :]], {i})


def _later_clauses(sentence: Sequence[Triple]) -> Iterator[Retyped]:
    """Each as a sentence of its own, whose first word has a capital and yet is no name."""
    for i, (form, lemma, msd) in enumerate(sentence[1:], 1):
        if form.islower() and msd[0] in OPEN_CATEGORIES and sentence[i - 1][2][0] in "ZC":
            yield Retyped([(form.capitalize(), lemma, msd), *sentence[i + 1 :]], {0})
