import os
import pickle
import subprocess
import sys
import tomllib

import pytest
import spacy
from spacy.tokens import Doc
from spacy.training import Example

import morph.spacy_component  # noqa: F401


def pipeline(**config):
    nlp = spacy.blank("mk")
    nlp.add_pipe("morph_mk", config=config)
    return nlp


@pytest.fixture(scope="module")
def nlp():
    return pipeline()


def test_lemma_tag_pos_and_morphology(nlp):
    doc = nlp("Децата читаат  книги.\nЛуѓето спијат.")
    assert " ".join(t.lemma_ for t in doc) == "дете чита   книга . \n човек спие ."
    assert [t.pos_ for t in doc[:5]] == ["NOUN", "VERB", "SPACE", "NOUN", "PUNCT"]
    assert doc[0].tag_ == "Ncnpny"
    assert doc[0].morph.get("Number") == ["Plur"]
    assert len(nlp("")) == 0


def test_sentences_are_those_of_the_document_when_it_has_any(nlp):
    component = nlp.get_pipe("morph_mk")
    words = ["Дојде", ".", "Седна", "таму"]
    given = Doc(nlp.vocab, words, sent_starts=[True, False, False, True])
    assert [len(s) for s in component._sentences(given)] == [3, 1]
    assert [len(s) for s in component._sentences(Doc(nlp.vocab, words))] == [2, 2]


CUT = "Д-р Илиев ги чека НАТО-то и црно-белите слики."


def test_a_word_that_spacy_cuts_before_its_ending_is_joined(nlp):
    doc = nlp(CUT)
    assert doc.text == CUT
    assert [(t.text, t.lemma_) for t in doc if len(t) > 1 and "-" in t.text] == [
        ("Д-р", "д-р"),
        ("НАТО-то", "НАТО"),
    ]


def test_without_merging_the_first_piece_has_the_lemma():
    doc = pipeline(merge=False)(CUT)
    assert [t.text for t in doc] == [t.text for t in spacy.blank("mk")(CUT)]
    assert " ".join(t.lemma_ for t in doc[:9]) == "д-р - р Илиев тие чека НАТО - то"
    assert [t.pos_ for t in doc[6:9]] == ["PROPN", "PUNCT", "X"]


@pytest.mark.parametrize(
    ("overwrite", "lemmas", "pos"),
    [(True, ["дете", "спие"], ["NOUN", "VERB"]), (False, ["чедо", "спие"], ["NOUN", "X"])],
)
def test_overwrite(overwrite, lemmas, pos):
    nlp = pipeline(overwrite=overwrite)
    doc = nlp.make_doc("Децата спијат")
    doc[0].lemma_, doc[1].pos_ = "чедо", "X"
    doc = nlp(doc)
    assert ([t.lemma_ for t in doc], [t.pos_ for t in doc]) == (lemmas, pos)


def test_evaluate_gives_scores(nlp):
    gold = {"words": ["Децата", "спијат"], "lemmas": ["дете", "сонува"], "pos": ["NOUN", "VERB"]}
    scores = nlp.evaluate([Example.from_dict(nlp.make_doc("Децата спијат"), gold)])
    assert (scores["lemma_acc"], scores["pos_acc"], scores["tag_acc"]) == (0.5, 1.0, None)


def test_options_survive_saving_and_pickling(tmp_path):
    (tmp_path / "own.tsv").write_text("луѓето\tнарод\n", encoding="utf-8")
    nlp = pipeline(lexicon=str(tmp_path / "own.tsv"), latin=True)
    nlp.to_disk(tmp_path / "nlp")
    for copy in (spacy.load(tmp_path / "nlp"), pickle.loads(pickle.dumps(nlp))):
        assert [token.lemma_ for token in copy("луѓето knigite")] == ["народ", "книга"]


def test_the_entry_point_needs_no_import(root, tmp_path):
    project = tomllib.loads((root / "pyproject.toml").read_text())["project"]
    target = project["entry-points"]["spacy_factories"]["morph_mk"]
    info = tmp_path / "scratch-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Name: scratch\nVersion: 1\n")
    (info / "entry_points.txt").write_text(f"[spacy_factories]\nmorph_mk = {target}\n")
    script = (
        "import spacy; n = spacy.blank('mk'); n.add_pipe('morph_mk'); print(n('Рацете')[0].lemma_)"
    )
    env = {**os.environ, "PYTHONPATH": os.pathsep.join([str(tmp_path), str(root)])}
    assert subprocess.check_output([sys.executable, "-c", script], env=env).decode() == "рака\n"
