"""All readings of a form, from the first source that has any."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from morph import macedonian as mk
from morph.analyser import names
from morph.analyser.compounds import as_compound, inflected_twice
from morph.analyser.guesser import Guesser
from morph.analyser.lexicon import Lexicon
from morph.analyser.reading import LEXICON, RESPELLED, RULE, UNKNOWN, USER, Reading, merged, ranked
from morph.analyser.respelling import Respeller
from morph.analyser.shapes import by_shape
from morph.analyser.usage import Conventions, with_counts
from morph.limits import MAX_WORD_LENGTH
from morph.model.model import Model
from morph.text.spelling import clean

# For a form in lower case, the lemmas and MSDs that the user gave it. An MSD may be empty.
UserWords = Mapping[str, Sequence[tuple[str, str]]]
# From a cleanly spelled word to its readings, the best first; none if it has nothing to say.
Source = Callable[[str], list[Reading]]


class Analyser:
    def __init__(self, model: Model, own: UserWords | None = None, latin: bool = False) -> None:
        self.model, self.own, self._latin = model, own or {}, latin
        self.lexicon = Lexicon(model)
        self._guesser = Guesser(model, self.lexicon)
        # A model without a table of spellings has a tagger that was trained without respellings,
        # long acronyms and compounds that inflect twice. It is offered none of them.
        spellings = model.spellings
        self._respeller = None if spellings is None else Respeller(spellings, self.lexicon)
        self._has_names = mk.name_msd("") in model.settings.name_tags
        self.conventions = (
            None if model.counts is None else Conventions(model.corpus_tags, model.corpus_lemmas)
        )
        self._sources: list[Source] = [
            self._from_user,
            self._from_corpus,
            self._respelled,
            self._from_lexicon,
            by_shape,
            self._as_compound,
            self.guessed,
        ]

    def readings(self, form: str, word: str = "") -> list[Reading]:
        """For a form as it was written: the best first, and never none.

        `word` is `clean(form)`, for a caller that has it already.
        """
        if len(form) > MAX_WORD_LENGTH:
            return [Reading(form, mk.RESIDUAL, UNKNOWN, 1.0)]
        if self._latin and (spellings := self._in_cyrillic(form)):
            found = [reading for _, reading in self._read_each(spellings)]
            return merged(sorted(found, key=lambda reading: reading.source == RESPELLED))
        return self._first_readings(word or clean(form))

    def spelling_of(self, form: str, reading: Reading, word: str = "") -> str:
        """The standard spelling, in lower case, in which the form has this reading.

        It is what the decision list of the reading's MSD takes. A tagger may have changed the MSD.
        `word` is as in `readings`.
        """
        word = word or clean(form)
        if self._latin and (spellings := self._in_cyrillic(form)):
            word, reading = _closest(reading, self._read_each(spellings)) or (word, reading)
        if reading.source == RESPELLED and self._respeller:
            respelled = self._read_each(self._respeller.spellings(word), after=self._respelled)
            in_our_terms = ((s, one) for s, r in respelled for one in self.in_corpus_terms([r]))
            word, reading = _closest(reading, in_our_terms) or (word, reading)
        return word.lower()

    def _first_readings(self, word: str, after: Source | None = None) -> list[Reading]:
        """A source may build on the sources after it."""
        for source in self._sources[self._sources.index(after) + 1 :] if after else self._sources:
            if readings := source(word):
                return readings
        return [names.as_foreign(word)]

    def _read_each(
        self, spellings: Mapping[str, float], after: Source | None = None
    ) -> Iterator[tuple[str, Reading]]:
        """The readings of each spelling, weighed by its odds."""
        for spelling, odds in spellings.items():
            for reading in self._first_readings(spelling, after):
                yield spelling, reading._replace(score=reading.score * odds)

    def _in_cyrillic(self, form: str) -> dict[str, float]:
        from morph.analyser.latin import transliterations

        if len(form) > MAX_WORD_LENGTH or clean(form).lower() in self.own:
            return {}
        return transliterations(form, self.lexicon, self._guesser.known_ending)

    def _from_user(self, word: str) -> list[Reading]:
        """An entry without an MSD takes that of the model's likeliest fit."""
        if word.lower() not in self.own:
            return []
        ours, readings = self._first_readings(word, after=self._from_user), []
        for rank, (lemma, msd) in enumerate(self.own[word.lower()], 1):
            fit = next((r for r in ours if r.lemma.lower() == lemma.lower()), ours[0])
            readings.append(Reading(lemma, msd or fit.msd, USER, 1 / rank))
        return merged(readings)

    def _from_corpus(self, word: str) -> list[Reading]:
        """In a model from `morph train`: our readings in the corpus's terms, and its own."""
        if self.model.counts is None:
            return []
        readings = self.in_corpus_terms(self.without_corpus(word))
        counts = self.model.counts.get(word.lower())
        return with_counts(word, readings, counts) if counts else readings

    def _respelled(self, word: str) -> list[Reading]:
        """The word's own readings, beside those of the standard spellings that it may stand for."""
        spellings = self._respeller.spellings(word) if self._respeller else {}
        if not spellings:
            return []
        own = self.as_it_stands(word)
        standard = [
            reading._replace(source=RESPELLED)
            for _, reading in self._read_each(spellings, after=self._respelled)
        ]
        return merged(own + standard if own[0].source == LEXICON else standard + own)

    def _from_lexicon(self, word: str) -> list[Reading]:
        key = word.lower()
        readings = self.lexicon.readings(key)
        if not readings:
            return []
        if any(map(names.is_name, readings)):
            return names.weighed_by_case(word, readings)
        if word != key and self._has_names:
            if self._respeller and names.has_clear_article(word, readings[0]):
                return ranked(readings)
            return names.with_unlisted_name(word, readings, self.lexicon.frequency(key))
        return ranked(readings)

    def _as_compound(self, word: str) -> list[Reading]:
        if "-" not in word:
            return []
        twice = inflected_twice(word, self.lexicon, self.as_it_stands) if self._respeller else []
        return twice or as_compound(word, self.without_corpus)

    def guessed(self, word: str) -> list[Reading]:
        """What the decision lists make of a word, taking it for a new one."""
        guesses = self._guesser.guess(word)
        if not (word[0].isupper() and self._has_names):
            return ranked(guesses)
        if self._respeller and guesses and names.may_be_long_acronym(word):
            return names.with_long_acronym(word, guesses)
        return names.with_name_as_it_stands(word, guesses)

    def as_it_stands(self, word: str) -> list[Reading]:
        """The model's readings of a word that is taken to be spelled right."""
        return self._first_readings(word, after=self._respelled)

    def without_corpus(self, word: str) -> list[Reading]:
        """The readings that owe nothing to the user's words or a training corpus."""
        return self._first_readings(word, after=self._from_corpus)

    def in_corpus_terms(self, readings: list[Reading]) -> list[Reading]:
        return self.conventions.translate(readings) if self.conventions else readings

    def listed_tags(self, form: str) -> list[str]:
        """The tags that the lexicon alone gives the form, in the training corpus's tagset."""
        listed = [r for r in self._from_lexicon(clean(form)) if r.source == LEXICON]
        return list(dict.fromkeys(reading.msd for reading in self.in_corpus_terms(listed)))

    def read_as(self, form: str, msd: str) -> list[Reading]:
        """The readings with this MSD; failing those, what the MSD's own list makes of the form."""
        from morph.tagset.slots import nearest

        readings = [reading for reading in self.readings(form) if reading.source != RULE]
        fitting = nearest(msd, [reading.msd for reading in readings])
        found = [reading._replace(msd=msd) for reading in readings if reading.msd in fitting]
        return merged(found) or self.by_rules(form, msd)

    def by_rules(self, form: str, msd: str | None) -> list[Reading]:
        """What the decision lists say of a form, whether or not it is known."""
        if len(form) > MAX_WORD_LENGTH:
            return []
        word = clean(form)
        if msd is None:
            return merged(self._guesser.guess(word, exceptions=True))
        lemma = self._guesser.read_as(word, msd)
        return [Reading(lemma, msd, RULE, 1.0)] if lemma else []


def _closest(
    reading: Reading, spelled: Iterable[tuple[str, Reading]]
) -> tuple[str, Reading] | None:
    """The likeliest spelling that has the reading's lemma, and if possible its MSD."""
    fits = [(spelling, found) for spelling, found in spelled if found.lemma == reading.lemma]
    return max(fits, key=lambda fit: (fit[1].msd == reading.msd, fit[1].score), default=None)
