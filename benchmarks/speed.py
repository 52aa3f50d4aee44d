"""Whole processes on one core, beside other lemmatizers: time, start-up, memory and scaling."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from itertools import cycle, islice, product
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.markdown import print_table

MORPH = Path(sys.executable).with_name("morph")
PEER = (sys.executable, Path(__file__).with_name("peers.py"))
# As users run them: with buffered output and cached bytecode.
ENVIRONMENT = {**os.environ, "PYTHONUNBUFFERED": "", "PYTHONDONTWRITEBYTECODE": ""}

Command = Sequence[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(command: Command, cores: int) -> Cost:
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    start = time.perf_counter()
    process = subprocess.Popen(
        command,
        stdout=subprocess.DEVNULL,
        env=ENVIRONMENT,
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def compare(title: str, commands: Mapping[str, Command], rounds: int, cores: int = 1) -> None:
    """The commands take turns, so that a slow spell of the machine falls on all alike."""
    runs = [
        {name: run(command, cores) for name, command in commands.items()} for _ in range(rounds)
    ]
    first = next(iter(commands))
    rows = (
        [
            name,
            f"{median(costs[name].seconds for costs in runs):.3f}",
            f"{median(costs[name].seconds / costs[first].seconds for costs in runs):.2f}",
            f"{max(costs[name].megabytes for costs in runs):.0f}",
        ]
        for name in commands
    )
    print_table(title, ["program", "seconds", f"ratio to {first}", "peak MB"], rows)


def main(data: Path) -> None:
    text = data / "text" / "wikipedia.txt"
    whole: dict[str, Command] = {
        "lemmagen3": (*PEER, "lemmagen3", text),
        "simplemma": (*PEER, "simplemma", text),
        "morph lemmatize": (MORPH, "lemmatize", text),
        "morph lemmatize --no-context": (MORPH, "lemmatize", "--no-context", text),
        "morph lemmatize --format jsonl": (MORPH, "lemmatize", "--format", "jsonl", text),
        "morph tag": (MORPH, "tag", text),
        "index_terms, line by line": (*PEER, "index_terms", text),
    }
    compare("The Wikipedia text", whole, 15)
    pure: dict[str, Command] = {
        "simplemma": (*PEER, "simplemma", text),
        "morph lemmatize": ("env", "MORPH_PURE_PYTHON=1", MORPH, "lemmatize", text),
    }
    compare("Without the kernel", pure, 7)
    with TemporaryDirectory() as scratch:
        sentence = Path(scratch, "sentence.txt")
        sentence.write_text("Децата се дома.\n", encoding="utf-8")
        starts = {name: (*PEER, name, sentence) for name in ("lemmagen3", "morph")}
        compare("Import, load and one sentence", starts, 21)
        model = Path(scratch, "model")
        run((MORPH, "train", data / "corpora" / "setimes-dev.conllu", "-o", model), 1)
        trained: dict[str, Command] = {
            "lemmagen3": (*PEER, "lemmagen3", text),
            "morph lemmatize": (MORPH, "lemmatize", "--model", model, text),
        }
        compare("With a model trained on setimes-dev", trained, 3)
        tenfold = _repeated(text, 10, scratch)
        large: dict[str, Command] = {
            "lemmagen3": (*PEER, "lemmagen3", tenfold),
            "morph lemmatize": (MORPH, "lemmatize", tenfold),
            "morph lemmatize --format jsonl": (MORPH, "lemmatize", "--format", "jsonl", tenfold),
            "morph tag": (MORPH, "tag", tenfold),
            "index_terms, line by line": (*PEER, "index_terms", tenfold),
        }
        compare("The text ten times over", large, 3)
        sizes = (500_000, 2_000_000)
        new = {f"{n:,} words": (MORPH, "lemmatize", _distinct_words(n, scratch)) for n in sizes}
        compare("Distinct words", new, 3)
        hundredfold = _repeated(text, 100, scratch)
        jobs = {f"--jobs {n}": (MORPH, "lemmatize", "--jobs", str(n), hundredfold) for n in (2, 1)}
        compare("The text a hundred times over, on two cores", jobs, 7, cores=2)


def _repeated(text: Path, times: int, folder: str) -> Path:
    path = Path(folder, f"{times}.txt")
    with path.open("wb") as file:
        for _ in range(times):
            with text.open("rb") as source:
                shutil.copyfileobj(source, file)
    return path


def _distinct_words(count: int, folder: str) -> Path:
    """Made-up nouns and adjectives, ten to a line."""
    stems = product(*["бвгдзклмнпрст", "аеиоу"] * 3, "бвгдзклмнпрст")
    path = Path(folder, f"{count} words.txt")
    with path.open("w", encoding="utf-8") as file:
        endings, spaces = cycle(["ите", "ата", "ски"]), cycle(9 * " " + "\n")
        for stem, ending, space in zip(islice(stems, count), endings, spaces, strict=False):
            file.write("".join(stem) + ending + space)
    return path


if __name__ == "__main__":
    main(Path(sys.argv[1]))
