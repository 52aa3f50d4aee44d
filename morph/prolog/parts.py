"""The components that run a model's lists in SWI-Prolog, or a folder's lists in their place."""

from functools import cached_property
from pathlib import Path

from morph.analyser.analyser import Analyser
from morph.analyser.synthesiser import Synthesiser
from morph.prolog.analyser import PrologAnalyser
from morph.prolog.choices import Alternatives, FormChoices, LemmaChoices
from morph.prolog.folder import FolderLists
from morph.prolog.lists import Direction, Lists, ModelLists
from morph.prolog.session import solve
from morph.prolog.synthesiser import PrologSynthesiser
from morph.prolog.tagger import PrologTagger
from morph.rules.rule_set import RuleSet
from morph.tagging.interface import Tagger


class PrologParts:
    """Each direction is loaded when it is first needed."""

    def __init__(self, analyser: Analyser, folder: Path | None) -> None:
        self._native, self._model, self._folder = analyser, analyser.model, folder
        solve("true")  # say now if SWI-Prolog is missing

    @cached_property
    def analyser(self) -> PrologAnalyser:
        lists = self._lists("analysis", self._model.analysis, LemmaChoices(self._model))
        return PrologAnalyser(self._native, lists)

    @cached_property
    def synthesiser(self) -> PrologSynthesiser:
        lists = self._lists("synthesis", self._model.synthesis, FormChoices(self._model))
        return PrologSynthesiser(Synthesiser(self._native), self._model, lists)

    def tagger(self, native: Tagger) -> Tagger:
        return PrologTagger(native, self.analyser)

    def _lists(self, direction: Direction, learned: RuleSet, choices: Alternatives) -> Lists:
        """Loaded at once, so that a fault comes before any output and forked workers share them."""
        folder = self._folder
        lists = FolderLists(folder, direction, learned) if folder else ModelLists(learned, choices)
        lists.load()
        return lists
