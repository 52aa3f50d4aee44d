"""What goes into an index, and what a query asks of it."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from morph.analyser.shapes import by_shape
from morph.cache import TextCache
from morph.limits import MAX_WORD_LENGTH
from morph.macedonian import HYPHENATED_ENDINGS, TWINS
from morph.pipeline.definition import CACHED_FORMS
from morph.pipeline.parts import Parts
from morph.search.families import base_word
from morph.tagging.word_type import plausible
from morph.text.patterns import pattern
from morph.text.spans import Span
from morph.text.spelling import clean, fold

# The signs that people leave out as often as not.
_BARE = str.maketrans("ѐѝ", "еи", "'")
# One of the TWINS is also a form of this verb, whose other forms would not find it by its lemma.
_TWIN_OF_VERB = {"сум": "се"}

# A form such as грубо is often taken for the adverb if it is the adjective's neuter this often.
LIKELY_NEUTER = 0.25

_is_plain_neuter = re.compile("A.[p-]ns-n").fullmatch
_PARTS = re.compile(r"[^-‐‑]+")
# Capitals, digits and underscores part the words of #СлободаЗаСите and #избори_2024.
_HASHTAG_WORD = r"\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lu}\p{M}]+(?!\p{Ll})|\d+"


class Term(NamedTuple):
    """An index term, and the place of the word that it stands for: `text[start:end]`."""

    text: str
    start: int
    end: int


def bare(word: str) -> str:
    """In lower case, without graves, apostrophes, or the dot of an abbreviation."""
    return fold(word).translate(_BARE).removesuffix(".")


def inner_words(form: str) -> list[Span]:
    """The parts of a hyphenated word, and the words of a hashtag."""
    if form.isalpha() or len(form) > MAX_WORD_LENGTH:
        return []
    if form.startswith("#"):
        return [Span(word[0], *word.span()) for word in pattern(_HASHTAG_WORD).finditer(form)]
    parts = [Span(part[0], *part.span()) for part in _PARTS.finditer(form)]
    if has_hyphenated_ending(form):
        parts.pop()
    return [part for part in parts if part.form != form and _is_word(part.form)]


def has_hyphenated_ending(form: str) -> bool:
    """Whether what follows the last hyphen is an ending and no word: ЕУ-то, 1990-тите."""
    head, _, last = clean(form).rpartition("-")
    if not head or not last.isalpha():
        return False
    if head.isdigit() and by_shape(f"{head}-{last}"):
        return True
    return last in HYPHENATED_ENDINGS and (head.isupper() or head.isascii())


class Indexer:
    """With `families`, a derived word is indexed by its base word; else by its own lemma."""

    def __init__(self, parts: Parts, families: bool) -> None:
        self._parts, self._analyser, self._families = parts, parts.analyser, families
        self._terms = TextCache(self._of_lemma, CACHED_FORMS)
        # In a text in Latin letters, a word may also stand in a sentence of another language.
        self._ways_to_read = [parts, parts.without_latin] if parts.choices.latin else [parts]
        # Always this one object, since the kernel remembers what a function has made.
        self._terms_of = self.terms_of

    def index_terms(self, text: str, context: bool, unwrap: bool = False) -> list[Term]:
        annotator = self._parts.annotator(context, unwrap)
        if (
            found := annotator.compiled_terms(text, self._families, Term, self._terms_of)
        ) is not None:
            return found
        terms = []
        for token in chain.from_iterable(annotator.tokens(text, tags=False)):
            word = annotator.spelling(token.form)
            for term, start, end in self.terms_of(word, token.lemma):
                if word != token.form:  # a line break cuts it, so each term stands for all of it
                    start, end = 0, len(token.form)
                terms.append(Term(term, token.start + start, token.start + end))
        return terms

    def terms_of(self, form: str, lemma: str) -> list[Term]:
        """A token's own term, then those of the words inside it. Offsets count from its start."""
        if not _is_word(form):
            return []
        terms = [Term(self._term(form, lemma), 0, len(form))]
        for word, start, end in inner_words(form):
            term = self._term(word, self._parts.readings(word)[0].lemma)
            if term != terms[0].text:
                terms.append(Term(term, start, end))
        return terms

    def query_lemmas(self, word: str) -> list[str]:
        """Every term that the word can be indexed by, in any sentence and in any letter case."""
        if not _is_word(word):
            return []
        spellings = word, word.lower(), word.capitalize(), word.title(), word.upper()
        lemmas = dict.fromkeys(
            reading.lemma
            for spelling in dict.fromkeys(spellings)
            for parts in self._ways_to_read
            for reading in plausible(parts.readings(spelling))
        )
        # With families, an adverb has its adjective's term already.
        adverbs = () if self._families else chain.from_iterable(map(self._adverbs_like, lemmas))
        terms = [self._term(word, lemma) for lemma in chain(lemmas, adverbs)]
        twins = [_TWIN_OF_VERB[term] for term in terms if term in _TWIN_OF_VERB]
        return list(dict.fromkeys(terms + twins))

    def _adverbs_like(self, lemma: str) -> Iterator[str]:
        """An adjective's neuter, if it is also an adverb and the two are hard to tell apart."""
        lexicon = self._analyser.lexicon
        for form, msd in lexicon.paradigm(lemma):
            if _is_plain_neuter(msd) and "R" in lexicon.categories(form):
                share = sum(one.score for one in lexicon.readings(form) if one.lemma == lemma)
                if share >= LIKELY_NEUTER:
                    yield form

    def _term(self, form: str, lemma: str) -> str:
        spelling = bare(form)
        if self._parts.choices.latin and len(spelling) <= 2:
            from morph.analyser.latin import cyrillic_spellings

            meant = (bare(word) for word, _ in cyrillic_spellings(spelling, self._analyser.lexicon))
            spelling = next(filter(TWINS.__contains__, meant), spelling)
        return spelling if spelling in TWINS else self._terms[lemma] or spelling

    def _of_lemma(self, lemma: str) -> str:
        return bare(base_word(clean(lemma), self._analyser.lexicon) if self._families else lemma)


def _is_word(form: str) -> bool:
    return any(map(str.isalnum, form)) and bool(bare(form))
