"""Taking the annotation out of the output gives the input back."""

import json
import re

from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

quick = settings(max_examples=60)


def one(*values):
    return st.sampled_from(values)


def joined(parts, separator="", **sizes):
    return st.lists(parts, **{"max_size": 5, **sizes}).map(separator.join)


FORMS = one("Реките", "течат", "се", "Ана", "2,75", "д-р", "Wi-Fi", ".", ",", "„", "😀")

TEXT = joined(
    FORMS | one(" ", " ", "\n", "\u00a0", "\u00ad", "-", "&amp;", "&#1080;", "&#32;", ">")
)
EMPTY = one("<lb/>", "<lb break='no'/>", '<pb n="1" />', "<!-- <w> -->", "<?pi a>b?>", "<gap/>")
MARKED = FORMS.map("<w n='1'>{}</w>".format) | FORMS.map("<w n='2'><hi>{}</hi></w>".format)
INLINE = one("hi", "hi rend='a>b'", "name", "del", "note", "q", "seg xml:lang='mk'", "formula")
PHRASES = st.recursive(
    joined(TEXT | EMPTY | MARKED),
    lambda inner: joined(
        inner | st.builds(lambda tag, text: f"<{tag}>{text}</{tag.split()[0]}>", INLINE, inner)
    ),
    max_leaves=8,
)
BLOCKS = st.builds("<{0}>{1}</{0}>\n".format, one("p", "s", "l", "head"), PHRASES)
DOCUMENTS = joined(BLOCKS, min_size=1, max_size=3).map(
    '<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader>Наслов</teiHeader>{}</TEI>\n'.format
)


def without_new_tokens(document):
    kept, is_new = [], []
    for piece in re.split(r"(<!--.*?-->|</?(?:w|pc)\b[^>]*>)", document):
        if re.match(r"<(w|pc)\b", piece):
            is_new.append(" n=" not in piece)
            piece = "" if is_new[-1] else re.sub(r' (lemma|ana|pos|msd)="[^"]*"', "", piece)
        elif re.match(r"</(w|pc)>", piece) and is_new.pop():
            piece = ""
        kept.append(piece)
    return "".join(kept)


@settings(max_examples=150)
@given(DOCUMENTS, st.booleans())
def test_tei(annotate, document, tags):
    written = annotate(document, "tei", tags=tags)
    assert without_new_tokens(written) == document
    root = etree.fromstring(written)
    assert all(token.get("lemma") for token in root.iter("{*}w", "{*}pc"))
    loose = "//text()[not(ancestor::*[contains(' w pc del formula teiHeader ', concat(' ', name(), ' '))])]"  # noqa: E501
    assert not any(map(str.isalnum, "".join(root.xpath(loose))))

    def forms(text):
        return [
            row.split("\t")[0] for row in annotate(text, "tei", "tsv", False).split("\n") if row
        ]

    assert forms(written) == forms(document)


MARKUP = one('<doc id="1" url="a/b?c=d">', "<s>", "</s>", "<g/>", "", "# a remark", "<!-- x -->")


@quick
@given(st.data(), st.integers(0, 3), st.booleans())
def test_vertical(annotate, data, further, with_room):
    cells = st.lists(one("B-LOC", "7", "a=b c=d", "-", " x "), min_size=further, max_size=further)
    room = ["_", "_"] if with_room else []
    rows = st.builds(lambda form, more: "\t".join([form, *room, *more]), FORMS, cells)
    lines = data.draw(st.lists(rows | MARKUP, max_size=12))
    columns = ",".join(["form", *(["lemma", "tag"] if with_room else []), *"_" * further])
    written = annotate("".join(line + "\n" for line in lines), "vertical", columns=columns)
    back = []
    for row in (line.split("\t") for line in written.split("\n")[:-1]):
        if len(row) > 1:
            added = slice(1, 3) if with_room else slice(-2, None)
            assert "_" not in row[added]
            row[added] = room
        back.append("\t".join(row))
    assert back == lines


@st.composite
def conllu_sentences(draw):
    lines = draw(st.lists(one("# newdoc id = 1", "# text = а  б", "#"), max_size=2))
    for number in range(1, draw(st.integers(1, 4)) + 1):
        if draw(st.booleans()):
            lines.append(f"{number}-{number + 1}\tцело" + "\t_" * 8)
        form = draw(FORMS | one("10\u00a0000", "а  б", "#", "_"))
        syntax = draw(one("_\t_\t_", "0\troot\t0:root"))
        misc = draw(one("_", "SpaceAfter=No", "A=1|SpaceAfter=No|B=а б"))
        lines.append(f"{number}\t{form}\t_\t_\t_\t_\t{syntax}\t{misc}")
        if draw(st.booleans()):
            lines.append(f"{number}.1\tе\tсум" + "\t_" * 7)
    return "\n".join(lines) + "\n\n"


@quick
@given(joined(conllu_sentences(), max_size=3), one("", "# the end\n\n"))
def test_conllu(annotate, sentences, end):
    written = annotate(sentences + end, "conllu")
    assert not re.search(r"(?m)^\d+\t[^\t]+\t[^\t]+\t_", written)
    back = re.sub(r"(?m)^(\d+\t[^\t]+)(\t[^\t]+){4}", r"\1" + "\t_" * 4, written)
    assert back == sentences + end


VALUES = one("1.10", "1e400", "-0", '"\\u0430\\/"', '{"tokens" : [1, "}"]}', "[ ]", "null")


@quick
@given(st.data(), joined(FORMS | one(" ", "\n", '"', "\ud800")), one(", ", ",", " ,\t"))
def test_json_lines(annotate, data, text, comma):
    members = [
        f'"k{n}" :{value}' for n, value in enumerate(data.draw(st.lists(VALUES, max_size=3)))
    ]
    members = data.draw(st.permutations([*members, f'"text": {json.dumps(text)}']))
    with_old = list(members)
    if data.draw(st.booleans()):
        with_old.insert(data.draw(st.integers(0, len(members))), '"tokens": []')
    written = annotate("{" + comma.join(with_old) + "}\n", "jsonl")
    back = written.rpartition(', "tokens": [')[0]
    assert "{" + back[1:].lstrip() == "{" + comma.join(members)
    tokens = json.loads(written)["tokens"]
    assert all(text[token["start"] : token["end"]] == token["form"] for token in tokens)
    assert "".join(token["form"] for token in tokens) == "".join(text.split())
