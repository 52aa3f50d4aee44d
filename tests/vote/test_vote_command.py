import os
import re
import shutil
from itertools import product
from pathlib import Path

import eflomal
import pytest

from morph.formats.corpus import read_corpus
from morph.vote.alignment import align
from morph.vote.inputs import read_text
from morph.vote.tags import coarse_tags


def conllu(*sentences, prefix="s"):
    """Words are form/UPOS/XPOS, or less."""
    lines = []
    for n, sentence in enumerate(sentences, 1):
        lines.append(f"# sent_id = {prefix}{n}")
        for i, word in enumerate(sentence.split(), 1):
            form, upos, xpos, *_ = *word.split("/"), "_", "_"
            lines.append("\t".join([str(i), form, "_", upos, xpos, *"_____"]))
        lines.append("")
    return "\n".join(lines) + "\n"


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    contents = {
        "mk.txt": "Тој игра.\nНова игра.\n",
        "sr.conllu": conllu("On/_/Pp3msn igra/_/Vmr3s ./_/Z", "Nova/_/Agpfsny igra/_/Ncfsn ./_/Z"),
        "en.conllu": conllu("He/PRON plays/VERB ./PUNCT A/DET new/ADJ game/NOUN", prefix="e"),
        "sr.pharaoh": "0-0 1-1 2-2\n0-0 1-1 2-2\n",
        "en.pharaoh": "0-0 1-1 2-2 4-3 5-4\n",
        "en.xml": '<linkGrp><link xtargets="1 2 ; e1"/></linkGrp>',
    }
    for name, content in contents.items():
        (tmp_path / name).write_text(content, encoding="utf-8")
    return tmp_path


def test_two_translations_vote_and_the_result_trains_a_tagger(cli, files):
    call = "vote mk.txt --with sr.conllu en.conllu --links en=en.xml -o out.conllu"
    cli(*call.split(), "--alignments", "sr=sr.pharaoh", "--alignments", "en=en.pharaoh")
    verb, noun = (sentence.words[1] for sentence in read_corpus(files / "out.conllu"))
    assert (verb.lemma, verb.tag, verb.upos, verb.space_after) == ("игра", "Vm", "VERB", False)
    assert (noun.tag, noun.upos) == ("Nc", "NOUN")
    assert noun.misc.endswith("|Votes=sr:Nc,en:Nc|Step=majority")
    cli("train", "out.conllu", "--tagger", "tnt", "-o", "model")
    tagged = cli("tag", "--model", "model", "--format", "conllu", stdin="Тој игра.").stdout
    assert "\tигра\tVERB\tVm\t" in tagged


def test_the_weighted_vote_follows_the_translations_too(cli, files):
    call = "vote mk.txt --with sr.conllu --alignments sr.pharaoh --algorithm weighted -o out.conllu"
    assert "weighed" in cli(*call.split()).stderr
    verb, noun = (sentence.words[1] for sentence in read_corpus(files / "out.conllu"))
    assert (verb.tag, noun.tag) == ("Vm", "Nc")
    assert noun.misc.endswith("|Votes=sr:Nc|Step=weighed")


def test_eflomal_learns_from_extra_text_and_its_alignments_repeat_the_vote(cli, files):
    ours = ["Тој", "Нова", "таа", "ова", "стара"], ["игра", "спие", "чита", "куќа", "река"]
    theirs = ["On", "Nova", "ona", "ovo", "stara"], ["igra", "spava", "čita", "kuća", "reka"]
    for name, words in ("a.txt", ours), ("b.txt", theirs):
        (files / name).write_text("".join(f"{a} {b}.\n" for a, b in product(*words)) * 4)
    call = ["vote", "mk.txt", "--with", "sr.conllu"]
    first = cli(*call, "--extra", "a.txt,b.txt", "--save-alignments", "kept")
    assert (files / "kept/sr.pharaoh").read_text() == "0-0 1-1 2-2\n" * 2
    assert cli(*call, "--alignments", "kept/sr.pharaoh").stdout == first.stdout


def test_upos_votes_where_xpos_is_another_tagset(cli, files):
    (files / "mk.txt").write_text("Седи покрај реката\n", "utf-8")
    (files / "bg.conllu").write_text(conllu("Седи/VERB/Vpiif-r3s край/ADP/R реката/NOUN/Ncfsd"))
    (files / "bg.pharaoh").write_text("0-0 1-1 2-2\n")
    done = cli("vote", "mk.txt", "--with", "bg.conllu", "--alignments", "bg.pharaoh")
    assert re.findall(r"Votes=bg:(\w+)", done.stdout) == ["Vm", "S", "Nc"]
    assert "\tпокрај\tADP\t" in done.stdout
    assert "bg.conllu: its tags are not MULTEXT-East MSDs, so UPOS decides" in done.stderr


