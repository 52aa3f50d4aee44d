import gzip
import json
import signal
import subprocess
import sys

import pytest

TEXT = "Децата се дома. Таа работи.\n\nКНИГИТЕ"
LEMMAS = "дете сум дома . таа работи .\n\nкнига\n"
CONLLU = (
    "# sent_id = a\n# note\n"
    "1\tДецата\tx\tVERB\tQ-s\tA=B\t2\tnsubj\t_\tK=V\n"
    "2\tспијат\ty\tNOUN\tI\t_\t0\troot\t_\tSpaceAfter=No\n\n"
)


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        TEXT.replace("\n", "\r").encode("cp1251"),
        gzip.compress(TEXT.encode()),
    ],
    ids=["utf-8", "bom", "utf-16", "windows-1251", "gzip"],
)
def test_a_line_of_lemmas_for_each_line(cli, data):
    assert cli("lemmatize", stdin=data).stdout == LEMMAS


def test_no_context_and_tsv(cli):
    assert cli("lemmatize", "--no-context", stdin=TEXT).stdout == LEMMAS.replace("сум", "себе")
    assert cli("lemmatize", "--format", "tsv", stdin="Спијат. Да").stdout == (
        "Спијат\tспие\n.\t.\n\nДа\tда\n\n"
    )


def test_json_records_are_kept_whole(cli):
    record = '{"id": 1.10, "body": "😀 Деца\\ud800", "n": 1e999}'
    done = cli("lemmatize", "--from", "jsonl", "--field", "body", stdin=record + "\n\n")
    assert done.stdout.startswith(record[:-1])
    assert json.loads(done.stdout)["tokens"][1] == {
        "form": "Деца",
        "lemma": "дете",
        "start": 2,
        "end": 6,
    }
    token = json.loads(cli("tag", "--format", "jsonl", stdin="книгите").stdout)["tokens"][0]
    assert (token["msd"], token["upos"]) == ("Ncfpny", "NOUN")


@pytest.mark.parametrize("bad", ["{", "[1]", '{"text": 1}', "[" * 100_000])
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_record_is_named_and_those_before_it_are_written(cli, bad, jobs):
    lines = f'{{"text": "деца"}}\n{bad}\n'
    done = cli("lemmatize", "--from", "jsonl", "--jobs", jobs, stdin=lines, status=1)
    assert ":2:" in done.stderr
    assert "дете" in done.stdout


def test_a_failed_run_leaves_the_output_file_alone(cli, tmp_path):
    (tmp_path / "out").write_text("old")
    cli("lemmatize", "--from", "jsonl", "-o", tmp_path / "out", stdin='{"text": "а"}\n{', status=1)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


def test_conllu_keeps_all_but_what_is_asked_for(cli):
    expected = CONLLU.replace("\tx\t", "\tдете\t").replace("\ty\t", "\tспие\t")
    assert cli("lemmatize", "--from", "conllu", stdin=CONLLU).stdout == expected
    row = cli("tag", "--from", "conllu", stdin=CONLLU).stdout.splitlines()[2].split("\t")
    assert row[2:5] + row[6:] == ["дете", "NOUN", "Ncnpny", "2", "nsubj", "_", "K=V"]


@pytest.mark.parametrize("form", ["conllu", "vertical", "tei"])
def test_what_tag_writes_is_read_back(cli, form):
    written = cli("tag", "--format", form, stdin="Децата <се> дома & спијат.").stdout
    done = cli("lemmatize", "--from", form, "--format", "tsv", stdin=written)
    assert done.stdout.startswith("Децата\tдете\n<\t<\n")
    assert done.stdout.endswith("&\t&\nспијат\tспие\n.\t.\n\n")


@pytest.mark.parametrize("command", [["lemmatize"], ["tag", "--format", "tei"]])
def test_jobs_give_the_same_bytes(cli, command):
    text = "".join(f"Децата се дома {n} дена. Таа работи.\n" for n in range(5000))
    assert cli(*command, "--jobs", 2, stdin=text).stdout == cli(*command, stdin=text).stdout


@pytest.mark.parametrize(
    ("unit", "lemmas"),
    [("Децата се дома. ", "дете сум дома ."), ("книгите ", "книга"), ("книгите,", "книга ,")],
)
def test_one_endless_line(cli, unit, lemmas):
    done = cli("lemmatize", stdin=unit * 30_000)
    assert done.stdout == " ".join([lemmas] * 30_000) + "\n"


def test_a_huge_word_passes_through_and_a_binary_file_is_refused(cli):
    word = "Ж" * 5_000_000
    assert cli("lemmatize", stdin=f"деца {word} деца").stdout == f"дете {word} дете\n"
    assert "limit" in cli("lemmatize", stdin="a" * 17_000_000, status=1).stderr
    assert "binary" in cli("lemmatize", stdin=bytes(range(256)) * 50, status=1).stderr


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize("how", ["closed pipe", "Ctrl-C"])
def test_it_stops_quietly(root, tmp_path, jobs, how):
    (tmp_path / "long.txt").write_text("Децата се дома.\n" * 300_000, encoding="utf-8")
    command = [sys.executable, root / "cli.py", "lemmatize", "--jobs", jobs, tmp_path / "long.txt"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().decode() == "дете сум дома .\n"
        if how == "Ctrl-C":
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert process.stderr.read().strip() == b""
        assert process.wait(60) == (130 if how == "Ctrl-C" else 0)


@pytest.mark.parametrize("title", ["Мој речник;;\n;;\n", "Word and lemma list\nверзија 2\n"])
def test_synth_skips_a_title_above_a_header(cli, title):
    table = "лема;МСД;белешка\nкуќа;Ncfpnn;\n"
    assert cli("synth", stdin=title + table).stdout == cli("synth", stdin=table).stdout
    assert "куќи" in cli("synth", stdin=title + table).stdout
