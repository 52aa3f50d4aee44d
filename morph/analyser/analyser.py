"""All readings of a form, from the first source that has any."""

from collections.abc import Callable, Mapping, Sequence

from morph import macedonian as mk
from morph.analyser import names
from morph.analyser.compounds import as_compound
from morph.analyser.guesser import Guesser
from morph.analyser.latin import cyrillic_spellings
from morph.analyser.lexicon import Lexicon
from morph.analyser.reading import LEXICON, RULE, UNKNOWN, USER, Reading, merged, ranked
from morph.analyser.shapes import by_shape
from morph.analyser.usage import Conventions, with_counts
from morph.limits import MAX_WORD_LENGTH
from morph.model.model import Model
from morph.tagset.slots import nearest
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
        self._has_names = mk.name_msd("") in model.settings.name_tags
        self._sources: list[Source] = [
            self._from_user,
            self._from_corpus,
            self._from_lexicon,
            by_shape,
            self._as_compound,
            self.guessed,
        ]

    def readings(self, form: str) -> list[Reading]:
        """For a form as it was written: the best first, and never none."""
        if len(form) > MAX_WORD_LENGTH:
            return [Reading(form, mk.RESIDUAL, UNKNOWN, 1.0)]
        word = clean(form)
        if self._latin and word.lower() not in self.own and (found := self._from_latin(word)):
            return found
        return self._first_readings(word)

    def spelling_of(self, form: str, reading: Reading) -> str:
        """The standard spelling, in lower case, in which the form has this reading.

        It is what the decision list of the reading's MSD takes. A tagger may have changed the MSD.
        """
        word = clean(form)
        if self._latin and len(form) <= MAX_WORD_LENGTH and word.lower() not in self.own:
            fits = [
                (found.msd == reading.msd, found.score * odds, spelling.lower())
                for spelling, odds in cyrillic_spellings(word, self.lexicon)
                for found in self._first_readings(spelling)
                if found.lemma == reading.lemma
            ]
            if fits:
                return max(fits)[-1]
        return word.lower()

    def _first_readings(self, word: str, after: Source | None = None) -> list[Reading]:
        """A source may build on the sources after it."""
        for source in self._sources[self._sources.index(after) + 1 if after else 0 :]:
            if readings := source(word):
                return readings
        return [names.as_foreign(word)]

    def _from_latin(self, word: str) -> list[Reading]:
        return merged(
            reading._replace(score=reading.score * odds)
            for spelling, odds in cyrillic_spellings(word, self.lexicon)
            for reading in self._first_readings(spelling)
        )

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
        readings = self._in_corpus_terms(self.without_corpus(word))
        counts = self.model.counts.get(word.lower())
        return with_counts(word, readings, counts) if counts else readings

    def _from_lexicon(self, word: str) -> list[Reading]:
        key = word.lower()
        readings = self.lexicon.readings(key)
        if any(map(names.is_name, readings)):
            return names.weighed_by_case(word, readings)
        if readings and word != key and self._has_names:
            return names.with_unlisted_name(word, readings, self.lexicon.frequency(key))
        return ranked(readings)

    def _as_compound(self, word: str) -> list[Reading]:
        return as_compound(word, self.without_corpus)

    def guessed(self, word: str) -> list[Reading]:
        """What the decision lists make of a word, taking it for a new one."""
        guesses = self._guesser.guess(word)
        if word[0].isupper() and self._has_names:
            return names.with_name_as_it_stands(word, guesses)
        return ranked(guesses)

    def without_corpus(self, word: str) -> list[Reading]:
        """The readings that owe nothing to the user's words or a training corpus."""
        return self._first_readings(word, after=self._from_corpus)

    def _in_corpus_terms(self, readings: list[Reading]) -> list[Reading]:
        if self.model.counts is None:
            return readings
        return Conventions(self.model.corpus_tags, self.model.corpus_lemmas).translate(readings)

    def listed_tags(self, form: str) -> list[str]:
        """The tags that the lexicon alone gives the form, in the training corpus's tagset."""
        listed = [r for r in self._from_lexicon(clean(form)) if r.source == LEXICON]
        return list(dict.fromkeys(reading.msd for reading in self._in_corpus_terms(listed)))

    def read_as(self, form: str, msd: str) -> list[Reading]:
        """The readings with this MSD; failing those, what the MSD's own list makes of the form."""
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
