"""The public object."""

import warnings
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Literal

from morph.analyser.reading import KNOWN, Analysis, Reading
from morph.errors import UsageError, WrongType
from morph.pipeline.annotator import Token
from morph.pipeline.parts import Parts, PathLike, load_parts

if TYPE_CHECKING:
    from morph.search.terms import Indexer, Term


class Morph:
    """A loaded model; `morph.load()` makes one. Safe to share between threads, cheap to pickle."""

    def __init__(self, parts: Parts) -> None:
        self._parts = parts
        self._indexers: dict[bool, Indexer] = {}

    def __reduce__(self) -> tuple[type["Morph"], tuple[Parts]]:
        return type(self), (self._parts,)

    def analyse(self, word: str, msd: str | None = None) -> list[Analysis]:
        """All readings, best first. With `msd`, only readings as that MSD."""
        if not (form := self._one_word(word, "analyse", "tag")):
            return []
        readings = self._parts.readings(form, None if msd is None else self._tag(msd, "analyse"))
        return [Analysis(word, *reading) for reading in readings]

    def synthesise(self, lemma: str, msd: str) -> list[str]:
        """The form, or the forms where the language has variants."""
        tag, lemma = self._tag(msd, "synthesise"), _string(lemma, "synthesise", "a lemma").strip()
        synthesiser = (self._parts.prolog or self._parts).synthesiser
        forms = [answer.form for answer in synthesiser.forms(lemma, tag)] if lemma else []
        if not forms:
            self._warn_if_inflected(lemma, tag)
        return forms

    def paradigm(self, lemma: str) -> list[Analysis]:
        lemma = _string(lemma, "paradigm", "a lemma").strip()
        cells = (self._parts.prolog or self._parts).synthesiser.paradigm(lemma) if lemma else []
        if not cells:
            self._warn_if_inflected(lemma)
        return cells

    def lemmatize(self, text: str, *, context: bool = True, unwrap: bool = False) -> list[str]:
        """With `unwrap`, only a blank line, a heading or a list item ends a paragraph."""
        return self._parts.annotator(context, unwrap).lemmas(_string(text, "lemmatize", "a text"))

    def tag(self, text: str, *, unwrap: bool = False) -> list[list[Token]]:
        return list(self._parts.annotator(unwrap=unwrap).tokens(_string(text, "tag", "a text")))

    def tag_words(self, forms: Iterable[str]) -> list[Analysis]:
        """The chosen reading of each word of one sentence that is already tokenized."""
        if isinstance(forms, str | bytes) or not isinstance(forms, Iterable):
            raise WrongType(f"tag_words takes a list of words, not {type(forms).__name__}")
        words = [_string(form, "tag_words", "each word") for form in forms]
        if not all(words):
            raise UsageError("tag_words takes a list of words, none of them empty")
        readings = self._parts.annotator().tagger.readings(words)
        return [Analysis(form, *reading) for form, reading in zip(words, readings, strict=True)]

    def index_terms(
        self, text: str, *, context: bool = True, families: bool = True, unwrap: bool = False
    ) -> list["Term"]:
        """The words of a document as terms for a search index, with offsets for highlighting.

        With `families`, a derived word has the term of its base word: читање that of чита.
        """
        text = _string(text, "index_terms", "a text")
        return self._indexer(families).index_terms(text, context, unwrap)

    def query_lemmas(self, word: str, *, families: bool = True) -> list[str]:
        """All plausible lemmas of a query word, as index terms, the likeliest first."""
        word = self._one_word(word, "query_lemmas", "index_terms")
        return self._indexer(families).query_lemmas(word)

    def explain(self, analysis: Analysis) -> str:
        """The clause that takes the form to the lemma, as Prolog; empty if the lists have none."""
        from morph.prolog.explanation import explanation

        if not all(hasattr(analysis, name) for name in ("form", "lemma", "msd")):
            raise WrongType(f"explain takes a result of analyse, not {type(analysis).__name__}")
        if prolog := self._parts.prolog:
            return prolog.analyser.explain(analysis.form.strip(), analysis.lemma, analysis.msd)
        reading = Reading(analysis.lemma, analysis.msd, getattr(analysis, "source", ""), 1.0)
        spelling = self._parts.analyser.spelling_of(analysis.form.strip(), reading)
        return explanation(self._parts.model.analysis, analysis.msd, spelling, analysis.lemma)

    def knows(self, word: str) -> bool:
        """Whether the word is listed, so that its readings are no guesses."""
        form = _string(word, "knows", "a word").strip()
        return bool(form) and any(r.source in KNOWN for r in self._parts.analyser.readings(form))

    def entries(self) -> Iterator[tuple[str, str, str]]:
        """Every form, lemma and MSD of the model's lexicon."""
        return self._parts.analyser.lexicon.entries()

    def _indexer(self, families: bool) -> "Indexer":
        if families not in self._indexers:
            from morph.search.terms import Indexer

            self._indexers[families] = Indexer(self._parts, families)
        return self._indexers[families]

    def _tag(self, msd: str, method: str) -> str:
        return self._parts.tag_named(_string(msd, method, "an MSD"))

    def _warn_if_inflected(self, lemma: str, tag: str = "") -> None:
        if lemma and (reason := self._parts.synthesiser.not_a_lemma(lemma, tag)):
            warnings.warn(reason, stacklevel=3)

    def _one_word(self, word: str, method: str, for_texts: str) -> str:
        form = _string(word, method, "a word").strip()
        if len(form.split(maxsplit=1)) > 1 and not self.knows(form):
            advice = f"{method} takes one word, and {form[:40]!r} is several; see {for_texts}"
            warnings.warn(advice, stacklevel=3)
        return form


def _string(value: object, method: str, what: str) -> str:
    if isinstance(value, str):
        return value
    if value is None or (isinstance(value, float) and value != value):  # NaN
        given = f"{value}; leave out missing values, or fill them with ''"
    elif isinstance(value, bytes):
        given = "bytes; decode them first"
    else:
        given = type(value).__name__
    raise WrongType(f"{method} takes {what} as one string, not {given}")


def load(
    path: PathLike | None = None,
    *,
    lexicon: PathLike | None = None,
    latin: bool = False,
    engine: Literal["native", "prolog"] | None = None,
    lists: PathLike | None = None,
) -> Morph:
    """Open the shipped model, or the one in a directory.

    `lexicon` is a file of your own words, which override the model's. `latin` reads
    Macedonian sentences that are typed in Latin letters. With `engine="prolog"`, SWI-Prolog runs
    the decision lists. `lists` has it run a folder from `morph export prolog` instead, as edited;
    such a folder is a program, to be trusted like one.
    """
    for name, value in (("path", path), ("lexicon", lexicon), ("lists", lists)):
        if not (value is None or isinstance(value, str) or hasattr(value, "__fspath__")):
            raise WrongType(f"load takes {name} as the name of a file, not {type(value).__name__}")
    parts = load_parts(path, lexicon, latin, engine, lists=lists)
    if parts.prolog:
        parts.prolog.analyser.lists.load()  # a fault in the lists is reported now
    return Morph(parts)
