import json

import pytest

from morph.errors import InputError
from morph.formats import html
from morph.limits import MAX_HTML_DEPTH, MAX_PAGE_SIZE

PAGE = """<!DOCTYPE html>
<html><head><meta charset="{}"><title>Реки</title>
<style>p > b {{ color: red }}</style><script>if (a<b) write("<p>скрипта</p>")</script></head>
<body><h1>Нашите планини</h1><p><b>Д</b>ецата
  се <a href="?a>b">дома</a>.<!-- белешка --></p></body></html>"""
LEMMAS = "река\nнаш планина\nдете сум дома .\n"


def text_of(*chunks):
    return "".join(html.visible_text(chunks, "page"))


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("кни<i>ги</i><span>те</span> <b>и</b> ре<wbr>ки", "книгите и реки\n"),
        ("&#1056;&#x435;ки &amp; &bdquo;а&ldquo; &lt;p&gt; &amp;lt;", "Реки & „а“ <p> &lt;\n"),
        ("<ul><li>еден<li>два</ul>три<div>четири</div>пет", "еден\nдва\nтри\nчетири\nпет\n"),
        ("<table><tr><td>еден<td>два</table>", "еден\nдва\n"),
        ("еден<br>два<br><br>три<img src=a>четири", "еден\nдва\nтри четири\n"),
        ("<pre>еден  два\nтри</pre>а\nб", "еден два\nтри\nа б\n"),
        ("<p>а<svg><title>x</title></svg>б<template><p>x</p></template>", "а б\n"),
        ("<p>а<noscript>x</noscript></p><p>&nbsp;</p><p>б&nbsp;в", "а\nб в\n"),
        ("<html><body>а</body></html><html><body>б</body></html>", "а\nб\n"),
        ('<?xml version="1.0" encoding="cp1251"?><html><script src="a"/><p>а</p></html>', "а\n"),
        ("3 < 4 и 5 > 2", "3 < 4 и 5 > 2\n"),
        ("<script>x</script>", ""),
        (" \n", ""),
    ],
)
def test_what_a_page_shows(markup, text):
    assert text_of(markup) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1251", "iso-8859-5"])
def test_the_declared_encoding(annotate, encoding):
    assert annotate(PAGE.format(encoding).encode(encoding), "html", "text", False) == LEMMAS


def test_a_stale_declaration_does_not_spoil_utf8(cli, file):
    assert cli("lemmatize", file(PAGE.format("windows-1251"), "a.htm")).stdout == LEMMAS


def test_a_record_for_each_block(annotate):
    records = map(json.loads, annotate(PAGE.format(""), "html", "jsonl").splitlines())
    assert [record["text"] for record in records] == ["Реки", "Нашите планини", "Децата се дома."]


def test_unwrap_joins_the_lines_of_a_block(annotate):
    page = "<p>децата се<br>дома</p><p>реките</p>"
    assert annotate(page, "html", "text", False, unwrap=True) == "дете сум дома\nрека\n"


def test_a_long_page_streams():
    unit = '<p class="a b">Д<b>ецата</b> &amp; <script>x</script>реките</p>'
    chunks = iter([unit * 100] * 200)
    pieces = html.visible_text(chunks, "page")
    first = next(pieces)
    assert chunks.__length_hint__() > 150
    assert first + "".join(pieces) == "Децата & реките\n" * 20_000


def test_the_limits():
    before, after = '<p>а</p><img src="', '"><p>б'
    image = ["A" * 1000] * (MAX_PAGE_SIZE // 1000 - 1) + ["A" * (1000 - len(before + after))]
    assert text_of(before, *image, after) == "а\nб\n"
    with pytest.raises(InputError, match="limit of 64,000,000"):
        text_of(before, *image, after, "в")
    assert text_of("<div>" * (MAX_HTML_DEPTH - 2) + "а") == "а\n"
    with pytest.raises(InputError, match="limit of 10,000"):
        text_of("<div>" * MAX_HTML_DEPTH + "а")
