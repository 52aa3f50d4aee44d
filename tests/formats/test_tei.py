import subprocess
import sys

import pytest

from morph.errors import InputError
from morph.formats.corpus import read_corpus

P4 = """
<?xml version="1.0" encoding="windows-1251"?>
<!DOCTYPE TEI.2 SYSTEM "tei2.dtd" [<!ENTITY % TEI.prose "INCLUDE"> %outside;]>
<TEI.2><teiHeader><title><w>Наслов</w></title></teiHeader><text><body><p>
<s id="Omk.1"><w lemma="дете" ana="Ncnpny">Децата</w> <w ana="Px---ay Vapip3p-n">се</w>
<w>до<!-- ! --><hi>ма</hi></w><c>.</c></s>
</p></body></text></TEI.2>"""

P5 = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>
<p><s xml:id="s1"><name><w lemma="Ана" ana="#Npfsnn">Ана</w></name><c> </c>
<choice><orig><w ana="mte:Ccs">&amp;</w></orig><reg><w>и</w></reg></choice>
<w msd="UPosTag=PRON|Case=Nom" ana="msd.xml#Pp1-snn">&#x458;ас</w></s></p>
<p><w msd="I">Еј</w>
<pc join="left">!</pc></p></body></text></TEI>"""


def shown(sentence):
    return [(word.form, word.lemma, word.tag, word.space_after) for word in sentence.words]


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8", "utf-16"])
def test_p4(file, encoding):
    (sentence,) = read_corpus(file(P4.encode(encoding)))
    assert shown(sentence) == [
        ("Децата", "дете", "Ncnpny", True),
        ("се", "", "", True),
        ("дома", "", "", False),
        (".", ".", "Z", True),
    ]
    assert (sentence.id, sentence.line) == ("Omk.1", 5)
    assert sentence.words[1].candidates == ("Px---ay", "Vapip3p-n")


def test_a_declared_code_page_is_followed(file):
    data = P4.lstrip().replace("windows-1251", "ISO-8859-5").encode("iso-8859-5")
    assert next(read_corpus(file(data))).forms == ["Децата", "се", "дома", "."]


def test_p5(file):
    first, second = read_corpus(file(P5))
    assert shown(first) == [
        ("Ана", "Ана", "Npfsnn", True),
        ("&", "", "Ccs", False),
        ("јас", "", "Pp1-snn", True),
    ]
    assert (first.id, first.words[2].upos, first.words[2].feats) == ("s1", "PRON", "Case=Nom")
    assert shown(second) == [("Еј", "", "I", False), ("!", "!", "Z", True)]


BOMB = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f'<!DOCTYPE s [\n<!ENTITY e0 "ха">{BOMB}]><s><w>&e9;</w></s>', "input:2: XML entities"),
        ('<!DOCTYPE s [<!ENTITY x SYSTEM "input">]><s><w>&x;</w></s>', "XML entities"),
        ('<!DOCTYPE s SYSTEM "s.dtd"><s><w>&scaron;</w></s>', "scaron"),
        ("<s><w>&nbsp;</w></s>", "nbsp"),
        ("<p>" * 5000, "limit of 200"),
        ("<s><w>" + "<m/>" * 5000, "limit of 1,000 elements"),
        ("<s>\n<w>а</s>", "input:2: cannot read the XML"),
        ("<s><w>а</w>", "cannot read the XML"),
        ("обичен текст", "cannot read the XML"),
        ("<TEI><text><p>Без зборови.</p></text></TEI>", "no <w> elements"),
        ("<s><w>" + "a" * 17_000_000, "limit of 10,000,000 bytes"),
    ],
    ids=range(11),
)
def test_bad_xml_is_refused_with_the_cause(file, text, message):
    with pytest.raises(InputError, match=message):
        list(read_corpus(file(text), "tei"))


def test_a_dtd_is_never_loaded(file):
    dtd = file('<!ENTITY x "тајна"> <!ATTLIST w lemma CDATA "тајна">', "s.dtd")
    doctype = f'<!DOCTYPE s SYSTEM "{dtd.as_uri()}">'
    assert shown(next(read_corpus(file(f"{doctype}<s><w>а</w></s>")))) == [("а", "", "", True)]
    with pytest.raises(InputError, match="'x' not defined"):
        list(read_corpus(file(f'{doctype}<s><w lemma="&x;">а</w></s>')))


def test_memory_does_not_grow_with_the_file(file, root):
    script = (
        "import sys; from morph.formats.corpus import read_corpus\n"
        "count = sum(1 for _ in read_corpus(sys.argv[1]))\n"
        "print(count, open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )

    def peak(count):
        words = '<w lemma="а" ana="#Ccs">а</w> ' * 3
        body = "".join(f'<p><s xml:id="s{n}">{words}</s></p>\n' for n in range(count))
        command = [sys.executable, "-c", script, file(f"<TEI>{body}</TEI>")]
        read, kilobytes = map(int, subprocess.check_output(command, cwd=root).split())
        assert read == count
        return kilobytes

    assert peak(30_000) - peak(5000) < 8000
