"""Writing TEI P5."""

import re
from collections.abc import Iterable
from html import escape
from typing import TextIO
from urllib.parse import quote

from morph.formats.sentence import Sentence, Word

_OPENING = """\
<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="mk">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Text annotated by morph</title></titleStmt>
      <publicationStmt><p>Unpublished.</p></publicationStmt>
      <sourceDesc><p>Lemmas and tags are assigned automatically.</p></sourceDesc>
    </fileDesc>
    <encodingDesc>
      <listPrefixDef>
        <prefixDef ident="mte" matchPattern="(.+)" replacementPattern="#$1">
          <p>MULTEXT-East morphosyntactic descriptions.</p>
        </prefixDef>
      </listPrefixDef>
    </encodingDesc>
  </teiHeader>
  <text>
    <body>
      <ab>
"""
_CLOSING = """\
      </ab>
    </body>
  </text>
</TEI>
"""
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write(sentences: Iterable[Sentence], out: TextIO) -> None:
    out.write(_OPENING)
    for number, sentence in enumerate(sentences, 1):
        tokens = "".join(map(_token, sentence.words))
        out.write(f'        <s n="{_text(sentence.id) or number}">\n{tokens}        </s>\n')
    out.write(_CLOSING)


def _token(word: Word) -> str:
    name = "pc" if word.tag == "Z" else "w"
    tags = [word.tag] if word.tag else word.candidates
    attributes = {
        "lemma": word.lemma,
        "ana": " ".join(f"mte:{quote(tag, ';+$,.=', errors='replace')}" for tag in tags),
        "pos": word.upos,
        "msd": word.feats,
        "join": "" if word.space_after else "right",
    }
    stated = "".join(f' {key}="{_text(value)}"' for key, value in attributes.items() if value)
    return f"          <{name}{stated}>{_text(word.form)}</{name}>\n"


def _text(value: str) -> str:
    """A character that XML cannot hold becomes U+FFFD."""
    return escape(_NOT_XML.sub("\ufffd", value), quote=False).replace('"', "&quot;")
