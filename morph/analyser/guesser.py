"""Readings of words that the lexicon lacks, from the decision lists.

Every list would give some answer for any word. So the word's ending says which MSDs are worth
trying and how likely each is; their lists give the lemmas. Where the lexicon has only some forms of
its lemmas, a guess then gains if its lemma is known, and loses if synthesis does not give the form
back. With whole paradigms these checks do not pay: a new word then has a new lemma.

The table of endings also holds the analysis lists, merged: beside each MSD stands the edit that
its list makes to words with that ending. One lookup thus runs all the lists.
"""

from collections.abc import Sequence
from functools import cached_property
from os.path import commonprefix

from morph.analyser.lexicon import Lexicon
from morph.analyser.lists import Lists
from morph.analyser.reading import RULE, Reading
from morph.model.edit import apply_edit
from morph.model.store import ModelFiles
from morph.model.table import Table
from morph.tagset.msd import category

KNOWN_LEMMA = 4.0
NO_WAY_BACK = 0.2
LONGEST_ACRONYM = 5
HEAD = 2  # letters of a key before the ending


def ending_key(word: str, capital: bool, prefixes: Sequence[str]) -> str:
    """A letter for the word's case, one for its prefix, and the word backwards.

    `prefixes` are those that clauses test, the longest first and the empty one last.
    """
    number = 0
    while not word.startswith(prefixes[number]):
        number += 1
    return f"{'A' if capital else 'a'}{chr(ord('0') + number)}{word[::-1]}"


class Guesser:
    def __init__(self, files: ModelFiles, lexicon: Lexicon, lists: Lists) -> None:
        self._files, self._lexicon, self._lists = files, lexicon, lists
        settings = files.read_json("settings.json")
        self._prefixes: list[str] = settings["prefixes"]
        self.checks: bool = settings["check_guesses"]
        self.name_tags = frozenset(settings["name_tags"])

    @cached_property
    def endings(self) -> Table:
        # ending key -> [[*edit, MSD, probability, source], …]
        return Table(self._files, "endings")

    def find(self, key: str, capital: bool) -> tuple[int | None, bool]:
        """The number of the word's entry in the table, and whether its edits can be trusted.

        They cannot when the ending leaves the word no stem, since then other clauses fire.
        """
        whole = ending_key(key, capital, self._prefixes)
        ending = self.endings.longest_prefix(whole)
        if not ending:
            return None, False
        prefix = self._prefixes[ord(whole[1]) - ord("0")]
        roomy = len(whole) - len(ending) > len(prefix)
        return self.endings.number(ending), roomy and self._lists.merged

    def guess(self, word: str, may_be_listed: bool = False) -> list[Reading]:
        """Unranked readings; none if no known word ends in the same letter."""
        key = word.lower()
        capital = key[0] != word[0]
        number, trusted = self.find(key, capital)
        if number is None:
            return []
        readings = []
        for *edit, msd, score, _ in self.endings.values[number]:
            if trusted and not may_be_listed:  # a listed word may be a list's exception
                lemma = apply_edit(key, *edit).lower()
            elif not (lemma := self._lists.lemma(msd, key) or ""):
                continue
            if self.checks and lemma != key:
                if self._lists.form(msd, lemma) != key:
                    score *= NO_WAY_BACK
                elif category(msd) in self._lexicon.categories(lemma):
                    score *= KNOWN_LEMMA
            readings.append((self._cased(lemma, word, msd), msd, RULE, score))
        return readings

    def read_as(self, word: str, msd: str) -> str | None:
        """The lemma that the list of this MSD gives."""
        lemma = self._lists.lemma(msd, word.lower()) if msd in self._lists.analysis else None
        return self._cased(lemma, word, msd) if lemma else None

    def _cased(self, lemma: str, word: str, msd: str) -> str:
        return as_name(lemma, word) if msd in self.name_tags else lemma


def as_name(result: str, word: str) -> str:
    """`result`, made from `word` in lower case, with the capitals of a name."""
    if word[1:].islower() or (word.isupper() and len(word) > LONGEST_ACRONYM):
        return result.capitalize()
    shared = len(commonprefix((result, word.lower())))
    return word[:shared] + result[shared:] if shared else result.capitalize()
