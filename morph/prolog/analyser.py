"""Readings whose lemmas come from SWI-Prolog.

The native analyser says which readings a word has. Each is traced back to a question: which list,
which word, and which answer if the list has several. Prolog's answer is then the lemma.
"""

from collections.abc import Sequence
from typing import NamedTuple

from morph.analyser.analyser import Analyser
from morph.analyser.names import as_name, case_of
from morph.analyser.reading import COMPOUND, CORPUS, LEXICON, RULE, SHAPE, UNKNOWN, USER, Reading
from morph.analyser.usage import Conventions
from morph.limits import MAX_WORD_LENGTH
from morph.prolog.capitals import with_capitals
from morph.prolog.choices import LemmaChoices
from morph.prolog.lists import Lists, Query
from morph.prolog.program import Decision
from morph.text.spelling import clean

# The sources of readings that owe nothing to a list.
_WITHOUT_LIST = frozenset({USER, CORPUS, SHAPE, UNKNOWN})


class Decided(NamedTuple):
    reading: Reading
    decision: Decision = Decision()


class Origin(NamedTuple):
    """Where in the lists a reading's lemma comes from."""

    reading: Reading  # as the analyser made it, before a tagger or a corpus renamed anything
    word: str  # for the list of that reading's MSD
    choice: int  # which of the list's answers
    head: str = ""  # the start of a compound's lemma, which does not inflect
    in_corpus_terms: bool = False


