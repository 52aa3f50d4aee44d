import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import httpx
import pytest

from benchmarks.server import running

TREEBANK = """\
# newdoc id = one
# sent_id = s1
# text = Ги коси кос\u0435\u0300.
1-2\tГикоси\t_\t_\t_\t_\t_\t_\t_\t_
1\tГи\tтие\tDET\tPp3-pay\tOwn=Yes\t2\tobj\t2:obj\tGloss=them
# a note between words
2\tкоси\tкоса\tNOUN\tNcfpnn\tDefinite=Ind|Gender=Fem|Number=Plur|Typo=Yes\t0\troot\t0:root\tA=1|SpaceAfter=No
2.1\tе\tсум\tAUX\t_\t_\t_\t_\t2:cop\t_
3\tкос\u0435\u0300\tкосе\tX\tNcnsnn|Ncfsnn\t_\t2\tdep\t_\t_


# a last comment
"""


def page(http, name):
    return http.get("/workbench/annotation", params={"name": name})


def save(http, name, *edits, version=None):
    edits = [{"place": place, "lemma": lemma, "msd": msd} for place, lemma, msd in edits]
    version = version or page(http, name).json()["version"]
    return http.patch(
        "/workbench/annotation", json={"name": name, "version": version, "edits": edits}
    )


def test_a_text_is_annotated_beside_itself_and_never_twice(http, folder, rows):
    source = "Книгите се тука.".encode("cp1251")
    (folder / "a.txt").write_bytes(source)
    statuses = [
        http.post("/workbench/annotation", json={"source": "a.txt", "name": name}).status_code
        for name in ("a.txt", "a.conllu", "a.conllu")
    ]
    assert statuses == [422, 201, 409]
    assert (folder / "a.txt").read_bytes() == source
    assert rows(folder / "a.conllu")[0][1:5] == ["Книгите", "книга", "NOUN", "Ncfpny"]


def test_an_edit_changes_its_own_word_and_nothing_else(http, folder):
    (folder / "a.conllu").write_text(TREEBANK, "utf-8")
    assert save(http, "a.conllu", (0, "тие", "Pp3-pay"), (1, "коса", "Ncfsnn")).is_success
    assert (folder / "a.conllu").read_text("utf-8") == (
        TREEBANK.replace("Gloss=them", "Gloss=them|Checked=Yes")
        .replace(
            "Ncfpnn\tDefinite=Ind|Gender=Fem|Number=Plur",
            "Ncfsnn\tDefinite=Ind|Gender=Fem|Number=Sing",
        )
        .replace("SpaceAfter=No", "SpaceAfter=No|Checked=Yes")
    )


def test_features_of_the_old_tag_go_however_the_file_spells_them(http, folder, rows):
    (folder / "a.conllu").write_text("1\tе\tсум\tAUX\tVapip3s-n\tAspect=Own\t_\t_\t_\t_\n", "utf-8")
    save(http, "a.conllu", (0, "е", "I"))
    assert rows(folder / "a.conllu")[0][3:6] == ["INTJ", "I", "_"]


def test_gaps_are_filled_in_keeping_with_the_file_but_only_on_saving(http, folder, rows):
    text = "1\tкоси\t_\tADJ\t_\t_\t_\t_\t_\t_\n2\tкнигите\t_\t_\t_\t_\t_\t_\t_\t_\n\n"
    (folder / "a.conllu").write_text(text, "utf-8")
    words = page(http, "a.conllu").json()["sentences"][0]
    assert [(w["lemma"], w["doubt"]) for w in words] == [("кос", "ambiguous"), ("книга", "")]
    assert (folder / "a.conllu").read_text("utf-8") == text
    save(http, "a.conllu", (1, "книга", "Ncfpny"))
    assert rows(folder / "a.conllu")[0][2:5] == ["кос", "ADJ", "Afp-p-n"]


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        ((0, "коса", "Ncfsnx"), "position 5 (Definiteness)"),
        ((0, "коса", "Ncfsnn|Ncfpnn"), "one MSD"),
        ((0, "ко\tса", "Ncfsnn"), "tabs"),
        ((0, " ", "Ncfsnn"), "lemma"),
        ((3, "коса", "Ncfsnn"), "only 3 words"),
    ],
)
def test_a_bad_edit_leaves_no_trace(http, folder, edit, cause):
    (folder / "a.conllu").write_text(TREEBANK, "utf-8")
    assert cause in save(http, "a.conllu", (1, "друго", "Rgp"), edit).json()["detail"]
    assert (folder / "a.conllu").read_text("utf-8") == TREEBANK
    assert page(http, "a.conllu").json()["checked"] == 0


