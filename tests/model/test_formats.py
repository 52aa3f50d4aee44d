"""Models saved by each released format still open and answer the same. Never regenerate them.

Format 1 was made from formats/1/lexicon.tsv and corpus.vert by `morph learn lexicon.tsv -o lists`
and `morph train corpus.vert --model lists --tagger NAME -o NAME`.
"""

from pathlib import Path

import pytest

import morph

FORMATS = Path(__file__).parent / "formats"


def test_decision_lists_of_format_1():
    mk = morph.load(FORMATS / "1" / "lists")
    assert mk.analyse("маси")[0][1:4] == ("маса", "Ncfpnn", "lexicon")
    assert mk.analyse("клупи", "Ncfpnn")[0][1:4] == ("клупа", "Ncfpnn", "rule")
    assert mk.analyse("клупата")[0][1:4] == ("клупа", "Ncfsny", "rule")
    assert mk.synthesise("клупа", "Ncfpnn") == ["клупи"]


@pytest.mark.parametrize("name", ["default", "baseline", "tnt", "cyclic", "guided", "dfi"])
def test_a_tagger_of_format_1(name):
    mk = morph.load(FORMATS / "1" / name)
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
