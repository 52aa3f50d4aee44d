"""The systems of the matching benchmark: peers, the API, and real engines."""

import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

import apsw

import morph
from benchmarks.lucene import VERSIONS, Lucene
from benchmarks.postgres import Server, literal
from examples import tantivy_search
from morph.search.sqlite import register_tokenizer

Sentences = list[list[str]]
# From sentences and queries to the tokens that each query finds, numbered through all sentences.
System = Callable[[Sentences, list[str]], Iterable[set[int]]]

LUCENE_EXPORTS = ("hunspell", "solr", "elasticsearch", "elasticsearch --min-frequency 0")
_MARKED = re.compile("\x01(.*?)\x02")


class Exports:
    """Each dictionary is exported once, by the real command, and run in its engine."""

    def __init__(self, scratch: Path, server: Server) -> None:
        self._scratch, self._server, self._lucene = scratch, server, Lucene(scratch)

    def folder(self, arguments: str) -> Path:
        folder = self._scratch / arguments
        if not folder.exists():
            command = [sys.executable, "-m", "morph", "export", *arguments.split()]
            subprocess.run([*command, "-o", folder], check=True, capture_output=True)
        return folder

    def lucene(
        self, version: int, export: str, sentences: Sentences, queries: list[str]
    ) -> list[set[int]]:
        """A dictionary sees no context, so each token can be a document."""
        return self._lucene.search(version, self.folder(export), [*chain(*sentences)], queries)

    def postgres(self, sentences: Sentences, queries: list[str]) -> list[set[int]]:
        tokens, words = (",".join(map(literal, texts)) for texts in (chain(*sentences), queries))
        lines = self._server.database(self.folder("postgres"))(f"""
            CREATE TABLE tokens AS SELECT n - 1 AS n, to_tsvector('macedonian', form) AS terms
                FROM unnest(ARRAY[{tokens}]) WITH ORDINALITY AS t(form, n);
            CREATE INDEX ON tokens USING gin (terms);
            SET enable_seqscan = off;
            SELECT ARRAY(SELECT n FROM tokens WHERE terms @@ plainto_tsquery('macedonian', word))
                FROM unnest(ARRAY[{words}]) AS word;
        """)
        return [set(map(int, re.findall(r"\d+", line))) for line in lines]

    def costs(self) -> Iterator[list[str]]:
        for export in LUCENE_EXPORTS:
            heap = self._lucene.heap_needed(max(VERSIONS), self.folder(export))
            yield [f"`{export}`", self._size(export), f"loads in a heap of {heap} MB"]
        *_, used = self._server.database(self.folder("postgres"))("""
            SELECT to_tsvector('macedonian', 'најубавите книги');
            SELECT sum(total_bytes) FROM pg_backend_memory_contexts WHERE name = 'TS dictionary';
        """)
        yield ["`postgres`", self._size("postgres"), f"{int(used) / 1e6:.0f} MB a connection"]

    def _size(self, export: str) -> str:
        return f"{sum(file.stat().st_size for file in self.folder(export).iterdir()) / 1e6:.0f} MB"


def all_systems(exports: Exports) -> Iterator[tuple[str, System]]:
    import simplemma
    from lemmagen3 import Lemmatizer

    mk = morph.load()
    yield "five-letter prefixes", partial(by_word, lambda word: word[:5])
    yield "simplemma", partial(by_word, lambda word: simplemma.lemmatize(word, "mk").lower())
    yield "lemmagen3", partial(by_word, Lemmatizer("mk").lemmatize)
    yield "API, `families=False`", partial(api, mk, False)
    yield "API, `families=True`", partial(api, mk, True)
    yield "SQLite tokenizer", partial(sqlite, mk)
    yield "Tantivy example", partial(tantivy, mk)
    yield "`postgres` in PostgreSQL", exports.postgres
    for export in LUCENE_EXPORTS:
        for version in VERSIONS:
            yield f"`{export}` in Lucene {version}", partial(exports.lucene, version, export)


def by_word(term: Callable[[str], str], sentences: Sentences, queries: list[str]) -> list[set[int]]:
    postings = _postings([term(form.lower())] for form in chain(*sentences))
    return [postings[term(query)] for query in queries]


def api(
    mk: morph.Morph, families: bool, sentences: Sentences, queries: list[str]
) -> Iterator[set[int]]:
    postings = _postings(_terms_by_token(mk, families, sentences))
    for query in queries:
        yield {n for term in mk.query_lemmas(query, families=families) for n in postings[term]}


def sqlite(mk: morph.Morph, sentences: Sentences, queries: list[str]) -> Iterator[set[int]]:
    """Each sentence is a row, and `highlight()` tells which of its tokens were found."""
    db = apsw.Connection(":memory:")
    register_tokenizer(db, mk)
    db.execute("CREATE VIRTUAL TABLE t USING fts5(body, first UNINDEXED, tokenize = 'morph')")
    owners, first = {}, 0
    for forms in sentences:
        db.execute("INSERT INTO t VALUES (?, ?)", (" ".join(forms), first))
        owners[first] = _owners(forms)
        first += len(forms)
    for query in queries:
        phrase = '"' + query.replace('"', '""') + '"'
        hits = db.execute("SELECT highlight(t, 0, char(1), char(2)), first FROM t(?)", (phrase,))
        yield {
            row + owners[row][match.start() - 2 * before]
            for marked, row in hits
            for before, match in enumerate(_MARKED.finditer(marked))
        }


def tantivy(mk: morph.Morph, sentences: Sentences, queries: list[str]) -> list[set[int]]:
    tokens = list(_terms_by_token(mk, False, sentences))
    index = tantivy_search.build_index(tokens)
    return [set(tantivy_search.search(index, query, len(tokens))) for query in queries]


def _terms_by_token(mk: morph.Morph, families: bool, sentences: Sentences) -> Iterator[list[str]]:
    for forms in sentences:
        owners = _owners(forms)
        terms: list[list[str]] = [[] for _ in forms]
        for term in mk.index_terms(" ".join(forms), families=families):
            terms[owners[term.start]].append(term.text)
        yield from terms


def _owners(forms: list[str]) -> list[int]:
    """For each character of the forms joined by spaces, the number of its form."""
    return [number for number, form in enumerate(forms) for _ in f"{form} "]


def _postings(tokens: Iterable[list[str]]) -> dict[str, set[int]]:
    postings: dict[str, set[int]] = defaultdict(set)
    for number, terms in enumerate(tokens):
        for term in terms:
            postings[term].add(number)
    return postings
