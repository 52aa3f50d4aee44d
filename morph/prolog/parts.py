"""The components that run a model's lists in SWI-Prolog, or a folder's lists in their place."""

from functools import cached_property
from pathlib import Path

from morph.analyser.analyser import Analyser
from morph.analyser.synthesiser import Synthesiser
from morph.prolog.analyser import PrologAnalyser
from morph.prolog.choices import FormChoices, LemmaChoices
from morph.prolog.folder import FolderLists
from morph.prolog.lists import Lists, ModelLists
from morph.prolog.session import solve
from morph.prolog.synthesiser import PrologSynthesiser
from morph.prolog.tagger import PrologTagger
from morph.tagging.interface import Tagger


class PrologParts:
    """Each direction is loaded when it is first needed."""

    def __init__(self, analyser: Analyser, folder: Path | None) -> None:
        self._native, self._model, self._folder = analyser, analyser.model, folder
        solve("true")  # say now if SWI-Prolog is missing

    @cached_property
    def analyser(self) -> PrologAnalyser:
        model = self._model
        lists: Lists = (
            FolderLists(self._folder, "analysis", model.analysis)
            if self._folder
            else ModelLists(model.analysis, LemmaChoices(model))
        )
        lists.load()
        return PrologAnalyser(self._native, lists)

    @cached_property
    def synthesiser(self) -> PrologSynthesiser:
        model = self._model
        lists: Lists = (
            FolderLists(self._folder, "synthesis", model.synthesis)
            if self._folder
            else ModelLists(model.synthesis, FormChoices(model))
        )
        lists.load()
        return PrologSynthesiser(Synthesiser(self._native), model, lists)

    def tagger(self, native: Tagger) -> Tagger:
        return PrologTagger(native, self.analyser)
