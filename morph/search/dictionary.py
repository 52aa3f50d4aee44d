"""The entries of a search engine's dictionary: lower-case forms, each with its lemmas."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, groupby
from typing import cast

from morph.analyser.analyser import Analyser
from morph.analyser.reading import KNOWN, RESPELLED, USER
from morph.cache import Cache
from morph.formats.names import format_of
from morph.formats.sentence import Sentence
from morph.limits import MAX_WORD_LENGTH
from morph.macedonian import TWINS
from morph.model.records import Listing
from morph.pipeline.parts import Parts
from morph.pipeline.stream import Task
from morph.search.one_lemma import sole_lemma
from morph.search.selection import listed_forms, misspellings
from morph.search.terms import bare, inner_words
from morph.tagging.word_type import plausible

# A form and its lemmas, the best first.
DictionaryEntry = tuple[str, list[str]]
# A form of the user's texts, in lower case, and how often it had each lemma.
Vocabulary = Mapping[str, Counter[str]]

# Other signs part words in an engine's tokenizer, or mean something in its dictionary files.
is_writable = re.compile(rf"[\w'’\u00ad\u0300-\u036f-]{{1,{MAX_WORD_LENGTH}}}").fullmatch

CACHED = 50_000

_has_variants = re.compile("['ѐѝ]").search
_LATIN_GRAVES = str.maketrans("ѐѝ", "èì")


def read_vocabulary(
    parts: Parts, paths: Iterable[str], encoding: str | None = None, columns: str | None = None
) -> Vocabulary:
    vocabulary: dict[str, Counter[str]] = defaultdict(Counter)
    for path in paths:
        task = Task(parts, format_of(path), "conllu", encoding=encoding, columns=columns)
        batches = (cast(list[Sentence], task(batch)) for batch in task.batches(path))
        for sentence in chain.from_iterable(batches):
            for word in sentence.words:
                vocabulary[word.form.lower()][word.lemma.lower()] += 1
                for part, _, _ in inner_words(word.form):
                    vocabulary[part.lower()][parts.definition.types[part].lemma.lower()] += 1
    return dict(vocabulary)


def entries(
    parts: Parts, vocabulary: Vocabulary, min_frequency: int | None = 0, one_lemma: bool = False
) -> Iterator[DictionaryEntry]:
    """Sorted by form. Only the model's own forms are left out for being rare.

    A `min_frequency` of None keeps those that are likely to occur. With `one_lemma`, the first
    lemma is the one that serves best alone.
    """
    analyser, lexicon = parts.analyser, parts.analyser.lexicon
    groups = dict(listed_forms(parts.model, min_frequency))
    added = [*(parts.model.counts or ()), *analyser.own, *vocabulary]
    forms = [*groups, *added, *misspellings(parts.model, min_frequency or 0)]
    variants = {
        variant: form
        for form in sorted(filter(_has_variants, forms))
        for variant in _variants(form)
        if not (variant in lexicon.forms or variant in analyser.own or variant in vocabulary)
    }
    # The readings of these depend on more than their listings.
    for form in groups.copy() if parts.model.counts else chain(added, parts.model.spellings or ()):
        groups.pop(form, None)
    lemmas_of = _Lemmas(analyser, vocabulary, one_lemma)
    terms = Cache(writable_term, CACHED)
    for spelling, _ in groupby(sorted(filter(is_writable, chain(forms, variants)))):
        form = variants.get(spelling, spelling)
        if len(form) <= 3 and bare(form) in TWINS:
            lemmas = [bare(form)]
        else:
            lemmas = [terms[lemma] for lemma in lemmas_of(form, groups.get(form))]
        if lemmas[0]:
            yield spelling, lemmas if len(lemmas) == 1 else [*filter(None, dict.fromkeys(lemmas))]


def writable_term(lemma: str) -> str:
    return term if is_writable(term := bare(lemma)) else ""


def _variants(form: str) -> Sequence[str]:
    """Other ways to type the form, or for a tokenizer to trim it: an engine mends no spelling."""
    return form.replace("'", "’"), form.lstrip("'"), bare(form), form.translate(_LATIN_GRAVES)


class _Lemmas:
    """The plausible lemmas of a form. Forms of one group in the lexicon are analysed only once."""

    def __init__(self, analyser: Analyser, vocabulary: Vocabulary, one_lemma: bool) -> None:
        self._analyser, self._vocabulary, self._one_lemma = analyser, vocabulary, one_lemma
        self._own_lemmas = {bare(lemma) for words in analyser.own.values() for lemma, _ in words}
        self._listings: dict[int, list[Listing]] = {}

    def __call__(self, form: str, group: int | None) -> list[str]:
        if self._one_lemma and form in self._own_lemmas and form not in self._analyser.own:
            return [form]  # or the user's lemma would be traded for one of the model's
        if group is None:
            return self._analysed(form)
        if group in self._listings:
            return [listing.word(form) for listing in self._listings[group]]
        lemmas, listed = self._analysed(form), self._analyser.lexicon.forms.get(form)
        listings = {listing.word(form): listing for listing in listed.listings} if listed else {}
        if all(lemma in listings for lemma in lemmas):
            self._listings[group] = [listings[lemma] for lemma in lemmas]
        return lemmas

    def _analysed(self, form: str) -> list[str]:
        readings = plausible(self._analyser.readings(form))
        source = readings[0].source
        if form in self._vocabulary and not any(one.source in KNOWN for one in readings):
            # A guess made in context, and with the word's capitals, is better than one made here.
            return [lemma for lemma, _ in self._vocabulary[form].most_common()]
        if source == RESPELLED:
            readings = [one for one in readings if one.source in (RESPELLED, *KNOWN)]
        if self._one_lemma and source != USER:
            return [sole_lemma(form, readings)]
        return list(dict.fromkeys(reading.lemma for reading in readings))
