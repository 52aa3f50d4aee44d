"""`morph tag` with Prolog: that it writes the native bytes, and its time beside simplemma's."""

import subprocess
import sys
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.markdown import print_table
from benchmarks.speed import ENVIRONMENT, MORPH, PEER, Command, compare

TEXTS = ("corpora/1984-dev.conllu", "corpora/setimes-dev.conllu", "text/wikipedia.txt")
PROLOG = ("--engine", "prolog")


def checksum(command: Command, **variables: str) -> str:
    done = subprocess.run(command, stdout=subprocess.PIPE, env=ENVIRONMENT | variables, check=True)
    if not done.stdout:
        sys.exit(f"{command} wrote nothing")
    return sha256(done.stdout).hexdigest()


def same_bytes(text: Path, folder: Path) -> dict[str, bool]:
    tag = (MORPH, "tag", text)
    native = checksum(tag)
    return {
        "--engine prolog": checksum((*tag, *PROLOG)) == native,
        "under LC_ALL=C": checksum((*tag, *PROLOG), LC_ALL="C") == native,
        "with --jobs 2": checksum((*tag, *PROLOG, "--jobs", "2")) == native,
        "--lists": checksum((*tag, "--lists", folder)) == native,
    }


def main(data: Path) -> None:
    with TemporaryDirectory() as scratch:
        folder, text = Path(scratch, "export"), data / TEXTS[-1]
        subprocess.run((MORPH, "export", "prolog", "-o", folder), check=True)
        same = {name: same_bytes(data / name, folder) for name in TEXTS}
        rows = ([name, *("yes" if s else "NO" for s in one.values())] for name, one in same.items())
        print_table("The native bytes", ["text", *same[TEXTS[0]]], rows)
        commands: dict[str, Command] = {
            "simplemma": (*PEER, "simplemma", text),
            "morph tag": (MORPH, "tag", text),
            "morph tag --engine prolog": (MORPH, "tag", *PROLOG, text),
            "morph tag --lists": (MORPH, "tag", "--lists", folder, text),
        }
        compare("With Prolog", commands, 3)
    if not all(all(one.values()) for one in same.values()):
        sys.exit("Prolog and the native engine differ")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
