"""The table of spellings: how each word of the lexicon may be typed, and the odds of that."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from morph import macedonian as mk
from morph.analyser.respelling import LOOK_ALIKE
from morph.errors import InputError
from morph.lexicon.entries import read_rows
from morph.model.records import ListedForm, Listing

GRAVE, ACCENT, COLLOQUIAL, SLIP = KINDS = "grave", "accent", "colloquial", "slip"

# Frequencies say nothing of these kinds. The odds leave the choice to the tagger.
FIXED_ODDS = {GRAVE: 0.05, LOOK_ALIKE: 0.5}
# A spelling with the least odds is listed, but is too unlikely for the tagger to choose.
LEAST_ODDS = 0.01
LEAST_AGAINST_LISTED = 0.1
# Shares of running text: of a listed form that was never seen, and of a given unlisted word.
UNSEEN = 1e-8
UNLISTED = 1e-11
# Short strings are likelier to be words: each letter fewer than this makes it ten times so.
SHORT = 7
# However many of a listed word's occurrences could be misspellings, this share is its own.
LEAST_OWN = 0.05
# Look-alikes are listed for the common, short words.
LOOK_ALIKE_FREQUENCY = 2e-4
LOOK_ALIKE_LENGTH = 4


class Habit(NamedTuple):
    """A row of lexicon/spellings.tsv."""

    kind: str
    standard: re.Pattern[str]
    typed: str
    share: float
    least_frequency: float

    def spellings(self, form: str) -> set[str]:
        """With the habit followed in one place, or in all."""
        places = self.standard.finditer(form)
        once = {form[: place.start()] + self.typed + form[place.end() :] for place in places}
        return once | {self.standard.sub(self.typed, form)}


class Typing(NamedTuple):
    """One way to type a form, and the share of its occurrences that are so typed."""

    typed: str
    kind: str
    share: float


def read_habits(path: Path) -> list[Habit]:
    habits = []
    for number, fields in read_rows(path):
        try:
            kind, standard, typed, share, zipf = fields
            least = 10 ** (float(zipf) - 9) if float(zipf) else 0.0
            habits.append(Habit(kind, re.compile(standard), typed.strip("_"), float(share), least))
        except (ValueError, re.error) as error:
            expected = "expected a kind, a pattern, its replacement, a share and a Zipf frequency"
            raise InputError(str(path), number, expected) from error
        if kind not in KINDS:
            raise InputError(str(path), number, f"the kind is none of {', '.join(KINDS)}")
    return habits


def spellings_table(
    habits: Sequence[Habit], forms: Mapping[str, ListedForm], frequencies: Mapping[str, float]
) -> dict[str, list[Listing]]:
    table: dict[str, dict[str, Listing]] = defaultdict(dict)
    for form in _touched(habits, forms, frequencies):
        frequency = frequencies.get(form, UNSEEN)
        for typed, kind, share in _typings(form, frequency, habits):
            if not typed or (kind == SLIP and typed in forms):
                continue
            expected, seen = frequency * share, frequencies.get(typed, 0.0)
            if kind == LOOK_ALIKE or (kind == GRAVE and typed in forms):
                odds = FIXED_ODDS[kind]
            elif typed in forms:
                odds = _against_listed(expected, seen, forms[typed], forms[form])
            else:  # a word that is commoner than the form is no misspelling of it
                odds = expected / (seen if seen > frequency else _of_unlisted(typed))
            if odds >= LEAST_ODDS:
                table[typed][form] = Listing.between(typed, form, kind, float(f"{odds:.1g}"))
    return {
        typed: sorted(found.values(), key=lambda listing: -listing.score)
        for typed, found in sorted(table.items())
        if found
    }


def _touched(
    habits: Sequence[Habit], forms: Mapping[str, ListedForm], frequencies: Mapping[str, float]
) -> list[str]:
    """The forms to which a habit may apply."""
    general = re.compile("|".join(h.standard.pattern for h in habits if not h.least_frequency))
    return sorted(form for form in forms if form in frequencies or general.search(form))


def _typings(form: str, frequency: float, habits: Sequence[Habit]) -> Iterator[Typing]:
    for habit in habits:
        if frequency >= habit.least_frequency and habit.standard.search(form):
            for typed in sorted(habit.spellings(form)):
                yield Typing(typed, habit.kind, habit.share)
    if "ѓ" in form and "ќ" in form:  # whoever lacks one of them lacks both
        share = min((habit.share for habit in habits if habit.kind == ACCENT), default=0.0)
        yield Typing(form.replace("ѓ", "г").replace("ќ", "к"), ACCENT, share)
    if frequency >= LOOK_ALIKE_FREQUENCY and len(form) <= LOOK_ALIKE_LENGTH:
        for cased in (form, form.capitalize()):
            if (typed := in_look_alikes(cased)).isascii():
                yield Typing(typed.lower(), LOOK_ALIKE, 1.0)


def in_look_alikes(word: str) -> str:
    return word.translate({ord(ours): latin for latin, ours in mk.LOOK_ALIKES.items()})


def _against_listed(expected: float, seen: float, typed: ListedForm, standard: ListedForm) -> float:
    """The odds of a misspelling that is `expected` so often, if the form was `seen` so often."""
    odds = expected / max(seen - expected, LEAST_OWN * seen, UNSEEN)
    # Between кука and куќа, which have one MSD, the tagger cannot choose. The writer is trusted.
    same_msd = typed.listings[0].msd == standard.listings[0].msd
    return min(odds, LEAST_ODDS) if same_msd or odds < LEAST_AGAINST_LISTED else odds


def _of_unlisted(word: str) -> float:
    return UNLISTED * 10.0 ** max(0, SHORT - len(word))
