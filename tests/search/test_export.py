import json
import os
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from morph.search import engines
from morph.search.export import export_dictionary

JARS = [
    max(Path("/usr/share/java").glob(f"lucene-{n}-8*.jar")) for n in ("core", "analyzers-common")
]

# As Hunspell must give them back: prefixes, a whole-word rule, two lemmas, a defective paradigm.
ENTRIES = {
    "книги": ["книга"],
    "книгите": ["книга"],
    "луѓето": ["човек"],
    "жени": ["жена", "жени"],
    "слатка": ["сладок"],
    "слатки": ["сладок"],
    "посладок": ["сладок"],
    "послатка": ["сладок"],
    "повеќе": ["многу"],
    "најмногу": ["многу"],
    "најповеќе": ["многу"],
    "рака": ["рака"],
    "порака": ["порака"],
    "прави": ["прав"],
    "поправ": ["прав"],
    "поправи": ["поправи", "прав"],
}
UNLISTED = ["послатки", "покниги", "раки"]


def export(engine, folder):
    export_dictionary(engine, ENTRIES.items(), folder)
    return folder


def lucene(folder, name, text, **arguments):
    program = Path(__file__).with_name("Analyse.java")
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", os.pathsep.join(map(str, JARS)), program]
    command += [folder, name, *(part for pair in arguments.items() for part in pair)]
    return subprocess.check_output(command, input=text, encoding="utf-8").split()


def rules(folder):
    lines = (folder / "mk.txt").read_text(encoding="utf-8").splitlines()
    pairs = dict(line.split(" => ") for line in lines)
    assert len(pairs) == len(lines)
    return pairs


def test_postgres_with_the_whole_shipped_model(cli, postgres, tmp_path):
    cli("export", "postgres", "-o", tmp_path / "mk")
    found = postgres(tmp_path / "mk")(
        """
        CREATE TABLE documents AS SELECT unnest(ARRAY[
            'Книгите се тука', 'Луѓето сѐ уште чекаат', 'Најслатките јаболка', 'Болки во ’рбетот'
        ]) AS body;
        SELECT query, body FROM documents,
            unnest(ARRAY['книга', 'човек', 'се уште', 'сладок', 'рбет', 'маса']) AS query
        WHERE to_tsvector('macedonian', body) @@ plainto_tsquery('macedonian', query);
        SELECT to_tsvector('macedonian', 'пораката');
        """
    )
    assert set(found) == {
        "книга|Книгите се тука",
        "човек|Луѓето сѐ уште чекаат",
        "се уште|Луѓето сѐ уште чекаат",
        "сладок|Најслатките јаболка",
        "рбет|Болки во ’рбетот",
        "'порака':1",
    }


def test_postgres_gives_every_lemma_of_a_form(postgres, tmp_path):
    sql = postgres(export("postgres", tmp_path / "mk"))
    query = "SELECT array_to_string(tsvector_to_array(to_tsvector('macedonian', '{}')), ' ');"
    lines = sql("".join(map(query.format, ENTRIES)))
    assert [set(line.split()) for line in lines] == [set(lemmas) for lemmas in ENTRIES.values()]


def test_hunspell_knows_the_listed_forms_and_no_others(tmp_path):
    command = ["hunspell", "-s", "-d", export("hunspell", tmp_path / "mk") / "mk_MK"]
    text, env = "\n".join([*ENTRIES, *UNLISTED]), {**os.environ, "LC_ALL": "C.UTF-8"}
    lines = subprocess.check_output(command, input=text, encoding="utf-8", env=env).splitlines()
    stems = {tuple(line.split()) for line in lines if " " in line}
    assert stems == {(form, lemma) for form, lemmas in ENTRIES.items() for lemma in lemmas}


def test_lucene_reads_the_hunspell_files(tmp_path):
    folder = export("hunspell", tmp_path / "mk")
    files = {"dictionary": "mk_MK.dic", "affix": "mk_MK.aff"}
    terms = lucene(folder, "hunspellStem", "Книгите луѓето послатка послатки", **files)
    assert terms == ["книга", "човек", "сладок", "послатки"]


def test_lucene_reads_the_solr_files(cli, tmp_path):
    folder = tmp_path / "lang"
    cli("export", "solr", "-o", folder, "--min-frequency", 2)
    sizes = [file.stat().st_size for file in folder.glob("mk-*.txt")]
    assert len(sizes) > 1
    assert max(sizes) < 2**20 - 1024
    override = ElementTree.parse(folder / "field-type.xml").findall(".//filter")[-1]
    text = "Книгите, ЛУЃЕТО, сè уште ’рбетот шумите Скопје xyz"
    terms = lucene(tmp_path, "stemmerOverride", text, dictionary=override.get("dictionary"))
    assert terms == ["книга", "човек", "се", "уште", "рбет", "шума", "скопје", "xyz"]


