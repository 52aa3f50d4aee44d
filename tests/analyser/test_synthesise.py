import pytest

import morph


@pytest.mark.parametrize(
    ("lemma", "msd", "first"),
    [
        ("сладок", "Afpns-n", "слатко"),
        ("човек", "Ncmpny", "луѓето"),
        ("ЧАС", "Ncmtnn", "часа"),
        ("Македонец", "Npmpny", "Македонците"),
        ("дојде", "Vmeia3s-n", "дојде"),  # states more than needed
        ("автентичен", "Afpmp-n", "автентични"),  # the paper's layout
        ("европски", "Ag-fs-y", "европската"),  # another type than the lexicon's
        ("криптичен", "Afsfs-y", "најкриптичната"),
        ("инфлуенсер", "Ncmpny", "инфлуенсерите"),
        ("веб-човек", "Ncmpnn", "веб-луѓе"),
    ],
)
def test_forms(mk, lemma, msd, first):
    assert mk.synthesise(lemma, msd)[0] == first


def test_variants(mk):
    assert mk.synthesise("дојде", "Vmeic-smn") == ["дошол", "дојдел"]


def test_a_wrong_msd_is_refused(mk):
    with pytest.raises(morph.MorphError, match="position"):
        mk.synthesise("сладок", "Afpxs-n")


def test_paradigms(mk):
    listed = {(cell.form, cell.msd, cell.source) for cell in mk.paradigm("рака")}
    assert {("рака", "Ncfsnn", "lexicon"), ("рацеве", "Ncfpnp", "lexicon")} <= listed
    guessed = {(cell.form, cell.msd, cell.source) for cell in mk.paradigm("инфлуенсер")}
    assert ("инфлуенсерот", "Ncmsny", "rule") in guessed
    assert all(msd.startswith("Ncm") for _, msd, _ in guessed)
