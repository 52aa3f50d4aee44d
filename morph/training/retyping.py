"""Copies of the tagger's corpus as people might type it, with the labels of the original."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import cycle

from morph.analyser.names import LONGEST_ACRONYM
from morph.analyser.respelling import LOOK_ALIKE
from morph.formats.sentence import Triple
from morph.macedonian import FOREIGN, OPEN_CATEGORIES
from morph.model.records import Listing
from morph.training.spellings import ACCENT, COLLOQUIAL, GRAVE, LEAST_ODDS, in_look_alikes
from morph.training.tagger import Retyped

# One sentence in so many is copied with each kind of difference.
EVERY = {GRAVE: 1, ACCENT: 2, COLLOQUIAL: 12, LOOK_ALIKE: 12}
CAPITALS_EVERY = 3
LETTERS_EVERY = 6
AND_EVERY = 2
LETTERS_AS_SUCH = ("a", "e", "A", "E", "a", "e", "Co", "He")
# The two words that are typed as и.
HER, AND = ("и", "таа", "Pp3fsdy"), ("и", "и", "Q-s")


def retyped(
    corpus: Sequence[Sequence[Triple]], table: Mapping[str, Sequence[Listing]]
) -> Iterator[Retyped]:
    typed_as: dict[str, dict[str, str]] = defaultdict(dict)
    for typed, listings in table.items():
        for listing in listings:
            if listing.score > LEAST_ODDS:
                typed_as[listing.msd].setdefault(listing.word(typed), typed)
    for kind, every in EVERY.items():
        yield from _copies(corpus[::every], _typist(kind, typed_as[kind]))
    yield from _copies(corpus[::CAPITALS_EVERY], str.upper)
    for sentence in corpus[::CAPITALS_EVERY]:
        yield from _with_acronyms(sentence)
    letters = cycle(LETTERS_AS_SUCH)
    names = cycle(typed.capitalize() for typed in typed_as[COLLOQUIAL].values() if len(typed) < 5)
    for sentence in corpus[::LETTERS_EVERY]:
        yield from _with_letters(sentence, letters)
        yield from _with_names(sentence, names)
    for sentence in corpus:
        yield from _later_clauses(sentence)
        yield from _with_her(sentence)
    for sentence in corpus[::AND_EVERY]:
        yield from _with_and(sentence)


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


def _with_letters(sentence: Sequence[Triple], letters: Iterator[str]) -> Iterator[Retyped]:
    """A Latin letter that is meant as one stands where a name or a number does."""
    for i, (_, _, msd) in enumerate(sentence):
        if msd.startswith(("Np", "Md", "X")):
            letter = next(letters)
            yield Retyped([*sentence[:i], (letter, letter, FOREIGN), *sentence[i + 1 :]], {i})


def _with_names(sentence: Sequence[Triple], names: Iterator[str]) -> Iterator[Retyped]:
    """In the middle of a sentence, what looks like a spoken form with a capital is a name."""
    for i, (_, _, msd) in enumerate(sentence):
        if i and msd.startswith("Np") and (name := next(names, "")):
            yield Retyped([*sentence[:i], (name, name, msd), *sentence[i + 1 :]], {i})


def _later_clauses(sentence: Sequence[Triple]) -> Iterator[Retyped]:
    """Each as a sentence of its own, whose first word has a capital and yet is no name."""
    for i, (form, lemma, msd) in enumerate(sentence[1:], 1):
        if form.islower() and msd[0] in OPEN_CATEGORIES and sentence[i - 1][2][0] in "ZC":
            yield Retyped([(form.capitalize(), lemma, msd), *sentence[i + 1 :]], {0})


def _with_her(sentence: Sequence[Triple]) -> Iterator[Retyped]:
    """The other dative clitics of the third person show which verbs and nouns take ѝ."""
    for i, (form, _, msd) in enumerate(sentence):
        if _is_dative(msd) and msd.startswith("Pp3") and msd != HER[2] and form.islower():
            yield Retyped([*sentence[:i], HER, *sentence[i + 1 :]], {i})


def _with_and(sentence: Sequence[Triple]) -> Iterator[Retyped]:
    """Before a verb that has no dative, и is the particle: каде што и се родил."""
    msds = [msd for _, _, msd in sentence]
    for verb, msd in enumerate(msds):
        start = verb
        while start and _is_clitic(msds[start - 1]):
            start -= 1
        # Nothing but a clitic comes between a verb and да, ќе, не or an auxiliary.
        free = (
            start and msds[start - 1][0] not in "QV" and sentence[start - 1][1] not in ("и", "да")
        )
        # Nor does it often follow the subject at the start of a sentence.
        opens = msds[start - 1].startswith(("N", "Pp")) and all(m[0] != "V" for m in msds[:start])
        if msd[0] == "V" and free and not opens and not any(map(_is_dative, msds[start:verb])):
            yield Retyped([*sentence[:start], AND, *sentence[start:]], {start})


def _is_clitic(msd: str) -> bool:
    return msd.startswith(("Pp", "Px")) and msd.endswith("y")


def _is_dative(msd: str) -> bool:
    return _is_clitic(msd) and msd.endswith("dy")
