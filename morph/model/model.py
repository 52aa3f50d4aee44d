"""An open model: its tables, each read when it is first needed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from morph.model.store import ModelFiles

if TYPE_CHECKING:
    from morph.model.format1 import Format1
    from morph.model.format2 import Format2
    from morph.model.records import Count, ListedForm, Listing, Settings, Share, Table, Weights
    from morph.rules.rule_set import RuleSet


class Model:
    def __init__(self, files: ModelFiles) -> None:
        self.files = files
        if files.manifest["format"] == 1:
            files.require("settings.json", "forms.trie", "forms.table")
        else:
            files.require("settings.table", "forms.table")

    @cached_property
    def _stored(self) -> Format1 | Format2:
        """A reader is imported only now, since the kernel often does without."""
        if self.files.manifest["format"] == 1:
            from morph.model.format1 import Format1

            return Format1(self.files)
        from morph.model.format2 import Format2

        return Format2(self.files)

    @cached_property
    def settings(self) -> Settings:
        return self._stored.settings()

    @cached_property
    def forms(self) -> Table[ListedForm]:
        """By the form in lower case."""
        return self._stored.forms()

    @cached_property
    def lemmas(self) -> Table[Sequence[Listing]]:
        """The paradigm of each lemma."""
        return self._stored.lemmas()

    @cached_property
    def endings(self) -> Table[Sequence[Share]]:
        """The likely MSDs of a new word, by `ending_key`."""
        return self._stored.endings()

    @cached_property
    def spellings(self) -> Table[Sequence[Listing]] | None:
        """For a word as people type it, the standard spellings that it may stand for.

        In place of an MSD, each listing names the kind of difference.
        """
        return self._stored.spellings()

    @cached_property
    def analysis(self) -> RuleSet:
        """The decision list of each MSD, from a form to its lemma, both in lower case."""
        return self._stored.rules("analysis")

    @cached_property
    def synthesis(self) -> RuleSet:
        """The decision list of each MSD, from a lemma to its form."""
        return self._stored.rules("synthesis")

    @cached_property
    def counts(self) -> Table[Sequence[Count]] | None:
        """What a training corpus had for each form in lower case, if the model has one."""
        return self._stored.counts()

    @cached_property
    def corpus_tags(self) -> Mapping[str, Sequence[Share]]:
        """Which tags of the training corpus each of our MSDs becomes."""
        return self._stored.corpus_tags()

    @cached_property
    def corpus_lemmas(self) -> RuleSet:
        """A decision list for each category, from our lemma to the training corpus's."""
        return self._stored.rules("corpus-lemmas")

    @cached_property
    def lemma_weights(self) -> Weights:
        return self._stored.weights("lemmas")

    @cached_property
    def tag_weights(self) -> Weights:
        return self._stored.weights("tags")
