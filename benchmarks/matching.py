"""Does a word typed alone find the other forms of its lemma, and nothing else?

Each distinct noun, main verb and adjective of a corpus is a query. The tokens that it finds are
held against those of its gold lemma, leaving out the query's own form, which any system finds.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.markdown import print_table
from benchmarks.matching_systems import Exports, System, all_systems
from benchmarks.postgres import running_server
from morph.formats.corpus import read_corpus
from morph.formats.sentence import Word

CORPORA = ("1984-dev", "setimes-dev")
OPEN = ("N", "Vm", "A")

# For each query, the numbers of the tokens that it finds.
Found = Mapping[str, set[int]]
# The tokens of a corpus, by their numbers.
Corpus = Mapping[int, Word]


class Scores(NamedTuple):
    """Percentages, averaged over the queries whose lemma has another form in the corpus."""

    recall: float
    precision: float
    # This also counts the queries that have no other form to find, if they find something.
    precision_of_all: float


def scores(corpus: Corpus, found: Found) -> Scores:
    forms = {number: word.form.lower() for number, word in corpus.items()}
    tokens: dict[str, set[int]] = defaultdict(set)
    lemmas: dict[str, set[str]] = defaultdict(set)
    for number, word in corpus.items():
        tokens[word.lemma.lower()].add(number)
        if word.tag.startswith(OPEN):
            lemmas[forms[number]].add(word.lemma.lower())
    recalls, precisions, strays = [], [], 0
    for query, own in lemmas.items():
        wanted = {number for lemma in own for number in tokens[lemma] if forms[number] != query}
        others = {number for number in found[query] if forms.get(number, query) != query}
        if wanted:
            recalls.append(100 * len(wanted & others) / len(wanted))
        if wanted and others:
            precisions.append(100 * len(wanted & others) / len(others))
        elif others:
            strays += 1
    of_all = sum(precisions) / (len(precisions) + strays)
    return Scores(fmean(recalls), fmean(precisions), of_all)


def missed(words: Sequence[Word], found: Found) -> float:
    """The percentage of nouns, main verbs and adjectives that a query for their lemma misses."""
    return 100 * fmean(
        number not in found[word.lemma.lower()]
        for number, word in enumerate(words)
        if word.tag.startswith(OPEN)
    )


def rows(data: Path, named: Iterator[tuple[str, System]]) -> Iterator[list[str]]:
    """Both corpora go into one index, and each is scored on its own tokens."""
    sentences: list[list[str]] = []
    words: list[Word] = []
    corpora: list[Corpus] = []
    for name in CORPORA:
        read = list(read_corpus(data / "corpora" / f"{name}.conllu"))
        corpora.append(dict(enumerate((w for one in read for w in one.words), len(words))))
        sentences += (sentence.forms for sentence in read)
        words += corpora[-1].values()
    queries = sorted(
        {text.lower() for w in words if w.tag.startswith(OPEN) for text in (w.form, w.lemma)}
    )
    for name, system in named:
        found = dict(zip(queries, system(sentences, queries), strict=True))
        cells = [name]
        for recall, precision, of_all in (scores(corpus, found) for corpus in corpora):
            cells += f"{recall:.2f}", f"{precision:.1f} ({of_all:.1f})"
        yield [*cells, f"{missed(words, found):.1f}"]


def main(data: Path) -> None:
    header = [f"{name} {measure}" for name in CORPORA for measure in ("recall", "precision")]
    with TemporaryDirectory() as scratch, running_server() as server:
        exports = Exports(Path(scratch), server)
        named = all_systems(exports)
        print_table("Matching", ["system", *header, "missed"], rows(data, named))
        print_table("Dictionaries", ["export", "files", "memory"], exports.costs())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
