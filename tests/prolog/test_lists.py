"""Folders of lists that were edited by hand."""

import pickle
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

import morph
from morph.errors import InputError, MorphError, UsageError
from morph.prolog.export import export_prolog

ADD_A_LETTER = "ncfpnn(A,B):-append(A,[ш],B),!."


@pytest.fixture
def folder(small_export, tmp_path):
    return shutil.copytree(small_export, tmp_path / "it's mine")


@pytest.fixture
def edited(small_model, small_export, folder):
    """The small model, with clauses put in front of all the others."""

    def load(clauses, direction="analysis", **options):
        path = folder / f"lists/{direction}.pl"
        text = (small_export / f"lists/{direction}.pl").read_text(encoding="utf-8")
        start = re.search(r"^afpfs_n\(", text, re.MULTILINE).start()
        path.write_text(f"{text[:start]}{clauses}\n{text[start:]}", encoding="utf-8")
        return morph.load(small_model, lists=folder, **options)

    return load


def line_of(text, path):
    return path.read_text(encoding="utf-8").split("\n").index(text) + 1


def lemmas(mk, word):
    return [reading.lemma for reading in mk.analyse(word)]


def test_an_exception_in_front_changes_a_listed_word_in_running_text(cli, shipped_export, tmp_path):
    folder = shutil.copytree(shipped_export, tmp_path / "lists")
    text = "Ги прочитав книгите и куќите.\n"
    before = cli("lemmatize", stdin=text).stdout
    path = folder / "lists/analysis.pl"
    clause = "ncfpny([к,н,и,г,и,т,е],[т,о,м]):-!."
    edited = path.read_text(encoding="utf-8").replace("\nncfpny(", f"\n{clause}\nncfpny(", 1)
    path.write_text(edited, encoding="utf-8")
    after = cli("lemmatize", "--lists", folder, stdin=text).stdout
    assert after == before.replace("книга", "том") != before


@pytest.mark.parametrize(
    "command",
    [
        ("lemmatize", "--format", "tsv"),
        ("lemmatize", "--unwrap"),
        ("tag",),
        ("tag", "--format", "jsonl"),
        ("tag", "--format", "vertical", "--jobs", 2),
    ],
)
def test_an_edit_shows_in_every_format(cli, small_model, edited, folder, command):
    edited("ncfpnn([ж,е,н,и],[ж,е,н,к,а]):-!.")
    command, text = (*command, "--model", small_model), "Води течат. Жени пеат. Реки.\n"
    native = cli(*command, stdin=text).stdout
    changed = cli(*command, "--lists", folder, stdin=text).stdout
    assert changed == native.replace("жена", "женка") != native


def test_listed_words_guesses_and_compounds_get_the_answer_of_the_list(edited):
    mk = edited(ADD_A_LETTER)
    assert mk.lemmatize("жени блогерки Wi-Fi-жени 12") == [
        "жениш",
        "блогеркиш",
        "Wi-Fi-жениш",
        "12",
    ]
    assert mk.lemmatize("жени", context=False) == ["жениш"]
    assert mk.analyse("xyz", "Ncfpnn")[0].lemma == "xyzш"


def test_search_terms_follow_the_lists(edited):
    mk = edited(ADD_A_LETTER)
    assert [term.text for term in mk.index_terms("жени ра-жени")][::3] == ["жениш", "жениш"]
    assert mk.query_lemmas("жени") == ["жениш"]


def test_own_words_stay_and_latin_words_are_read_in_cyrillic(edited, tmp_path):
    (tmp_path / "own.tsv").write_text("води\tводица\tNcfpnn\n", encoding="utf-8")
    mk = edited(ADD_A_LETTER, lexicon=tmp_path / "own.tsv", latin=True)
    assert mk.lemmatize("води zheni") == ["водица", "жениш"]


@pytest.mark.parametrize("lemma", ["леа", "лејка"])
@pytest.mark.parametrize("cut", [":-!", ""])
def test_a_clause_in_front_wins_over_second_lemmas(small_model, edited, lemma, cut):
    assert lemmas(morph.load(small_model), "леи") == ["леа", "леја"]
    readings = edited(f"ncfpnn([л,е,и],[{','.join(lemma)}]){cut}.").analyse("леи")
    assert [(reading.lemma, reading.score) for reading in readings] == [(lemma, 1.0)]


