import re

import pytest
from lxml import etree

from morph.errors import InputError
from morph.formats import source, tei
from morph.formats.corpus import read_corpus

TEI = '<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>{}</body></text></TEI>'

EDITION = """<?xml version='1.0' encoding='utf-8'?>
<?xml-model href="tei_all.rng"?>
<!DOCTYPE TEI [ <!-- it's > empty ] --> ]>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader><title>Писма &amp; <w>белешки</w></title></teiHeader>
<text><div n = 'a > b'><!-- <w>прво</w> --><note type="speaker">ВОДИТЕЛ</note>
<s xml:id="a"><w xml:id='a1'{}>Реките</w ><pb n="2"></pb> <w{}>течат</w></s>
</div></text></TEI>
"""


def body(annotate, content, **options):
    written = annotate(TEI.format(content), "tei", **options)
    return written.partition("<body>")[2].partition("</body>")[0]


def test_only_lemmas_change(annotate):
    written = annotate(EDITION.format(' lemma="x" n="1"', ""), "tei", tags=False)
    assert written == EDITION.format(' lemma="река" n="1"', ' lemma="тече"')


@pytest.mark.parametrize(
    ("stated", "wanted"),
    [
        ("", {"ana": "mte:Ncfpny", "pos": "NOUN"}),
        ('ana="#Metaphor #Vmpip3s-n sem:A1"', {"ana": "#Ncfpny #Metaphor sem:A1"}),
        ('ana="msd.xml#Rgp msd.xml#Q-s"', {"ana": "msd.xml#Ncfpny"}),
        ('msd="Rgp"', {"msd": "Ncfpny"}),
        ('msd="UPosTag=ADV"', {"pos": None}),
    ],
)
def test_tags_are_spelled_as_the_token_spells_them(annotate, file, stated, wanted):
    written = annotate(f"<s><w {stated}>реките</w></s>", "tei")
    assert {name: etree.fromstring(written)[0].get(name) for name in wanted} == wanted
    (word,) = next(read_corpus(file(written))).words
    assert (word.lemma, word.tag, word.upos) == ("река", "Ncfpny", "NOUN")


@pytest.mark.parametrize(
    ("content", "wanted"),
    [
        ("<p>Реките, <hi>течат</hi></p>", "<p>[река:Реките][,:,] <hi>[тече:течат]</hi></p>"),
        ("<p><hi>Р</hi>ек<add>ите</add></p>", "<p>[река:<hi>Р</hi>ек<add>ите</add>]</p>"),
        ("<p>ре-\n<lb break='no'/>\nките</p>", "<p>[река:ре-\n<lb break='no'/>\nките]</p>"),
        ("<p>реки<lb/>течат</p>", "<p>[река:реки]<lb/>[тече:течат]</p>"),
        ("<p>ре<!--?-->к&#1080;те</p>", "<p>[река:ре<!--?-->к&#1080;те]</p>"),
        ("<p>ре<del>г</del>ките</p>", "<p>[река:ре<del>г</del>ките]</p>"),
        ("<p><hi>и ре</hi>ките</p>", "<p><hi>[и:и] [река I:ре]</hi>[река F:ките]</p>"),
        ("<p><name>ре</name>ките</p>", "<p><name>[река I:ре]</name>[река F:ките]</p>"),
        ("<p><![CDATA[реки &]]></p>", "<p>[река:реки] [&amp;:&amp;]</p>"),
        ("<p>реки<note>на</note>.</p>", "<p>[река:реки]<note>[на:на]</note>[.:.]</p>"),
        ("<s><w>реки</w><num>7</num>!</s>", "<s>[река:реки]<num>[7:7]</num>[!:!]</s>"),
        (
            "<p><choice><sic>реки</sic> <corr>раце</corr></choice></p>",
            "<p><choice><sic>[река:реки]</sic> <corr>раце</corr></choice></p>",
        ),
        ('<p><m:mi xmlns:m="urn:m">x</m:mi><formula>y</formula></p>', None),
    ],
)
def test_text_is_tokenized_in_place(annotate, content, wanted):
    written = body(annotate, content, tags=False).replace(' join="right"', "")
    shown = re.sub(r'<(?:w|pc) lemma="([^"]*)"(?: part="(.)")?>', r"[\1 \2:", written)
    shown = re.sub("</(w|pc)>", "]", shown.replace(" :", ":"))
    assert shown == (wanted or content)
    plain = annotate(TEI.format(content), "tei", "tsv", tags=False)
    assert annotate(TEI.format(written), "tei", "tsv", tags=False) == plain


