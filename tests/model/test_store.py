import json
import shutil
from pathlib import Path

import pytest

import morph
from morph.model.store import SHIPPED
from morph.training.shipped import source_checksum
from morph.training.train import learn_model

TRIPLES = [("книги", "книга", "Ncfpnn"), ("маси", "маса", "Ncfpnn")]


@pytest.fixture
def model(tmp_path):
    return learn_model(TRIPLES, tmp_path / "model").directory


def edit_manifest(model, **changes):
    path = model / "manifest.json"
    path.write_text(json.dumps(json.loads(path.read_bytes()) | changes))


@pytest.mark.parametrize(
    ("damage", "reason"),
    [
        (
            lambda m: (m / "forms.table").write_bytes(b"x"),
            "forms.table does not match its checksum",
        ),
        (lambda m: (m / "analysis.table").unlink(), "cannot read analysis.table"),
        (lambda m: (m / "manifest.json").write_text("{"), "manifest.json is not JSON"),
        (lambda m: edit_manifest(m, format=99), "format 99, newer"),
        (lambda m: edit_manifest(m, files={"../x": ""}), "outside the model"),
        (lambda m: edit_manifest(m, files={}), "does not list"),
        (shutil.rmtree, "no model in"),
    ],
)
def test_a_bad_model_is_refused_with_the_reason(model, damage, reason):
    damage(model)
    with pytest.raises(morph.MorphError, match=reason):
        morph.load(model)


def test_a_model_replaces_a_model_and_nothing_else(model):
    learn_model([("коњи", "коњ", "Ncmpnn")], model)
    assert list(morph.load(model).entries()) == [("коњи", "коњ", "Ncmpnn")]
    (model / "notes.txt").write_text("mine")
    with pytest.raises(morph.MorphError, match=r"notes\.txt"):
        learn_model(TRIPLES, model)
    assert (model / "notes.txt").read_text() == "mine"
    assert [path.name for path in model.parent.iterdir()] == ["model"]


def test_the_shipped_model_was_built_from_the_present_lexicon():
    manifest = json.loads(Path(SHIPPED, "manifest.json").read_bytes())
    assert manifest["sources"] == {"lexicon/": source_checksum()}, "run `make model`"
