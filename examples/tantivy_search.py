"""Search the lines of a file with Tantivy. A query in double quotes is a phrase.

pip install tantivy
python examples/tantivy_search.py FILE QUERY
"""

import sys
from collections.abc import Iterable
from itertools import islice, product
from pathlib import Path

from tantivy import Document, Index, Occur, Query, SchemaBuilder

import morph

MOST_PHRASES = 100

mk = morph.load()


def terms_of(text: str) -> list[str]:
    return [term.text for term in mk.index_terms(text, families=False)]


def words_of(text: str) -> list[str]:
    return [text[start:end] for _, start, end in mk.index_terms(text, families=False)]


def build_index(documents: Iterable[list[str]]) -> Index:
    schema = SchemaBuilder()
    schema.add_unsigned_field("number", stored=True)
    # The terms are ready as they are: Tantivy only has to part them at spaces.
    schema.add_text_field("terms", tokenizer_name="whitespace")
    index = Index(schema.build())
    writer = index.writer(num_threads=1)
    for number, terms in enumerate(documents):
        document = Document()
        document.add_unsigned("number", number)
        document.add_text("terms", " ".join(terms))
        writer.add_document(document)
    writer.commit()
    writer.wait_merging_threads()
    index.reload()
    return index


def search(index: Index, query: str, limit: int = 10) -> list[int]:
    """The numbers of the documents that have every word of the query, best first."""
    words = [mk.query_lemmas(word, families=False) for word in words_of(query)]
    if len(words) > 1 and query.startswith('"') and query.endswith('"'):
        # A phrase query takes one term for each word, so each choice of lemmas is a phrase.
        phrases = islice(product(*words), MOST_PHRASES)
        wanted = any_of(Query.phrase_query(index.schema, "terms", [*one]) for one in phrases)
    else:
        wanted = all_of(
            any_of(Query.term_query(index.schema, "terms", lemma) for lemma in lemmas)
            for lemmas in words
        )
    searcher = index.searcher()
    return [searcher.doc(hit)["number"][0] for _, hit in searcher.search(wanted, limit).hits]


def any_of(queries: Iterable[Query]) -> Query:
    return Query.boolean_query([(Occur.Should, query) for query in queries])


def all_of(queries: Iterable[Query]) -> Query:
    return Query.boolean_query([(Occur.Must, query) for query in queries])


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    for found in search(build_index(map(terms_of, lines)), sys.argv[2]):
        print(lines[found])
