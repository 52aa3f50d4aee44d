import json
import os
import pty
import random
import select
import subprocess
import sys
from contextlib import contextmanager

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
        (["synth", "--msd", "afpns-n", "сладок"], "", 2, "did you mean Afpns-n?"),
        (["analyse", "--msd", "NCFSNN", "куќа"], "", 2, "did you mean Ncfsnn?"),
        (["synth"], "куќа ncfpnn\n", 1, "did you mean Ncfpnn?"),
        (["synth"], "куќа,Ncxpnn\n", 1, ":1: invalid MSD"),
        (["synth"], "lemma,msd\n,Ncfpnn\n", 1, ":2: there is no lemma"),
        (["synth"], "сладок\tAfpns-n\nдобар\tЧудно\n", 1, ":2:"),
        (["analyse", ""], "", 2, "empty"),
        (["analyse", "--model", "/nonexistent", "а"], "", 1, "no model"),
        (["paradigm", "книгите"], "", 1, "a form of книга"),
    ],
)
def test_errors(cli, args, stdin, status, message):
    assert message in cli(*args, stdin=stdin, status=status).stderr


@pytest.mark.parametrize(
    "lines",
    [
        "куќа Ncfpny",
        "куќа, Ncfpny",
        "куќа;Ncfpny;;\n;;;",
        "куќа|Ncfpny",
        '"куќа","Ncfpny","a remark, with a comma"',
        '"куќа"\t"Ncfpny"',
        "куќа\tNcfpny\t17\tзабелешка",
        "куќите\tкуќа\tNcfpny",
        "куќите куќа Ncfpny",
        "# my words\nкуќа Ncfpny",
        "lemma,MSD\nкуќа,Ncfpny",
        "Ознака;Лема;Број\nNcfpny;куќа;3",
        "lemma\tform\ttag\nкуќа\tкуќите\tNcfpny",
    ],
)
def test_synth_reads_lines_as_a_lexicon_is_read(cli, lines):
    done = cli("synth", stdin=lines + "\n")
    assert (table(done), done.stderr) == ([["куќите", "куќа", "Ncfpny", "lexicon", "1.000"]], "")


def test_analyse_finds_the_msd_on_a_line_and_leaves_other_lines_whole(cli):
    lines = 'добра Afpfs-n\nкуќите,куќа,Ncfpny\n2,75\n,\n" "\n#\nѕидот\t41\n'
    rows = table(cli("analyse", stdin=lines))
    assert [row[:3] for row in rows[:2]] == [
        ["добра", "добар", "Afpfs-n"],
        ["куќите", "куќа", "Ncfpny"],
    ]
    assert list(dict.fromkeys(row[0] for row in rows[2:])) == ["2,75", ",", "#", "ѕидот"]


def test_what_is_not_a_word_gets_a_hint(cli):
    done = cli("analyse", "Мачката спие надвор.", "Врне дожд.")
    assert done.stderr.count("morph tag") == 1
    assert "Y" not in [row[2] for row in table(done)]
    assert "--msd Afpfs-n" in cli("analyse", "добра", "Afpfs-n").stderr
    assert cli("analyse", "добра", "итн.", "гуглаше").stderr == ""


@pytest.mark.parametrize(
    ("msd", "lemma", "reason"),
    [
        ("Ncfp", "куќа", "leaves out Case, Definiteness; try Ncfpnd, Ncfpnn"),
        ("Xh", "куќа", "no word that is residual, hashtag"),
        ("Ncfpnn", "а" * 500, "no clause"),
    ],
    ids=["incomplete", "unknown", "no clause"],
)
def test_synth_says_once_why_there_is_no_form(cli, msd, lemma, reason):
    done = cli("synth", "--msd", msd, lemma, lemma)
    assert [row[0] for row in table(done)] == ["_", "_"]
    assert done.stderr.count(reason) == 1


class Terminal:
    def __init__(self, descriptor):
        self.descriptor = descriptor

    def type(self, text):
        os.write(self.descriptor, text.encode())

    def read_until(self, end):
        shown = b""
        while not shown.endswith(end.encode()):
            assert select.select([self.descriptor], [], [], 300)[0], shown.decode()
            shown += os.read(self.descriptor, 1)
        return shown.decode()


@contextmanager
def on_a_terminal(root, *args):
    ours, theirs = pty.openpty()
    environment = {**os.environ, "COLUMNS": "80", "TERM": "xterm", "NO_COLOR": "1"}
    command = [sys.executable, root / "cli.py", *args]
    process = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, env=environment)
    os.close(theirs)
    try:
        terminal = Terminal(ours)
        yield terminal
        terminal.type("\x04")
        assert process.wait(300) == 0
    finally:
        process.kill()
        process.wait()
        os.close(ours)


@pytest.mark.parametrize("options", [(), ("--engine", "prolog"), ("--format", "json")])
def test_synth_prompts_and_answers_line_by_line(root, options):
    with on_a_terminal(root, "synth", "--msd", "Afpns-n", *options) as terminal:
        terminal.read_until("lemma> ")
        for typed, shown in [
            ("сладок", "слатко"),
            ("добар Afpxs-n", "invalid MSD"),
            ("добар Afpfs-y", "добрата"),
        ]:
            terminal.type(typed + "\n")
            assert shown in terminal.read_until("lemma> ")


def test_analyse_prompts_and_its_table_fits_80_columns(root):
    with on_a_terminal(root, "analyse", "--explain") as terminal:
        terminal.read_until("form> ")
        terminal.type("најконституционализираните\n")
        lines = terminal.read_until("form> ").splitlines()
    assert max(map(len, lines)) <= 80
    assert any("superlative, plural, definite" in line for line in lines)
    assert any("(A,B):-mate(A,B,[н,а,ј]," in line and line.endswith("!.") for line in lines)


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
