"""Macedonian typed in Latin letters: the Cyrillic spellings of a word."""

import re
from collections.abc import Callable, Iterator
from itertools import islice

from morph import macedonian as mk
from morph.analyser import names
from morph.analyser.lexicon import Lexicon
from morph.analyser.shapes import by_shape
from morph.text.spelling import clean

# A careless spelling (k for ќ) must give a word this many Zipf steps commoner to win.
CARELESS = 0.4
# An unlisted word has a spelling for each way to read its letters. So many are looked at.
MOST_SPELLINGS = 64
# There a careless spelling must make so many more letters familiar, for each step of its cost.
LETTERS_PER_STEP = 4

# How many of the last letters of a word are a known ending.
KnownEnding = Callable[[str], int]


def _spellings() -> dict[str, list[tuple[str, float]]]:
    letters: dict[str, list[tuple[str, float]]] = {}
    for cyrillic, spellings in mk.LATIN_SPELLINGS.items():
        standard, _, careless = spellings.partition("|")
        for group, cost in ((standard, 0.0), (careless, CARELESS)):
            for latin in group.split():
                letters.setdefault(latin, []).append((cyrillic, cost))
    return {latin: sorted(found, key=lambda one: one[1]) for latin, found in letters.items()}


_LETTERS = _spellings()
_LONGEST = max(map(len, _LETTERS))
_SIGNS = set("".join(_LETTERS))
# Cyrillic letters that stray into Latin words, where they cannot be seen.
_STRAYS = str.maketrans("јЈѕЅаеоАЕО", "jJsSaeoAEO")
has_latin = re.compile("[A-Za-zÀ-ɏḰḱẐẑ]").search
_has_cyrillic = re.compile("[Ѐ-ӿ]").search
_is_roman = re.compile("[IVX]{2,}|[VX]").fullmatch
_has_foreign_spelling = re.compile(mk.FOREIGN_SPELLING).search
_has_foreign_name_spelling = re.compile(mk.FOREIGN_NAME_SPELLING).search


def in_latin(form: str) -> str:
    """The form in clean spelling if its letters are Latin; else the empty string."""
    if not has_latin(form):
        return ""
    word = form.translate(_STRAYS)
    return "" if _has_cyrillic(word) else clean(word)


def transliterations(form: str, lexicon: Lexicon, known_ending: KnownEnding) -> dict[str, float]:
    """The Cyrillic spellings of a form, with their odds; none if it is to stay as it is."""
    word = in_latin(form)
    if not word or _is_roman(word) or _is_brand(word):
        return {}
    if listed := cyrillic_spellings(word, lexicon):
        return {one: odds * _odds_by_case(one, lexicon) for one, odds in listed}
    if word[0].isdigit():  # 21-vi, 1990tite
        letters = word.lstrip("0123456789-")
        for ending, _ in islice(_extend("", letters.lower(), 0.0), MOST_SPELLINGS):
            if letters.isalpha() and by_shape(numbered := word.removesuffix(letters) + ending):
                return {numbered: 1.0}
    if "-" in word:
        *heads, last = word.split("-")
        if not any(head.istitle() and looks_foreign(head) for head in heads):  # Wi-Fi-mreza
            heads = [_likeliest(head, lexicon, known_ending) for head in heads]
        elif not last.islower():
            return {}
        spelled = _likeliest(last, lexicon, known_ending)
        return {"-".join([*heads, spelled]): 1.0} if spelled != last else {}
    if not word.replace("'", "").isalpha() or looks_foreign(word):
        return {}
    return _unlisted(word, lexicon, known_ending)


def cyrillic_spellings(word: str, lexicon: Lexicon) -> list[tuple[str, float]]:
    """The known forms that `word` may stand for, in its letter case, each with its odds."""
    found: dict[str, float] = {}
    for key, cost in _extend("", word.lower(), 0.0, lexicon.forms.has_prefix):
        if key in lexicon.forms:
            form = _in_case_of(word, key)
            found[form] = max(found.get(form, 0.0), 10 ** (lexicon.frequency(key) - cost))
    return list(found.items())


def looks_foreign(word: str) -> bool:
    """For a word that the lexicon lacks: an acronym, or a spelling such as that of Facebook."""
    if word.isupper() and len(word) <= names.LONGEST_ACRONYM:
        return True
    key = word.lower()
    return bool(_has_foreign_spelling(key) or (word.istitle() and _has_foreign_name_spelling(key)))


def _is_brand(word: str) -> bool:
    """It is a known one, or has a capital inside, like iPhone. BiH is too short to be one."""
    if word.isalpha() and len(word) > 3 and not (word.isupper() or word[1:] == word[1:].lower()):
        return True
    return word[0].isupper() and word.lower() in mk.BRANDS


def _odds_by_case(spelling: str, lexicon: Lexicon) -> float:
    """A word in lower case seldom stands for a name."""
    is_only_a_name = all(map(names.is_name, lexicon.readings(spelling.lower())))
    return names.NAME[names.case_of(spelling)] if is_only_a_name else 1.0


def _likeliest(part: str, lexicon: Lexicon, known_ending: KnownEnding) -> str:
    spellings = transliterations(part, lexicon, known_ending)
    return max(spellings, key=spellings.__getitem__, default=part)


def _unlisted(word: str, lexicon: Lexicon, known_ending: KnownEnding) -> dict[str, float]:
    """The one spelling that starts and ends most like the words that we know."""

    def likeness(spelling: tuple[str, float]) -> float:
        key, cost = spelling
        start = next(
            (n for n in range(len(key)) if not lexicon.forms.has_prefix(key[:n])), len(key)
        )
        return start + known_ending(_in_case_of(word, key)) - len(key) - LETTERS_PER_STEP * cost

    spellings = list(islice(_extend("", word.lower(), 0.0), MOST_SPELLINGS))
    return {_in_case_of(word, max(spellings, key=likeness)[0]): 1.0} if spellings else {}


def _extend(
    done: str, rest: str, cost: float, may_start: Callable[[str], bool] | None = None
) -> Iterator[tuple[str, float]]:
    """Each way to read the `rest` of a word, with its cost. The plainest is first."""
    if not may_start and not set(rest) <= _SIGNS:
        return
    if not rest:
        yield done, cost
    for size in range(min(_LONGEST, len(rest)), 0, -1):
        for letter, extra in _LETTERS.get(rest[:size], ()):
            if may_start(done + letter) if may_start else letter[0] != "'" or rest[0] == "'":
                yield from _extend(done + letter, rest[size:], cost + extra, may_start)


def _in_case_of(word: str, key: str) -> str:
    if word.isupper():
        return key.upper()
    parts = key.split("-")
    return "-".join(
        part.capitalize() if typed[:1].isupper() else part
        for typed, part in zip(word.split("-"), parts, strict=True)
    )
