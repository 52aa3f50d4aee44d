"""The endings by which the kernel tells new words apart, each with a made-up word that has it.

Which MSDs a new word gets depends on its ending, and which clause of their lists fires depends on
the prefixes and endings that clauses test. Once each of those is a key, a word behaves like the
longest key that it matches, and so like that key's witness. Of words in capitals, only those as
short as an acronym are covered.
"""

import re
from collections.abc import Sequence

from morph.analyser.guesser import HEAD
from morph.analyser.names import LONGEST_ACRONYM
from morph.kernel.characters import ALPHABET, MACEDONIAN, is_plain
from morph.kernel.layout import WORD_END, WORD_START
from morph.macedonian import RESPELLING_SIGNS
from morph.model.model import Model
from morph.model.records import Case, Share
from morph.rules.clause import Clause
from morph.rules.edits import any_edit

# The start of a witness's stem: no word, and no part of any affix.
_STEM = "џѕљњ"
_RESPELLING_SIGN = re.compile("|".join(map(re.escape, RESPELLING_SIGNS)))


class Endings:
    def __init__(self, model: Model) -> None:
        self._model, self._keys = model, _keys(model)
        # Each key, as c/lookup.c spells it, with its witness. Keys that behave alike share one.
        # The witness is empty if the definition must be asked about all words with that ending.
        self.witnesses: dict[str, str] = {}
        # The endings that behave otherwise as a word of their own, since they leave no stem.
        self.odd_words: list[str] = []
        self._by_behaviour: dict[object, str] = {}
        for key in sorted(self._keys, key=len):
            case, prefix = Case(key[0] == "A"), model.settings.prefixes[int(key[1])]
            ending = key[HEAD:][::-1]
            word = self._add(key, case, prefix, _STEM)
            if prefix:
                continue
            if word and self._clauses(key, word) != self._clauses(key, ending):
                self.odd_words.append(ending)
            if case is Case.CAPITAL and (room := LONGEST_ACRONYM - len(ending) - 1) > 0:
                self._add(key, Case.CAPITALS, "", _STEM[-room:])
            elif case is Case.CAPITAL:
                self.witnesses[_spelled(Case.CAPITALS, "", ending[1 - LONGEST_ACRONYM :])] = ""

    def _add(self, key: str, case: Case, prefix: str, stem: str) -> str:
        """Gives a word in lower case that has the key, if there is one."""
        keys, ending = self._keys, key[HEAD:][::-1]
        # The stem ends in a letter that makes no longer key.
        free = (c for c in MACEDONIAN if key + c not in keys and key + c + stem[-1] not in keys)
        word = witness = next(filter(self._is_new, (prefix + stem + c + ending for c in free)), "")
        if word:
            edits = [one and any_edit(word, one.apply(word)) for one in self._clauses(key, word)]
            behaviour = case, word[-1], *keys[key], *edits
            witness = self._by_behaviour.setdefault(behaviour, case.apply(word))
        self.witnesses[_spelled(case, prefix, ending)] = witness
        return word

    def _clauses(self, key: str, word: str) -> list[Clause | None]:
        return [self._model.analysis[msd].first_rule(word) for msd, _ in self._keys[key]]

    def _is_new(self, word: str) -> bool:
        is_listed = word in self._model.forms or word in (self._model.spellings or ())
        return bool(is_plain(word)) and not (is_listed or _is_respelled(word))


def _spelled(case: Case, prefix: str, ending: str) -> str:
    return f"{ALPHABET[case]}{prefix}{WORD_END}{ending[::-1]}"


def _is_respelled(word: str) -> bool:
    return _RESPELLING_SIGN.search(f"{WORD_START}{word}{WORD_END}") is not None


def _keys(model: Model) -> dict[str, Sequence[Share]]:
    likely = {key: model.endings.get(key) or () for key in model.endings}
    keys = dict(likely)
    heads = sorted({key[:HEAD] for key in likely})
    for msd, decision_list in model.analysis.items():
        for rule in decision_list.rules:
            for ending in [rule.suffix, *(letter + rule.suffix for letter in rule.letters)]:
                for key in (head + ending[::-1] for head in heads):
                    starts = (key[:end] for end in range(len(key), HEAD, -1))
                    shares = next((likely[start] for start in starts if start in likely), ())
                    if any(share.tag == msd for share in shares):
                        keys[key] = shares
    return keys