def test_of_simultaneous_saves_one_wins(http, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", "коси/коса/Ncfpnn")
    version = page(http, "a.conllu").json()["version"]
    with ThreadPoolExecutor(8) as pool:
        answers = pool.map(
            lambda x: save(http, "a.conllu", (0, x, "X"), version=version), "абвгдежз"
        )
        statuses = [answer.status_code for answer in answers]
    assert sorted(statuses) == [200] + [409] * 7
    assert rows(folder / "a.conllu")[0][2] == "абвгдежз"[statuses.index(200)]


def test_nothing_outside_the_workspace_is_listed_read_or_written(http, folder, write_conllu):
    outside = folder.parent / "outside.conllu"
    write_conllu(outside, "коси/коса/Ncfpnn")
    (folder / "a.txt").write_text("Книга.", "utf-8")
    (folder / "link.conllu").symlink_to(outside)
    (folder / "text.conllu").symlink_to("a.txt")
    (folder / "dangling.conllu").symlink_to("../new.conllu")
    (folder / "up").symlink_to("..")
    os.mkfifo(folder / "pipe.conllu")
    assert http.get("/workbench/files").json() == {"texts": ["a.txt"], "annotations": []}
    links = ["link.conllu", "text.conllu", "dangling.conllu", "up/new.conllu", "pipe.conllu"]
    for name in [
        *links,
        "../outside.conllu",
        str(outside),
        "a\0.conllu",
        "я" * 300 + ".conllu",
        "",
    ]:
        assert page(http, name).status_code == 422, name
        start = http.post("/workbench/annotation", json={"source": "a.txt", "name": name})
        assert start.status_code == 422, name
    assert sorted(os.listdir(folder.parent)) == ["outside.conllu", "workspace"]


def test_a_damaged_file_is_reported_with_its_line(http, folder):
    (folder / "a.conllu").write_text("# text = а\n1\tа\n", "utf-8")
    assert page(http, "a.conllu").json()["detail"].startswith("a.conllu:2: a CoNLL-U line has 10")


def test_saved_work_feeds_train_learn_and_lexicon(http, folder, cli, tmp_path):
    (folder / "a.txt").write_text("Шмркљите ги нема. Книгите се тука.", "utf-8")
    http.post("/workbench/annotation", json={"source": "a.txt", "name": "a.conllu"})
    save(http, "a.conllu", (0, "шмркаљ", "Ncmpny"), (4, "книга", "Ncfpny"))
    words = http.get("/workbench/new-words", params={"name": "a.conllu"}).text
    assert words == "шмркљите\tшмркаљ\tNcmpny\n"
    (tmp_path / "words.tsv").write_text(words, "utf-8")
    cli("learn", tmp_path / "words.tsv", "-o", tmp_path / "learned")
    cli("train", folder / "a.conllu", "-o", tmp_path / "trained")
    for option, name in ("--lexicon", "words.tsv"), ("--model", "learned"), ("--model", "trained"):
        lemmas = cli("lemmatize", option, tmp_path / name, stdin="Шмркљите ги нема.").stdout
        assert lemmas.split()[0] == "шмркаљ", name


def test_a_new_reading_of_a_known_form_does_not_hide_the_old_one(http, folder, write_conllu):
    write_conllu(folder / "a.conllu", "рацете/рака/Ncfpny")
    save(http, "a.conllu", (0, "раце", "Ncnsny"))
    words = http.get("/workbench/new-words", params={"name": "a.conllu"}).text
    assert words == "рацете\tраце\tNcnsny\nрацете\tрака\tNcfpny\n"


def test_killing_the_server_during_a_save_leaves_the_file_whole(tmp_path, write_conllu, rows):
    write_conllu(tmp_path / "a.conllu", *["книгите/книга/Ncfpny " * 20] * 1000)

    def keep_saving(url):
        with (
            httpx.Client(base_url=url, timeout=60, trust_env=False) as http,
            suppress(httpx.TransportError),
        ):
            for place in range(200):
                save(http, "a.conllu", (place, "тефтер", "Ncmpny"))

    def is_saving():
        return os.listdir(tmp_path) != ["a.conllu"]

    with running("--workspace", tmp_path) as (process, url):
        client = threading.Thread(target=keep_saving, args=[url])
        client.start()
        while client.is_alive():
            if is_saving():  # freeze it, to be sure that it dies in the middle
                process.send_signal(signal.SIGSTOP)
                os.waitpid(process.pid, os.WUNTRACED)
                if is_saving():
                    process.kill()
                    break
                process.send_signal(signal.SIGCONT)
            client.join(0.0005)
        assert process.wait(30) == -signal.SIGKILL
        client.join()
    lemmas = [row[2] for row in rows(tmp_path / "a.conllu")]
    saved = lemmas.count("тефтер")
    assert lemmas == ["тефтер"] * saved + ["книга"] * (20_000 - saved)
