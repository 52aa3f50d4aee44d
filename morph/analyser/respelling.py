"""The standard spellings that a word may stand for, as people type it: повеке, луђе, многууу.

They are only candidates. The word keeps its own readings, and the tagger chooses.
"""

import re
from collections.abc import Iterator, Sequence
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

_has_sign = re.compile("|".join(map(re.escape, mk.RESPELLING_SIGNS))).search
_has_other_letter = re.compile(f"[{mk.OTHER_LETTERS}]").search
_STAND_IN = re.compile("|".join(mk.STAND_INS))
_STRETCH = re.compile(rf"([{mk.LETTERS}])\1{{2,}}|([{mk.VOWELS}])\2$")
_TRIPLE = re.compile(rf"([{mk.LETTERS}])\1{{2,}}")


class Respeller:
    def __init__(self, table: Table[Sequence[Listing]], lexicon: Lexicon) -> None:
        self._table, self._lexicon = table, lexicon

    def spellings(self, word: str) -> dict[str, float]:
        """Each in the word's letter case, with its odds against the word as it stands."""
        key, case = word.lower(), case_of(word)
        found = dict(self._from_table(word))
        if (_has_sign(f"^{key}$") or _has_other_letter(key)) and key not in self._lexicon.forms:
            found |= self._by_letters(key, case)
        if not found:
            return {}
        return {
            _in_case_of(word, standard): self._weighed_by_case(word, standard, odds)
            for standard, odds in found.items()
        }

    def _from_table(self, word: str) -> Iterator[tuple[str, float]]:
        key = word.lower()
        for listing in self._table.get(key) or ():
            if listing.msd != LOOK_ALIKE or _looks_cyrillic(word):
                yield listing.word(key), listing.score

    def _by_letters(self, key: str, case: Case) -> dict[str, float]:
        """Undoes stand-ins for letters, and stretching. No table could list all of these."""
        found: dict[str, float] = {}
        mended = _STAND_IN.sub(lambda letters: mk.STAND_INS[letters[0]], key)
        sure = key.translate(mk.SERBIAN_LETTERS)
        odds = CERTAIN if mended != key or _TRIPLE.search(key) else LIKELY
        for variant in _unstretched(mended):
            if variant in self._lexicon.forms:
                found[variant] = odds * 10 ** self._lexicon.frequency(variant)
            elif variant != key:
                found |= {standard: odds for standard, _ in self._from_table(variant)}
        if found:
            total = sum(found.values())
            return {standard: odds * share / total for standard, share in found.items()}
        # A word that the lexicon lacks is respelled only where it cannot be right as it stands.
        if case is Case.LOWER:
            sure = _TRIPLE.sub(r"\1", sure)
        return {sure: CERTAIN} if sure != key else {}

    def _weighed_by_case(self, word: str, standard: str, odds: float) -> float:
        if word == word.lower() or _has_other_letter(word.lower()):
            return odds
        is_a_name = any(map(is_name, self._lexicon.readings(standard)))
        return odds if is_a_name else min(odds, MOST_WITH_CAPITAL)


def _looks_cyrillic(word: str) -> bool:
    """Capitals throughout are an acronym or a formula: CO, OK."""
    return set(word) <= mk.LOOK_ALIKES.keys() and case_of(word) is not Case.CAPITALS


def _unstretched(key: str) -> Iterator[str]:
    """With each stretched letter written once or twice."""
    pieces, end = [], 0
    for stretch in _STRETCH.finditer(key):
        letter = stretch[0][0]
        pieces += [[key[end : stretch.start()]], [letter, 2 * letter]]
        end = stretch.end()
    return map("".join, islice(product(*pieces, [key[end:]]), MOST_VARIANTS))


def _in_case_of(word: str, standard: str) -> str:
    if len(word) == len(standard):  # keeps the inner capitals of О'Брајан or Жан-Пол
        return "".join(b.upper() if a.isupper() else b for a, b in zip(word, standard, strict=True))
    return case_of(word).apply(standard)
