import json
import os
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.lucene import VERSIONS
from morph.analyser.reading import Reading
from morph.search import engines
from morph.search.dictionary import entries
from morph.search.export import export_dictionary
from morph.search.one_lemma import final_lemmas, sole_lemma
from morph.search.terms import bare
from morph.tagging.word_type import plausible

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
    "појасно": ["јасно", "јасен"],
    "јасно": ["јасно", "јасен"],
    "појасен": ["јасен"],
    "побрзо": ["брзо", "брз"],
    "брзо": ["брзо", "брз"],
    "побрз": ["брз"],
}
UNLISTED = ["послатки", "покниги", "раки"]


def export(engine, folder):
    export_dictionary(engine, ENTRIES.items(), folder)
    return folder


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
            'Книгите се тука', 'Луѓето сѐ уште чекаат', 'Најслатките јаболка', 'Болки во ’рбетот',
            'Правото на глас', 'Српско-бугарските војни', 'Повеке од доста'
        ]) AS body;
        SELECT query, body FROM documents,
            unnest(ARRAY['книга', 'човек', 'се уште', 'сладок', 'рбет', 'маса', 'право',
                'српско-бугарска војна', 'повеќе']) AS query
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
        "право|Правото на глас",
        "српско-бугарска војна|Српско-бугарските војни",
        "повеќе|Повеке од доста",
        "'порака':1",
    }


def test_postgres_gives_every_lemma_of_a_form(postgres, tmp_path):
    sql = postgres(export("postgres", tmp_path / "mk"))
    query = "SELECT array_to_string(tsvector_to_array(to_tsvector('macedonian', '{}')), ' ');"
    lines = sql("".join(map(query.format, ENTRIES)))
    assert [set(line.split()) for line in lines] == [set(lemmas) for lemmas in ENTRIES.values()]


def test_postgres_finds_a_compound_as_a_phrase(postgres, tmp_path):
    sql = postgres(export("postgres", tmp_path / "mk"))
    query = (
        "SELECT to_tsvector('macedonian', 'нови аудио-книгите, MP3-книгите')"
        " @@ phraseto_tsquery('macedonian', '{}');"
    )
    phrases = ["нови аудио-книги", "mp3-книга", "книга аудио"]
    assert sql("".join(map(query.format, phrases))) == ["t", "t", "f"]


def test_postgres_without_a_dictionary(postgres, mk):
    """The recipe for managed hosts in docs/search.md."""
    terms = " ".join(term.text for term in mk.index_terms("Луѓето ги чистат водите."))
    query = "SELECT to_tsvector('simple', '{}') @@ websearch_to_tsquery('simple', '{}');"
    words = [" or ".join(mk.query_lemmas(word)) for word in ("води", "човекот", "книги")]
    assert postgres()("".join(query.format(terms, word) for word in words)) == ["t", "t", "f"]


def test_hunspell_knows_the_listed_forms_and_no_others(tmp_path):
    command = ["hunspell", "-s", "-d", export("hunspell", tmp_path / "mk") / "mk_MK"]
    text, env = "\n".join([*ENTRIES, *UNLISTED]), {**os.environ, "LC_ALL": "C.UTF-8"}
    lines = subprocess.check_output(command, input=text, encoding="utf-8", env=env).splitlines()
    stems = {tuple(line.split()) for line in lines if " " in line}
    assert stems == {(form, lemma) for form, lemmas in ENTRIES.items() for lemma in lemmas}


@pytest.mark.parametrize("version", VERSIONS)
def test_lucene_gives_every_lemma_in_the_hunspell_files(lucene, tmp_path, version):
    words = [*map(str.capitalize, ENTRIES), *UNLISTED]
    terms = lucene.terms(version, export("hunspell", tmp_path / "mk"), words)
    assert list(map(set, terms)) == [*map(set, ENTRIES.values()), *({word} for word in UNLISTED)]


@pytest.fixture(scope="module", params=["solr", "elasticsearch"])
def common_words(cli, tmp_path_factory, request):
    folder = tmp_path_factory.mktemp("export") / "mk"
    cli("export", request.param, "-o", folder, "--min-frequency", 2)
    return folder


