"""Accuracy of the decision lists on unseen words, for both algorithms.

python -m benchmarks.cv DATA [--jobs N] [--algorithm default|published]
"""

import os
import time
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from morph.evaluation.cross_validation import cross_validate
from morph.evaluation.splits import DIRECTIONS, fixed_split, split_by_lemma
from morph.formats.lexicon import read_triples
from morph.rules.learning import ALGORITHMS

CATEGORIES = {"N": "nouns", "A": "adjectives", "V": "verbs"}
SIZES = ("high", "medium", "low")
# Published figures, for comparison. Neither was measured on the data that is tested here.
IVANOVSKA = ("97.01 / 94.81", "93.12 / 82.77", "91.65 / 95.71")
SIGMORPHON_BEST = ("97.3", "91.8", "65.5")


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def cpu_seconds() -> float:
    return sum(os.times()[:4])


def pairs(result: dict[str, Any], figure: str) -> list[str]:
    return [" / ".join(f"{result[d][c][figure]:.2f}" for d in DIRECTIONS) for c in CATEGORIES]


def lexicon(path: Path, algorithms: Sequence[str], jobs: int) -> None:
    title = f"{path.name}, ten folds, analysis / synthesis"
    heading(title, "", *CATEGORIES.values(), "rules", "exceptions", "seconds (CPU)")
    for algorithm in algorithms:
        start, cpu = time.perf_counter(), cpu_seconds()
        split = split_by_lemma(read_triples(path), folds=10, seed=0, min_examples=100)
        result = cross_validate(split, algorithm, jobs=jobs)
        seconds = f"{time.perf_counter() - start:.0f} ({cpu_seconds() - cpu:.0f})"
        sizes = (
            " / ".join(f"{result['overall'][d][figure]:,.0f}" for d in DIRECTIONS)
            for figure in ("rules", "exceptions")
        )
        row(algorithm, *pairs(result, "accuracy"), *sizes, seconds)
        row("… standard deviation", *pairs(result, "std"), "", "", "")
    row("baseline", *pairs(result, "baseline"), "", "", "")
    row("Ivanovska et al., on their lexicon", *IVANOVSKA, "", "", "")
    row("examples", *(f"{result['analysis'][c]['examples']:,}" for c in CATEGORIES), "", "", "")
    print(
        "\nLeft out: {msds_left_out} of {msds} MSDs, "
        "with {examples_left_out:,} of {examples:,} examples.".format(**result["coverage"])
    )


def sigmorphon(folder: Path, algorithms: Sequence[str], jobs: int) -> None:
    heading("SIGMORPHON 2017, synthesis on the dev file, by training size", "", *SIZES)
    dev = list(read_triples(folder / "dev.tsv", "unimorph"))
    splits = [
        fixed_split(read_triples(folder / f"train-{size}.tsv", "unimorph"), dev, 0, 0)
        for size in SIZES
    ]
    for algorithm in algorithms:
        results = [cross_validate(s, algorithm, jobs=jobs)["overall"]["synthesis"] for s in splits]
        row(algorithm, *(f"{result['accuracy']:.1f}" for result in results))
    row("baseline", *(f"{result['baseline']:.1f}" for result in results))
    row("best published, on the test file", *SIGMORPHON_BEST)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--jobs", type=int, default=min(4, os.cpu_count() or 1))
    parser.add_argument("--algorithm", choices=ALGORITHMS)
    arguments = parser.parse_args()
    algorithms = [arguments.algorithm] if arguments.algorithm else ALGORITHMS
    for name in "apertium.tsv", "attested.tsv":
        lexicon(arguments.data / "lexicons" / name, algorithms, arguments.jobs)
    sigmorphon(arguments.data / "sigmorphon2017", algorithms, arguments.jobs)


if __name__ == "__main__":
    main()
