"""Readings whose lemmas come from SWI-Prolog.

The native analyser says which readings a word has. Each is traced back to a question: which list,
which word, and which answer if the list has several. Prolog's answer is then the lemma.
"""

from collections.abc import Sequence
from typing import NamedTuple

from morph.analyser.analyser import Analyser
from morph.analyser.names import as_name, case_of
from morph.analyser.reading import COMPOUND, CORPUS, RULE, SHAPE, UNKNOWN, USER, Reading
from morph.limits import MAX_WORD_LENGTH
from morph.prolog.choices import LemmaChoices
from morph.prolog.lists import Lists, Query
from morph.prolog.program import Decision
from morph.tagset.slots import likeness
from morph.text.spelling import clean

# The sources of readings that owe nothing to a list.
_WITHOUT_LIST = frozenset({USER, CORPUS, SHAPE, UNKNOWN})
_NONE = Decision()


class Decided(NamedTuple):
    reading: Reading
    decision: Decision  # for a compound, that of its last part


class FormPart(NamedTuple):
    """A word, or a part of a compound, that a list takes to its lemma."""

    query: Query
    choice: int  # which of the list's answers
    listed: str  # the model's lemma, which says where the capitals go


class Origin(NamedTuple):
    """Where in the lists a reading's lemma comes from."""

    # The lemma's parts between hyphens. A string is one that does not inflect.
    parts: Sequence[FormPart | str]
    # The analyser's reading, if the lemma is then to be put into the terms of a training corpus.
    untranslated: Reading | None = None


class PrologAnalyser:
    def __init__(self, analyser: Analyser, lists: Lists) -> None:
        self._analyser, self._model, self.lists = analyser, analyser.model, lists
        self._choices = LemmaChoices(analyser.model)

    def decide(self, chosen: Sequence[tuple[str, Reading]]) -> list[Decided]:
        """Each form's reading, with the lemma that Prolog gives it."""
        origins = [self._origin(form, reading) for form, reading in chosen]
        queries = [p.query for o in origins for p in o.parts if isinstance(p, FormPart)]
        decisions = iter(self.lists.decide(queries))
        decided = []
        for (_, reading), (parts, untranslated) in zip(chosen, origins, strict=True):
            lemmas, decision = [], _NONE
            for part in parts:
                if isinstance(part, FormPart):
                    decision = next(decisions)
                    lemmas.append(_lemma(part, decision.outputs))
                else:
                    lemmas.append(part)
            lemma = "-".join(lemmas)
            if untranslated:
                ours = untranslated._replace(lemma=lemma)
                lemma = self._analyser.in_corpus_terms([ours])[0].lemma
            if lemma != reading.lemma:  # else the reading is kept, to save memory
                reading = reading._replace(lemma=lemma)
            decided.append(Decided(reading, decision))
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
        """The native readings. With an MSD, guesses are left out, for its list to make them."""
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
            decision = next(decisions) if len(form) <= MAX_WORD_LENGTH else _NONE
            lemma = decision.outputs[0] if decision.outputs else ""
            if lemma and lemma == lemma.lower() and msd in self._model.settings.name_tags:
                lemma = as_name(lemma, clean(form))
            found.append([Decided(Reading(lemma, msd, RULE, 1.0), decision)] if lemma else [])
        return found

    def _origin(self, form: str, reading: Reading) -> Origin:
        if reading.source in _WITHOUT_LIST:
            return Origin([reading.lemma])
        word = self._analyser.spelling_of(form, reading)
        has_corpus = self._model.counts is not None
        if not has_corpus and (parts := self._parts(word, reading)):
            return Origin(parts)
        for own in self._before_renaming(form, word, reading):
            if parts := self._parts(word, own):
                return Origin(parts, own if has_corpus else None)
        return Origin(self._parts(word, reading) or [reading.lemma])

    def _parts(self, word: str, reading: Reading) -> list[FormPart | str]:
        """Empty if the reading's lemma does not come from the list of its MSD."""
        if reading.source == COMPOUND:
            return self._parts_of_compound(word, reading)
        part = self._part(word, reading.lemma, reading.msd)
        return [part] if part else []

    def _parts_of_compound(self, word: str, reading: Reading) -> list[FormPart | str]:
        *heads, last = word.split("-")
        *head_lemmas, lemma = reading.lemma.split("-", len(heads))
        if len(head_lemmas) < len(heads):  # НАТО-то: the last part is only an ending
            return []
        parts: list[FormPart | str] = list(head_lemmas)
        if heads and head_lemmas[0].lower() != heads[0]:  # земјите-членки: the MSD is the head's
            parts[0] = self._part(heads[0], head_lemmas[0], reading.msd) or parts[0]
        elif part := self._part(last, lemma, reading.msd):
            return [*parts, part]
        # The last part has an MSD of its own, or another spelling.
        written = case_of(lemma).apply(last)
        fits = [own for own in self._analyser.without_corpus(written) if own.lemma == lemma]
        for own in sorted(fits, key=lambda own: -likeness(own.msd, reading.msd)):
            if part := self._part(self._analyser.spelling_of(written, own), lemma, own.msd):
                return [*parts, part]
        return [*parts, lemma]

    def _part(self, word: str, lemma: str, msd: str) -> FormPart | None:
        if self._choices.first(msd, word) == lemma.lower():
            return FormPart(Query(msd, word), 0, lemma)
        outputs = self._choices.outputs(msd, word)
        if lemma.lower() not in outputs:
            return None
        return FormPart(Query(msd, word, beyond_first=True), outputs.index(lemma.lower()), lemma)

    def _before_renaming(self, form: str, word: str, reading: Reading) -> list[Reading]:
        """The analyser's readings that may have become this one, those with its MSD first."""
        written = clean(form) if clean(form).lower() == word else case_of(form).apply(word)
        fits = [
            (renamed.msd == reading.msd, own.msd == reading.msd, own)
            for own in self._analyser.without_corpus(written)
            for renamed in self._analyser.in_corpus_terms([own])
            if renamed.lemma == reading.lemma and own.source not in _WITHOUT_LIST
        ]
        return [own for *_, own in sorted(fits, key=lambda fit: fit[:2], reverse=True)]


def _lemma(part: FormPart, outputs: Sequence[str]) -> str:
    """A word that its list does not cover is its own lemma.

    The lists work in lower case, so a name gets its capitals back, unless the clause wrote some.
    """
    output = outputs[part.choice if part.choice < len(outputs) else 0] if outputs else ""
    lemma, listed = output or part.query.word, part.listed
    if lemma != lemma.lower() or listed == listed.lower():
        return lemma
    return listed if lemma == listed.lower() else as_name(lemma, listed)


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
