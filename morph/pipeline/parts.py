"""What a loaded model runs on: the definition, the kernel or Prolog. Not public."""

import os
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from morph import kernel
from morph.analyser.reading import Reading
from morph.errors import ModelError, UsageError
from morph.model.model import Model
from morph.model.store import SHIPPED, ModelFiles
from morph.pipeline.annotator import Annotator
from morph.tagging.interface import DEFAULT, Tagger

if TYPE_CHECKING:
    from morph.analyser.analyser import Analyser
    from morph.analyser.synthesiser import Synthesiser
    from morph.kernel.runner import Runner
    from morph.pipeline.definition import Definition
    from morph.prolog.parts import PrologParts
    from morph.text.tokenizer import Tokenizer

PathLike = str | os.PathLike[str]


class Choices(NamedTuple):
    """What the user asked for besides the model. It can be pickled and hashed."""

    own: tuple[tuple[str, str, str], ...] = ()  # form in lower case, lemma, and MSD or ""
    latin: bool = False
    engine: str = "native"
    lists: str | None = None  # an exported folder, which Prolog runs in place of the model's lists
    lists_changed: tuple[int, ...] = ()  # when, so that a worker does not go on with older lists


class Parts:
    """Each component is imported and made when it is first needed, so that starting is quick."""

    def __init__(self, files: ModelFiles, choices: Choices) -> None:
        self.files, self.choices = files, choices
        self.model = Model(files)
        self._annotators: dict[tuple[bool, bool], Annotator] = {}

    @cached_property
    def definition(self) -> "Definition":
        from morph.pipeline.definition import Definition

        return Definition(self.model, self.choices.own, self.choices.latin)

    @property
    def analyser(self) -> "Analyser":
        return self.definition.analyser

    @property
    def tokenizer(self) -> "Tokenizer":
        return self.definition.tokenizer

    @cached_property
    def synthesiser(self) -> "Synthesiser":
        from morph.analyser.synthesiser import Synthesiser

        return Synthesiser(self.analyser)

    @cached_property
    def without_latin(self) -> "Parts":
        """For the sentences of a text in Latin letters that are in another language."""
        return Parts(self.files, self.choices._replace(latin=False))

    @cached_property
    def prolog(self) -> "PrologParts | None":
        if self.choices.engine != "prolog":
            return None
        from pathlib import Path

        from morph.prolog.parts import PrologParts

        lists = self.choices.lists
        return PrologParts(self.analyser, None if lists is None else Path(lists))

    def readings(self, form: str, msd: str | None = None) -> list[Reading]:
        """All readings of a word, or those as one MSD, with lemmas from the chosen engine."""
        if self.prolog:
            return self.prolog.analyser.readings(form, msd)
        return self.analyser.readings(form) if msd is None else self.analyser.read_as(form, msd)

    def annotator(self, context: bool = True, unwrap: bool = False) -> Annotator:
        if (context, unwrap) not in self._annotators:
            self._annotators[context, unwrap] = self._new_annotator(context, unwrap)
        return self._annotators[context, unwrap]

    def _new_annotator(self, context: bool, unwrap: bool) -> Annotator:
        tagger = native = self._native_tagger(context)
        if self.choices.latin and context:
            from morph.tagging.by_language import ByLanguage

            others = self.without_latin._native_tagger(context)
            tagger = ByLanguage(tagger, others, self.analyser.lexicon)
        if self._has_kernel and tagger is native and not unwrap:
            if self.prolog:
                from morph.prolog.annotator import PrologAnnotator

                return PrologAnnotator(self._runner, context, self.prolog.analyser)
            from morph.kernel.annotator import KernelAnnotator

            return KernelAnnotator(self._runner, context)
        if self.prolog:
            tagger = self.prolog.tagger(tagger)
        return Annotator(lambda: self.tokenizer, tagger, unwrap)

    def _native_tagger(self, context: bool) -> Tagger:
        if not self._has_kernel:
            return self.definition.tagger(context)
        from morph.kernel.annotator import KernelTagger

        return KernelTagger(self._runner, context)

    @cached_property
    def _has_kernel(self) -> bool:
        """The kernel does not run the papers' taggers."""
        return self.files.manifest.get("tagger") in (None, DEFAULT) and kernel.is_in_use()

    @cached_property
    def _runner(self) -> "Runner":
        from morph.kernel.runner import Runner

        own = {key for form, _, _ in self.choices.own for key in (form, form.removesuffix("."))}
        return Runner(self.files, lambda: self.definition, own, self.choices.latin)

    def tag_named(self, msd: str) -> str:
        """The model's own tag, or else a valid MSD in the version 6 layout."""
        if msd in self.model.synthesis:
            return msd
        from morph.tagset.msd import canonical

        try:
            return canonical(msd)
        except UsageError:
            if self.files.manifest.get("tagset") != "other":
                raise
        return msd

    def __reduce__(self) -> tuple[Callable[..., "Parts"], tuple[object, ...]]:
        directory = None if self.files.folder == SHIPPED else self.files.folder
        return _reload, (directory, tuple(self.files.manifest["files"].items()), self.choices)


@lru_cache(maxsize=4)
def _reload(
    directory: PathLike | None, checksums: tuple[tuple[str, str], ...], choices: Choices
) -> Parts:
    """A process opens a pickled model once, however many copies of it arrive."""
    files = ModelFiles(directory)
    if files.manifest["files"] != dict(checksums):
        raise ModelError(f"the model in {files.directory} is not the one that was pickled")
    return Parts(files, choices)


def load_parts(
    path: PathLike | None = None,
    lexicon: PathLike | None = None,
    latin: bool = False,
    engine: str | None = None,
    *,
    lists: PathLike | None = None,
    encoding: str | None = None,
) -> Parts:
    """`encoding` is that of the command's input. It holds for a lexicon that is not in Unicode."""
    own: tuple[tuple[str, str, str], ...] = ()
    if lexicon is not None:
        from morph.formats.lexicon import read_own_words
        from morph.text.spelling import fold

        words = read_own_words(lexicon, encoding)
        own = tuple((fold(form), lemma, msd) for form, lemma, msd in words)
    return Parts(ModelFiles(path), _with_lists(Choices(own, latin), engine, lists))


def _with_lists(choices: Choices, engine: str | None, lists: PathLike | None) -> Choices:
    if engine not in (None, "native", "prolog"):
        raise UsageError(f"unknown engine {engine!r}; choose native or prolog")
    if lists is None:
        return choices._replace(engine=engine or "native")
    if engine == "native":
        raise UsageError("only Prolog runs a folder of lists; leave out the engine, or the lists")
    from pathlib import Path

    from morph.prolog.folder import export_folder, last_changes

    folder = export_folder(Path(lists))
    return choices._replace(engine="prolog", lists=str(folder), lists_changed=last_changes(folder))
