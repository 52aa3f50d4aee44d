"""Which of the lexicon's words are alike, so that one record can serve them all."""

from collections.abc import Hashable, Iterable, Iterator
from functools import cache

from morph import macedonian as mk
from morph.analyser.lexicon import Lexicon
from morph.analyser.names import SHORTEST_WITH_ARTICLE
from morph.analyser.usage import Conventions
from morph.kernel.records import edit_between
from morph.model.records import Case
from morph.tagset.msd import category

Grouped = tuple[str, int]  # a key, and a number that keys with the same listings share
# The ways of writing a word that a trained model's tables cover. The kernel asks about capitals.
USUAL_CASES = (Case.LOWER, Case.CAPITAL)


def words_in_use(lexicon: Lexicon) -> Iterable[Grouped]:
    """Those that have a frequency, if any have: a tenth of the shipped lexicon."""
    frequencies: dict[int, int] = {}
    found = []
    for key, group in lexicon.forms.groups():
        if group not in frequencies:
            frequencies[group] = lexicon.frequency(key)
        if frequencies[group]:
            found.append((key, group))
    return found or lexicon.forms.groups()


def alike(words: Iterable[Grouped]) -> Iterable[list[str]]:
    """Words are alike if they have the same listings and last letter, and are both long enough for
    a clear article or both too short."""
    kinds: dict[Hashable, list[str]] = {}
    for key, group in words:
        kinds.setdefault((group, key[-1], len(key) < SHORTEST_WITH_ARTICLE), []).append(key)
    return kinds.values()


def still_alike(
    kinds: Iterable[list[str]], lexicon: Lexicon, conventions: Conventions
) -> Iterator[list[str]]:
    """In a trained model, the corpus's conventions must also change their lemmas alike."""
    theirs = cache(conventions.lemma)
    for keys in kinds:
        listed = lexicon.forms.get(keys[0])
        assert listed
        # Any word that is written with a capital may be a name.
        as_name = mk.name_msd(keys[0])
        parts: dict[Hashable, list[str]] = {}
        for key in keys:
            ours = [(one.word(key), one.msd) for one in listed.listings]
            changes = [
                (number, edit_between(key, changed))
                for number, (lemma, msd) in enumerate([*ours, (key.capitalize(), as_name)])
                if (changed := theirs(lemma, category(msd))) != lemma
            ]
            parts.setdefault(tuple(changes), []).append(key)
        yield from parts.values()
