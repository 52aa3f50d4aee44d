import json

from lxml import html

from morph.evaluation.scoring import score
from morph.formats.sentence import Sentence, Word


def sentence(text, **fields):
    return Sentence([Word(*token.split("/")) for token in text.split()], **fields)


def labels(text):
    return [tuple(token.split("/")) for token in text.split()]


GOLD = [
    sentence("Ана/Ана/Npfsnn работи/работи/Vmpip3s-n", line=1),
    sentence("Нови/нов/Afpmp-n работи/работа/Ncfpnn !/!/Z", line=4),
]
OURS = [labels("ана/Npfsny работи/Vmpip3s-n"), labels("нов/Afp-p-n работи/Vmpip3s-n !/Z")]


def test_accuracies():
    result = score(GOLD, OURS, lambda form: ["ambiguous"] if form == "работи" else [])
    assert result["accuracy"] == {"lemma": 80, "category": 80, "msd": 60}
    assert result["groups"]["ambiguous"] == {"tokens": 2, "lemma": 50, "category": 50, "msd": 50}
    assert result["sentences"] == {"count": 2, "lemma": 50, "category": 50, "msd": 0}


def test_punctuation_is_in_no_group_of_words():
    groups = score(GOLD, OURS, lambda form: ["unknown"])["groups"]
    assert groups["punctuation"] == {"tokens": 1, "lemma": 100, "category": 100, "msd": 100}
    assert groups["words"] == {"tokens": 4, "lemma": 75, "category": 75, "msd": 50}
    assert groups["unknown"] == groups["words"]


def test_f1_and_confusion():
    result = score(GOLD, OURS)
    assert result["categories"]["N"] == {"tokens": 2, "precision": 100, "recall": 50, "f1": 66.67}
    assert result["categories"]["V"] == {"tokens": 1, "precision": 50, "recall": 100, "f1": 66.67}
    assert result["confusion"]["N"] == {"N": 1, "V": 1}


def test_the_commonest_error_comes_first_with_its_context():
    errors = score(GOLD + GOLD[1:], OURS + OURS[1:], errors=1)["errors"]
    assert errors["msd"] == [
        {
            "form": "работи",
            "gold": "Ncfpnn",
            "predicted": "Vmpip3s-n",
            "count": 2,
            "context": "Нови [работи] !",
            "line": 4,
        }
    ]


def test_what_the_gold_corpus_lacks_is_not_scored():
    result = score([sentence("деца/дете спијат")], [labels("дете/Ncnpnn спие/Vmpip3p-n")])
    assert result["accuracy"] == {"lemma": 100, "category": None, "msd": None}


def test_a_corpus_with_upos_only_is_scored_by_category():
    gold = sentence("Ана//PROPN спие//VERB тука//ADV", tags_are_upos=True)
    result = score([gold], [labels("Ана/Npfsnn спие/AUX тука/Q-s")])
    assert result["accuracy"] == {"lemma": None, "category": 66.67, "msd": None}


def test_upos_is_compared_with_the_upos_that_we_write():
    gold = sentence("ќе//AUX мојот//DET", tags_are_upos=True)
    assert score([gold], [labels("ќе/Q-s мој/As-ms-y")])["accuracy"]["category"] == 100


CORPUS = "Книгите\tкнига\tNcfpny\nна\tна\tSps\nбрзофрлите\t<b>\tI\n.\t.\tZ\n"


def test_the_command(cli, tmp_path):
    (tmp_path / "gold").write_text(CORPUS, "utf-8")
    for mode in [], ["--no-context"]:
        result = json.loads(cli("evaluate", tmp_path / "gold", "--format", "json", *mode).stdout)
        assert result["accuracy"] == {"lemma": 75, "category": 75, "msd": 75}
        assert result["groups"]["known"]["lemma"] == 100
        assert result["groups"]["unknown"] == {"tokens": 1, "lemma": 0, "category": 0, "msd": 0}
        assert result["groups"]["guessed"] == {"tokens": 1, "lemma": 0, "category": 0, "msd": 0}


def test_table_and_page(cli, tmp_path):
    table = cli("evaluate", "-", "--report", tmp_path / "page.html", stdin=CORPUS).stdout
    page = html.parse(tmp_path / "page.html").getroot()
    assert "all tokens 4 75.00 75.00 75.00" in " ".join(table.split())
    assert "all words 3 66.67 66.67 66.67" in " ".join(table.split())
    for text in table, page.text_content():
        assert "Confusion matrix" in text and "на [брзофрлите] ." in text and "<b>" in text


def test_a_corpus_without_labels_is_refused(cli):
    assert "no lemma or tag" in cli("evaluate", "-", stdin="книга\n", status=1).stderr