@pytest.mark.parametrize("version", VERSIONS)
def test_lucene_reads_the_files_with_one_lemma(lucene, common_words, version):
    text = "Книгите, ЛУЃЕТО, сè уште ’рбетот шумите Скопје лугето xyz"
    terms = ["книга", "човек", "се", "уште", "рбет", "шума", "скопје", "човек", "xyz"]
    assert lucene.terms(version, common_words, [text]) == [terms]
    documents = ["правото", "моралот", "мораше", "брзо", "водеше", "водата"]
    queries = ["право", "морал", "мора", "брз", "води", "вода"]
    assert lucene.search(version, common_words, documents, queries) == [{n} for n in range(6)]


@pytest.mark.parametrize(("score", "lemma"), [(0.2, "морал"), (0.02, "мора")])
def test_the_lemma_of_a_noun_stays_unless_it_is_rare(score, lemma):
    verb = Reading("мора", "Vopic-smn", "lexicon", 1 - score)
    assert sole_lemma("морал", [verb, Reading("морал", "Ncmsnn", "lexicon", score)]) == lemma


def test_no_lemma_is_itself_rewritten(common_words):
    text = "".join(file.read_text(encoding="utf-8") for file in common_words.glob("mk*.txt"))
    forms, lemmas = zip(*map(str.split, text.replace("=>", "").splitlines()), strict=True)
    assert len(forms) > 50_000
    assert not set(forms) & set(lemmas)


@given(st.dictionaries(st.sampled_from("абвгде"), st.sampled_from("абвгдеж")))
def test_a_form_and_its_lemma_end_in_one_term(lemmas):
    final = dict(final_lemmas(lemmas))
    assert not final.keys() & set(final.values())
    assert all(final.get(form, form) == final.get(lemma, lemma) for form, lemma in lemmas.items())


def test_solr_files_fit_in_zookeeper(tmp_path):
    export_dictionary("solr", ((f"книги{n}", ["книга"]) for n in range(50_000)), tmp_path / "mk")
    sizes = [file.stat().st_size for file in tmp_path.glob("mk/mk-*.txt")]
    assert len(sizes) > 1
    assert max(sizes) < 2**20 - 1024


def test_by_default_only_likely_forms_get_a_rule(cli, tmp_path):
    cli("export", "elasticsearch", "-o", tmp_path / "mk")
    found = rules(tmp_path / "mk")
    assert len(found) < 700_000
    assert (found["најдобрите"], found["лимонадине"]) == ("добар", "лимонада")
    assert "најпразнине" not in found


def test_elasticsearch_takes_the_best_lemma(tmp_path):
    folder = export("elasticsearch", tmp_path / "mk")
    assert rules(folder)["жени"] == "жена"
    assert rules(folder)["појасно"] == "јасно"
    assert "рака" not in rules(folder)
    analysis = json.loads((folder / "settings.json").read_text())["settings"]["analysis"]
    first, second = analysis["analyzer"]["macedonian"]["filter"]
    assert (first, analysis["filter"][second]["rules_path"]) == ("lowercase", "analysis/mk.txt")


def test_own_words_and_texts_are_kept_when_rare_forms_are_not(cli, tmp_path):
    own, text, records = tmp_path / "own.tsv", tmp_path / "a.txt", tmp_path / "b.jsonl"
    own.write_text(
        "книгите\tТом\nгосподата\tлуѓе\nсад\tСоединети Држави\nабв\tа,б\n", encoding="utf-8"
    )
    text.write_text("Ги видов зврнголиштата, веб-страниците и ку\u0301ќите.", encoding="utf-8")
    records.write_text('{"text": "Планините"}\n', encoding="utf-8")
    options = ["--lexicon", own, "--vocabulary", text, "--vocabulary", records]
    done = cli("export", "elasticsearch", "-o", tmp_path / "mk", "--min-frequency", 6, *options)
    found = rules(tmp_path / "mk")
    expected = {
        "книгите": "том",
        "господата": "луѓе",
        "зврнголиштата": "зврнголиште",
        "страниците": "страница",
        "ку\u0301ќите": "куќа",
        "планините": "планина",
        "беше": "сум",
    }
    assert {form: found.get(form) for form in expected} == expected
    assert not {"шумите", "сад", "абв", "луѓе"} & found.keys()
    assert done.stderr.count("left out") == 2


def test_forms_of_one_group_get_the_lemmas_that_each_would_get_alone(mk):
    found = list(entries(mk._parts, {}, min_frequency=3))[::7]
    listed = [(form, lemmas) for form, lemmas in found if len(form) > 3 and mk.knows(form)]
    assert len(listed) > 5000
    for form, lemmas in listed:
        assert set(lemmas) == {bare(reading.lemma) for reading in plausible(mk.analyse(form))}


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
