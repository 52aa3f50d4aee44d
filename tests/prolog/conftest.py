import os
import random
import shutil
import subprocess

import pytest

from morph.pipeline.parts import load_parts
from morph.prolog.export import export_prolog
from morph.prolog.latin import transliterate
from morph.prolog.syntax import clause_text, predicate
from morph.rules.learning import learn_rule_set
from morph.training.train import learn_model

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


# Second lemmas, variants alone and in a group, a name, an acronym, and lemmas that differ in case.
SMALL_LEXICON = [
    *((f"{stem}и", f"{stem}а", "Ncfpnn") for stem in ("жен", "вод", "рек", "мајк", "ле", "ноќк")),
    ("леи", "леја", "Ncfpnn"),
    ("раце", "рака", "Ncfpnn"),
    ("раки", "рака", "Ncfpnn"),
    *((f"{a}вод{end}", f"{a}вода", "Ncfpny") for a in "бвгджзклмнпр" for end in ("ите", "ине")),
    ("слатка", "сладок", "Afpfs-n"),
    ("Аната", "Ана", "Npfsny"),
    ("МАНУта", "МАНУ", "Npfsny"),
    ("Манува", "Ману", "Npfsny"),
]


@pytest.fixture(scope="session")
def small_model(tmp_path_factory):
    directory = tmp_path_factory.mktemp("small") / "model"
    learn_model(SMALL_LEXICON, directory)
    return directory


@pytest.fixture(scope="session")
def small_lists(small_model):
    return load_parts(small_model).model


def export(model, folder):
    export_prolog(model.analysis, model.synthesis, folder, model=model)
    return folder


@pytest.fixture(scope="session")
def small_export(small_lists, tmp_path_factory):
    return export(small_lists, tmp_path_factory.mktemp("small") / "export")


@pytest.fixture(scope="session")
def shipped_export(tmp_path_factory):
    return export(load_parts().model, tmp_path_factory.mktemp("shipped") / "export")


@pytest.fixture
def first_layout(small_lists, small_export, tmp_path):
    """A folder as the first release wrote it: with clause counts, and no checksums or variants."""

    def write(latin):
        folder = shutil.copytree(small_export, tmp_path / "first")
        (folder / "lists/checksums.txt").unlink()
        for name in ("analysis", "synthesis"):
            lists = getattr(small_lists, name)
            lines = [f":- module({name}, []).", ":- encoding(utf8).", ":- use_module('../mate')."]
            lines.append(":- dynamic decision_list/3.")
            for tag, one in lists.items():
                lines.append(f"decision_list('{tag}',{predicate(tag)},{len(one.clauses)}).")
            for tag, one in lists.items():
                lines.append(f":- redefine_system_predicate({predicate(tag)}(_,_)).")
                spell = transliterate if latin else str
                lines += (clause_text(tag, clause, spell) for clause in one.clauses)
            (folder / f"lists/{name}.pl").write_text("\n".join(lines) + "\n", encoding="utf-8")
        return folder

    return write
