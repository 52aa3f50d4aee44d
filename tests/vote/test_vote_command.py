from itertools import product

import pytest

from morph.formats.corpus import read_corpus
from morph.vote.alignment import align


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


def test_eflomal_learns_from_extra_text_and_its_alignments_repeat_the_vote(cli, files):
    ours = ["Тој", "Нова", "таа", "ова", "стара"], ["игра", "спие", "чита", "куќа", "река"]
    theirs = ["On", "Nova", "ona", "ovo", "stara"], ["igra", "spava", "čita", "kuća", "reka"]
    for name, words in ("a.txt", ours), ("b.txt", theirs):
        (files / name).write_text("".join(f"{a} {b}.\n" for a, b in product(*words)) * 4)
    call = ["vote", "mk.txt", "--with", "sr.conllu"]
    first = cli(*call, "--extra", "a.txt,b.txt", "--save-alignments", "kept")
    assert (files / "kept/sr.pharaoh").read_text() == "0-0 1-1 2-2\n" * 2
    assert cli(*call, "--alignments", "kept/sr.pharaoh").stdout == first.stdout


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
