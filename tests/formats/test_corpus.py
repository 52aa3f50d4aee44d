import io
import subprocess
import sys
from itertools import product
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.errors import InputError
from morph.formats.corpus import parse, read_corpus, write_corpus
from morph.formats.names import CORPUS_FORMATS
from morph.formats.sentence import Sentence, Word
from morph.limits import MAX_SENTENCE_LENGTH
from morph.tagset.tables import TABLES
from morph.tagset.ud import features, upos

CONLLU = """\
# newdoc
# sent_id = a1
# text = Дај_ми ја!
0.1	_	_	_	_	_	_	_	_	_
1-2	Дај_ми	_	_	_	_	_	_	_	_
1	Дај	даде	VERB	Vmemp2s-n	Mood=Imp	0	root	0:root	A=1|SpaceAfter=No|B=2
2	_	_	X	X	_	1	dep	_	_
2.1	ми	_	_	_	_	_	_	1:dep	_
3	ја	_	PRON	Pp3fsay|Pp1-snn	_	1	obj	_	SpaceAfter=No

1	10 000	10 000	NUM	_	_	_	_	_	_

"""


def written(sentences, format):
    out = io.StringIO()
    write_corpus(sentences, out, format)
    return out.getvalue()


def triples(sentences):
    return [[(word.form, word.lemma, word.tag) for word in s.words] for s in sentences]


def test_conllu_is_read_and_comes_back_whole(file):
    first, second = sentences = list(read_corpus(file(CONLLU)))
    assert triples(sentences) == [
        [("Дај", "даде", "Vmemp2s-n"), ("_", "_", "X"), ("ја", "", "")],
        [("10 000", "10 000", "NUM")],
    ]
    assert (first.id, first.text, second.line) == ("a1", "Дај_ми ја!", 11)
    assert first.words[2].candidates == ("Pp3fsay", "Pp1-snn")
    assert written(sentences, "conllu") == CONLLU
    second.words[0].tag = "Mdc"
    assert written([second], "conllu") == "1\t10 000\t10 000\tNUM\tMdc\t_\t_\t_\t_\t_\n\n"


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2\tе\tсум", "10 columns .* has 3"),
        ("7\tе" + "\t_" * 8, "expected word number 2, found '7'"),
        ("2\t" + "\t_" * 8, "the form is empty"),
        ("# x\n" * 100_000, "limit of 100,000 lines"),
    ],
    ids=range(4),
)
def test_a_bad_conllu_line_is_reported(file, row, message):
    with pytest.raises(InputError, match=f"input:[12]: .*{message}"):
        list(read_corpus(file("1\tТој" + "\t_" * 8 + f"\n{row}\n")))


def validate(path, level):
    command = [Path(sys.executable).parent / "udvalidate", "--lang=mk", "--max-err=0"]
    return subprocess.run([*command, f"--level={level}", path], capture_output=True, text=True)


def test_the_official_validator_finds_nothing_missing_but_syntax(file):
    every_tag = [
        letter + "".join(codes)
        for letter, table in TABLES.items()
        for codes in product(*(values or "-" for _, values in table))
    ]
    tags = {(upos(tag), features(tag)): tag for tag in every_tag}
    sample = [*list(tags.values())[::17], "Xf", "Y", "Z"]
    forms = ["к\u0301е", "a \t b", "#", "_", "<s>"]
    sentences = [
        Sentence([Word(f, f, tag, upos(tag), features(tag), f != "#") for f in forms])
        for tag in sample
    ]
    done = validate(file(written(sentences, "conllu")), 1)
    assert done.returncode == 0, done.stderr
    for sentence in sentences:
        for place, word in enumerate(sentence.words):
            word.head, word.deprel = ("1", "dep") if place else ("0", "root")
    done = validate(file(written(sentences, "conllu")), 2)
    assert done.returncode == 0, done.stderr
    assert validate(file("1\tкнига\n\n"), 1).returncode != 0


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Тој\nспие\n\n\n#\n", [[("Тој", "", ""), ("спие", "", "")], [("#", "", "")]]),
        ("Тој\tPp\n#таг\tXh\n", [[("Тој", "", "Pp"), ("#таг", "", "Xh")]]),
        ("деца\tдете\n", [[("деца", "дете", "")]]),
        ("# a remark\nдеца\tNc\tдете\n", [[("деца", "дете", "Nc")]]),
        ("деца  дете Nc\n, , Z\n", [[("деца", "дете", "Nc"), (",", ",", "Z")]]),
        ("lemma\tword\nдете\tдеца\n", [[("деца", "дете", "")]]),
        (
            '<doc>\n<s id="1">\nе\t_\tVa\tmore\n</s>\n<s>\n<\t<\tZ\n</s>\n</doc>\n',
            [[("е", "", "Va")], [("<", "<", "Z")]],
        ),
    ],
)
def test_vertical_layouts(file, text, wanted):
    assert triples(read_corpus(file(text))) == wanted


def test_vertical_ids_and_glue(file):
    (sentence,) = read_corpus(file('<s id="s7">\nДа\n<g/>\n!\n</s>\n'))
    assert (sentence.id, [word.space_after for word in sentence.words]) == ("s7", [False, True])


def test_running_text_is_not_vertical(file):
    with pytest.raises(InputError, match="input:1: expected a form"):
        list(read_corpus(file("Ова е обична реченица.\n")))


def test_vertical_without_sentence_ends_is_cut(file):
    sentences = read_corpus(file("а\n" * (MAX_SENTENCE_LENGTH + 1)))
    assert [len(sentence.words) for sentence in sentences] == [MAX_SENTENCE_LENGTH, 1]


SIGNS = "<>&\"'#%:;,|]=/ѓa"
AWKWARD = st.text(SIGNS, min_size=1, max_size=5).filter(lambda text: text[0] + text[-1] != '""')
WORDS = st.builds(Word, AWKWARD, AWKWARD, st.sampled_from(["Z", "Ncmsnn", "N;PL", "A:b#%"]))


@pytest.mark.parametrize("format", CORPUS_FORMATS)
@given(st.lists(st.builds(Sentence, st.lists(WORDS, min_size=1, max_size=3)), max_size=3))
def test_what_is_written_reads_back(format, sentences):
    text = written(sentences, format)
    assert triples(parse(iter([text]), format, "")) == triples(sentences)


def test_tei_keeps_every_value_and_replaces_what_xml_forbids(file):
    words = [
        Word("a\x01", "б", "Ncmsnn", "NOUN", "Case=Nom", space_after=False),
        Word("се", candidates=("Px---ay", "Vapip3p-n")),
    ]
    (back,) = read_corpus(file(written([Sentence(words, id='<"1">')], "tei")))
    words[0].form = "a\ufffd"
    assert (back.id, back.words) == ('<"1">', words)


def test_conllu_plus_with_other_columns_is_not_misread(file):
    names = "# global.columns = ID LEMMA FORM UPOS XPOS FEATS HEAD DEPREL DEPS MISC\n"
    with pytest.raises(InputError, match="--columns"):
        list(read_corpus(file(names + "1\tрека\tРеките" + "\t_" * 7 + "\n")))
