"""Time and memory to learn both directions from apertium.tsv, and the speed of the lists.

python -m benchmarks.learning DATA
"""

import resource
import sys
import time
from argparse import ArgumentParser
from multiprocessing import get_context
from pathlib import Path

from benchmarks.markdown import print_table
from morph.formats.lexicon import read_triples
from morph.rules.learning import ALGORITHMS, learn_rule_set

COLUMNS = "algorithm", "seconds (CPU)", "peak MB", "rules", "exceptions", "stored kB", "µs a match"


def measure(path: Path, algorithm: str) -> list[str]:
    triples = list(read_triples(path))
    start, cpu = time.perf_counter(), time.process_time()
    analysis = learn_rule_set(triples, algorithm)
    synthesis = learn_rule_set(((lemma, form, tag) for form, lemma, tag in triples), algorithm)
    seconds = f"{time.perf_counter() - start:.1f} ({time.process_time() - cpu:.1f})"
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    lists = [*analysis.values(), *synthesis.values()]

    queries = [(analysis[tag].match, form) for form, _, tag in triples]
    cpu = time.process_time()
    for match, form in queries:
        match(form)
    microseconds = (time.process_time() - cpu) / len(queries) * 1e6
    return [
        algorithm,
        seconds,
        f"{peak / (1e6 if sys.platform == 'darwin' else 1e3):.0f}",
        f"{sum(len(one.rules) for one in lists):,}",
        f"{sum(len(one.exceptions) for one in lists):,}",
        f"{len(analysis.to_bytes() + synthesis.to_bytes()) / 1e3:.0f}",
        f"{microseconds:.1f}",
    ]


def measure_alone(path: Path, algorithm: str) -> list[str]:
    with get_context("spawn").Pool(1) as process:  # a fresh process has a fresh peak
        return process.apply(measure, (path, algorithm))


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    path = parser.parse_args().data / "lexicons" / "apertium.tsv"
    print_table("Learning", COLUMNS, (measure_alone(path, algorithm) for algorithm in ALGORITHMS))


if __name__ == "__main__":
    main()
