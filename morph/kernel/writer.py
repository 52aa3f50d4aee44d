"""The output formats of plain text, written by the kernel."""

from functools import cache, partial

from morph.formats.jsonl import listed
from morph.kernel import layout
from morph.kernel.annotator import KernelAnnotator
from morph.pipeline.annotator import Annotator, Token
from morph.pipeline.writers import Writer, spelled_out


class KernelWriter(Writer):
    """Each method falls back on the definition for a text that the kernel cannot take."""

    def __init__(self, annotator: Annotator, tags: bool, tag_layout: str) -> None:
        assert isinstance(annotator, KernelAnnotator)
        super().__init__(annotator, tags, tag_layout)
        self._run, self._context = annotator.run, annotator.context
        self._as_json, self._as_conllu = _makers(tag_layout)

    def lines(self, block: str) -> bytes:
        written = self._run(block, layout.LINES, self._context)
        return super().lines(block) if written is None else written

    def line(self, text: str) -> bytes:
        written = self._run(text, layout.LINE, self._context)
        return super().line(text) if written is None else written

    def tsv(self, text: str) -> bytes:
        written = self._run(text, layout.TSV, self._context)
        return super().tsv(text) if written is None else written

    def json(self, text: str) -> bytes:
        written = self._run(text, layout.JSON, self._context, self.tags, tuple, self._as_json)
        return super().json(text) if written is None else written

    def conllu(self, text: str) -> list[bytes]:
        written = self._run(text, layout.CONLLU, self._context, self.tags, Token, self._as_conllu)
        if written is None:
            return super().conllu(text)
        return [
            one if isinstance(one, bytes) else self.conllu_sentence(one, text) for one in written
        ]


@cache
def _makers(tag_layout: str) -> tuple["partial[bytes]", "partial[bytes]"]:
    """Always the same two, since the kernel remembers what a function has made."""
    return partial(_json_tag, tag_layout), partial(_conllu_tag, tag_layout)


def _json_tag(tag_layout: str, lemma: str, msd: str) -> bytes:
    return _json_fields(*spelled_out(msd, lemma, tag_layout))


def _conllu_tag(tag_layout: str, lemma: str, msd: str) -> bytes:
    return _conllu_columns(*spelled_out(msd, lemma, tag_layout))


@cache
def _json_fields(msd: str, upos: str, feats: str) -> bytes:
    return f", {listed([{'msd': msd, 'upos': upos, 'feats': feats}])[1:-1]}".encode()


@cache
def _conllu_columns(msd: str, upos: str, feats: str) -> bytes:
    return f"\t{upos or '_'}\t{'_'.join(msd.split()) or '_'}\t{feats or '_'}".encode()
