"""Verse lines and list items of TEI, which MULTEXT-East links as it links sentences."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from morph.formats.xml import Element, events

# The id of a line or an item that holds sentences, and the ids of those sentences.
VerseGroups = Mapping[str, Sequence[str]]

_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_LINES = ("{*}l", "{*}item")
_CHUNK = 1 << 17  # characters


def lines_as_sentences(chunks: Iterable[str], source: str) -> tuple[Iterator[str], VerseGroups]:
    """The document with <s> for each <l> or <item> that has an id and words of its own."""
    from lxml import etree

    chunks = list(chunks)
    root = None
    for _, element in events(chunks, source):
        root = element  # the last element to end
    if root is None:
        return iter(chunks), {}
    lines = [e for e in root.iter(*_LINES) if _id(e) and not list(e.iterancestors("{*}s"))]
    if not lines:
        return iter(chunks), {}
    groups = {}
    for line in reversed(lines):  # an item after those that are nested in it
        inner = list(line.iter("{*}s"))
        if not inner or line.find("{*}w") is not None:
            line.tag = etree.QName(etree.QName(line).namespace, "s")
            continue
        for number, sentence in enumerate(inner, 1):
            if not _id(sentence):
                sentence.set("id", f"{_id(line)}.{number}")
        groups[_id(line)] = [_id(sentence) for sentence in inner]
    text = "\n" * (root.sourceline - 1) + etree.tostring(root, encoding="unicode")
    return (text[start : start + _CHUNK] for start in range(0, len(text), _CHUNK)), groups


def _id(element: Element) -> str:
    return str(element.get(_XML_ID) or element.get("id", ""))
