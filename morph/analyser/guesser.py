"""Readings of words that the lexicon lacks, from the decision lists.

Every list would give some answer for any word. So the word's ending says which MSDs are worth
trying and how likely each is; their lists give the lemmas. Where the lexicon has only some forms of
its lemmas, a guess then gains if its lemma is known, and loses if synthesis does not give the form
back. With whole paradigms these checks do not pay: a new word then has a new lemma.
"""

from collections.abc import Sequence

from morph.analyser.lexicon import Lexicon
from morph.analyser.names import as_name
from morph.analyser.reading import RULE, Reading, new_reading
from morph.model.model import Model
from morph.tagset.msd import category

KNOWN_LEMMA = 4.0
NO_WAY_BACK = 0.2
HEAD = 2  # the letters of an ending key that come before the ending


def ending_key(word: str, capital: bool, prefixes: Sequence[str]) -> str:
    """A letter for the word's case, a digit for its prefix, and the word backwards."""
    number = list(map(word.startswith, prefixes)).index(True)
    return f"{'A' if capital else 'a'}{chr(ord('0') + number)}{word[::-1]}"


class Guesser:
    def __init__(self, model: Model, lexicon: Lexicon) -> None:
        self._model, self._lexicon, self._settings = model, lexicon, model.settings

    def guess(self, word: str, exceptions: bool = False) -> list[Reading]:
        """Unranked readings; none if no known word ends in the same letter.

        A list's exceptions are listed words, so they are tried only on request.
        """
        key, endings = word.lower(), self._model.endings
        whole = ending_key(key, key[0] != word[0], self._settings.prefixes)
        readings = []
        for msd, score in endings.get(endings.longest_prefix(whole)) or ():
            decision_list = self._model.analysis[msd]
            clause = decision_list.match(key) if exceptions else decision_list.first_rule(key)
            if clause:
                lemma = clause.apply(key)
                if self._settings.check_guesses and lemma != key:
                    score *= self._checked(key, lemma, msd)
                readings.append(new_reading((self._cased(lemma, word, msd), msd, RULE, score)))
        return readings

    def known_ending(self, word: str) -> int:
        """How many of a word's last letters are an ending that guesses are made by."""
        whole = ending_key(word.lower(), word.istitle(), self._settings.prefixes)
        return len(self._model.endings.longest_prefix(whole)[HEAD:])

    def read_as(self, word: str, msd: str) -> str | None:
        """The lemma that the list of this MSD gives."""
        lists = self._model.analysis
        lemma = lists[msd].apply(word.lower()) if msd in lists else None
        return self._cased(lemma, word, msd) if lemma else None

    def _checked(self, key: str, lemma: str, msd: str) -> float:
        if self._model.synthesis[msd].apply(lemma) != key:
            return NO_WAY_BACK
        return KNOWN_LEMMA if category(msd) in self._lexicon.categories(lemma) else 1.0

    def _cased(self, lemma: str, word: str, msd: str) -> str:
        return as_name(lemma, word) if msd in self._settings.name_tags else lemma
