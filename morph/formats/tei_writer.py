"""Writing TEI P5."""

from collections.abc import Iterable
from typing import TextIO

from morph.formats.markup import escaped
from morph.formats.sentence import Sentence, Word
from morph.formats.tei_tokens import pointer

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
# Around several documents that are annotated in place and written to one output.
CORPUS_OPENING = """\
<?xml version="1.0" encoding="UTF-8"?>
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Texts annotated by morph</title></titleStmt>
      <publicationStmt><p>Unpublished.</p></publicationStmt>
      <sourceDesc><p>See the header of each text.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
"""
CORPUS_CLOSING = "</teiCorpus>\n"


def write(sentences: Iterable[Sentence], out: TextIO) -> None:
    out.write(_OPENING)
    for number, sentence in enumerate(sentences, 1):
        tokens = "".join(map(_token, sentence.words))
        out.write(f'        <s n="{escaped(sentence.id) or number}">\n{tokens}        </s>\n')
    out.write(_CLOSING)


def _token(word: Word) -> str:
    name = "pc" if word.tag == "Z" else "w"
    tags = [word.tag] if word.tag else word.candidates
    attributes = {
        "lemma": word.lemma,
        "ana": " ".join(map(pointer, tags)),
        "pos": word.upos,
        "msd": word.feats,
        "join": "" if word.space_after else "right",
    }
    stated = "".join(f' {key}="{escaped(value)}"' for key, value in attributes.items() if value)
    return f"          <{name}{stated}>{escaped(word.form)}</{name}>\n"
