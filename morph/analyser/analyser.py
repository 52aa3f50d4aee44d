"""All readings of a word, from the first source that has any."""

from morph import macedonian as mk
from morph.analyser.guesser import Guesser, as_name
from morph.analyser.lexicon import Lexicon
from morph.analyser.reading import COMPOUND, LEXICON, RULE, SHAPE, UNKNOWN, Reading, merged, ranked
from morph.analyser.shapes import by_shape
from morph.analyser.template import Row, Template
from morph.cache import Cache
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
LONGEST_ACRONYM = 5

_TEMPLATES = 20_000


class Analyser:
    def __init__(self, lexicon: Lexicon, guesser: Guesser) -> None:
        self._lexicon, self._guesser = lexicon, guesser
        self._has_names = mk.name_msd("") in guesser.name_tags
        self._entry = lexicon.forms.number
        self._listed = Cache(self._listed_template, _TEMPLATES)
        self._names = Cache(self._name_template, _TEMPLATES)

    def readings(self, word: str) -> list[Reading]:
        """Best first, and never none. `word` is cleanly spelled, in its own letter case."""
        key = word.lower()
        if template := self.template(word, key):
            return template.readings(key)
        return by_shape(word) or self._hyphenated(word) or self._guessed(word)

    def template(self, word: str, key: str) -> Template | None:
        """The readings of a listed word, or of a plain name: nearly every word of a text."""
        number = self._entry(key)
        if word == key:
            return None if number is None else self._listed[number, AS_IS, ""]
        if number is not None:
            case = CAPITALS if word[1:].isupper() else CAPITAL if word[0] != key[0] else AS_IS
            return self._listed[number, case, mk.name_msd(key)]
        if self._has_names and word.istitle() and word.isalpha() and not word.isascii():
            number, trusted = self._guesser.find(key, True)
            if number is not None and trusted:
                return self._names[number, mk.name_msd(key)]
        return None

    def _listed_template(self, kind: tuple[int, int, str]) -> Template:
        number, case, name_msd = kind
        frequency, listed = self._lexicon.forms.values[number]
        rows: list[Row] = []
        named = False
        for *edit, msd, score in listed:
            if edit[4] != AS_IS or edit[3][:1].isupper():
                score *= (ACRONYM if edit[4] == CAPITALS else NAME)[case]
                named = True
            rows.append((*edit, msd, score, LEXICON))
        rare = frequency < len(UNLISTED_NAME) and listed[0][5][0] in mk.OPEN_CATEGORIES
        if case != AS_IS and rare and self._has_names and not named:
            rows.append((0, 0, "", "", case, name_msd, UNLISTED_NAME[frequency], SHAPE))
        return Template(rows)

    def _name_template(self, kind: tuple[int, str]) -> Template:
        number, name_msd = kind
        rows = [[*row, RULE] for row in self._guesser.endings.values[number]]
        as_it_stands = [0, 0, "", "", CAPITAL, name_msd]
        if not any(row[:6] == as_it_stands for row in rows):
            rows.append([*as_it_stands, UNKNOWN_NAME, SHAPE])
        return Template(list(rows))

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

    def _guessed(self, word: str) -> list[Reading]:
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


def _foreign(word: str, score: float) -> Reading:
    return word, mk.FOREIGN if any(map(str.isalpha, word)) else mk.RESIDUAL, UNKNOWN, score
