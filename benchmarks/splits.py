"""The training and test parts that the benchmarks share."""

from collections.abc import Iterable
from pathlib import Path
from random import Random

from morph.formats.corpus import read_corpus
from morph.formats.sentence import Sentence

SEED = 0

Split = tuple[list[Sentence], list[Sentence]]


def macedonian_split(data: Path) -> Split:
    """70% and 30% of the sentences of the novel and the news together."""
    names = "1984-dev.conllu", "setimes-dev.conllu"
    return shuffled_split([data / "corpora" / name for name in names], 0.7)


def croatian_split(data: Path) -> Split:
    """90% and 10% of the sentences of both parts of hr500k."""
    names = "hr500k-dev.conllu", "hr500k-test.conllu"
    return shuffled_split([data / "croatian" / name for name in names], 0.9)


def shuffled_split(paths: Iterable[Path], share: float) -> Split:
    sentences = [sentence for path in paths for sentence in read_corpus(path)]
    Random(SEED).shuffle(sentences)
    cut = round(share * len(sentences))
    return sentences[:cut], sentences[cut:]