class PrologAnalyser:
    def __init__(self, analyser: Analyser, lists: Lists) -> None:
        self._analyser, self._model, self.lists = analyser, analyser.model, lists
        self._choices = LemmaChoices(analyser.model)

    def decide(self, chosen: Sequence[tuple[str, Reading]]) -> list[Decided]:
        """Each form's reading, with the lemma that Prolog gives it."""
        origins = [self._origin(form, reading) for form, reading in chosen]
        queries = [Query(o.reading.msd, o.word, o.choice > 0) for o in origins if o]
        decisions = iter(self.lists.decide(queries))
        decided = []
        for (form, reading), origin in zip(chosen, origins, strict=True):
            if origin is None:
                decided.append(Decided(reading))
            else:
                decision = next(decisions)
                lemma = self._lemma(form, origin, decision.outputs)
                decided.append(Decided(Reading(lemma, *reading[1:]), decision))
        return decided

    def analyse(
        self, words: Sequence[tuple[str, str | None]], rules_only: bool = False
    ) -> list[list[Decided]]:
        """The readings of each form; or, where an MSD comes with it, its readings as that MSD."""
        proposed = [self._proposed(form, msd, rules_only) for form, msd in words]
        pairs = list(zip(words, proposed, strict=True))
        decided = iter(self.decide([(form, r) for (form, _), found in pairs for r in found]))
        unread = [(form, msd) for (form, msd), found in pairs if msd and not found]
        by_list = iter(self._by_list(unread))
        return [
            next(by_list) if msd and not found else _distinct([next(decided) for _ in found])
            for (_, msd), found in pairs
        ]

    def readings(self, form: str, msd: str | None = None) -> list[Reading]:
        return [reading for reading, _ in self.analyse([(form, msd)])[0]]

    def explain(self, form: str, lemma: str, msd: str) -> str:
        """The clause that gave the form this reading."""
        for found in self.analyse([(form, None), (form, msd)]):
            for reading, decision in found:
                if (reading.lemma, reading.msd) == (lemma, msd):
                    return decision.clause
        return ""

    def _proposed(self, form: str, msd: str | None, rules_only: bool) -> list[Reading]:
        """Empty if the MSD's list alone is to say whether the form can be read so."""
        if not msd:
            analyser = self._analyser
            return analyser.by_rules(form, None) if rules_only else analyser.readings(form)
        readings = [] if rules_only else self._analyser.read_as(form, msd)
        return [reading for reading in readings if reading.source != RULE]

    def _by_list(self, words: Sequence[tuple[str, str]]) -> list[list[Decided]]:
        queries = [
            Query(msd, clean(form).lower()) for form, msd in words if len(form) <= MAX_WORD_LENGTH
        ]
        decisions = iter(self.lists.decide(queries))
        found = []
        for form, msd in words:
            decision = next(decisions) if len(form) <= MAX_WORD_LENGTH else Decision()
            lemma = decision.outputs[0] if decision.outputs else ""
            if lemma and lemma == lemma.lower() and msd in self._model.settings.name_tags:
                lemma = as_name(lemma, clean(form))
            found.append([Decided(Reading(lemma, msd, RULE, 1.0), decision)] if lemma else [])
        return found

    def _origin(self, form: str, reading: Reading) -> Origin | None:
        if reading.source in _WITHOUT_LIST:
            return None
        word = self._analyser.spelling_of(form, reading)
        if self._model.counts is None and (origin := self._traced(word, reading)):
            return origin
        for own in self._before_renaming(form, word, reading):
            if origin := self._traced(word, own):
                return origin._replace(in_corpus_terms=self._model.counts is not None)
        return self._traced(word, reading)

    def _traced(self, word: str, reading: Reading) -> Origin | None:
        lemma, head = reading.lemma, ""
        if reading.source == COMPOUND:
            *parts, lemma = lemma.split("-", word.count("-"))
            if len(parts) < word.count("-"):  # НАТО-то: the last part is only an ending
                return None
            head, word = "".join(f"{part}-" for part in parts), word.rpartition("-")[2]
        if self._choices.first(reading.msd, word) == lemma.lower():
            return Origin(reading, word, 0, head)
        outputs = self._choices.outputs(reading.msd, word)
        if lemma.lower() not in outputs:
            return None
        return Origin(reading, word, outputs.index(lemma.lower()), head)

    def _before_renaming(self, form: str, word: str, reading: Reading) -> list[Reading]:
        """The analyser's readings that may have become this one, those with its MSD first."""
        written = clean(form) if clean(form).lower() == word else case_of(form).apply(word)
        fits = [
            (renamed.msd == reading.msd, own.msd == reading.msd, own)
            for own in self._analyser.without_corpus(written)
            for renamed in self._in_corpus_terms(own)
            if renamed.lemma == reading.lemma and own.source not in _WITHOUT_LIST
        ]
        return [own for *_, own in sorted(fits, key=lambda fit: fit[:2], reverse=True)]

    def _in_corpus_terms(self, reading: Reading) -> list[Reading]:
        if self._model.counts is None:
            return [reading]
        return Conventions(self._model.corpus_tags, self._model.corpus_lemmas).translate([reading])

    def _lemma(self, form: str, origin: Origin, outputs: Sequence[str]) -> str:
        """A word that its list does not cover is its own lemma."""
        reading, word, choice, head, in_corpus_terms = origin
        output = outputs[choice if choice < len(outputs) else 0] if outputs else ""
        lemma, listed = output or word, reading.lemma[len(head) :]
        given = listed if reading.source in (LEXICON, COMPOUND) else clean(form)
        lemma = head + with_capitals(lemma, listed, given)
        if in_corpus_terms:
            return self._in_corpus_terms(reading._replace(lemma=lemma))[0].lemma
        return lemma


def _distinct(decided: list[Decided]) -> list[Decided]:
    """An edited list may give two readings the same lemma. They become one, with both scores."""
    distinct: dict[tuple[str, str], Decided] = {}
    for reading, decision in decided:
        if first := distinct.get((reading.lemma, reading.msd)):
            score = first.reading.score + reading.score
            reading, decision = first.reading._replace(score=score), first.decision
        distinct[reading.lemma, reading.msd] = Decided(reading, decision)
    if len(distinct) == len(decided):
        return decided
    return sorted(distinct.values(), key=lambda one: -one.reading.score)
