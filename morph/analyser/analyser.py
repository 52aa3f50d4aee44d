"""All readings of a word, from the first source that has any."""

import re

from morph import macedonian as mk
from morph.analyser.guesser import LONGEST_ACRONYM, Guesser, as_name
from morph.analyser.lexicon import Lexicon
from morph.analyser.reading import COMPOUND, SHAPE, UNKNOWN, Reading, merged, ranked
from morph.analyser.shapes import by_shape
from morph.analyser.template import Row, Template
from morph.cache import Cache
from morph.limits import MAX_WORD_LENGTH
from morph.model.edit import AS_IS, CAPITAL, CAPITALS

# How the letter case of a word (as is, a capital, all capitals) weighs a name and an acronym
# against a common word.
NAME = (0.003, 20.0, 1.0)
ACRONYM = (0.003, 0.003, 200.0)
# The odds that a known word with a capital is really someone's name, by its Zipf frequency.
UNLISTED_NAME = (1.0, 0.5, 0.2, 0.04)
# The least odds that an unknown word with a capital is a name just as it stands.
UNKNOWN_NAME = 0.03
UNKNOWN_ACRONYM = 10.0

_TEMPLATES = 20_000
_is_plain = re.compile(f"[{mk.LETTERS}{mk.LETTERS.upper()}]{{1,{MAX_WORD_LENGTH}}}").fullmatch


class Analyser:
    def __init__(self, lexicon: Lexicon, guesser: Guesser) -> None:
        self._lexicon, self._guesser = lexicon, guesser
        self._has_names = mk.name_msd("") in guesser.name_tags
        self._entry = lexicon.forms.number
        self._listed = Cache(self._listed_template, _TEMPLATES)
        self._cased = Cache(self._cased_template, _TEMPLATES)
        self._unlisted = Cache(self._unlisted_template, _TEMPLATES)

    def readings(self, word: str) -> list[Reading]:
        """Best first, and never none. `word` is cleanly spelled, in its own letter case."""
        key = word.lower()
        if template := self.template(word, key):
            return template.readings(key)
        return by_shape(word) or self._hyphenated(word) or self.guessed(word)

    def template(self, word: str, key: str) -> Template | None:
        """The readings of a listed word, or of a plain new one: nearly every word of a text.

        Both kinds are cleanly spelled, so `word` need not be. `key` is its lower case.
        """
        number = self._entry(key)
        if number is not None:
            if word == key:
                return self._listed[number]
            case = CAPITALS if word[1:].isupper() else CAPITAL if word[0] != key[0] else AS_IS
            return self._cased[number, case, mk.name_msd(key)]
        if _is_plain(word) and not self._guesser.checks:
            capital = word != key
            if not capital or (self._has_names and word.istitle()):
                number, trusted = self._guesser.find(key, capital)
                if number is not None and trusted:
                    return self._unlisted[number, mk.name_msd(key) if capital else ""]
        return None

    def _listed_template(self, number: int) -> Template:
        rows = self._lexicon.forms.values[number][1]
        return Template(rows) if len(rows) == 1 else self._cased_template((number, AS_IS, ""))

    def _cased_template(self, kind: tuple[int, int, str]) -> Template:
        number, case, name_msd = kind
        frequency, rows = self._lexicon.forms.values[number]
        if any(row[4] or row[3].istitle() for row in rows):
            return Template.ranking([_weighed(row, case) for row in rows])
        rare = frequency < len(UNLISTED_NAME) and rows[0][5][0] in mk.OPEN_CATEGORIES
        if case != AS_IS and rare and self._has_names:
            name = [0, 0, "", "", case, name_msd, UNLISTED_NAME[frequency], SHAPE]
            return Template.ranking([*rows, name])
        return Template(rows)

    def _unlisted_template(self, kind: tuple[int, str]) -> Template | None:
        number, name_msd = kind
        rows = self._guesser.endings.values[number]
        as_it_stands = [0, 0, "", "", CAPITAL, name_msd]
        if name_msd and as_it_stands not in [row[:6] for row in rows]:
            return Template.ranking([*rows, [*as_it_stands, UNKNOWN_NAME, SHAPE]])
        return Template(rows) if rows else None

    def _hyphenated(self, word: str) -> list[Reading]:
        """Only the last part inflects: црно-белите, Wi-Fi-мрежите, НАТО-то."""
        head, _, last = word.rpartition("-")
        if not head or not last or last.isascii():
            return []
        if last in mk.HYPHENATED_ENDINGS and (head.isupper() or head.isascii()):
            return [(head, mk.HYPHENATED_ENDINGS[last], COMPOUND, 1.0)]
        foreign = head.isascii() or (head.isupper() and not last.isupper())
        common_head = head if foreign else head.lower()
        return [
            (f"{head if lemma[0].isupper() else common_head}-{lemma}", msd, COMPOUND, score)
            for lemma, msd, _, score in self.readings(last)
        ]

    def guessed(self, word: str) -> list[Reading]:
        readings = self._guesser.guess(word)
        if not (word[0].isupper() and self._has_names):
            return ranked(readings) or [_foreign(word, 1.0)]
        key = word.lower()
        if not readings:
            return [(word, mk.name_msd(key), SHAPE, 0.7), _foreign(word, 0.3)]
        name = as_name(key, word), mk.name_msd(key)
        if word.isupper() and len(word) <= LONGEST_ACRONYM:
            return merged([*readings, (*name, SHAPE, UNKNOWN_ACRONYM)])
        if name not in (reading[:2] for reading in readings):
            readings.append((*name, SHAPE, UNKNOWN_NAME))
        return ranked(readings)


def _weighed(row: Row, case: int) -> Row:
    """A name counts for more or less by the letter case of the word."""
    if row[4] == AS_IS and not row[3].istitle():
        return row
    return [*row[:6], row[6] * (ACRONYM if row[4] == CAPITALS else NAME)[case], row[7]]


def _foreign(word: str, score: float) -> Reading:
    return word, mk.FOREIGN if any(map(str.isalpha, word)) else mk.RESIDUAL, UNKNOWN, score
