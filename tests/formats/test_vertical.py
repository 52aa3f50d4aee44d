import pytest

from morph.errors import InputError, UsageError
from morph.formats.corpus import read_corpus
from morph.formats.lexicon import read_triples


def words(path, columns=None):
    sentences = read_corpus(path, "vertical", columns=columns)
    return [(word.form, word.lemma, word.tag) for s in sentences for word in s.words]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("1\tРеките\tрека\tNcfpny\n", [("Реките", "река", "Ncfpny")]),
        ("t1.1\tРеките\n", [("Реките", "", "")]),
        ("1990\t1990\tMdc\n", [("1990", "1990", "Mdc")]),
        ("Реките\tреките\tрека\tNOUN\tNumber=Plur\t1\n", [("Реките", "река", "NOUN")]),
        ("Реките\tNOUN\tрека\tNcfpny\n", [("Реките", "река", "Ncfpny")]),
        ("Реките\tрека-n\tNc\n&lt;\t&lt;-z\tZ\n", [("Реките", "река", "Nc"), ("<", "<", "Z")]),
        ("id\tpos\tword\tmsd\n1\tNOUN\tРеките\tNcfpny\n", [("Реките", "", "Ncfpny")]),
        ("<!-- #vrt positional-attributes: ref word -->\nа\tРеките\n", [("Реките", "", "")]),
        ("Тежина\n2,75\n", [("Тежина", "", ""), ("2,75", "", "")]),
        ("Сан Марино\nSan Marino\n", [("Сан Марино", "", ""), ("San Marino", "", "")]),
        ("<p><s>\nреки,река\n</s></p>\n", [("реки", "река", "")]),
    ],
)
def test_what_the_values_make_evident(file, caplog, text, wanted):
    assert words(file(text)) == wanted
    assert not caplog.text


@pytest.mark.parametrize(
    "text",
    [
        "Реките\trivers\nтечат\tflow\n",
        "Реките\tреки\tрека\n",
        "Реките\tNcfpny\tNcfpnn\n",
        "Wort\tGrundform\nРеките\tрека\nтечат\tтече\n",
        "реки\n" * 600 + "реки\tрека\n",
    ],
    ids=range(5),
)
def test_a_guess_that_the_values_contradict_is_warned_of(file, caplog, text):
    words(file(text))
    assert caplog.text.count("--columns") == 1


def test_named_columns(file, caplog):
    path = file("Ncfpny\tреки\tрека\tРеките\n")
    assert words(path, "tag,_,lemma,form") == [("Реките", "река", "Ncfpny")]
    assert list(read_triples(path, columns="tag,_,lemma,form")) == [("Реките", "река", "Ncfpny")]
    assert not caplog.text


@pytest.mark.parametrize("columns", ["lemma,tag", "form,form", "form,lema", "_,_,form", ""])
def test_wrong_names_are_refused(file, columns):
    with pytest.raises(UsageError, match="--columns"):
        words(file("Реките\tрека\n"), columns)


def test_short_sentences_are_not_tokens(file):
    with pytest.raises(InputError, match="running text"):
        words(file("Реките течат.\nАна спие.\n"))


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Реките\n", "Реките\tрека\tNcfpny\n"),
        ("Реките\t_\t_\tO\n", "Реките\tрека\tNcfpny\tO\n"),
        ("7\tРеките\tRgp\tреките\tNOUN\t\n", "7\tРеките\tNcfpny\tрека\tNOUN\t\n"),
        ("Реките\tреките-r\tRgp\n", "Реките\tрека-n\tNcfpny\n"),
        ("Реките\tB-LOC\n", "Реките\tB-LOC\tрека\tNcfpny\n"),
        ("Реките\trivers\n", "Реките\trivers\tрека\tNcfpny\n"),
        ("word\tupos\nРеките\tX\n", "word\tupos\tlemma\ttag\nРеките\tNOUN\tрека\tNcfpny\n"),
        ("word\tpos\nРеките\tADV\n", "word\tpos\tlemma\ttag\nРеките\tNOUN\tрека\tNcfpny\n"),
        ('Реките,реки,Rgp\n",",",",Z\n', 'Реките,река,Ncfpny\n",",",",Z\n'),
    ],
)
def test_only_columns_of_lemmas_and_msds_are_written_over(annotate, text, wanted):
    around = '<doc id="7">\n# a remark\n<s>\n{}<g/>\n</s>\n\n\n</doc>\n'
    assert annotate(around.format(text), "vertical") == around.format(wanted)


def test_named_columns_are_written_over_and_lemmatize_leaves_the_tags(annotate, caplog):
    text, columns = "NN\trivers\tРеките\n", "tag,lemma,form"
    assert annotate(text, "vertical", columns=columns) == "Ncfpny\tрека\tРеките\n"
    assert annotate(text, "vertical", tags=False, columns=columns) == "NN\tрека\tРеките\n"
    assert not caplog.text
    assert annotate("Реките\tреки\tNN\n", "vertical") == "Реките\tрека\tNN\tNcfpny\n"
    assert "column 3 is kept" in caplog.text
