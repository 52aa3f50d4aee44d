import subprocess
import sys
from pathlib import Path

import pytest

from morph import macedonian
from morph.lexicon.classes import Grammar
from morph.lexicon.sources import read_closed
from morph.tagset.msd import is_valid
from morph.tagset.ud import features, universal, upos
from morph.tagset.ud_words import WORDS

# Lemma, tag, UPOS and features.
TABLE = """
Ана Npfsvn PROPN Definite=Ind|Gender=Fem|Number=Sing
час Ncmtnn NOUN Definite=Ind|Gender=Masc|Number=Count
Грк Npmtnn PROPN Definite=Ind|Gender=Masc|Number=Plur
нов Afs-p-d ADJ Definite=Def|Degree=Sup|Number=Plur
градски Ag-fs-n ADJ Definite=Ind|Degree=Pos|Gender=Fem|Number=Sing
мајчин As-fs-n ADJ Definite=Ind|Gender=Fem|Number=Sing
втор Ao--p ADJ Number=Plur
наш As--p-y DET Definite=Def|Number=Plur|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs
свој As--p-n DET Definite=Ind|Number=Plur|Poss=Yes|PronType=Prs|Reflex=Yes
сум Vapic-snn AUX Aspect=Imp|Gender=Neut|Number=Sing|Tense=Past|VerbForm=Part|Voice=Act
нема Vapic-p-y VERB Aspect=Imp|Number=Plur|Tense=Past|VerbForm=Part|Voice=Act
има Vapmp2s-n VERB Aspect=Imp|Mood=Imp|Number=Sing|Person=2|VerbForm=Fin|Voice=Act
мора Vopii-s-n VERB Aspect=Imp|Mood=Ind|Number=Sing|Tense=Imp|VerbForm=Fin|Voice=Act
одејќи Rv VERB
ќе Q-s AUX
би Q-s AUX Mood=Cnd
не Q-s PART Polarity=Neg
да Ccs SCONJ
да Q-s PART
или Ccs CCONJ
себе Px---ay PRON Case=Acc|PronType=Prs|Reflex=Yes
сиот Pi--p-ny PRON Definite=Def|Number=Plur|PronType=Tot
таа Pp3-snn PRON Case=Nom|Gender=Fem|Number=Sing|Person=3|PronType=Prs
тоа Pp3-snn PRON Case=Nom|Gender=Neut|Number=Sing|Person=3|PronType=Prs
овој Pd-fs DET Gender=Fem|Number=Sing|PronType=Dem
овој Pd-ns PRON Gender=Neut|Number=Sing|PronType=Dem
некој Pi-msan PRON Case=Acc|Gender=Masc|Number=Sing|PronType=Ind
никаде Rgp ADV Degree=Pos|PronType=Neg
7 Mdc NUM NumType=Card
. Z PUNCT
мој Agpmsny ADJ
go V.PTCP;PST VERB
би PROPN PROPN
cat NNS X
"""


@pytest.mark.parametrize("row", TABLE.strip().splitlines())
def test_words(row):
    lemma, tag, part, *feats = row.split()
    assert universal(tag, lemma) == (part, "".join(feats))


@pytest.fixture(scope="module")
def closed(root):
    return {(one.lemma, msd) for one in read_closed(root / "lexicon") for _, msd in one.forms}


def test_each_row_of_the_table_is_about_a_listed_word(closed):
    for lemma, rows in WORDS.items():
        for start, _, _ in rows:
            assert any(msd.startswith(start) for word, msd in closed if word == lemma), lemma


def validated(path, words):
    """Each word is a sentence of its own, so that syntax has nothing to object to."""
    path.write_text(
        "".join(
            f"# sent_id = {n}\n# text = {lemma}\n"
            f"1\t{lemma}\t{lemma}\t{part}\t{msd}\t{feats or '_'}\t0\troot\t_\t_\n\n"
            for n, (lemma, msd, part, feats) in enumerate(words)
        ),
        "utf-8",
    )
    command = [Path(sys.executable).parent / "udvalidate", "--lang=mk", "--level=4", "--max-err=0"]
    done = subprocess.run([*command, path], capture_output=True, text=True)
    return done.stdout + done.stderr


def test_the_official_validator_finds_no_error(root, closed, tmp_path):
    kinds = Grammar(root / "lexicon" / "classes").kinds.values()
    msds = {head + cell for kind in kinds for head in kind.heads for cell in kind.cells}
    msds |= {one for one in vars(macedonian).values() if isinstance(one, str) and is_valid(one)}
    msds |= {*macedonian.ORDINAL_ENDINGS.values(), *macedonian.HYPHENATED_ENDINGS.values()}
    msds |= {msd for _, msd in closed}
    assert {"Ncmtnn", "Vmbic-p-n", "Mdc", "Xe", "Z"} <= msds
    pairs = sorted(closed | {("збор", msd) for msd in msds})
    words = [(lemma, msd, *universal(msd, lemma)) for lemma, msd in pairs]
    assert validated(tmp_path / "ours.conllu", words).strip() == "*** PASSED ***"
    too_much = [("збор", "Ncmsnp", upos("Ncmsnp"), features("Ncmsnp"))]
    assert "Deixis" in validated(tmp_path / "too-much.conllu", too_much)
