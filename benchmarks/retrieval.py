"""BM25 retrieval: each headline is a query, and the sentences of its article are relevant."""

import json
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from itertools import groupby
from math import log
from pathlib import Path
from random import Random
from statistics import fmean, quantiles

from lemmagen3 import Lemmatizer

import morph
from benchmarks.markdown import print_table

K1, B = 1.2, 0.75  # Lucene's defaults
RESAMPLES = 2000

Terms = Callable[[str], list[str]]
# The words of a query, each as the terms that count as a match.
Query = list[list[str]]
# How a document is read, and how a query is.
System = tuple[Terms, Callable[[str], Query]]


class Index:
    def __init__(self, documents: Sequence[list[str]]) -> None:
        self.lengths = [len(terms) for terms in documents]
        self.postings: dict[str, Counter[int]] = defaultdict(Counter)
        for number, terms in enumerate(documents):
            for term in terms:
                self.postings[term][number] += 1

    def scores(self, query: Query) -> list[float]:
        """The alternatives of one word are scored as a single term."""
        size, mean = len(self.lengths), fmean(self.lengths)
        scores = [0.0] * size
        for alternatives in query:
            counts = sum((self.postings[term] for term in alternatives), Counter[int]())
            idf = log(1 + (size - len(counts) + 0.5) / (len(counts) + 0.5))
            for number, count in counts.items():
                norm = K1 * (1 - B + B * self.lengths[number] / mean)
                scores[number] += idf * count * (K1 + 1) / (count + norm)
        return scores


def average_precision(scores: Sequence[float], relevant: Sequence[bool]) -> float:
    """Documents that tie are spread evenly over their ranks, so file order gives no advantage."""
    ranking = sorted(zip(scores, relevant, strict=True), reverse=True)
    above, found, total = 0, 0, 0.0
    for _, group in groupby(ranking, key=lambda pair: pair[0]):
        tied = [hit for _, hit in group]
        hits = sum(tied)
        for n in range(1, hits + 1):
            total += (found + n) / (above + n * (len(tied) + 1) / (hits + 1))
        above, found = above + len(tied), found + hits
    return total / found


def systems() -> dict[str, System]:
    """All get the same tokens."""
    mk, lemmagen = morph.load(), Lemmatizer("mk")

    def words(text: str) -> list[str]:
        return [text[start:end] for _, start, end in mk.index_terms(text, context=False)]

    def alike(terms: Terms) -> System:
        return terms, lambda text: [[term] for term in terms(text)]

    def by_word(term: Callable[[str], str]) -> Terms:
        return lambda text: [term(word.lower()) for word in words(text)]

    def ours(context: bool = True, families: bool = True) -> System:
        return (
            lambda text: [t.text for t in mk.index_terms(text, context=context, families=families)],
            lambda text: [mk.query_lemmas(word, families=families) for word in words(text)],
        )

    return {
        "plain words": alike(by_word(str)),
        "lemmagen3": alike(by_word(lemmagen.lemmatize)),
        "five-letter prefixes": alike(by_word(lambda word: word[:5])),
        "morph, `families=False`": ours(families=False),
        "morph, `context=False`": ours(context=False),
        "morph": ours(),
    }


def interval(differences: list[float]) -> str:
    """A 95% bootstrap interval of the mean."""
    random = Random(0)
    means = [fmean(random.choices(differences, k=len(differences))) for _ in range(RESAMPLES)]
    low, *_, high = quantiles(means, n=40)
    return f"{low:+.3f} to {high:+.3f}"


def main(data: Path) -> None:
    lines = (data / "text" / "headlines.jsonl").read_text(encoding="utf-8").splitlines()
    articles = [json.loads(line) for line in lines]
    sentences = [(article["id"], text) for article in articles for text in article["body"]]
    precisions = {}
    for name, (terms, query) in systems().items():
        index = Index([terms(text) for _, text in sentences])
        precisions[name] = [
            average_precision(
                index.scores(query(article["query"])),
                [source == article["id"] for source, _ in sentences],
            )
            for article in articles
        ]
    print(f"A small set: {len(articles)} queries and {len(sentences):,} sentences.")
    prefixes = precisions["five-letter prefixes"]
    rows = []
    for name, values in precisions.items():
        differences = [ours - theirs for ours, theirs in zip(values, prefixes, strict=True)]
        against = "" if values is prefixes else interval(differences)
        rows.append([name, f"{fmean(values):.3f}", against])
    print_table("Retrieval", ["terms", "MAP", "against prefixes, 95% interval"], rows)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