@pytest.mark.parametrize(
    ("words", "tags"),
    [
        ("там/ADV/Dm нов/ADJ/Amsi х/_/R", [["R"], ["A"], []]),
        ("in/ADP/E casa/NOUN/S", [["S"], ["Nc"]]),
        ("taj/DET/Pd-msn prvi/ADJ/Mlomsn ,/PUNCT/,", [["Pd"], ["Ml"], ["Z"]]),
        ("u/NOUN/Sl " + "nov/ADJ/Agpmsn " * 30, [["Sl"]] + [["Ag"]] * 30),
    ],
    ids=["BulTreeBank", "Italian", "MSDs", "MSDs with a slip"],
)
def test_the_whole_file_tells_its_tagset(tmp_path, words, tags):
    (tmp_path / "a.conllu").write_text(conllu(words), "utf-8")
    [sentence] = read_text(tmp_path / "a.conllu").sentences
    assert list(map(coarse_tags, sentence.words)) == tags


@pytest.mark.parametrize(
    ("root", "id"), [('TEI xmlns="http://www.tei-c.org/ns/1.0"', "xml:id"), ("TEI.2", "id")]
)
def test_links_may_point_at_verse_lines_and_list_items(cli, files, root, id):
    def write(name, *words):
        body = (
            '<lg><l ID="1">{}</l><l ID="2">{}</l></lg><list><item ID="3">{}</item>'
            '<item ID="4"><s>{}</s><s ID="5">{}</s></item></list><s ID="6"><l ID="7">{}</l>{}</s>'
        ).replace('ID="', f'{id}="{name}')
        text = f"<{root}><text>{body.format(*words)}</text></{root.split()[0]}>"
        (files / f"{name}.xml").write_text(text, "utf-8")

    tags = ["Nc", "Vm", "Af", "Rg", "Sp", "Cc", "Pp"]
    write(
        "mk", *(f"<w>{form}</w>" for form in ["река", "тече", "бистра", "таму", "под", "и", "таа"])
    )
    write("en", *(f'<w ana="{tag}">word</w>' for tag in tags))
    links = "".join(f'<link targets="mk.xml#mk{n} en.xml#en{n}"/>' for n in (1, 2, 3, 4, 9, 6))
    (files / "links.xml").write_text(f"<linkGrp>{links}</linkGrp>")
    (files / "en.pharaoh").write_text("0-0\n" * 3 + "0-0 1-1\n" * 2)
    done = cli(
        *[
            "vote",
            "mk.xml",
            "--with",
            "en.xml",
            "--links",
            "links.xml",
            "--alignments",
            "en.pharaoh",
        ]
    )
    assert re.findall(r"Votes=en:(\w+)", done.stdout) == tags
    assert re.findall("sent_id = (.*)", done.stdout) == ["mk1", "mk2", "mk3", "mk4.1", "mk5", "mk6"]
    assert "skipped 1 of 6 links" in done.stderr


def test_an_aligner_built_for_another_processor_says_how_to_rebuild_it(cli, files, root):
    copy = shutil.copytree(Path(eflomal.__file__).parent, files / "site/eflomal")
    (copy / "bin/eflomal").write_text("#!/bin/sh\nulimit -c 0\nkill -ILL $$\n")
    path = os.pathsep.join([str(copy.parent), str(root)])
    done = cli("vote", "mk.txt", "--with", "sr.conllu", env={"PYTHONPATH": path}, status=1)
    assert "compiled for another processor" in done.stderr
    assert "pip install --force-reinstall --no-deps --no-cache-dir" in done.stderr


def test_the_direction_decides_which_side_may_share_a_word():
    numbers = range(12)
    bitext = [
        ([f"a{m}", f"b{m}", f"c{n}"], [f"x{m}", f"y{n}", f"z{n}"])
        for m, n in product(numbers, numbers)
    ]
    forward, reverse = align(bitext), align(bitext, reverse=True)
    assert sum(sorted(j for i, j in links if i == 2) == [1, 2] for links in forward) > 100
    assert sum(sorted(i for i, j in links if j == 0) == [0, 1] for links in reverse) > 100


@pytest.mark.parametrize(
    ("alignments", "message"),
    [
        ("0-0\n", "sr.pharaoh:2: there are 1 lines of alignments for 2 sentence pairs"),
        ("0-0\n0-3\n", "sr.pharaoh:2: 0-3 is outside a pair of 3 and 3 words"),
        ("0:0\n\n", "sr.pharaoh:1: '0:0' is not a link"),
    ],
)
def test_bad_alignments_say_where(cli, files, alignments, message):
    (files / "sr.pharaoh").write_text(alignments)
    call = "vote mk.txt --with sr.conllu --alignments sr.pharaoh -o out.conllu"
    assert message in cli(*call.split(), status=1).stderr
    assert not (files / "out.conllu").exists()


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("en.conllu", 1, "has 2 sentences and en.conllu has 1"),
        ("none.conllu", 1, "none.conllu"),
        ("sr.conllu --extra mk.txt,en.xml", 1, "has 2 sentences and en.xml has 1"),
        ("sr.conllu sr=en.conllu", 2, "two translations are called sr"),
        ("sr.conllu --reverse en", 2, "en is none of the translations: sr"),
        ("sr.conllu en.conllu --links en.xml", 2, "LANG=en.xml"),
        ("sr.conllu --extra mk.txt", 2, "two files"),
        ("sr.conllu --reverse sr --alignments sr.pharaoh", 2, "for eflomal"),
    ],
)
def test_mistakes_are_explained(cli, files, arguments, status, message):
    assert message in cli("vote", "mk.txt", "--with", *arguments.split(), status=status).stderr
