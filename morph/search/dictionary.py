"""The entries of a search engine's dictionary: lower-case forms, each with its lemmas."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, groupby
from typing import cast

from morph.analyser.analyser import Analyser
from morph.analyser.reading import KNOWN
from morph.cache import Cache
from morph.formats.names import format_of
from morph.formats.sentence import Sentence
from morph.limits import MAX_WORD_LENGTH
from morph.pipeline.parts import Parts
from morph.pipeline.stream import Task
from morph.search.terms import TWINS, bare, inner_words
from morph.tagging.word_type import plausible

# A form and its lemmas, the best first.
Entry = tuple[str, list[str]]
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
                for part in inner_words(word.form):
                    vocabulary[part[0].lower()][parts.definition.types[part[0]].lemma.lower()] += 1
    return dict(vocabulary)


def entries(parts: Parts, vocabulary: Vocabulary, min_frequency: int = 0) -> Iterator[Entry]:
    """Sorted by form. Only forms of the model's lexicon are left out for being rare."""
    analyser, lexicon = parts.analyser, parts.analyser.lexicon
    corpus = parts.model.counts or ()
    forms = [f for f in lexicon.forms if not min_frequency or lexicon.frequency(f) >= min_frequency]
    forms += [*corpus, *analyser.own, *vocabulary]
    variants = {
        variant: form
        for form in sorted(filter(_has_variants, forms))
        for variant in _variants(form)
        if not (lexicon.forms.get(variant) or variant in analyser.own or variant in vocabulary)
    }
    terms = Cache(writable_term, CACHED)
    for spelling, _ in groupby(sorted(filter(is_writable, chain(forms, variants)))):
        form = variants.get(spelling, spelling)
        if len(form) <= 3 and bare(form) in TWINS:
            lemmas = [bare(form)]
        else:
            lemmas = [terms[lemma] for lemma in _lemmas(form, analyser, vocabulary)]
        if lemmas[0]:
            yield spelling, lemmas if len(lemmas) == 1 else [*filter(None, dict.fromkeys(lemmas))]


def writable_term(lemma: str) -> str:
    return term if is_writable(term := bare(lemma)) else ""


def _variants(form: str) -> Sequence[str]:
    """Other ways to type the form, or for a tokenizer to trim it: an engine mends no spelling."""
    return form.replace("'", "’"), form.lstrip("'"), bare(form), form.translate(_LATIN_GRAVES)


def _lemmas(form: str, analyser: Analyser, vocabulary: Vocabulary) -> list[str]:
    """A guess made in context, and with the word's capitals, is better than one made here."""
    readings = plausible(analyser.readings(form))
    if readings[0].source not in KNOWN and form in vocabulary:
        return [lemma for lemma, _ in vocabulary[form].most_common()]
    return [reading.lemma for reading in readings]