def test_variants_can_be_replaced_and_added(small_model, edited):
    assert morph.load(small_model).synthesise("рака", "Ncfpnn") == ["раце", "раки"]
    clauses = "ncfpnn([р,а,к,а],[р,а,ц,е]):-!.\nncfpnn([ж,е,н,а],B):-!,(B=[ж,е,н,и];B=[ж,е,н,е])."
    mk = edited(clauses, "synthesis")
    assert mk.synthesise("рака", "Ncfpnn") == ["раце"]
    assert mk.synthesise("а-жена", "Ncfpnn") == ["а-жени", "а-жене"]
    assert [cell.form for cell in mk.paradigm("жена") if cell.msd == "Ncfpnn"] == ["жени", "жене"]


def test_a_name_keeps_its_capital_unless_the_clause_writes_one(edited):
    mk = edited("npfsny([а,н,а,т,а],[а,н,к,а]):-!.\nnpfsny([м,а,н,у,т,а],[м,'А']):-!.")
    assert mk.lemmatize("Аната МАНУта") == ["Анка", "мА"]


def test_a_word_that_no_clause_covers_is_its_own_lemma(small_model, folder):
    for path in (folder / "lists/analysis.pl", folder / "lists/synthesis.pl"):
        text = re.sub(r"(?m)^(ncfpnn|npfsny)\(.*\n", "", path.read_text(encoding="utf-8"))
        path.write_text(text, encoding="utf-8")
    mk = morph.load(small_model, lists=folder)
    assert mk.lemmatize("Жени Аната слатка") == ["жени", "Аната", "сладок"]
    assert mk.analyse("xyzи", "Ncfpnn") == mk.synthesise("жена", "Ncfpnn") == []


def test_a_new_list_needs_no_entry(edited, folder, swipl):
    edited("ncfsvn(A,B):-mate(A,B,[],[],[а],[о]),!.", "synthesis")
    mk = edited("ncfsvn(A,B):-mate(A,B,[],[],[о],[а]),!.\nncfpnn([x],[y]):-!.")
    assert mk.analyse("жено", "Ncfsvn")[0].lemma == "жена"
    assert mk.synthesise("жена", "Ncfsvn") == ["жено"]
    answers = swipl(folder, "batch(analysis)", "жено\tNcfsvn\nx\tNcfpnn\nжени\tNcfpnn\n")
    assert answers == "жено\tNcfsvn\tжена\nx\tNcfpnn\ty\nжени\tNcfpnn\tжена\n"


def test_any_prolog_means_what_it_means_in_plain_swipl(edited, folder, swipl):
    (folder / "lists/mine.pl").write_text(
        ":- module(mine, [short/1]).\nshort(A) :- length(A, N), N < 4.\n"
    )
    mk = edited(
        ":- use_module(mine).\n"
        "ncfpnn(A,B):-mate(A,B,[],[],[б,и],[x]),\\+ short(A).\n"
        "ncfpnn(A,[s]):-short(A),!.\n"
        "ncfpnn(A,_):-mate(A,_,[],[],[г,и],[]),!,fail.\n"
        "ncfpnn([н,а,ј|A],B):-!,ncfpnn(A,B).\n"
        "ncfpnn(A,B):-mate(A,B,[],[],[_,д,и],[y]),!.\n"
        "ncfpnn(A,B):-mate([о,с,и],B,[],[],[с,и],[z]),phrase(doubled,A,_),!.\n"
        "doubled --> [L], [L].\n"
        "ncfpnn(A,B):-mate(A,B,[],[],[о,д,и],[w]),!.\n"
    )
    words = ["жаби", "аби", "ноги", "најжени", "води", "ссни", "косни", "и", "кокошка"]
    plain = swipl(folder, "batch(analysis)", "".join(f"{word}\tNcfpnn\n" for word in words))
    expected = [line.split("\t")[2] for line in plain.splitlines()]
    assert expected[:6] == ["жаx", "s", "_", "жена", "вy", "оz"]
    found = [mk.analyse(word, "Ncfpnn") for word in words if word != "ноги"]
    assert [one[0].lemma if one else "_" for one in found] == expected[:2] + expected[3:]
    assert mk.analyse("пруги", "Ncfpnn") == []


