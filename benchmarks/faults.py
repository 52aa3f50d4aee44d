"""How many rows of the tables of known faults hold, through the real commands.

Usage: python -m benchmarks.faults DATA [MODEL]. The tables are in faults/, beside DATA.
"""

import csv
import json
import subprocess
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.markdown import print_table
from morph.evaluation.scoring import is_punctuation

Row = dict[str, str]

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"


class Outcome(NamedTuple):
    kind: str
    given: str
    wanted: str
    found: str


class Commands(NamedTuple):
    model: Path | None

    def run(self, arguments: Sequence[str], text: str) -> str:
        """The output. A command that fails ends the benchmark, with its own message."""
        model = ["--model", str(self.model)] if self.model else []
        command = [sys.executable, "-m", "morph", *arguments, *model]
        done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
        if done.returncode:
            sys.exit(f"morph {' '.join(arguments)} failed: {done.stderr}")
        return done.stdout

    def answers(self, command: str, line: str) -> list[Row]:
        rows: list[Row] = json.loads(self.run([command, "--format", "json"], line))
        return rows

    def sentences(self, row: Row) -> list[list[list[str]]]:
        """The form and the lemma of each token. Each text has a run of its own."""
        arguments = ["lemmatize", "--format", "tsv", *row["options"].split()]
        blocks = self.run(arguments, row["text"].replace("\\n", "\n")).split("\n\n")
        return [[line.split("\t") for line in block.splitlines()] for block in blocks if block]


def forms(rows: Sequence[Row], commands: Commands) -> Iterator[Outcome]:
    for row in rows:
        lemma, msd, wanted = row["lemma"], row["msd"], row["form"]
        if row["check"] == "synth":
            found = commands.answers("synth", f"{lemma}\t{msd}")[0]["form"] or "_"
        else:
            readings = commands.answers("analyse", lemma if wanted == "_" else wanted)
            listed = [(r["lemma"], r["msd"]) for r in readings if r["source"] == "lexicon"]
            holds = not listed if row["check"] == "unlisted" else (lemma, msd) in listed
            found = wanted if holds else ", ".join(map(" ".join, listed)) or "not listed"
        yield Outcome(row["kind"], f"{row['check']} {lemma} {msd}", wanted, found)


def lemmas(rows: Sequence[Row], commands: Commands) -> Iterator[Outcome]:
    for row in rows:
        tokens = (token for sentence in commands.sentences(row) for token in sentence)
        # TSV writes a word that is broken across lines on one line, with or without its hyphen.
        written = row["word"].replace("-\\n", ""), row["word"].replace("\\n", "")
        found = next((lemma for form, lemma in tokens if form in written), "no such token")
        yield Outcome(row["kind"], f"{row['word']} in {row['text']}", row["lemma"], found)


def sentences(rows: Sequence[Row], commands: Commands) -> Iterator[Outcome]:
    for row in rows:
        found = (
            " ".join(
                form.rstrip(".")
                for form, _ in sentence
                if not is_punctuation(form.strip(_SUPERSCRIPTS))
            )
            for sentence in commands.sentences(row)
        )
        yield Outcome(row["kind"], row["text"], row["words"], " | ".join(filter(None, found)))


def main(data: Path, model: Path | None = None) -> None:
    outcomes: dict[str, list[Outcome]] = {}
    for check in forms, lemmas, sentences:
        path = data.resolve().parent / "faults" / f"{check.__name__}.tsv"
        if not path.exists():
            sys.exit(f"there is no {path}")
        with path.open(encoding="utf-8") as file:
            rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
        outcomes[path.name] = list(check(rows, Commands(model)))
    counts = (
        [name, str(len(table)), str(sum(one.found == one.wanted for one in table))]
        for name, table in outcomes.items()
    )
    print_table("Known faults", ["table", "rows", "hold"], counts)
    failed = (
        [name, *(cell.replace("|", "\\|") for cell in one)]
        for name, table in outcomes.items()
        for one in table
        if one.found != one.wanted
    )
    print_table("Rows that fail", ["table", "kind", "input", "right", "ours"], failed)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:3]))
