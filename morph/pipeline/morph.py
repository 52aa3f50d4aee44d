"""The public object."""

import os
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from morph.analyser.lists import Lists
from morph.analyser.proposer import Proposer, UserWords
from morph.analyser.reading import KNOWN, Analysis
from morph.analyser.synthesiser import Synthesiser
from morph.errors import ModelError, UsageError
from morph.model.store import SHIPPED, ModelFiles
from morph.pipeline.annotator import Annotator, ContextFreeAnnotator, Token
from morph.tagging.interface import BestReading, load_tagger
from morph.tagset.msd import canonical
from morph.text.spelling import fold
from morph.text.tokenizer import Tokenizer

if TYPE_CHECKING:
    from morph.search.terms import Term

PathLike = str | os.PathLike[str]


class Parts:
    """The components of a loaded model, each made when first needed. Not public."""

    def __init__(
        self, files: ModelFiles, own: UserWords, latin: bool, lists: Lists | None = None
    ) -> None:
        self.files, self.own, self.latin = files, own, latin
        self.lists = lists or Lists(files)
        self.proposer = Proposer(files, self.lists, own, latin)

    @cached_property
    def synthesiser(self) -> Synthesiser:
        return Synthesiser(self.proposer)

    @cached_property
    def tokenizer(self) -> Tokenizer:
        own = (form for form in self.own if form.endswith("."))
        return Tokenizer([*self.files.read_json("settings.json")["abbreviations"], *own])

    @cached_property
    def _in_context(self) -> Annotator:
        return Annotator(self.tokenizer, load_tagger(self.files, self.proposer))

    @cached_property
    def _context_free(self) -> Annotator:
        return ContextFreeAnnotator(self.tokenizer, BestReading(self.proposer), self.proposer)

    def annotator(self, context: bool = True) -> Annotator:
        return self._in_context if context else self._context_free

    def tag_named(self, msd: str) -> str:
        """The model's own tag, or else a valid MSD in the version 6 layout."""
        if msd in self.lists.synthesis:
            return msd
        try:
            return canonical(msd)
        except UsageError:
            if self.files.manifest.get("tagset") != "other":
                raise
        return msd

    def __reduce__(self) -> tuple[Any, ...]:
        directory = None if self.files.directory == SHIPPED else self.files.directory
        own = tuple((form, tuple(entries)) for form, entries in self.own.items())
        return _reload, (directory, tuple(self.files.manifest["files"].items()), own, self.latin)


@lru_cache(maxsize=4)
def _reload(directory: PathLike | None, checksums: Any, own: Any, latin: bool) -> Parts:
    """A process opens a pickled model once, however many copies of it arrive."""
    files = ModelFiles(directory)
    if files.manifest["files"] != dict(checksums):
        raise ModelError(f"the model in {files.directory} is not the one that was pickled")
    return Parts(files, dict(own), latin)


class Morph:
    """A loaded model; `morph.load()` makes one. Safe to share between threads, cheap to pickle."""

    def __init__(self, parts: Parts) -> None:
        self._parts = parts

    def analyse(self, word: str, msd: str | None = None) -> list[Analysis]:
        """All readings, best first. With `msd`, only readings as that MSD."""
        if not word.strip():
            return []
        proposer = self._parts.proposer
        if msd is None:
            readings = proposer.readings(word.strip())
        else:
            readings = proposer.read_as(word.strip(), self._parts.tag_named(msd))
        return [Analysis(word, *reading) for reading in readings]

    def synthesise(self, lemma: str, msd: str) -> list[str]:
        """The form, or the forms where the language has variants."""
        tag = self._parts.tag_named(msd)
        found = self._parts.synthesiser.forms(lemma.strip(), tag) if lemma.strip() else []
        return [answer.form for answer in found]

    def paradigm(self, lemma: str) -> list[Analysis]:
        return self._parts.synthesiser.paradigm(lemma.strip()) if lemma.strip() else []

    def lemmatize(self, text: str, *, context: bool = True) -> list[str]:
        return self._parts.annotator(context).lemmas(text)

    def tag(self, text: str) -> list[list[Token]]:
        return list(self._parts.annotator().tokens(text))

    def tag_words(self, forms: Sequence[str]) -> list[Analysis]:
        """The chosen reading of each word of one sentence that is already tokenized."""
        if isinstance(forms, str) or not all(forms):
            raise UsageError("tag_words takes a list of words, none of them empty")
        readings = self._parts.annotator().tagger.readings(forms)
        return [Analysis(form, *reading) for form, reading in zip(forms, readings, strict=True)]

    def index_terms(
        self, text: str, *, context: bool = True, families: bool = True
    ) -> list["Term"]:
        """The words of a document as terms for a search index, with offsets for highlighting.

        With `families`, a derived word has the term of its base word: читање that of чита.
        """
        from morph.search.terms import indexer

        return list(indexer(self._parts, families).index_terms(text, context))

    def query_lemmas(self, word: str, *, families: bool = True) -> list[str]:
        """All plausible lemmas of a query word, as index terms, the likeliest first."""
        from morph.search.terms import indexer

        return indexer(self._parts, families).query_lemmas(word.strip())

    def explain(self, analysis: Analysis) -> str:
        """The clause that takes the form to the lemma, as Prolog; empty if the lists have none."""
        return explanation(self._parts.lists.analysis, analysis.msd, analysis.form, analysis.lemma)

    def knows(self, word: str) -> bool:
        """Whether the word is listed, so that its readings are no guesses."""
        return any(analysis.source in KNOWN for analysis in self.analyse(word))

    def entries(self) -> Iterator[tuple[str, str, str]]:
        """Every form, lemma and MSD of the model's lexicon."""
        return self._parts.proposer.lexicon.entries()


def explanation(lists: Any, tag: str, given: str, answer: str) -> str:
    from morph.prolog.syntax import clause_text

    word = fold(given)
    clause = lists[tag].match(word) if tag in lists else None
    return clause_text(tag, clause) if clause and clause.apply(word) == fold(answer) else ""


def load_parts(
    path: PathLike | None = None,
    lexicon: PathLike | None = None,
    latin: bool = False,
    engine: str = "native",
    *,
    encoding: str | None = None,
) -> Parts:
    """`encoding` is that of the command's input. It holds for a lexicon that is not in Unicode."""
    own: dict[str, list[tuple[str, str]]] = {}
    if lexicon is not None:
        from morph.formats.lexicon import read_own_words

        for form, lemma, msd in read_own_words(lexicon, encoding):
            own.setdefault(fold(form), []).append((lemma, msd))
    files = ModelFiles(path)
    if engine == "prolog":
        from morph.prolog.lists import PrologLists

        return Parts(files, own, latin, PrologLists(files))
    return Parts(files, own, latin)


def load(
    path: PathLike | None = None, *, lexicon: PathLike | None = None, latin: bool = False
) -> Morph:
    """Open the shipped model, or the one in a directory.

    `lexicon` is a file of your own words, which override the model's. `latin` reads words in
    Latin letters as Macedonian where the lexicon has them.
    """
    return Morph(load_parts(path, lexicon, latin))
