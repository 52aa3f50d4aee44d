"""Search the lines of a file with SQLite's FTS5, and mark the words that match.

python examples/sqlite_search.py FILE QUERY
"""

import sqlite3
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import morph

mk = morph.load(latin=True)  # so that kniga finds книгите


def build_index(documents: Iterable[str]) -> sqlite3.Connection:
    db = sqlite3.connect(":memory:")
    # The terms are ready as they are: SQLite only has to part them at spaces.
    db.execute(
        "CREATE VIRTUAL TABLE documents USING fts5"
        "(text UNINDEXED, terms, tokenize = \"ascii tokenchars '-.,:/@#_'\")"
    )
    rows = ((text, " ".join(term.text for term in mk.index_terms(text))) for text in documents)
    db.executemany("INSERT INTO documents VALUES (?, ?)", rows)
    return db


def search(db: sqlite3.Connection, query: str) -> Iterator[str]:
    """The documents that have every word of the query, best first."""
    words = [mk.query_lemmas(query[start:end]) for _, start, end in mk.index_terms(query)]
    if not words:
        return
    match = " AND ".join(f"({' OR '.join(map(quoted, lemmas))})" for lemmas in words)
    wanted = {lemma for lemmas in words for lemma in lemmas}
    for (text,) in db.execute("SELECT text FROM documents(?) ORDER BY rank", [match]):
        yield highlighted(text, wanted)


def quoted(term: str) -> str:
    return '"' + term.replace('"', '""') + '"'


def highlighted(text: str, wanted: set[str]) -> str:
    marked, done = "", 0
    for term, start, end in mk.index_terms(text):
        if term in wanted and start >= done:
            marked += f"{text[done:start]}[{text[start:end]}]"
            done = end
    return marked + text[done:]


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    for hit in search(build_index(lines), sys.argv[2]):
        print(hit)