def test_elasticsearch_takes_the_best_lemma(tmp_path):
    folder = export("elasticsearch", tmp_path / "mk")
    assert rules(folder)["жени"] == "жена"
    assert "рака" not in rules(folder)
    analysis = json.loads((folder / "settings.json").read_text())["settings"]["analysis"]
    first, second = analysis["analyzer"]["macedonian"]["filter"]
    assert (first, analysis["filter"][second]["rules_path"]) == ("lowercase", "analysis/mk.txt")


def test_own_words_and_texts_are_kept_when_rare_forms_are_not(cli, tmp_path):
    own, text, records = tmp_path / "own.tsv", tmp_path / "a.txt", tmp_path / "b.jsonl"
    own.write_text("книгите\tТом\nсад\tСоединети Држави\nабв\tа,б\n", encoding="utf-8")
    text.write_text("Ги видов зврнголиштата, веб-страниците и ку\u0301ќите.", encoding="utf-8")
    records.write_text('{"text": "Планините"}\n', encoding="utf-8")
    options = ["--lexicon", own, "--vocabulary", text, "--vocabulary", records]
    done = cli("export", "elasticsearch", "-o", tmp_path / "mk", "--min-frequency", 6, *options)
    found = rules(tmp_path / "mk")
    expected = {
        "книгите": "том",
        "зврнголиштата": "зврнголиште",
        "страниците": "страница",
        "ку\u0301ќите": "куќа",
        "планините": "планина",
        "беше": "сум",
    }
    assert {form: found.get(form) for form in expected} == expected
    assert not {"шумите", "сад", "абв"} & found.keys()
    assert done.stderr.count("left out") == 2


@pytest.fixture(scope="module")
def small_model(cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    lines = "маси\tмаса\tNcfpnn\nжаби\tжаба\tNcfpnn\nжаба\tжаба\tNcfsnn\n"
    (folder / "lexicon.tsv").write_text(lines, encoding="utf-8")
    cli("learn", folder / "lexicon.tsv", "-o", folder / "model")
    return folder / "model"


def test_another_model_replaces_an_earlier_export(cli, small_model, tmp_path):
    folder = export("postgres", tmp_path / "mk")
    cli("export", "elasticsearch", "--model", small_model, "-o", folder)
    assert rules(folder) == {"маси": "маса", "жаби": "жаба"}
    assert not (folder / "mk.dict").exists()


@pytest.mark.parametrize("latin", [False, True])
def test_prolog(cli, small_model, tmp_path, latin):
    cli("export", "prolog", "--model", small_model, "-o", tmp_path / "pl", *["--latin"] * latin)
    clauses = (tmp_path / "pl" / "lists" / "analysis.pl").read_text(encoding="utf-8")
    assert "Ncfpnn" in clauses
    assert ("и" in clauses) != latin


def test_other_files_are_never_replaced(cli, tmp_path):
    (tmp_path / "settings.json").write_text("mine")
    for path in (tmp_path, tmp_path / "settings.json"):
        assert "not an exported dictionary" in cli("export", "solr", "-o", path, status=1).stderr
    assert (tmp_path / "settings.json").read_text() == "mine"


def test_a_failed_export_leaves_the_earlier_one(tmp_path, monkeypatch):
    def failing(entries):
        yield "mk.txt", "half"
        raise KeyboardInterrupt

    folder = export("elasticsearch", tmp_path / "mk")
    monkeypatch.setitem(engines.ENGINES, "elasticsearch", failing)
    with pytest.raises(KeyboardInterrupt):
        export("elasticsearch", folder)
    assert rules(folder)["луѓето"] == "човек"
    assert list(tmp_path.iterdir()) == [folder]


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (["solr", "--latin"], 2, "--latin is for"),
        (["prolog", "--min-frequency", 1], 2, "for dictionaries"),
        (["sphinx"], 2, "sphinx"),
        (["solr", "--vocabulary", "missing.txt"], 1, "missing.txt"),
    ],
)
def test_wrong_calls(cli, tmp_path, arguments, status, cause):
    assert cause in cli("export", *arguments, "-o", tmp_path / "mk", status=status).stderr
    assert not list(tmp_path.iterdir())