@pytest.mark.parametrize(
    ("content", "lemmas"),
    [
        ("<s><w>Реките</w> течат, <name>Ана</name>!</s>", "река тече , Ана !\n"),
        ("<s><w>ре<lb break='no'/>\n  ките</w></s>", "река\n"),
        ("<s><w>ре-<lb/>\nките</w></s>", "река\n"),
        ("<s><w><choice><orig>реките</orig><reg>раце</reg></choice></w></s>", "река\n"),
        ("<head>Реки</head><p>Реките\nтечат. Ана спие.</p>", "река\nрека тече .\nАна спие .\n"),
        ("<s>Реките течат. Ана спие.</s>", "река тече . Ана спие .\n"),
        ("<p>Реките<note>Ана спие.</note> течат.</p>", "река тече .\nАна спие .\n"),
    ],
)
def test_the_text_that_is_read(annotate, content, lemmas):
    assert annotate(TEI.format(content), "tei", "text", tags=False) == lemmas


def test_spaces_and_ids_of_untokenized_text_reach_conllu(annotate):
    written = annotate(TEI.format('<l xml:id="v1">Ана<note>а</note>, спиј!</l>'), "tei", "conllu")
    assert written.startswith("# sent_id = v1\n# text = Ана, спиј!\n")


def test_new_tokens_take_the_prefix_and_the_version_of_the_document(annotate):
    written = annotate('<t:p xmlns:t="http://www.tei-c.org/ns/1.0">Реки!</t:p>', "tei")
    assert [etree.QName(token).text[-5:] for token in etree.fromstring(written)] == [
        "1.0}w",
        ".0}pc",
    ]
    assert annotate("<TEI.2><p>Реките!</p></TEI.2>", "tei") == (
        '<TEI.2><p><w lemma="река" ana="Ncfpny">Реките</w><c ana="Z">!</c></p></TEI.2>'
    )


def test_the_declaration_names_the_new_encoding(annotate):
    data = '<?xml version="1.0" encoding="windows-1251"?><p>Реки</p>'.encode("cp1251")
    assert etree.fromstring(annotate(data, "tei").encode())[0].get("lemma") == "река"


def test_the_document_may_arrive_in_any_pieces(annotate, monkeypatch):
    document = EDITION.format("", "").replace("</div>", "<p>А &lt; <![CDATA[б]]></p></div>")
    whole = annotate(document, "tei")
    monkeypatch.setattr(source, "PIECE", 3)
    assert annotate(document, "tei") == whole


@pytest.mark.parametrize("unit", ["Реките течат. ", "<w>реки</w>", "<pb/><!-- празно -->"])
def test_an_endless_paragraph_comes_in_bounded_passages(monkeypatch, unit):
    monkeypatch.setattr(tei, "_LONG_PASSAGE", 1000)
    document = TEI.format(f"<p>{unit * 15_000}</p>")
    passages = list(tei.passages([document], ""))
    assert max(passage.size for passage in passages) < 70_000
    assert "".join(piece.raw for passage in passages for piece in passage.pieces) == document


def test_a_fault_is_named(annotate):
    with pytest.raises(InputError, match="input:2: cannot read the XML"):
        annotate("<p>Реки\n<hi>течат</p>", "tei")


def test_what_is_left_out_or_is_not_tei_is_warned_of(annotate, file, caplog):
    assert [s.forms for s in read_corpus(file("<s><w>Ана</w> спие</s>"))] == [["Ана"]]
    assert "text outside <w> and <pc> is left out" in caplog.text
    assert annotate("<rss><title>Реки</title></rss>", "tei", "text", tags=False) == "река\n"
    assert "<rss> does not begin TEI" in caplog.text
