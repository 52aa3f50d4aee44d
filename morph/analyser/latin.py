"""Macedonian typed in Latin letters, resolved against the lexicon."""

from collections.abc import Iterator

from morph.analyser.lexicon import Lexicon
from morph.macedonian import LATIN_SPELLINGS

# A careless spelling (k for ќ) must give a word this many Zipf steps commoner to win.
CARELESS = 0.7


def _spellings() -> dict[str, list[tuple[str, float]]]:
    letters: dict[str, list[tuple[str, float]]] = {}
    for cyrillic, spellings in LATIN_SPELLINGS.items():
        standard, _, careless = spellings.partition("|")
        for group, cost in ((standard, 0.0), (careless, CARELESS)):
            for latin in group.split():
                letters.setdefault(latin, []).append((cyrillic, cost))
    return letters


_LETTERS = _spellings()
_LONGEST = max(map(len, _LETTERS))


def cyrillic_spellings(word: str, lexicon: Lexicon) -> list[tuple[str, float]]:
    """The known forms that `word` may stand for, in its letter case, each with its odds."""
    found: dict[str, float] = {}
    for key, cost in _extend("", word.lower(), 0.0, lexicon):
        form = key.upper() if word.isupper() else key.capitalize() if word[0].isupper() else key
        found[form] = max(found.get(form, 0.0), 10 ** (lexicon.frequency(key) - cost))
    return list(found.items())


def _extend(done: str, rest: str, cost: float, lexicon: Lexicon) -> Iterator[tuple[str, float]]:
    if not rest and done in lexicon.forms:
        yield done, cost
    for size in range(1, min(_LONGEST, len(rest)) + 1):
        for letter, extra in _LETTERS.get(rest[:size], ()):
            if lexicon.forms.has_prefix(done + letter):
                yield from _extend(done + letter, rest[size:], cost + extra, lexicon)
