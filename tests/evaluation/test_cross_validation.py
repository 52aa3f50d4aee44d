import json
from itertools import product

import pytest
from lxml import html

from morph.errors import MorphError
from morph.evaluation.cross_validation import cross_validate
from morph.evaluation.plots import axis
from morph.evaluation.slips import Slips
from morph.evaluation.splits import Split, fixed_split, split_by_lemma

STEMS = ["".join(letters) + "т" for letters in product("бвгдк", "аеиоу", "лмнрс")]  # 125
NOUNS = [
    (stem + ending, stem + "а", tag)
    for stem in STEMS
    for ending, tag in (("и", "Ncfpnn"), ("ата", "Ncfsny"))
]
RARE = [(stem + "ам", stem + "е", "Vmpip1s-n") for stem in STEMS[:100]]


@pytest.fixture
def lexicon(tmp_path):
    def write(triples, name="words.tsv"):
        (tmp_path / name).write_text("".join("\t".join(t) + "\n" for t in triples), "utf-8")
        return tmp_path / name

    return write


def test_each_example_is_tested_once_and_no_lemma_is_on_both_sides():
    shouted = [(form.upper(), lemma.title(), tag) for form, lemma, tag in NOUNS]
    split = split_by_lemma(NOUNS + shouted, 10, 0, 100)
    assert sorted(e for fold in range(10) for e in split.test(fold)) == sorted(NOUNS)
    for fold in range(10):
        training, test = split.training(fold), split.test(fold)
        assert len(test) in (24, 26) and len(training) + len(test) == 250
        assert not {e[1] for e in training} & {e[1] for e in test}
        assert set() < set(split.training(fold, 0.25)) < set(training)


def test_the_seed_decides_the_folds_and_the_order_of_lines_does_not():
    def first_fold(triples, seed):
        return set(split_by_lemma(triples, 5, seed, 0).test(0))

    assert first_fold(NOUNS, 1) == first_fold(NOUNS[::-1], 1) != first_fold(NOUNS, 2)


def test_a_sample_keeps_whole_lemmas():
    assert len(split_by_lemma(NOUNS, 2, 0, 0, sample=20).examples) == 40


def test_too_little_data_is_explained():
    with pytest.raises(MorphError, match="10 lemmas; found 2"):
        split_by_lemma(NOUNS[:4], 10, 0, 0)
    with pytest.raises(MorphError, match=r"the most is 100.*--min-examples"):
        split_by_lemma(RARE, 10, 0, 100)


def test_mean_and_standard_deviation_are_over_folds():
    examples = [*NOUNS[0:80:2], ("луѓе", "човек", "Ncfpnn")]
    split = Split(examples, [0] * 31 + [1] * 10, 2, frozenset({"Ncfpnn"}), {})
    figures = cross_validate(split)["analysis"]["N"]
    # The folds score 100 and 90. The one that learns луѓе has one clause more.
    assert (figures["accuracy"], figures["std"], figures["examples"]) == (95, 7.07, 41)
    assert figures["baseline"] == 95
    assert figures["rules"] + figures["exceptions"] == 1.5


def test_any_listed_variant_is_right():
    test = [("раки", "рака", "Ncfpnn"), ("раце", "рака", "Ncfpnn")]
    result = cross_validate(fixed_split(NOUNS, test, 0, 0))
    assert (result["synthesis"]["N"]["accuracy"], result["analysis"]["N"]["accuracy"]) == (100, 50)


def test_the_three_kinds_of_error():
    test = [("маски", "маск", "Ncfpnn"), ("жената", "жена", "Ncfpnn"), ("да", "да", "Q-s")]
    wrong_tag, wrong_output, no_rule = cross_validate(fixed_split(NOUNS, test, 0, 0))["errors"][
        "analysis"
    ]
    assert (wrong_tag["kind"], wrong_tag["fits"]) == ("likely slip", "Ncfsny")
    assert (wrong_output["kind"], wrong_output["output"]) == ("wrong output", "маска")
    assert wrong_output["clause"] == "ncfpnn(A,B):-mate(A,B,[],[],[и],[а]),!."
    assert (no_rule["kind"], no_rule["output"]) == ("no rule applied", None)


def test_odd_words_are_not_slips():
    masculine = [(stem + "от", stem, "Ncmsny") for stem in STEMS]
    singular = [(stem + "а", stem + "а", "Ncfsnn") for stem in STEMS]
    fixed = [("леди", "леди", tag) for tag in ("Ncfsnn", "Ncfsny", "Ncfpnn", "Ncfpny")]
    slips = Slips([*NOUNS, *masculine, *singular, *fixed])
    assert slips.better_tag("судијата", "судија", "Ncmsny") is None
    assert slips.better_tag("леди", "леди", "Ncfpnn") is None
    assert slips.better_tag("жена", "жена", "Ncfpnn") == "Ncfsnn"


