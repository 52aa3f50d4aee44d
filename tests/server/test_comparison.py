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


def test_spelling_letter_case_and_layout_are_no_differences(http, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", "Сѐ/сѐ/Rgp Скопје/Скопје/Npnsnn нови/нов/Afp-p-n се/се/Q")
    write_conllu(folder / "b.conllu", "сè/cè/Rgp Скопје/скопје/Npnsnn нови/нов/Afpmp-n се/сѐ/Q")
    page = http.get("/workbench/comparison", params=PAIR).json()
    assert [each["place"] for each in page["differences"]] == [3]
    layers = page["figures"][0]["layers"]
    assert (layers["MSD"]["agreement"], layers["lemma"]["agreement"]) == (1, 0.75)
    http.post("/workbench/comparison", json=PAIR)
    assert rows(folder / "both.conllu")[:3] == rows(folder / "a.conllu")[:3]


def test_a_word_that_an_earlier_merge_left_disputed_can_be_resolved(http, folder, write_conllu):
    write_conllu(folder / "a.conllu", "коси/коса/Ncfpnn")
    write_conllu(folder / "b.conllu", "коси/коси/Vmpip3s-n")
    http.post("/workbench/comparison", json=PAIR)
    write_conllu(folder / "b.conllu", "коси/Коса/Ncfpnn")
    assert http.get("/workbench/comparison", params=PAIR).json()["waiting"] == 1


def test_resolving_saves_no_proposal_that_annotate_has_shown(http, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", "коси/коса/Ncfpnn рацете/_/Ncfpny")
    write_conllu(folder / "b.conllu", "коси/коси/Vmpip3s-n рацете/_/Ncfpny")
    http.post("/workbench/comparison", json=PAIR)
    version = http.get("/workbench/annotation", params={"name": "both.conllu"}).json()["version"]
    edits = [{"place": 0, "lemma": "коса", "msd": "Ncfpnn"}]
    query = {"name": "both.conllu", "version": version, "edits": edits, "fill": False}
    http.patch("/workbench/annotation", json=query)
    assert [row[2] for row in rows(folder / "both.conllu")] == ["коса", "_"]
