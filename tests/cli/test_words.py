import json
import random

import pytest


def table(done):
    return [line.split("\t") for line in done.stdout.splitlines()]


def test_analyse_and_its_alias(cli):
    form, lemma, msd, source, score = table(cli("analyse", "слатка"))[0]
    assert (form, lemma, msd, source) == ("слатка", "сладок", "Afpfs-n", "lexicon")
    assert 0.5 < float(score) <= 1
    assert table(cli("analyze", "--tagset", "paper", "асимилирам"))[0][2].startswith("Vmip1s--n")


def test_standard_input_with_msds_and_missing_answers(cli):
    done = cli("synth", "--msd", "Afpns-n", stdin="сладок\r\n\nдобар\tAfpmp-n\nкнига\tXh\n")
    assert table(done) == [
        ["слатко", "сладок", "Afpns-n", "lexicon", "1.000"],
        ["добри", "добар", "Afpmp-n", "lexicon", "1.000"],
        ["_", "книга", "Xh", "_", "_"],
    ]


def test_table_json_and_explain(cli):
    assert "feminine" in cli("analyse", "--format", "table", "книгата").stdout
    best = json.loads(cli("analyse", "--format", "json", "--explain", "гуглаше").stdout)[0]
    assert (best["lemma"], best["source"]) == ("гугла", "rule")
    assert best["clause"].startswith("vmpii_s_n(A,B):-mate(")
    assert cli("analyse", "--format", "json").stdout == "[]\n"


def test_rules_only_and_paradigm(cli):
    done = cli("analyse", "--rules-only", "--msd", "Ncfpny", "рацете")
    assert table(done) == [["рацете", "рака", "Ncfpny", "rule", "1.000"]]
    assert ["најслатките", "сладок", "Afs-p-y"] in [r[:3] for r in table(cli("paradigm", "сладок"))]


@pytest.mark.parametrize(
    ("args", "stdin", "status", "message"),
    [
        (["synth", "--msd", "Afpxs-n", "сладок"], "", 2, "position"),
        (["synth", "сладок"], "", 2, "--msd"),
        (["synth"], "сладок\tAfpns-n\nдобар\tЧудно\n", 1, ":2:"),
        (["analyse", ""], "", 2, "empty"),
        (["analyse", "--model", "/nonexistent", "а"], "", 1, "no model"),
        (["paradigm", "книгите"], "", 1, "a form of книга"),
    ],
)
def test_errors(cli, args, stdin, status, message):
    assert message in cli(*args, stdin=stdin, status=status).stderr


def test_learning_the_english_past_tense(cli, tmp_path):
    pasts = (
        "bark barked,walk walked,jump jumped,go went,like liked,bake baked,sleep slept,keep kept"
    )
    lexicon = tmp_path / "past.tsv"
    lexicon.write_text("".join(f"{pair} V;PST\n".replace(" ", "\t") for pair in pasts.split(",")))
    cli("learn", lexicon, "--from", "unimorph", "-o", tmp_path / "m")
    model = ("--model", tmp_path / "m")
    done = cli("synth", *model, "--msd", "V;PST", "go", "weep", "love", "talk")
    assert [row[0] for row in table(done)] == ["went", "wept", "loved", "talked"]
    assert table(cli("analyse", *model, "wept"))[0][:4] == ["wept", "weep", "V;PST", "rule"]


@pytest.fixture(scope="module")
def sample(mk):
    """Listed words, unlisted ones, and words that are awkward in Prolog."""
    entries = random.Random(1).sample(list(mk.entries()), 20_000)
    spoilers = ["", "", "ж", "Ж", "о'", "\\", '"', "X"]
    return [
        (spoilers[n % 8] + form, spoilers[n % 8] + lemma, msd)
        for n, (form, lemma, msd) in enumerate(entries)
    ]


@pytest.mark.parametrize(("command", "column"), [("analyse", 0), ("synth", 1)])
def test_both_engines_agree(cli, sample, command, column):
    lines = "".join(f"{entry[column]}\t{entry[2]}\n" for entry in sample)
    native = cli(command, "--rules-only", stdin=lines).stdout
    assert native.count("\trule\t") > 15_000
    options = ("--rules-only", "--engine", "prolog")
    assert cli(command, *options, stdin=lines, env={"LC_ALL": "C"}).stdout == native


def test_both_engines_guess_alike(cli, sample):
    lines = "".join(f"{form}\n" for form, _, _ in sample[:4000])
    native = cli("analyse", stdin=lines).stdout
    assert native.count("\trule\t") > 2000
    assert cli("analyse", "--engine", "prolog", stdin=lines).stdout == native