@pytest.mark.parametrize("algorithm", ["default", "published"])
def test_json_is_the_same_on_any_number_of_cores(cli, lexicon, algorithm):
    command = ["cv", lexicon(NOUNS + RARE), "--format", "json", "--algorithm", algorithm]
    one, two = (cli(*command, "--jobs", jobs).stdout for jobs in (1, 2))
    result = json.loads(one)
    assert one == two
    assert list(result["analysis"]) == list(result["synthesis"]) == ["N"]
    assert {"accuracy": 100, "std": 0, "examples": 250}.items() <= result["analysis"]["N"].items()
    assert list(result["msds"]["synthesis"]) == ["Ncfpnn", "Ncfsny"]
    assert (result["coverage"]["msds_left_out"], result["coverage"]["examples_left_out"]) == (
        1,
        100,
    )


def test_table_and_page_show_a_user_s_text_as_text(cli, lexicon, tmp_path):
    odd = "<script>[/b]</script>"
    path = lexicon([*NOUNS, *RARE, (odd, "а", "Ncfpnn")], "<b>.tsv")
    table = cli("cv", path, "--folds", 5, "--report", tmp_path / "page.html").stdout
    page = html.parse(tmp_path / "page.html").getroot()
    for text in table, page.text_content():
        assert odd in text and "<b>.tsv" in text and "Left out: 1 of 3 MSDs" in text
    assert ["Ncfsny", "125", "100.00", "0.00", "100.00", "1", "0", "0", "0"] in map(
        str.split, table.splitlines()
    )
    assert len(page.xpath("//svg")) == 6
    assert [len(line.get("points").split()) for line in page.iter("polyline")] == [4, 4]
    assert not page.xpath("//script | //b | //*[@src]")
    assert all(link.startswith(("#", "data:")) for link in page.xpath("//@href"))


def test_a_fixed_unimorph_test_set(cli, lexicon):
    training = lexicon([(stem, stem + "от", "N;SG;DEF") for stem in STEMS[:20]])
    test = lexicon([("град", "градот", "N;SG;DEF"), ("пат", "патишта", "N;PL")], "test.tsv")
    done = cli("cv", training, "--from", "unimorph", "--test", test, "--format", "json")
    figures = json.loads(done.stdout)["synthesis"]["N"]
    assert (figures["accuracy"], figures["std"], figures["examples"]) == (50, None, 2)


def test_an_unseen_tag_is_tested_by_analogy(cli, lexicon):
    endings = {"N;SG;DEF": "от", "N;SG;DEF;PROX": "ов", "N;PL;DEF": "ите"}
    training = lexicon([(s, s + end, tag) for s in STEMS[:20] for tag, end in endings.items()])
    test = lexicon([("народ", "народиве", "N;PL;DEF;PROX")], "test.tsv")
    done = cli("cv", training, "--from", "unimorph", "--test", test, "--format", "json")
    figures = json.loads(done.stdout)["synthesis"]["N"]
    assert (figures["accuracy"], figures["baseline"]) == (100, 0)
    assert figures["borrowed_rules"] == figures["rules"] > 0
    assert not done.stderr


def test_files_that_overlap_get_a_warning(cli, lexicon):
    done = cli("cv", lexicon(NOUNS[:100]), "--test", lexicon(NOUNS[90:120], "test.tsv"))
    assert "test.tsv" in done.stderr and "10 of its 30 examples are in" in done.stderr
    assert "The files overlap: 10 tested examples" in done.stdout


@pytest.mark.parametrize(("algorithm", "counts"), [("default", [1, 0]), ("published", [0, 1])])
def test_a_rule_for_one_word_is_counted_where_clog_has_an_exception(algorithm, counts):
    plurals = [*NOUNS[::2], ("раце", "рака", "Ncfpnn")]
    result = cross_validate(fixed_split(plurals, [("жени", "жена", "Ncfpnn")], 0, 0), algorithm)
    assert [result["analysis"]["N"][key] for key in ("single_word_rules", "exceptions")] == counts


def test_a_report_says_that_it_is_of_a_sample(cli, lexicon):
    command = ["cv", lexicon(NOUNS), "--folds", 2, "--min-examples", 0]
    assert "a sample of the 125 lemmas" in cli(*command, "--sample", 20).stdout
    assert "sample" not in cli(*command, "--sample", 125).stdout
    assert "not both" in cli(*command, "--sample", 20, "--all", status=2).stderr


def test_a_model_s_own_lexicon(cli, lexicon, tmp_path):
    cli("learn", lexicon(NOUNS), "-o", tmp_path / "model")
    done = cli("cv", "--model", tmp_path / "model", "--format", "json")
    assert json.loads(done.stdout)["analysis"]["N"]["examples"] == 250


def test_failures_leave_no_report(cli, lexicon, tmp_path):
    done = cli("cv", lexicon(RARE), "--report", tmp_path / "page.html", status=1)
    assert "--min-examples" in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["words.tsv"]
    cli("cv", lexicon(RARE), "--folds", 1, status=2)


@pytest.mark.parametrize(("lowest", "first"), [(100, 99), (97.5, 97), (82, 80), (49.9, 40), (0, 0)])
def test_an_axis_holds_every_value(lowest, first):
    ticks = axis([lowest, 100])
    assert (ticks[0], ticks[-1]) == (first, 100)
