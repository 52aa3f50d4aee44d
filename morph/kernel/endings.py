"""The endings by which the kernel tells new words apart, each with a made-up word that has it.

Which MSDs a new word gets depends on its ending, and which clause of their lists fires depends on
the prefixes and endings that clauses test. Once each of those is a key, a word behaves like the
longest key that it matches, and so like that key's witness.
"""

import re
from collections.abc import Iterator, Sequence

from morph.analyser.guesser import HEAD
from morph.kernel.characters import MACEDONIAN, is_plain
from morph.kernel.layout import WORD_END, WORD_START
from morph.macedonian import RESPELLING_SIGNS
from morph.model.model import Model
from morph.model.records import Share
from morph.rules.edits import any_edit

# The start of a witness's stem: no word, and no part of any affix.
_STEM = "џѕљњ"
_RESPELLING_SIGN = re.compile("|".join(map(re.escape, RESPELLING_SIGNS)))


def ending_witnesses(model: Model) -> Iterator[tuple[str, str]]:
    """Each key, as c/lookup.c spells it, with its witness. Keys that behave alike share one.

    The witness is empty if the definition must be asked about all words with that ending.
    """
    prefixes, keys = model.settings.prefixes, _keys(model)
    witnesses: dict[object, str] = {}
    for key, shares in keys.items():
        capital, prefix, ending = key[0] == "A", prefixes[int(key[1])], key[HEAD:][::-1]
        # The stem ends in a letter that makes no longer key.
        free = (c for c in MACEDONIAN if key + c not in keys and key + c + _STEM[-1] not in keys)
        words = (prefix + _STEM + letter + ending for letter in free)
        word = next((word for word in words if is_plain(word) and not _is_respelled(word)), "")
        spelled = f"{WORD_START if capital else WORD_END}{prefix}{WORD_END}{ending[::-1]}"
        if not word:
            yield spelled, ""
            continue
        clauses = [model.analysis[msd].first_rule(word) for msd, _ in shares]
        edits = [clause and any_edit(word, clause.apply(word)) for clause in clauses]
        witness = word.capitalize() if capital else word
        yield spelled, witnesses.setdefault((capital, word[-1], *shares, *edits), witness)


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
