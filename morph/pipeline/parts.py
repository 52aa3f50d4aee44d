"""The components of a loaded model, and how they are joined. Not public."""

import os
from collections.abc import Callable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from morph.analyser.analyser import Analyser, UserWords
from morph.analyser.reading import Reading
from morph.analyser.synthesiser import Synthesiser
from morph.cache import TextCache
from morph.errors import ModelError, UsageError
from morph.model.model import Model
from morph.model.store import SHIPPED, ModelFiles
from morph.pipeline.annotator import Annotator
from morph.tagging.interface import DEFAULT, BestReading, Tagger
from morph.tagging.word_type import WordType, word_type
from morph.tagset.msd import canonical
from morph.text.spelling import clean, fold
from morph.text.tokenizer import Tokenizer

if TYPE_CHECKING:
    from morph.prolog.parts import PrologParts

PathLike = str | os.PathLike[str]

CACHED_FORMS = 70_000


class Choices(NamedTuple):
    """What the user asked for besides the model. It can be pickled and hashed."""

    own: tuple[tuple[str, str, str], ...] = ()  # form in lower case, lemma, and MSD or ""
    latin: bool = False
    engine: str = "native"
    lists: Path | None = None  # an exported folder, which Prolog runs in place of the model's lists
    lists_changed: tuple[int, ...] = ()  # when, so that a worker does not go on with older lists


class Parts:
    """Each component is made when it is first needed."""

    def __init__(self, files: ModelFiles, choices: Choices) -> None:
        self.files, self.choices = files, choices
        self.model = Model(files)

    @cached_property
    def own(self) -> UserWords:
        words: dict[str, list[tuple[str, str]]] = {}
        for form, lemma, msd in self.choices.own:
            words.setdefault(form, []).append((lemma, msd))
        return words

    @cached_property
    def analyser(self) -> Analyser:
        return Analyser(self.model, self.own, self.choices.latin)

    @cached_property
    def synthesiser(self) -> Synthesiser:
        return Synthesiser(self.analyser)

    @cached_property
    def tokenizer(self) -> Tokenizer:
        own = (form for form in self.own if form.endswith("."))
        return Tokenizer([*self.model.settings.abbreviations, *own], self.analyser.lexicon.msds)

    @cached_property
    def types(self) -> TextCache[WordType]:
        """The one cache on the way to a lemma: a form is analysed once, however often it occurs."""
        return TextCache(self.type_of, CACHED_FORMS)

    def type_of(self, form: str) -> WordType:
        readings = self.analyser.readings(form)
        return word_type(clean(form), readings, self.analyser.spelling_of(form, readings[0]))

    @cached_property
    def without_latin(self) -> "Parts":
        """For the sentences of a text in Latin letters that are in another language."""
        return Parts(self.files, self.choices._replace(latin=False))

    @cached_property
    def prolog(self) -> "PrologParts | None":
        if self.choices.engine != "prolog":
            return None
        from morph.prolog.parts import PrologParts

        return PrologParts(self.analyser, self.choices.lists)

    def readings(self, form: str, msd: str | None = None) -> list[Reading]:
        """All readings of a word, or those as one MSD, with lemmas from the chosen engine."""
        if self.prolog:
            return self.prolog.analyser.readings(form, msd)
        return self.analyser.readings(form) if msd is None else self.analyser.read_as(form, msd)

    def annotator(self, context: bool = True) -> Annotator:
        return self._in_context if context else self._context_free

    @cached_property
    def _in_context(self) -> Annotator:
        tagger = self._tagger()
        if self.choices.latin:
            from morph.tagging.by_language import ByLanguage

            tagger = ByLanguage(tagger, self.without_latin._tagger(), self.analyser.lexicon)
        return Annotator(self.tokenizer, self._with_engine(tagger))

    @cached_property
    def _context_free(self) -> Annotator:
        return Annotator(self.tokenizer, self._with_engine(BestReading(self.types)))

    def _with_engine(self, tagger: Tagger) -> Tagger:
        return self.prolog.tagger(tagger) if self.prolog else tagger

    def _tagger(self) -> Tagger:
        name = self.files.manifest.get("tagger")
        if name is None:
            return BestReading(self.types)
        if name == DEFAULT:
            from morph.tagging.default import DefaultTagger

            return DefaultTagger(self.model, self.types)
        from morph.tagging.adapter import PaperTagger

        return PaperTagger(name, self.analyser, self.types)

    def tag_named(self, msd: str) -> str:
        """The model's own tag, or else a valid MSD in the version 6 layout."""
        if msd in self.model.synthesis:
            return msd
        try:
            return canonical(msd)
        except UsageError:
            if self.files.manifest.get("tagset") != "other":
                raise
        return msd

    def __reduce__(self) -> tuple[Callable[..., "Parts"], tuple[object, ...]]:
        directory = None if self.files.directory == SHIPPED else self.files.directory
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
    from morph.prolog.folder import export_folder, last_changes

    folder = export_folder(Path(lists))
    return choices._replace(engine="prolog", lists=folder, lists_changed=last_changes(folder))