def test_an_edited_mate_is_what_runs(small_model, folder):
    with (folder / "mate.pl").open("a") as file:
        file.write("mate(_,[x],_,_,_,_).\n")
    assert morph.load(small_model, lists=folder).analyse("ѕѕѕ", "Ncfpnn")[0].lemma == "x"


@pytest.mark.parametrize(
    ("clause", "cause"),
    [
        ("ncfpnn(A,B):-mate(A,B,[],[],[и,[а]),!.", "Syntax error"),
        ("ncfpnn(A,B):-mate(A,B,[],[],[ѕ],[а]),\\+ aftr(A,[ѕ],[а]),!.", "unknown predicate aftr/3"),
        ("ncfpnn(A,B):-mate(A,B,[],[ѕ],[а]),!.", "unknown predicate mate/5"),
        ("ncfpnn(A,B):-call(nowhere,A,B).", "unknown predicate nowhere/2"),
        (":- fail.", "directive failed"),
        (":- use_module(missing).", "missing"),
        ("ncfpnn([ж,е,н,и],жена):-!.", "not a list of letters"),
        ("ncfpnn([ж,е,н,и],[Ж,е,н,а]):-!.", "quote capitals"),
        ("ncfpnn(A,B):-B is A+1.", "Type error|Arithmetic"),
        ("ncfpnn(A,B):-ncfpnn(A,B).", "does not come to an end"),
    ],
)
def test_a_fault_is_reported_with_file_and_line(edited, folder, clause, cause):
    with pytest.raises(InputError, match=cause) as caught:
        edited(clause).lemmatize("жени")
    path = folder / "lists/analysis.pl"
    assert (caught.value.source, caught.value.line) == (str(path), line_of(clause, path))


def test_the_command_line_reports_a_fault_and_writes_nothing(cli, small_model, folder, tmp_path):
    path = folder / "lists/analysis.pl"
    lines = path.read_bytes().count(b"\n")
    path.write_bytes(path.read_bytes() + b"ncfpnn(A,B):-mate(A B).\n")
    options = ("--model", small_model, "--lists", folder, "-o", tmp_path / "out")
    done = cli("analyse", *options, "жени", status=1)
    assert f"analysis.pl:{lines + 1}: Syntax error" in done.stderr
    assert not (tmp_path / "out").exists()


def test_a_cyrillic_folder_in_the_c_locale(cli, small_model, edited, folder):
    edited(ADD_A_LETTER)
    options = ("--model", small_model, "--lists", folder.rename(folder.with_name("мое")))
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert "\tжениш\t" in cli("analyse", *options, stdin="жени\n", env=ascii_only).stdout


def test_files_as_editors_save_them(small_model, folder):
    path = folder / "lists/analysis.pl"
    text = path.read_text(encoding="utf-8")
    path.write_bytes(text.replace("\n", "\r\n").encode("utf-8-sig"))
    (folder / "lists/.#analysis.pl").symlink_to("nowhere")
    assert morph.load(small_model, lists=folder / "lists").lemmatize("жени") == ["жена"]
    path.write_bytes(text.encode("cp1251"))
    with pytest.raises(InputError, match=r"analysis\.pl:\d+: this is not UTF-8"):
        morph.load(small_model, lists=folder)


def test_wrong_options(folder, tmp_path):
    with pytest.raises(UsageError, match="only Prolog"):
        morph.load(engine="native", lists=folder)
    with pytest.raises(UsageError, match="native or prolog"):
        morph.load(engine="swi")
    for path, cause in ((tmp_path, "no lists/analysis.pl"), (tmp_path / "x", "does not exist")):
        with pytest.raises(MorphError, match=cause):
            morph.load(lists=path)


