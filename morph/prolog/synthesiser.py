"""Forms that come from SWI-Prolog. The native synthesiser says which list a lemma goes to."""

from collections.abc import Sequence
from typing import NamedTuple

from morph.analyser.names import as_name
from morph.analyser.reading import COMPOUND, RULE, USER, Analysis
from morph.analyser.synthesiser import Synthesiser
from morph.limits import MAX_WORD_LENGTH
from morph.model.model import Model
from morph.prolog.capitals import with_capitals
from morph.prolog.choices import FormChoices, spellings
from morph.prolog.lists import Lists, Query
from morph.prolog.program import Decision
from morph.tagset.slots import nearest
from morph.text.spelling import clean


class Inflected(NamedTuple):
    forms: list[Analysis]
    decision: Decision = Decision()


class Request(NamedTuple):
    """A form that is wanted, with what the model has for it."""

    lemma: str
    msd: str
    found: list[Analysis]


class Origin(NamedTuple):
    """Where in the lists the forms come from."""

    tag: str
    word: str
    listed: bool = False
    head: str = ""  # the start of a compound, which does not inflect
    # Which of the list's answers, if lemmas that differ only in their capitals share them.
    choices: Sequence[int] = ()


class PrologSynthesiser:
    def __init__(self, synthesiser: Synthesiser, model: Model, lists: Lists) -> None:
        self._synthesiser, self._model, self.lists = synthesiser, model, lists
        self._choices = FormChoices(model)

    def inflect(
        self, wanted: Sequence[tuple[str, str]], rules_only: bool = False
    ) -> list[Inflected]:
        """The forms of each lemma and MSD. With `rules_only`, the list's first answer alone."""
        requests = [
            Request(lemma, msd, [] if rules_only else self._synthesiser.forms(lemma, msd))
            for lemma, msd in wanted
        ]
        return self._inflect(requests, most=1 if rules_only else None)

    def forms(self, lemma: str, msd: str) -> list[Analysis]:
        return self.inflect([(lemma, msd)])[0].forms

    def paradigm(self, lemma: str) -> list[Analysis]:
        """The cells of the native paradigm, in its order, filled by Prolog."""
        cells = self._synthesiser.paradigm(lemma)
        requests: dict[str, Request] = {}
        for cell in cells:
            if cell.source != USER:
                requests.setdefault(cell.msd, Request(cell.lemma, cell.msd, [])).found.append(cell)
        inflected = self._inflect(list(requests.values()), most=None)
        remaining = {msd: list(one.forms) for msd, one in zip(requests, inflected, strict=True)}
        paradigm = []
        for cell in cells:
            if cell.source == USER:
                paradigm.append(cell)
                continue
            # The last variant's place takes any more that Prolog has.
            forms = remaining[cell.msd]
            count = len(forms) if cell is requests[cell.msd].found[-1] else 1
            paradigm += [form._replace(score=1.0) for form in forms[:count]]
            del forms[:count]
        return paradigm

    def _inflect(self, requests: Sequence[Request], most: int | None) -> list[Inflected]:
        origins = [self._origin(request) for request in requests]
        decisions = iter(self.lists.decide([Query(o.tag, o.word, o.listed) for o in origins if o]))
        inflected = []
        for request, origin in zip(requests, origins, strict=True):
            if origin is None:
                inflected.append(Inflected(request.found))
                continue
            decision = next(decisions)
            forms = self._forms(request, origin, [one for one in decision.outputs[:most] if one])
            source = request.found[0].source if origin.listed else RULE
            answers = [
                Analysis(f, request.lemma, request.msd, source, 1 / len(forms)) for f in forms
            ]
            inflected.append(Inflected(answers, decision))
        return inflected

    def _origin(self, request: Request) -> Origin | None:
        lemma, msd, found = request
        word, source = clean(lemma), found[0].source if found else RULE
        if source == USER or len(word) > MAX_WORD_LENGTH:
            return None
        if msd not in self._model.synthesis and self.lists.has(msd):  # a list added by hand
            return Origin(msd, word.lower())
        if source == RULE:
            tags = nearest(msd, self._model.synthesis)
            return Origin(tags[0], word.lower()) if tags else None
        head, hyphen, last = word.rpartition("-") if source == COMPOUND else ("", "", word)
        forms = [cell.form.removeprefix(head + hyphen).lower() for cell in found]
        for spelling in spellings(last):
            paradigm = self._model.lemmas.get(spelling) or ()
            for tag in nearest(msd, (one.msd for one in paradigm)):
                outputs = self._choices.outputs(tag, last.lower())
                if set(forms) <= set(outputs):
                    choices = [] if forms == outputs else list(map(outputs.index, forms))
                    return Origin(tag, last.lower(), True, head + hyphen, choices)
        return None

    def _forms(self, request: Request, origin: Origin, outputs: list[str]) -> list[str]:
        if not origin.listed:
            if request.msd not in self._model.settings.name_tags:
                return outputs
            word = clean(request.lemma)
            return [as_name(one, word) if one == one.lower() else one for one in outputs]
        if outputs and origin.choices:
            outputs = [outputs[n if n < len(outputs) else 0] for n in origin.choices]
        listed = [cell.form.removeprefix(origin.head) for cell in request.found]
        listed += listed[:1] * len(outputs)
        cased = map(with_capitals, outputs, listed)
        return list(dict.fromkeys(origin.head + form for form in cased))
