"""Tables 5.1 to 5.3 of Agić et al. (2008), for benchmarks.taggers."""

from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import get_args

from nltk.tag.tnt import TnT

from benchmarks.markdown import print_table
from benchmarks.splits import SEED, Split, croatian_split, macedonian_split
from benchmarks.taggers_scoring import (
    Corpus,
    Score,
    Tag,
    Train,
    default_model,
    lexicon_of,
    measure,
    pairs,
    paper,
)
from morph.tagging.papers.interface import LexiconMode

COLUMNS = "overall", "known", "unknown", "unknown words, %"
# By scenario and whether tags are cut to categories.
TABLE_5_1 = {
    ("worst", False): {"TnT": "86.05 89.05 66.04 13.07", "CroTag": "86.05 89.26 65.95 13.77"},
    ("worst", True): {"TnT": "96.53 98.29 86.02 14.40", "CroTag": "96.84 98.42 87.29 14.11"},
    ("default", False): {"TnT": "97.54 98.04 62.21 1.42", "CroTag": "97.51 98.05 63.75 1.59"},
    ("default", True): {"TnT": "98.51 98.74 83.11 1.51", "CroTag": "99.31 99.43 88.39 1.13"},
}
TABLE_5_2 = {
    "worst": {"none": "86.05", "unknown": "85.58", "correct": "83.94"},
    "default": {"none": "97.54", "unknown": "97.97", "correct": "97.88"},
}
PARTS_OF_SPEECH = {"A": "adjectives", "N": "nouns", "P": "pronouns"}
# Its caption says "PoS information only", but it lies far below the paper's figure for categories,
# so we read it as full MSDs.
TABLE_5_3 = {
    "worst": {
        "TnT": "64.56 81.63 75.42",
        "CroTag": "65.31 80.85 74.62",
        "CroTag + 3.2": "66.72 82.61 77.32",
    },
    "default": {
        "TnT": "94.79 96.75 96.94",
        "CroTag": "95.86 97.40 95.88",
        "CroTag + 3.2": "95.06 96.79 95.82",
    },
}


def agic(data: Path) -> None:
    print("\n## Agić, Tadić and Dovedan")
    header: tuple[str, ...] = "case", "tags", "tagger", *COLUMNS
    print_table("Table 5.1: Croatian, split 90/10", header, _croatian(croatian_split(data)))
    header = "case", "tagger", *COLUMNS, "published, on Croatian"
    title = "Table 5.2: Macedonian MSDs with our lexicon, split 70/30"
    print_table(title, header, _macedonian(macedonian_split(data)))
    header = "case", "corpus", "tagger", *PARTS_OF_SPEECH.values()
    rows = _by_part_of_speech(croatian_split(data), macedonian_split(data))
    print_table("Table 5.3: full MSDs, by part of speech", header, rows)


def _by_part_of_speech(croatian: Split, macedonian: Split) -> Iterator[list[str]]:
    with default_model(macedonian[0], categories=False) as (model, _):
        with_lexicon = paper("tnt", lexicon_of(model), lexicon_mode="unknown")
        runs = [
            ("Croatian", croatian, "`tnt`", paper("tnt")),
            ("Macedonian", macedonian, "`tnt`", paper("tnt")),
            ("Macedonian", macedonian, "`--lexicon-mode unknown` (3.2)", with_lexicon),
        ]
        for case, published in TABLE_5_3.items():
            for corpus, split, name, train in runs:
                score = measure(train, *(pairs(part, False) for part in _scenarios(split)[case]))
                yield [case, corpus, name, *map(score.accuracy, PARTS_OF_SPEECH)]
            for name, figures in published.items():
                yield [case, "the paper's", f"{name}, published", *figures.split()]


def _scenarios(split: Split) -> dict[str, Split]:
    """The paper's default case draws the test sentences from the whole corpus, training and all."""
    training, test = split
    return {"worst": split, "default": (training, Random(SEED).sample(training + test, len(test)))}


def _nltk(capitals: bool) -> Train:
    def train(corpus: Corpus) -> Tag:
        tagger = TnT(C=capitals)
        tagger.train(corpus)
        return lambda forms: [tag for _, tag in tagger.tag(forms)]

    return train


PEERS = {"NLTK's TnT": _nltk(False), "NLTK's TnT, C=True": _nltk(True)}


def _cells(score: Score) -> list[str]:
    return [*map(score.accuracy, ("tokens", "known", "unknown")), score.unknown_share]


def _croatian(split: Split) -> Iterator[list[str]]:
    for (case, categories), published in TABLE_5_1.items():
        start = case, "categories" if categories else "MSDs"
        training, test = (pairs(part, categories) for part in _scenarios(split)[case])
        for name, train in {"`tnt`": paper("tnt"), **PEERS}.items():
            yield [*start, name, *_cells(measure(train, training, test))]
        for name, figures in published.items():
            yield [*start, f"{name}, published", *figures.split()]


def _macedonian(split: Split) -> Iterator[list[str]]:
    with default_model(split[0], categories=False) as (model, _):
        lexicon = lexicon_of(model)
        for case, parts in _scenarios(split).items():
            training, test = (pairs(part, categories=False) for part in parts)
            for name, train in PEERS.items():
                yield [case, name, *_cells(measure(train, training, test)), ""]
            for section, mode in enumerate(get_args(LexiconMode)):
                score = measure(paper("tnt", lexicon, lexicon_mode=mode), training, test)
                name = f"`--lexicon-mode {mode}` (3.{section})" if section else "`tnt`"
                yield [case, name, *_cells(score), TABLE_5_2[case].get(mode, "")]