def test_explain_shows_the_clause_that_ran(cli, small_model, edited, folder):
    mk = edited("ncfpnn(A,B) :-\n\twrite(tried), append(A,[ш],B), !.")
    path = folder / "lists/analysis.pl"
    place = f"{path}:{line_of('ncfpnn(A,B) :-', path)}"
    clause = f"ncfpnn(A,B) :- write(tried), append(A,[ш],B), !. % {place}"
    assert mk.explain(mk.analyse("жени")[0]) == clause
    options = ("--model", small_model, "--lists", folder, "--explain")
    done = cli("analyse", *options, stdin="жени\n")
    assert done.stdout == f"жени\tжениш\tNcfpnn\tlexicon\t1.000\t{clause}\n"
    done = cli("synth", *options, "--msd", "Ncfpnn", "жена")
    shown, line = re.fullmatch(r".*\t(.*) % .*synthesis\.pl:(\d+)\n", done.stdout).groups()
    assert line_of(shown, folder / "lists/synthesis.pl") == int(line)


def test_folders_do_not_mix_in_threads_or_pickles(small_model, small_export, edited):
    models = [morph.load(small_model, lists=small_export), edited(ADD_A_LETTER)]
    models += [pickle.loads(pickle.dumps(mk)) for mk in models]
    assert models[-1].lemmatize("жени") == ["жениш"]
    models.append(pickle.loads(pickle.dumps(edited("ncfpnn(_,[x]):-!."))))
    with ThreadPoolExecutor(8) as pool:
        answers = pool.map(lambda n: models[n % 5].lemmatize(f"{'б' * n}жени")[0], range(50))
    assert [answer[-1] for answer in answers] == list("ашашx") * 10


def test_a_latin_export_runs(small_model, small_lists, tmp_path):
    export_prolog(small_lists.analysis, small_lists.synthesis, tmp_path, True, model=small_lists)
    mk = morph.load(small_model, lists=tmp_path)
    assert mk.lemmatize("Жени МАНУта") == ["жена", "МАНУ"]
    assert lemmas(mk, "леи") == ["леа", "леја"]
    assert mk.synthesise("бвода", "Ncfpny") == ["бводите", "бводине"]


@pytest.mark.parametrize("latin", [False, True])
def test_a_folder_in_the_first_layout_runs(small_model, first_layout, latin):
    folder = first_layout(latin)
    path = folder / "lists/analysis.pl"
    clause = "ncfpnn([v,o,d,i],[r,e,k,a]):-!." if latin else "ncfpnn([в,о,д,и],[р,е,к,а]):-!."
    text = path.read_text(encoding="utf-8").replace(":- redefine", f"{clause}\n:- redefine", 1)
    path.write_text(text, encoding="utf-8")
    mk = morph.load(small_model, lists=folder)
    assert mk.lemmatize("жени води МАНУта") == ["жена", "река", "МАНУ"]
    assert mk.synthesise("жена", "Ncfpnn") == ["жени"]


@pytest.mark.parametrize("name", ["lists/analysis.pl", "mate.pl"])
def test_exporting_again_refuses_an_edited_folder(cli, small_model, folder, name):
    cli("export", "prolog", "--model", small_model, "-o", folder)
    mine = (folder / name).read_bytes() + b"% mine\n"
    (folder / name).write_bytes(mine)
    done = cli("export", "prolog", "--model", small_model, "-o", folder, status=1)
    assert f"{name} was edited" in done.stderr
    assert (folder / name).read_bytes() == mine


def test_a_folder_without_checksums_is_kept_aside(cli, small_model, first_layout):
    folder = first_layout(False)
    path = folder / "lists/analysis.pl"
    changed = path.read_bytes().replace("[и],[а]".encode(), "[и],[о]".encode())
    path.write_bytes(changed + b"ncfpnn([a],[b]).\n")
    command = ("export", "prolog", "--model", small_model, "-o", folder)
    assert "was edited" in cli(*command, status=1).stderr
    path.write_bytes(changed)
    assert f"{folder}.old" in cli(*command).stderr
    assert (folder.with_suffix(".old") / "lists/analysis.pl").read_bytes() == changed
