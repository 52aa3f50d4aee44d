"""Models saved by each released format still open and answer the same. Never regenerate them.

Format 1 was made from formats/1/lexicon.tsv and corpus.vert by `morph learn lexicon.tsv -o lists`
and `morph train corpus.vert --model lists --tagger NAME -o NAME`.
Format 2 was made from the same files in the same way.
"""

from pathlib import Path

import pytest

import morph

FORMATS = Path(__file__).parent / "formats"


@pytest.mark.parametrize("version", ["1", "2"])
def test_decision_lists(version):
    mk = morph.load(FORMATS / version / "lists")
    assert mk.analyse("маси")[0][1:4] == ("маса", "Ncfpnn", "lexicon")
    assert mk.analyse("клупи", "Ncfpnn")[0][1:4] == ("клупа", "Ncfpnn", "rule")
    assert mk.analyse("клупата")[0][1:4] == ("клупа", "Ncfsny", "rule")
    assert mk.synthesise("клупа", "Ncfpnn") == ["клупи"]


TAGGERS = [("1", name) for name in ("default", "baseline", "tnt", "cyclic", "guided", "dfi")]


@pytest.mark.parametrize(("version", "name"), [*TAGGERS, ("2", "default"), ("2", "tnt")])
def test_a_tagger(version, name):
    mk = morph.load(FORMATS / version / name)
    assert [reading[1:3] for reading in mk.tag_words(["таа", "работи"])] == [
        ("таа", "Pp3-snn"),
        ("работи", "Vmpip3s-n"),
    ]
    in_context = "работи" if name == "baseline" else "работа"
    assert mk.lemmatize("нови работи") == ["нов", in_context]


def test_a_model_can_be_trained_on_an_analyser_of_format_1(cli, tmp_path):
    old = FORMATS / "1"
    cli("train", old / "corpus.vert", "--model", old / "lists", "-o", tmp_path / "new")
    was, now = morph.load(old / "default"), morph.load(tmp_path / "new")
    assert list(now.entries()) == list(was.entries())
    for word in ("маси", "клупата", "работи"):
        assert now.analyse(word) == was.analyse(word)
    assert now.lemmatize("нови работи") == ["нов", "работа"]
