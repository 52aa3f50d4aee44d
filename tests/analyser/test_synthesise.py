import json

import pytest

import morph
from morph.analyser.verb_forms import with_verb_forms
from morph.pipeline.parts import load_parts
from morph.training.train import learn_model


@pytest.mark.parametrize(
    ("lemma", "msd", "first"),
    [
        ("сладок", "Afpns-n", "слатко"),
        ("човек", "Ncmpny", "луѓето"),
        ("час", "Ncmtnn", "часа"),
        ("Македонец", "Npmpny", "Македонците"),
        ("дојде", "Vmeia3s-n", "дојде"),  # states more than needed
        ("автентичен", "Afpmp-n", "автентични"),  # the paper's layout
        ("европски", "Afpfs-y", "европската"),  # another type than the lexicon's
        ("нарасне", "Vmpip1s-n", "нараснам"),  # another aspect
        ("криптичен", "Afsfs-y", "најкриптичната"),
        ("инфлуенсер", "Ncmpny", "инфлуенсерите"),
        ("веб-човек", "Ncmpnn", "веб-луѓе"),
        ("19-ти", "Ao-ms-n", "19-ти"),
        # Compounds that inflect twice, and others that look like them.
        ("држава-членка", "Ncfpny", "државите-членки"),
        ("Град-држава", "Ncmsny", "Градот-држава"),
        ("куќа-музеј", "Ncfpnn", "куќи-музеи"),
        ("писател-лекар", "Ncmpny", "писателите-лекари"),
        ("заменик-министер", "Ncmsny", "заменик-министерот"),
        ("алфа-честичка", "Ncfpny", "алфа-честичките"),
        ("бизнис-партнер", "Ncmpny", "бизнис-партнерите"),
        # The lemma's letter case.
        ("ЧАС", "Ncmtnn", "ЧАСА"),
        ("Добар", "Afcfs-n", "Подобра"),
        ("Инфлуенсер", "Ncmsny", "Инфлуенсерот"),
        ("Швеѓанец", "Npmtnn", "Швеѓанеца"),
        ("битолчанец", "Ncmsny", "битолчанецот"),
        # A name that is spelled like a listed word of another kind.
        ("Брзо", "Npnsny", "Брзото"),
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


@pytest.mark.parametrize(
    ("lemma", "msd", "reason"),
    [
        ("сум", "Vapia2p-n", "сум has no aorist form"),
        ("мора", "Vopmp2s-n", "мора has no imperative form"),
        ("дедо", "Ncmtnn", "дедо has no count form"),
        ("веб-судија", "Ncmtnn", "веб-судија has no count form"),
        ("панталони", "Ncfsnn", "панталони has no singular form"),
        ("мајчин", "Afsfs-n", "мајчин has no superlative form"),
        ("книга", "Vmpip1s-n", "книга is listed as noun, not as verb"),
        ("пишувам", "Vmpip3p-n", "пишувам is not a lemma but a form of пишува"),
        ("пишувам", "Ncmsny", "пишувам is not a lemma but a form of пишува"),
        ("Коли", "Ncfpny", "a form of кола"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*is not a lemma")
def test_a_form_that_does_not_exist_is_not_invented(mk, cli, lemma, msd, reason):
    assert mk.synthesise(lemma, msd) == []
    done = cli("synth", "--msd", msd, lemma)
    assert done.stdout.startswith("_\t")
    assert reason in done.stderr


def test_the_list_still_answers_on_request(cli):
    assert "\trule\t" in cli("synth", "--rules-only", "--msd", "Ncmtnn", "дедо").stdout


def test_a_lexicon_of_some_cells_leaves_the_others_to_the_lists(tmp_path):
    nouns = ["жена", "куќа", "маса", "риба"]
    triples = [(noun[:-1] + "и", noun, "Ncfpnn") for noun in nouns]
    learn_model([*triples, ("водата", "вода", "Ncfsny")], tmp_path / "model")
    assert morph.load(tmp_path / "model").synthesise("вода", "Ncfpnn") == ["води"]


def test_the_user_may_make_a_lemma_of_a_listed_form(tmp_path):
    (tmp_path / "own.tsv").write_text("невладината\tневладина\tNcfsny\n", "utf-8")
    mk = morph.load(lexicon=tmp_path / "own.tsv")
    assert mk.synthesise("невладина", "Ncfpnn") == ["невладини"]


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("пишувам", "пишува"),
        ("луѓе", "човек"),
        ("зелена", "зелен"),
        ("веб-страници", "веб-страница"),
    ],
)
def test_an_inflected_form_has_no_paradigm(mk, cli, form, lemma):
    for call in (lambda: mk.paradigm(form), lambda: mk.synthesise(form, "Ncfpny")):
        with pytest.warns(UserWarning, match=f"a form of {lemma}"):
            assert call() == []
    assert f"a form of {lemma}" in cli("paradigm", form, status=1).stderr


def test_a_guessed_paradigm_is_not_sure_and_has_no_rare_cell(mk):
    cells = mk.paradigm("зорбаџија")
    assert cells[0].form == "зорбаџија"
    assert all(0 < cell.score < 1 for cell in cells)
    assert not {"Ncmtnn", "Ncmson"} & {cell.msd for cell in cells}
    assert mk.paradigm("зорбичната") == []


def test_a_paradigm_keeps_the_letter_case(mk):
    assert mk.paradigm("Рака")[1][:2] == ("Раката", "Рака")


@pytest.mark.parametrize(
    ("verb", "noted"),
    [
        ("дојде", "дошол aorist l-form, дојдел imperfect l-form, дојден participle"),
        ("прочита", "прочитал aorist and imperfect l-form, прочитан participle"),
        ("стане", "станал aorist l-form, станел imperfect l-form, станат participle"),
        (
            "пере",
            "перел imperfect l-form, пран participle, перење verbal noun, перејќи verbal adverb",
        ),
        ("сум", ""),
    ],
)
def test_l_forms_and_the_words_made_from_a_verb(verb, noted):
    parts = load_parts()
    rows = with_verb_forms(parts.synthesiser.paradigm(verb), parts.analyser.lexicon)
    masculine = [(c.form, note) for c, note in rows if c.msd[0] != "V" or c.msd.endswith("smn")]
    assert ", ".join(f"{form} {note}" for form, note in masculine if note) == noted


def test_the_command_adds_those_words_under_their_own_lemmas(mk, cli):
    rows = [line.split("\t") for line in cli("paradigm", "чита").stdout.splitlines()]
    assert [tuple(row[:3]) for row in rows[:-3]] == [cell[:3] for cell in mk.paradigm("чита")]
    assert rows[-3:] == [
        ["читан", "читан", "Ap-ms-n", "lexicon", "1.000"],
        ["читање", "читање", "Ncnsnn", "lexicon", "1.000"],
        ["читајќи", "читајќи", "Rv", "lexicon", "1.000"],
    ]


def test_notes_leave_the_width_of_tsv_alone(cli):
    assert "\taorist l-form\n" in cli("paradigm", "--notes", "дојде").stdout
    assert "aorist l-form" in cli("paradigm", "--format", "table", "дојде").stdout
    assert {line.count("\t") for line in cli("paradigm", "дојде").stdout.splitlines()} == {4}
    rows = json.loads(cli("paradigm", "--format", "json", "дојде").stdout)
    assert [row["note"] for row in rows if row["form"] == "дојдел"] == ["imperfect l-form"]


@pytest.mark.filterwarnings("ignore:.*is not a lemma")
def test_prolog_refuses_and_keeps_letter_case_too(mk):
    prolog = morph.load(engine="prolog")
    for lemma in [
        "дедо",
        "ЧАС",
        "Инфлуенсер",
        "пишувам",
        "зорбаџија",
        "Град-држава",
        "ВЕБ-САЈТ",
        "Грк",
        "грк",
    ]:
        assert prolog.paradigm(lemma) == mk.paradigm(lemma)
        for msd in "Ncmtnn", "Ncmpny", "Npmsny":
            assert prolog.synthesise(lemma, msd) == mk.synthesise(lemma, msd)
