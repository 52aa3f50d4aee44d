import pytest

from morph.server.workbench.comparison import agreement

PAIR = {"a": "a.conllu", "b": "b.conllu", "name": "both.conllu"}


def test_kappa_of_a_table_worked_by_hand():
    # Observed 35/50; by chance 0.5 * 0.6 + 0.5 * 0.4 = 0.5; so (0.7 - 0.5) / (1 - 0.5).
    pairs = [("N", "N")] * 20 + [("N", "V")] * 5 + [("V", "N")] * 10 + [("V", "V")] * 15
    assert agreement(pairs) == pytest.approx({"agreement": 0.7, "kappa": 0.4})
    assert agreement([("N", "V"), ("V", "N")]) == {"agreement": 0, "kappa": -1}
    assert agreement([("N", "N")]) == {"agreement": 1, "kappa": None}
    assert agreement([]) == {"agreement": None, "kappa": None}


def test_unresolved_words_stay_undecided(http, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", "коси/коса/Ncfpnn внуци/внук/Ncmpnn и/и/Ccs")
    write_conllu(folder / "b.conllu", "коси/коси/Vmpip3s-n", "внуци/внуц/Ncmpnn и/и/Ccs")
    assert http.get("/workbench/comparison", params=PAIR).json()["waiting"] == 2
    assert not (folder / "both.conllu").exists()
    http.post("/workbench/comparison", json=PAIR)
    assert [(row[2], row[4], row[9]) for row in rows(folder / "both.conllu")] == [
        ("_", "Ncfpnn|Vmpip3s-n", "Disputed=Yes"),
        ("_", "Ncmpnn", "Disputed=Yes"),
        ("и", "Ccs", "_"),
    ]
    opened = http.get("/workbench/annotation", params={"name": "both.conllu"}).json()
    assert [word["lemma"] for word in opened["sentences"][0]] == ["", "", "и"]


def test_different_texts_are_not_compared(http, folder, write_conllu):
    write_conllu(folder / "a.conllu", "и/и/Ccs да/да/Css")
    write_conllu(folder / "b.conllu", "и/и/Ccs")
    cause = http.get("/workbench/comparison", params=PAIR).json()["detail"]
    assert "word 2 is 'да' in a.conllu and missing in b.conllu" in cause


def test_an_annotation_is_not_taken_for_the_merged_file(http, folder, write_conllu):
    for name in PAIR.values():
        write_conllu(folder / name, "и/и/Ccs")
    assert "no merge" in http.get("/workbench/comparison", params=PAIR).json()["detail"]
    assert http.post("/workbench/comparison", json=PAIR).status_code == 409
