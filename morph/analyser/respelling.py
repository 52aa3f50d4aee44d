"""The standard spellings that a word may stand for, as people type it: повеке, луђе, многууу.

They are only candidates. The word keeps its own readings, and the tagger chooses.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, product

from morph import macedonian as mk
from morph.analyser.lexicon import Lexicon
from morph.analyser.names import case_of, is_name
from morph.model.records import Case, Listing, Table

# A kind of difference in the table of spellings. lexicon/spellings.tsv explains the others.
LOOK_ALIKE = "look-alike"

# The odds of a spelling against the word as it stands.
CERTAIN = 1000.0
LIKELY = 5.0
# A word with a capital may be a name, so its own readings stay within the tagger's reach.
MOST_WITH_CAPITAL = 2.0
MOST_VARIANTS = 16

_OTHER_LETTERS = frozenset(mk.OTHER_LETTERS)
_STAND_IN = re.compile("|".join(mk.STAND_INS))
_has_double = re.compile(r"(.)\1").search
# Few words have a letter twice, so these two are compiled only when one comes.
_TRIPLE = rf"([{mk.LETTERS}])\1{{2,}}"
_STRETCH = rf"{_TRIPLE}|([{mk.DOUBLED_VOWELS}])\2$"


class Respeller:
    def __init__(self, table: Table[Sequence[Listing]], lexicon: Lexicon) -> None:
        self._table, self._lexicon = table, lexicon

    def spellings(self, word: str) -> dict[str, float]:
        """Each in the word's letter case, with its odds against the word as it stands."""
        key = word.lower()
        found = dict(self._from_table(word)) if key in self._table else {}
        if key not in self._lexicon and _may_be_mistyped(key):
            found |= self._by_letters(key, case_of(word))
        if not found:
            return {}
        scale = min(1.0, self._most_odds(word, found) / sum(found.values()))
        return {_in_case_of(word, standard): odds * scale for standard, odds in found.items()}

    def _from_table(self, word: str) -> Iterator[tuple[str, float]]:
        key = word.lower()
        for listing in self._table.get(key) or ():
            if listing.msd != LOOK_ALIKE or _looks_cyrillic(word):
                yield listing.word(key), listing.score

    def _by_letters(self, key: str, case: Case) -> dict[str, float]:
        """Undoes stand-ins for letters, and stretching. No table could list all of these."""
        if len(set(key)) == 1:  # a letter that is named, an acronym, or a Roman numeral
            return {}
        found: dict[str, float] = {}
        mended = _STAND_IN.sub(lambda letters: mk.STAND_INS[letters[0]], key)
        sure = key.translate(mk.SERBIAN_LETTERS)
        odds = CERTAIN if mended != key or re.search(_TRIPLE, key) else LIKELY
        for variant in _unstretched(mended):
            if variant in self._lexicon:
                found[variant] = CERTAIN * 10 ** self._lexicon.frequency(variant)
            elif variant != key:
                found |= dict(self._from_table(variant))
        if found:
            total = sum(found.values())
            return {standard: odds * share / total for standard, share in found.items()}
        # A word that the lexicon lacks is respelled only where it cannot be right as it stands.
        if case is Case.LOWER:
            sure = re.sub(_TRIPLE, r"\1", sure)
        return {sure: CERTAIN} if sure != key else {}

    def _most_odds(self, word: str, standards: Iterable[str]) -> float:
        key = word.lower()
        if word == key or _OTHER_LETTERS & set(key) or (word.istitle() and re.search(_TRIPLE, key)):
            return CERTAIN
        readings = (reading for one in standards for reading in self._lexicon.readings(one))
        return CERTAIN if all(map(is_name, readings)) else MOST_WITH_CAPITAL


def _may_be_mistyped(key: str) -> bool:
    return bool(_STAND_IN.search(key) or (_has_double(key) and re.search(_STRETCH, key)))


def _looks_cyrillic(word: str) -> bool:
    """Capitals throughout are an acronym or a formula: CO, OK."""
    return set(word) <= mk.LOOK_ALIKES.keys() and case_of(word) is not Case.CAPITALS


def _unstretched(key: str) -> Iterator[str]:
    """With each stretched letter written once or twice."""
    pieces, end = [], 0
    for stretch in re.finditer(_STRETCH, key):
        letter = stretch[0][0]
        pieces += [[key[end : stretch.start()]], [letter, 2 * letter]]
        end = stretch.end()
    return map("".join, islice(product(*pieces, [key[end:]]), MOST_VARIANTS))


def _in_case_of(word: str, standard: str) -> str:
    if len(word) == len(standard):  # keeps the inner capitals of О'Брајан or Жан-Пол
        return "".join(b.upper() if a.isupper() else b for a, b in zip(word, standard, strict=True))
    return case_of(word).apply(standard)
