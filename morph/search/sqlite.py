"""A tokenizer for SQLite's full-text search, FTS5, by way of APSW.

    register_tokenizer(db)
    db.execute("CREATE VIRTUAL TABLE articles USING fts5(body, tokenize = 'morph')")

FTS5 numbers the words of a text, and a phrase is a run of numbers. Several terms may share one
number: in a document they are all indexed, and in a query any one of them matches.
"""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

import morph
from morph.errors import UsageError, WrongType, needs_extra
from morph.search.terms import Term, bare

with needs_extra("sqlite"):
    import apsw

__all__ = ["register_tokenizer"]

# What APSW takes for each word: its offsets in bytes, and its terms.
FtsToken = tuple[int, int, *tuple[str, ...]]


class TermPosition(NamedTuple):
    """One position of a text, `text[start:end]`, and its terms."""

    start: int
    end: int
    terms: list[str]


def register_tokenizer(
    db: apsw.Connection, mk: morph.Morph | None = None, name: str = "morph"
) -> None:
    """Let the connection's FTS5 tables use `tokenize = 'morph'`. Every connection needs this.

    `mk` is the model, by default the shipped one. A table may ask for `'morph families 1'` or
    `'morph context 0'`: these are the options of `index_terms`.
    """
    if not isinstance(db, apsw.Connection):
        raise WrongType(
            "register_tokenizer takes an apsw.Connection: "
            "Python's own sqlite3 has no way to add a tokenizer"
        )
    db.register_fts5_tokenizer(name, partial(_tokenizer, mk or morph.load()))


def _tokenizer(mk: morph.Morph, _: apsw.Connection, arguments: list[str]) -> "apsw.Tokenizer":
    options = _options(arguments)

    def tokenize(utf8: bytes, reason: int, _locale: str | None) -> Iterator[FtsToken]:
        text = utf8.decode(errors="surrogateescape")
        if reason & apsw.FTS5_TOKENIZE_QUERY:
            is_prefix = bool(reason & apsw.FTS5_TOKENIZE_PREFIX)
            words = _query_words(mk, text, options["families"], is_prefix)
        else:
            words = _words(mk.index_terms(text, **options))
        for start, end, terms in _in_bytes(text, words):
            yield start, end, *terms

    return tokenize


def _options(arguments: list[str]) -> dict[str, bool]:
    options = {"families": False, "context": True}
    names, values = arguments[::2], arguments[1::2]
    if len(names) != len(values) or set(names) - options.keys() or set(values) - {"0", "1"}:
        raise UsageError(
            "the tokenizer takes 'families' and 'context', each followed by 0 or 1, "
            f"not {' '.join(arguments)!r}"
        )
    return options | {name: value == "1" for name, value in zip(names, values, strict=True)}


def _words(terms: Iterable[Term]) -> list[TermPosition]:
    """Each part of a compound is a word, so that "веб страница" finds веб-страниците.

    Any other token is one word, and has the terms of the words inside it beside its own.
    """
    words = []
    for whole, *inner in _by_token(terms):
        if len(inner) > 1 and inner[0].start == whole.start:
            parts = [TermPosition(start, end, [term]) for term, start, end in inner]
            parts[0].terms.append(whole.text)
            words += parts
        else:
            texts = dict.fromkeys(term.text for term in (whole, *inner))
            words.append(TermPosition(whole.start, whole.end, list(texts)))
    return words


def _by_token(terms: Iterable[Term]) -> list[list[Term]]:
    tokens: list[list[Term]] = []
    for term in terms:
        if tokens and term.start < tokens[-1][0].end:
            tokens[-1].append(term)
        else:
            tokens.append([term])
    return tokens


def _query_words(mk: morph.Morph, text: str, families: bool, is_prefix: bool) -> list[TermPosition]:
    words = [
        TermPosition(start, end, mk.query_lemmas(text[start:end], families=families) or terms)
        for start, end, terms in _words(mk.index_terms(text, context=False, families=families))
    ]
    if words and is_prefix:
        # The start of a word has no lemma, and a guess would match other words than were meant.
        start, end, lemmas = words[-1]
        typed = text[start:end]
        known = lemmas if mk.knows(typed) else []
        words[-1] = TermPosition(start, end, list(dict.fromkeys([bare(typed), *known])))
    return words


def _in_bytes(text: str, words: Iterable[TermPosition]) -> Iterator[TermPosition]:
    """The words, which are in order, with their offsets in UTF-8."""
    character = byte = 0
    for start, end, terms in words:
        first = byte + len(text[character:start].encode(errors="surrogateescape"))
        character, byte = end, first + len(text[start:end].encode(errors="surrogateescape"))
        yield TermPosition(first, byte, terms)
