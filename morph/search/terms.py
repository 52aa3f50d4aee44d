"""What goes into an index, and what a query asks of it."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from morph.analyser.latin import cyrillic_spellings
from morph.cache import TextCache
from morph.limits import MAX_WORD_LENGTH
from morph.pipeline.parts import CACHED_FORMS, Parts
from morph.search.families import base_word
from morph.tagging.word_type import plausible
from morph.text.spelling import clean, fold

# The signs that people leave out as often as not.
_BARE = str.maketrans("ѐѝ", "еи", "'")
# Without its grave each of сѐ, нѐ and ѝ is another word, and no tagger can say which one a writer
# meant. So both words of a pair are indexed by their spelling, whatever their lemmas.
TWINS = frozenset({"се", "не", "и"})

_PARTS = re.compile(r"[^-‐‑]+")


class Term(NamedTuple):
    """An index term, and the place of the word that it stands for: `text[start:end]`."""

    text: str
    start: int
    end: int


def bare(word: str) -> str:
    """In lower case, without graves, apostrophes, or the dot of an abbreviation."""
    return fold(word).translate(_BARE).removesuffix(".")


def hyphenated_parts(form: str) -> list[re.Match[str]]:
    if form.isalpha() or len(form) > MAX_WORD_LENGTH:
        return []
    return [part for part in _PARTS.finditer(form) if part[0] != form and _is_word(part[0])]


class Indexer:
    """With `families`, a derived word is indexed by its base word; else by its own lemma."""

    def __init__(self, parts: Parts, families: bool) -> None:
        self._parts, self._analyser, self._families = parts, parts.analyser, families
        self._terms = TextCache(self._of_lemma, CACHED_FORMS)

    def index_terms(self, text: str, context: bool) -> list[Term]:
        return list(self._terms_of(text, context))

    def _terms_of(self, text: str, context: bool) -> Iterator[Term]:
        annotator = self._parts.annotator(context)
        for form, lemma, _, start, end in chain.from_iterable(annotator.tokens(text, tags=False)):
            if not _is_word(form):
                continue
            yield Term(self._term(form, lemma), start, end)
            for part in hyphenated_parts(form):
                term = self._term(part[0], self._parts.types[part[0]].lemma)
                yield Term(term, start + part.start(), start + part.end())

    def query_lemmas(self, word: str) -> list[str]:
        """Every term that the word can be indexed by, in any sentence and in any letter case."""
        if not _is_word(word):
            return []
        terms = (
            self._term(word, reading.lemma)
            for spelling in (word, word.lower(), word.capitalize(), word.title(), word.upper())
            for reading in plausible(self._analyser.readings(spelling))
        )
        return list(dict.fromkeys(terms))

    def _term(self, form: str, lemma: str) -> str:
        spelling = bare(form)
        if self._parts.choices.latin and len(spelling) <= 2:
            meant = (bare(word) for word, _ in cyrillic_spellings(spelling, self._analyser.lexicon))
            spelling = next(filter(TWINS.__contains__, meant), spelling)
        return spelling if spelling in TWINS else self._terms[lemma] or spelling

    def _of_lemma(self, lemma: str) -> str:
        return bare(base_word(clean(lemma), self._analyser.lexicon) if self._families else lemma)


def _is_word(form: str) -> bool:
    return any(map(str.isalnum, form)) and bool(bare(form))
