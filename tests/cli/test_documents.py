"""How `lemmatize` and `tag` choose formats, and keep their input safe."""

import json
import subprocess
import sys

import pytest
from lxml import etree

TEI = '<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader/><text>{}</text></TEI>\n'


@pytest.fixture
def shell(root, tmp_path):
    def run(line):
        script = f'morph() {{ "$0" "{root / "cli.py"}" "$@"; }}; {line}'
        command = ["bash", "-c", script, sys.executable]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)

    (tmp_path / "a.txt").write_text("Реките течат.\n")
    (tmp_path / "a.xml").write_text(TEI.format("<p>Реките течат.</p>"))
    return run


@pytest.mark.parametrize(
    ("line", "start"),
    [
        ("morph tag a.txt -o b.xml; cat b.xml", "<?xml"),
        ("morph tag a.xml -o a.xml; cat a.xml", TEI.partition("{")[0] + '<p><w lemma="река"'),
        ("morph tag a.txt -o b.vert.gz; zcat b.vert.gz", "Реките\tрека\tNcfpny\n"),
        ("morph tag a.xml -o b.txt; cat b.txt", "# sent_id = 1\n"),
        ("morph lemmatize a.xml --format text -o b.xml; cat b.xml", "река тече .\n"),
        ("morph lemmatize a.txt -o b.tsv; cat b.tsv", "Реките\tрека\n"),
    ],
)
def test_the_output_s_name_tells_its_format(shell, line, start):
    assert shell(line).stdout.startswith(start)


@pytest.mark.parametrize(
    "line",
    [
        "morph tag a.xml --format conllu -o ./a.xml",
        "morph tag a.txt -o a.txt",
        "ulimit -f 100; morph lemmatize a.txt >> a.txt",
        "ulimit -f 100; morph lemmatize < a.txt >> a.txt",
        "morph lemmatize a.xml --lexicon <(echo а а) -o /dev/stdout >> a.xml",
        "morph evaluate a.xml -o a.xml",
    ],
)
def test_the_input_is_not_written_over(shell, tmp_path, line):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    done = shell(line)
    assert (done.returncode, "both read and written" in done.stderr) == (2, True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_closed_output_is_one_line(shell):
    done = shell("morph lemmatize a.txt >&-")
    assert (done.returncode, done.stderr.count("\n"), "closed" in done.stderr) == (1, 1, True)


def test_a_sentence_in_place_of_a_file(cli):
    assert "echo 'Ана спие.' | morph" in cli("lemmatize", "Ана спие.", status=1).stderr
    assert "echo" not in cli("lemmatize", "мои писма.txt", status=1).stderr


def test_field_implies_records_unless_it_names_the_output_s_key(cli):
    record = json.dumps({"body": "Реките"})
    for options, stdin in ([], record), *((["--format", "jsonl"], s) for s in (record, "Реките")):
        written = json.loads(cli("lemmatize", "--field", "body", *options, stdin=stdin).stdout)
        assert (written["body"], written["tokens"][0]["lemma"]) == ("Реките", "река")


def test_several_documents_become_a_corpus(shell):
    done = shell(
        """(echo '<?xml version="1.0"?>'; cat a.xml) > b.xml; morph tag ?.xml --format tei"""
    )
    corpus = etree.fromstring(done.stdout.encode())
    assert [len(text.findall(".//{*}w")) for text in corpus.findall("{*}TEI")] == [2, 2]


DOCUMENTS = {
    "tei": TEI.format("".join(f'<p n="{n}"><hi>Р</hi>еките течат.</p>\n' for n in range(2000))),
    "vertical": "".join(f'<s id="{n}">\n1\tРеките\n2\tтечат\n</s>\n' for n in range(2000)),
}


@pytest.mark.parametrize("format", DOCUMENTS)
def test_jobs_and_a_cluster_give_the_same_document(cli, annotated_on_cluster, format):
    options, document = ("tag", "--from", format, "--format", format), DOCUMENTS[format]
    alone = cli(*options, stdin=document).stdout
    assert alone.count("река") == 2000
    assert cli(*options, "--jobs", 2, stdin=document).stdout == alone
    assert annotated_on_cluster(*options, stdin=document) == alone


@pytest.fixture(scope="module")
def annotated_on_cluster(cli):
    from distributed import LocalCluster

    local = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    with LocalCluster(n_workers=1, threads_per_worker=1, **local) as cluster:
        address = cluster.scheduler_address
        yield lambda *options, stdin: cli(*options, "--scheduler", address, stdin=stdin).stdout


def test_columns_for_each_command(cli, tmp_path):
    gold, columns = tmp_path / "gold", ("--columns", "tag,lemma,form")
    gold.write_text("Ncfpny\tрека\tРеките\nVmpip3p-n\tтече\tтечат\n")
    assert cli("lemmatize", gold, *columns).stdout == "река тече\n"
    result = json.loads(cli("evaluate", gold, *columns, "--format", "json").stdout)
    assert result["accuracy"] == {"lemma": 100, "category": 100, "msd": 100}
    cli("train", gold, *columns, "--tagger", "baseline", "-o", tmp_path / "model")
    assert "\tNcfpny\t" in cli("tag", "--model", tmp_path / "model", stdin="Реките").stdout
    assert "vertical" in cli("tag", gold, *columns, "--from", "tei", status=2).stderr
