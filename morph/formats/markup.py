"""XML cut into tags and text as they were typed, so that a document can be written back unchanged.

A parser would respell quotes, references and empty elements. Here lxml only checks the document.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from typing import Literal, NamedTuple

from morph.formats.xml import checked

MarkupKind = Literal["text", "reference", "cdata", "start", "end", "empty", "declaration", "remark"]

# A chunk may end inside a piece. So text matches only when a tag or a reference follows it.
_PIECE = re.compile(
    r"""
      (?P<text>        [^<&]++ (?=[<&]) )
    | (?P<end>         </ (?P<closed>[^\s>]++) \s*+ > )
    | (?P<start>       < (?P<opened>[^\s/>!?]++) (?: [^>"']++ | "[^"]*+" | '[^']*+' )*+ > )
    | (?P<reference>   & [^;]++ ; )
    | (?P<cdata>       <!\[CDATA\[ .*? \]\]> )
    | (?P<declaration> <\?xml\s .*? \?>
                     | <!DOCTYPE (?: [^>"'\[]++ | "[^"]*+" | '[^']*+'
                                   | \[ (?: <!--.*?--> | <\?.*?\?> | <(?!!--|\?) | [^\]"'<]++
                                          | "[^"]*+" | '[^']*+' )*+ \] )*+ > )
    | (?P<remark>      <!-- .*? --> | <\? .*? \?> )
    """,
    re.VERBOSE | re.DOTALL,
)
_KINDS: dict[str | None, MarkupKind] = {
    kind: kind for kind in ("text", "reference", "cdata", "start", "end", "declaration", "remark")
}
_ATTRIBUTE = re.compile(r"""\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_PLAIN_ATTRIBUTE = re.compile(r'\s+([^\s=]+)\s*=\s*"([^"]*)"')
_REFERENCE = re.compile(r"&(?:#x([0-9A-Fa-f]+)|#([0-9]+)|(amp|lt|gt|quot|apos));")
_NAMED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class MarkupPiece(NamedTuple):
    kind: MarkupKind
    raw: str
    name: str = ""  # of a tag, with its prefix

    @property
    def text(self) -> str:
        """The characters that a piece of text, a reference or a CDATA section stands for."""
        if self.kind == "cdata":
            return self.raw.removeprefix("<![CDATA[").removesuffix("]]>")
        return unescaped(self.raw) if self.kind == "reference" else self.raw


def pieces(chunks: Iterable[str], source: str) -> Iterator[MarkupPiece]:
    """Joined, their `raw` strings are the document."""
    rest = ""
    for chunk in checked(chunks, source):
        rest += chunk
        position = 0
        while found := _PIECE.match(rest, position):
            position, raw = found.end(), found[0]
            kind = _KINDS[found.lastgroup]
            if kind == "start" and raw.endswith("/>"):
                kind = "empty"
            yield MarkupPiece(kind, raw, found["opened"] or found["closed"] or "")
        rest = rest[position:]
    if rest:
        yield MarkupPiece("text", rest)


def attributes(tag: str) -> dict[str, str]:
    if "&" not in tag and "'" not in tag:  # the usual case, which needs no Python for each value
        return dict(_PLAIN_ATTRIBUTE.findall(tag))
    return {name: unescaped(value[1:-1]) for name, value in _ATTRIBUTE.findall(tag)}


def with_attributes(tag: str, values: Mapping[str, str]) -> str:
    """The start tag with these values set, or removed where they are empty. The rest stays."""
    missing = dict(values)

    def replaced(found: re.Match[str]) -> str:
        value = missing.pop(found[1], None)
        if value is None or value == unescaped(found[2][1:-1]):
            return found[0]
        return value and f'{found[0].removesuffix(found[2])}"{escaped(value)}"'

    tag = _ATTRIBUTE.sub(replaced, tag)
    end = len(tag[:-1].removesuffix("/").rstrip())
    added = "".join(f' {name}="{escaped(value)}"' for name, value in missing.items() if value)
    return tag[:end] + added + tag[end:]


def escaped(value: str) -> str:
    """A character that XML cannot hold becomes U+FFFD."""
    return escape(_NOT_XML.sub("\ufffd", value), quote=False).replace('"', "&quot;")


def unescaped(value: str) -> str:
    return _REFERENCE.sub(_character, value) if "&" in value else value


def _character(found: re.Match[str]) -> str:
    return _NAMED[found[3]] if found[3] else chr(int(found[1], 16) if found[1] else int(found[2]))
