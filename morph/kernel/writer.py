"""The output formats of plain text, written by the kernel."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import AnyStr, NamedTuple

from morph.formats.jsonl import listed
from morph.kernel import layout
from morph.kernel.annotator import KernelAnnotator
from morph.kernel.layout import Maker
from morph.pipeline.annotator import Annotator, Token
from morph.pipeline.writers import Writer, spelled_out

# The kernel is given so few characters, or lines, at a time that their words stay in the
# processor's cache until they are written.
_PIECE, _LINES = 1 << 13, 64
_TAGS = 4096  # whose spelling is remembered


class KernelWriter(Writer):
    """Each method falls back on the definition for a text that the kernel cannot take."""

    def __init__(self, annotator: Annotator, tags: bool, tag_layout: str) -> None:
        assert isinstance(annotator, KernelAnnotator)
        super().__init__(annotator, tags, tag_layout)
        self._run, self._context = annotator.run, annotator.context
        self._as_json, self._as_conllu = _spelling(tag_layout)

    def lines(self, block: str) -> bytes:
        return b"".join(map(self._lines, _pieces(block, "\n")))

    def _lines(self, piece: str) -> bytes:
        written = self._run(piece, layout.LINES, self._context)
        return super().lines(piece) if written is None else written

    def lines_of_utf8(self, data: bytes) -> bytes | None:
        written = [self._run(piece, layout.LINES, self._context) for piece in _pieces(data, b"\n")]
        return None if None in written else b"".join(filter(None, written))

    def line(self, text: str) -> bytes:
        written = self._run(text, layout.LINE, self._context)
        return super().line(text) if written is None else written

    def tsv(self, text: str) -> bytes:
        written = self._run(text, layout.TSV, self._context)
        return super().tsv(text) if written is None else written

    def json(self, text: str) -> bytes:
        written = self._run(text, layout.JSON, self._context, self.tags, tuple, self._as_json)
        return super().json(text) if written is None else written

    def json_of_each(self, texts: Sequence[str]) -> list[bytes]:
        """Texts of one line each go to the kernel together."""
        groups = (texts[start : start + _LINES] for start in range(0, len(texts), _LINES))
        return [tokens for group in groups for tokens in self._json_of_each(group)]

    def _json_of_each(self, texts: Sequence[str]) -> list[bytes]:
        lines = "\n".join(texts)
        if lines.count("\n") == len(texts) - 1:
            output = layout.JSON_BY_LINE
            if written := self._run(lines, output, self._context, self.tags, tuple, self._as_json):
                return written
        return super().json_of_each(texts)

    def conllu(self, text: str) -> list[bytes]:
        return [sentence for piece in _pieces(text, "\n") for sentence in self._conllu(piece)]

    def _conllu(self, text: str) -> list[bytes]:
        written = self._run(text, layout.CONLLU, self._context, self.tags, Token, self._as_conllu)
        if written is None:
            return super().conllu(text)
        return [
            one if isinstance(one, bytes) else self.conllu_sentence(one, text) for one in written
        ]


def _pieces(text: AnyStr, line_end: AnyStr) -> Iterator[AnyStr]:
    """Each has whole lines."""
    start = 0
    while start < len(text):
        end = text.find(line_end, start + _PIECE) + 1 or len(text)
        yield text[start:end]
        start = end


class _Spelling(NamedTuple):
    """How the two formats spell the tag of a lemma and an MSD."""

    json: Maker
    conllu: Maker


@cache
def _spelling(tag_layout: str) -> _Spelling:
    """Always the same functions, since the kernel remembers what one has made."""

    @lru_cache(maxsize=_TAGS)
    def as_json(lemma: str, tag: str) -> bytes:
        msd, upos, feats = spelled_out(tag, lemma, tag_layout)
        return f", {listed([{'msd': msd, 'upos': upos, 'feats': feats}])[1:-1]}".encode()

    @lru_cache(maxsize=_TAGS)
    def as_conllu(lemma: str, tag: str) -> bytes:
        msd, upos, feats = spelled_out(tag, lemma, tag_layout)
        return f"\t{upos or '_'}\t{'_'.join(msd.split()) or '_'}\t{feats or '_'}".encode()

    return _Spelling(as_json, as_conllu)
