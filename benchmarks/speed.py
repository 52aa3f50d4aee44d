"""Whole processes on one core, beside other lemmatizers: time, start-up, memory and scaling."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.markdown import print_table

MORPH = Path(sys.executable).with_name("morph")
PEER = (sys.executable, Path(__file__).with_name("peers.py"))
APERTIUM = Path("/usr/share/apertium/apertium-mkd-eng")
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
            f"{median(costs[name].seconds for costs in runs):.2f}",
            f"{median(costs[name].seconds / costs[first].seconds for costs in runs):.2f}",
            f"{max(costs[name].megabytes for costs in runs):.0f}",
        ]
        for name in commands
    )
    print_table(title, ["program", "seconds", f"ratio to {first}", "peak MB"], rows)


def main(data: Path) -> None:
    text = data / "text" / "wikipedia.txt"
    in_context: dict[str, Command] = {
        "simplemma": (*PEER, "simplemma", text),
        "morph lemmatize": (MORPH, "lemmatize", text),
    }
    compare("In context", in_context, 9)
    context_free: dict[str, Command] = {
        "lemmagen3": (*PEER, "lemmagen3", text),
        "morph lemmatize --no-context": (MORPH, "lemmatize", "--no-context", text),
    }
    compare("Without context", context_free, 9)
    if shutil.which("apertium-tagger") and APERTIUM.is_dir():
        pipe = (
            'apertium-destxt "$1" | lt-proc -w "$2.automorf.bin" | cg-proc -w "$2.rlx.bin"'
            ' | apertium-tagger -g "$2.prob"'
        )
        apertium = ("sh", "-c", pipe, "sh", text, APERTIUM / "mkd-eng")
        compare("With tags", {"Apertium": apertium, "morph tag": (MORPH, "tag", text)}, 3)
    else:
        print("\nApertium is left out: install Debian's apertium-mkd-eng.")
    with TemporaryDirectory() as scratch:
        word, large = Path(scratch, "word.txt"), Path(scratch, "large.txt")
        word.write_text("слатка\n", encoding="utf-8")
        one_word: dict[str, Command] = {
            "simplemma": (*PEER, "simplemma", word),
            "morph analyse": (MORPH, "analyse", "слатка"),
        }
        compare("One word", one_word, 9)
        with large.open("wb") as file:
            for _ in range(10):
                file.write(text.read_bytes())
        jobs = {f"--jobs {n}": (MORPH, "lemmatize", "--jobs", str(n), large) for n in (1, 2)}
        compare("The text ten times over, on two cores", jobs, 3, cores=2)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
