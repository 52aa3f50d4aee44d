import os
import random
import subprocess

import pytest

from morph.rules.learning import learn_rule_set

ODD = [
    "'",
    '"',
    "\\",
    "Ш",
    "A",
    "_",
    " ",
    "%",
    ".",
    ",",
    "]",
    "|",
    "é",
    "😀",
    "7",
    "\x00",
    "\u00ad",
]
TAGS = ["Afpfs-n", "Afcfs-n", "afpfs_n", "Afpfs_n", "N;PL", 'it\'s \\ "%p"', "Sort", "Ж", ""]


def invent_word(rng, odd=ODD):
    letters = [rng.choice(group) for _ in range(rng.randint(1, 3)) for group in ("бдкнрт", "аеио")]
    letters += rng.choices("бдкнрт", k=rng.randint(0, 2))
    if rng.random() < 0.3:
        letters.insert(rng.randint(0, len(letters)), rng.choice(odd))
    return "".join(letters)


@pytest.fixture(scope="session")
def invent():
    return invent_word


@pytest.fixture(scope="session", params=["default", "published"])
def rule_sets(request):
    """Lists for an invented language with every kind of clause, slips and awkward letters."""
    rng = random.Random(1)
    triples = []
    for number, tag in enumerate(TAGS):
        for _ in range(150):
            lemma = invent_word(rng, [*ODD, "\ud800"])
            ending = "та" if lemma[-1] in "аеио" else "от" + ODD[number]
            if number == 0 and sum(map(lemma.count, "аеио")) < 2:
                ending = "ови"
            form = "по" * (number % 2) + lemma + ending
            triples.append((invent_word(rng) if rng.random() < 0.05 else form, lemma, tag))
    return (
        learn_rule_set(triples, request.param),
        learn_rule_set([(lemma, form, tag) for form, lemma, tag in triples], request.param),
    )


@pytest.fixture(scope="session")
def swipl():
    """Run a goal through an export's driver, in the C locale; no warning is tolerated."""

    def run(folder, goal, stdin=""):
        done = subprocess.run(
            ["swipl", "-f", "none", "-g", goal, "-t", "halt", "morph.pl"],
            cwd=folder,
            input=stdin.encode(),
            capture_output=True,
            env={**os.environ, "LC_ALL": "C"},
            timeout=120,
        )
        assert (done.returncode, done.stderr.decode()) == (0, "")
        return done.stdout.decode()

    return run
