"""Forms that come from SWI-Prolog. The native synthesiser says which list a lemma goes to."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from morph.analyser.appositions import inflected_twice
from morph.analyser.lexicon import Lexicon
from morph.analyser.reading import COMPOUND, RULE, USER, Analysis
from morph.analyser.synthesiser import Synthesiser
from morph.limits import MAX_WORD_LENGTH
from morph.model.model import Model
from morph.prolog.choices import FormChoices, spellings
from morph.prolog.lists import Lists, Query
from morph.prolog.program import Decision
from morph.tagset.slots import nearest
from morph.text.spelling import clean

_PLURAL = "Ncfpnn"  # `nearest` turns it into the plural of a noun of another gender


class Inflected(NamedTuple):
    forms: list[Analysis]
    decision: Decision = Decision()


class Request(NamedTuple):
    """A form that is wanted, with what the model has for it."""

    lemma: str
    msd: str
    found: list[Analysis]


class LemmaPart(NamedTuple):
    """A lemma, or a part of a compound, that a list inflects."""

    query: Query
    # Which of the list's answers, if not all: lemmas that differ only in capitals share them.
    choices: Sequence[int]


class PrologSynthesiser:
    def __init__(self, synthesiser: Synthesiser, model: Model, lists: Lists) -> None:
        self._synthesiser, self._model, self.lists = synthesiser, model, lists
        self._choices, self._lexicon = FormChoices(model), Lexicon(model)

    def inflect(
        self, wanted: Sequence[tuple[str, str]], rules_only: bool = False
    ) -> list[Inflected]:
        """The forms of each lemma and MSD. With `rules_only`, the list's first answer alone."""
        requests = [
            Request(lemma, msd, [] if rules_only else self._synthesiser.forms(lemma, msd))
            for lemma, msd in wanted
        ]
        return self._inflect(requests, rules_only)

    def forms(self, lemma: str, msd: str) -> list[Analysis]:
        return self.inflect([(lemma, msd)])[0].forms

    def paradigm(self, lemma: str) -> list[Analysis]:
        """The cells of the native paradigm, in its order, filled by Prolog."""
        cells = self._synthesiser.paradigm(lemma)
        requests: dict[str, Request] = {}
        for cell in cells:
            if cell.source != USER:
                requests.setdefault(cell.msd, Request(cell.lemma, cell.msd, [])).found.append(cell)
        inflected = self._inflect(list(requests.values()))
        remaining = {msd: list(one.forms) for msd, one in zip(requests, inflected, strict=True)}
        paradigm = []
        for cell in cells:
            if cell.source == USER:
                paradigm.append(cell)
                continue
            # If Prolog has more variants than the model, they all go into the MSD's last cell.
            forms = remaining[cell.msd]
            count = len(forms) if cell is requests[cell.msd].found[-1] else 1
            paradigm += [form._replace(score=cell.score) for form in forms[:count]]
            del forms[:count]
        return paradigm

    def _inflect(self, requests: Sequence[Request], rules_only: bool = False) -> list[Inflected]:
        origins = [self._origin(request, rules_only) for request in requests]
        queries = [part.query for parts in origins for part in parts if isinstance(part, LemmaPart)]
        decided = dict(zip(queries, self.lists.decide(queries), strict=True))
        inflected = []
        for request, parts in zip(requests, origins, strict=True):
            asked = [part for part in parts if isinstance(part, LemmaPart)]
            if not asked:
                inflected.append(Inflected(request.found))
                continue
            outputs = (
                _chosen(part, decided[part.query]) if isinstance(part, LemmaPart) else [part]
                for part in parts
            )
            source = request.found[0].source if asked[0].query.beyond_first else RULE
            joined = map("-".join, product(*outputs))
            forms = list(dict.fromkeys(self._cased(form, request, source) for form in joined))
            lemma, msd, _ = request
            answers = [Analysis(form, lemma, msd, source, 1 / len(forms)) for form in forms]
            inflected.append(Inflected(answers, decided[asked[0].query]))
        return inflected

    def _origin(self, request: Request, rules_only: bool) -> list[LemmaPart | str]:
        """The form's parts between hyphens. A string is one that no list makes."""
        lemma, msd, found = request
        word, source = clean(lemma).lower(), found[0].source if found else RULE
        if source == USER or len(clean(lemma)) > MAX_WORD_LENGTH:
            return []
        choices = [0] if rules_only else []
        if msd not in self._model.synthesis and self.lists.has(msd):  # a list added by hand
            return [LemmaPart(Query(msd, word), choices)]
        if source == RULE:
            if not (rules_only or found) and self._synthesiser.obstacle(lemma, msd):
                return []
            tags = nearest(msd, self._model.synthesis)
            return [LemmaPart(Query(tag, word), choices) for tag in tags[:1]]
        forms = [cell.form.lower() for cell in found]
        if source == COMPOUND:
            return self._parts_of_compound(word, msd, forms)
        part = self._listed(clean(lemma), msd, forms)
        return [part] if part else []

    def _parts_of_compound(self, word: str, msd: str, forms: list[str]) -> list[LemmaPart | str]:
        head, _, last = word.rpartition("-")
        if not inflected_twice(head, last, self._lexicon):
            part = self._listed(last, msd, [form.removeprefix(f"{head}-") for form in forms])
            return [head, part] if part else []
        # The MSD is that of the first noun. The second shows only the number.
        first = self._listed(head, msd, [form.rpartition("-")[0] for form in forms])
        end = forms[0].rpartition("-")[2]
        second = self._listed(last, _PLURAL, [end]) if end != last else None
        if second and not second.choices:
            second = second._replace(choices=[0])
        return [first, second or end] if first else []

    def _listed(self, lemma: str, msd: str, forms: list[str]) -> LemmaPart | None:
        """The list that has these forms of a listed lemma."""
        for spelling in spellings(lemma):
            paradigm = self._model.lemmas.get(spelling) or ()
            for tag in nearest(msd, (one.msd for one in paradigm)):
                outputs = self._choices.outputs(tag, lemma.lower())
                if set(forms) <= set(outputs):
                    choices = [] if forms == outputs else list(map(outputs.index, forms))
                    return LemmaPart(Query(tag, lemma.lower(), beyond_first=True), choices)
        return None

    def _cased(self, form: str, request: Request, source: str) -> str:
        """With the capitals of the listed form or else of the lemma, unless a clause wrote some."""
        listed = [] if source == RULE else [cell.form for cell in request.found]
        if form != form.lower():
            return form
        new = self._synthesiser.in_case_of(form, clean(request.lemma), request.msd)
        return next((one for one in listed if one.lower() == form), new)


def _chosen(part: LemmaPart, decision: Decision) -> list[str]:
    outputs = [output for output in decision.outputs if output]
    if not (outputs and part.choices):
        return outputs
    return [outputs[choice if choice < len(outputs) else 0] for choice in part.choices]
