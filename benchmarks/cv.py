"""Accuracy of the decision lists on unseen words, for both algorithms, and the time it takes.

python -m benchmarks.cv DATA [lexicons] [sigmorphon] [resamples] [shipped]
                        [--jobs N] [--algorithm default|published]
"""

import os
import subprocess
import sys
import time
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path
from random import Random
from statistics import fmean
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.markdown import print_table
from morph.evaluation.cross_validation import cross_validate
from morph.evaluation.splits import DIRECTIONS, fixed_split, split_by_lemma
from morph.formats.lexicon import read_triples
from morph.rules.learning import ALGORITHMS

CATEGORIES = {"N": "nouns", "A": "adjectives", "V": "verbs"}
SIZES = ("high", "medium", "low")
# Published figures, for comparison. Neither was measured on the data that is tested here.
IVANOVSKA = ("97.01 / 94.81", "93.12 / 82.77", "91.65 / 95.71")
SIGMORPHON_BEST = ("97.3", "91.8", "65.5")
RESAMPLES = {9000: 4, 1000: 5, 100: 16}  # how many are drawn of each size
COUNTS = {"rules": "rules", "single_word_rules": "of them for one word", "exceptions": "exceptions"}
PARTS = ("lexicons", "sigmorphon", "resamples", "shipped")


def cpu_seconds() -> float:
    return sum(os.times()[:4])


def pairs(result: dict[str, Any], figure: str) -> list[str]:
    return [" / ".join(f"{result[d][c][figure]:.2f}" for d in DIRECTIONS) for c in CATEGORIES]


def lexicon(path: Path, algorithms: Sequence[str], jobs: int) -> None:
    title = f"{path.name}, ten folds, analysis / synthesis"
    rows = []
    blank = [""] * (len(COUNTS) + 1)
    for algorithm in algorithms:
        start, cpu = time.perf_counter(), cpu_seconds()
        split = split_by_lemma(read_triples(path), folds=10, seed=0, min_examples=100)
        result = cross_validate(split, algorithm, jobs=jobs)
        seconds = f"{time.perf_counter() - start:.0f} ({cpu_seconds() - cpu:.0f})"
        sizes = (
            " / ".join(f"{result['overall'][d][figure]:,.0f}" for d in DIRECTIONS)
            for figure in COUNTS
        )
        rows.append([algorithm, *pairs(result, "accuracy"), *sizes, seconds])
        rows.append(["… standard deviation", *pairs(result, "std"), *blank])
    rows += [
        ["baseline", *pairs(result, "baseline"), *blank],
        ["Ivanovska et al., on their lexicon", *IVANOVSKA, *blank],
        ["examples", *(f"{result['analysis'][c]['examples']:,}" for c in CATEGORIES), *blank],
    ]
    print_table(title, ["", *CATEGORIES.values(), *COUNTS.values(), "seconds (CPU)"], rows)
    print(
        "\nLeft out: {msds_left_out} of {msds} MSDs, "
        "with {examples_left_out:,} of {examples:,} examples.".format(**result["coverage"])
    )


def sigmorphon(folder: Path, algorithms: Sequence[str], jobs: int) -> None:
    dev = list(read_triples(folder / "dev.tsv", "unimorph"))
    splits = [
        fixed_split(read_triples(folder / f"train-{size}.tsv", "unimorph"), dev, 0, 0)
        for size in SIZES
    ]
    rows = []
    for algorithm in algorithms:
        results = [cross_validate(s, algorithm, jobs=jobs)["overall"]["synthesis"] for s in splits]
        rows.append([algorithm, *(f"{result['accuracy']:.1f}" for result in results)])
    rows.append(["baseline", *(f"{result['baseline']:.1f}" for result in results)])
    rows.append(["best published, on the test file", *SIGMORPHON_BEST])
    print_table("SIGMORPHON 2017, synthesis on the dev file, by training size", ["", *SIZES], rows)


def resamples(folder: Path, algorithms: Sequence[str], jobs: int) -> None:
    """What the learner is tuned on: parts of the largest training file, tested on other parts."""
    triples = list(read_triples(folder / "train-high.tsv", "unimorph"))

    def accuracy(algorithm: str, size: int, seed: int) -> float:
        shuffled = Random(seed).sample(triples, len(triples))
        split = fixed_split(shuffled[:size], shuffled[size : size + 3000], 0, 0)
        return float(
            cross_validate(split, algorithm, jobs=jobs)["overall"]["synthesis"]["accuracy"]
        )

    rows = []
    for algorithm in algorithms:
        means = (
            fmean(accuracy(algorithm, size, seed) for seed in range(n))
            for size, n in RESAMPLES.items()
        )
        rows.append([algorithm, *(f"{mean:.1f}" for mean in means)])
    title = "SIGMORPHON 2017, synthesis on resamples, by training size"
    print_table(title, ["", *map(str, RESAMPLES)], rows)


def shipped(jobs: int) -> None:
    with TemporaryDirectory() as scratch:
        command = [sys.executable, str(Path(__file__).parents[1] / "cli.py"), "cv"]
        command += ["--jobs", str(jobs), "--report", f"{scratch}/report.html"]
        start, cpu = time.perf_counter(), cpu_seconds()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as run:
            assert run.stderr
            said = run.stderr.readline()
            first = time.perf_counter() - start
            said += run.stderr.read()
    if run.returncode:
        sys.exit(said.decode())
    times = [f"{first:.1f}", f"{time.perf_counter() - start:.0f} ({cpu_seconds() - cpu:.0f})"]
    title = "`morph cv --report`, on the shipped lexicon"
    print_table(title, ["first sign, s", "seconds (CPU)"], [times])


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument("--jobs", type=int, default=min(4, os.cpu_count() or 1))
    parser.add_argument("--algorithm", choices=ALGORITHMS)
    arguments = parser.parse_args()
    algorithms = [arguments.algorithm] if arguments.algorithm else ALGORITHMS
    parts = arguments.parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    if "lexicons" in parts:
        for name in "apertium.tsv", "attested.tsv":
            lexicon(arguments.data / "lexicons" / name, algorithms, arguments.jobs)
    if "sigmorphon" in parts:
        sigmorphon(arguments.data / "sigmorphon2017", algorithms, arguments.jobs)
    if "resamples" in parts:
        resamples(arguments.data / "sigmorphon2017", algorithms, arguments.jobs)
    if "shipped" in parts:
        shipped(arguments.jobs)


if __name__ == "__main__":
    main()
