"""Reading TEI, P4 and P5, tokenized or not, as passages that keep every character."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from morph.errors import InputError
from morph.formats.markup import MarkupPiece, attributes, escaped, pieces
from morph.formats.sentence import Sentence
from morph.formats.tei_elements import NAMESPACE, ROOTS, SENTENCE_LIKE, Role, role_of
from morph.formats.tei_flow import BARRIER, Flow, Segmenter, TextStretch
from morph.formats.tei_tokens import read_token
from morph.formats.warning import warn
from morph.limits import MAX_RECORD_SIZE, MAX_SENTENCE_LENGTH

# Characters. A passage ends with a sentence or paragraph, or else between words once it is long.
_LONG_PASSAGE = 1 << 19
_SHORT_TEXT = re.compile(r".{1,65536}(?:\Z|[.!?]\s)|.{1,65536}\s|.{1,65536}", re.DOTALL)


@dataclass(slots=True)
class TeiPassage:
    """A stretch of a document that can be annotated on its own."""

    pieces: list[MarkupPiece] = field(default_factory=list)
    flows: list[Flow] = field(default_factory=list)
    size: int = 0
    p4: bool = False

    def sentences(self, segment: Segmenter | None) -> list[Sentence]:
        return [sentence for flow in self.flows for sentence, _ in flow.sentences(segment)]


def parse(chunks: Iterable[str], source: str) -> Iterator[Sentence]:
    """The tokens that the document marks, for a reader that wants their lemmas and tags."""
    has_tokens, loose_line = False, 0
    for passage in passages(chunks, source):
        for flow in passage.flows:
            has_tokens = has_tokens or bool(flow.tokens)
            loose_line = loose_line or (flow.line if flow.has_loose_text else 0)
        yield from passage.sentences(None)
    remedy = "`morph tag --format tei` tokenizes it"
    if loose_line and not has_tokens:
        raise InputError(source, None, f"the XML has no <w> elements; {remedy}")
    if loose_line:
        warn(source, loose_line, f"text outside <w> and <pc> is left out; {remedy}")


def passages(chunks: Iterable[str], source: str) -> Iterator[TeiPassage]:
    reader = _Reader(source)
    for whole in pieces(chunks, source):
        long = whole.kind == "text" and len(whole.raw) > 1 << 16
        parts = (
            (MarkupPiece("text", text) for text in _SHORT_TEXT.findall(whole.raw))
            if long
            else [whole]
        )
        for piece in parts:
            reader.read(piece)
            if reader.can_cut():
                yield reader.cut()
    yield reader.cut()


class _Element(NamedTuple):
    """An open element, with what it inherits."""

    name: str = ""
    prefix: str = ""
    role: Role = Role.BLOCK
    namespaces: dict[str, str] = {}  # noqa: RUF012
    in_sentence: bool = False
    muted: bool = False  # text here is not part of any word
    skipped: bool = False


@dataclass(slots=True)
class _OpenToken:
    name: str
    stated: dict[str, str]
    piece: int
    depth: int
    line: int
    text: Flow = field(default_factory=Flow)
    muted_text: str = ""
    elements: int = 0


class _Reader:
    def __init__(self, source: str) -> None:
        self._source, self._line = source, 1
        self._passage = TeiPassage()
        self._open = [_Element()]
        self._token: _OpenToken | None = None
        self._flow: Flow | None = None
        self._interrupted: list[Flow | None] = []  # by the asides that are open
        self._next_id = ""

    def read(self, piece: MarkupPiece) -> None:
        if piece.kind in ("text", "reference", "cdata"):
            piece = self._text(piece)
        if piece.kind in ("start", "empty"):
            self._start(piece)
        if piece.kind in ("end", "empty"):
            self._end()
        self._passage.pieces.append(piece)
        self._passage.size += len(piece.raw)
        self._line += piece.raw.count("\n")

    def can_cut(self) -> bool:
        size = self._passage.size
        if self._token or (self._flow and not self._flow.between_words):
            if size > MAX_RECORD_SIZE:
                cause = f"a word is over the limit of {MAX_RECORD_SIZE:,} characters"
                raise InputError(self._source, self._line, cause)
            return False
        if self._flow or any(self._interrupted):
            return size > _LONG_PASSAGE
        return bool(self._passage.flows) or size > _LONG_PASSAGE // 8

    def cut(self) -> TeiPassage:
        passage, self._passage = self._passage, TeiPassage(p4=self._passage.p4)
        self._flow, self._interrupted = None, [None] * len(self._interrupted)
        return passage

    def _running(self, line: int) -> Flow:
        if self._flow is None:
            self._flow, self._next_id = Flow(self._next_id, line, self._open[-1].in_sentence), ""
            self._passage.flows.append(self._flow)
        return self._flow

    def _text(self, piece: MarkupPiece) -> MarkupPiece:
        parent, text, number = self._open[-1], piece.text, len(self._passage.pieces)
        layout = text.isspace() and parent.name in ("choice", "subst", "app")
        if parent.skipped or layout or not text:
            return piece
        if self._token and parent.muted:
            self._token.muted_text += text
        elif self._token:
            self._token.text.add_text(TextStretch(text, number))
        elif parent.muted or not (self._flow or text.strip()):
            pass
        elif piece.kind == "cdata":  # it cannot hold the tags of tokens
            *parts, last = re.split(r"(&\w+;)", escaped(text))
            for part in filter(None, parts):
                self.read(MarkupPiece("reference" if part.startswith("&") else "text", part))
            return self._text(MarkupPiece("text", last))
        else:
            self._running(self._line).add_text(TextStretch(text, number, 0, parent.prefix))
        return piece

    def _start(self, piece: MarkupPiece) -> None:
        stated = attributes(piece.raw)
        element = self._element(piece, stated)
        role, token = element.role, self._token
        if len(self._open) == 1:
            self._check_root(element)
        if token:
            token.elements += 1
            if token.elements > MAX_SENTENCE_LENGTH:
                cause = f"a token holds more than the limit of {MAX_SENTENCE_LENGTH:,} elements"
                raise InputError(self._source, token.line, cause)
            if role is Role.BREAK and element.name != "space" and stated.get("break") != "yes":
                token.text.join()
        elif role is Role.TOKEN:
            number, depth = len(self._passage.pieces), len(self._open)
            self._token = _OpenToken(element.name, stated, number, depth, self._line)
        elif role is Role.BREAK and stated.get("break") == "no":
            if self._flow:
                self._flow.join()
        else:
            self._boundary(element)
            identifier = stated.get("xml:id") or stated.get("id", "")
            if role is Role.SENTENCE:
                self._next_id = identifier or stated.get("n", "")
            elif role is Role.BLOCK and element.name in SENTENCE_LIKE and not element.in_sentence:
                self._next_id = identifier
            elif role is Role.ASIDE:
                self._interrupted.append(self._flow)
                self._flow = None
        self._open.append(element)

    def _end(self) -> None:
        element, token = self._open.pop(), self._token
        if token:
            if token.depth == len(self._open):
                self._token = None
                self._finish(token)
        elif element.role is Role.ASIDE:
            self._flow = self._interrupted.pop()
        elif element.role in (Role.BLOCK, Role.SENTENCE):
            self._boundary(element)

    def _boundary(self, element: _Element) -> None:
        role = element.role
        if role is Role.SENTENCE or (role is Role.BLOCK and not element.in_sentence):
            self._flow, self._next_id = None, ""
        elif self._flow and role in (Role.BLOCK, Role.BREAK):
            self._flow.add_text(TextStretch(" "))
        elif self._flow and role in (Role.ASIDE, Role.OPAQUE):
            self._flow.add_text(TextStretch(BARRIER))

    def _finish(self, token: _OpenToken) -> None:
        text = "".join([stretch.text for stretch in token.text.stretches])
        if form := " ".join(text.split() or token.muted_text.split()):
            word = read_token(token.name, token.stated, form)
            part, left = token.stated.get("part", ""), token.stated.get("join") in ("left", "both")
            self._running(token.line).add_token(word, token.piece, part, left)
        elif self._flow:  # <c> </c>
            self._flow.spaces.update(last.end for last in self._flow.tokens[-1:])
            self._flow.add_text(TextStretch(" "))

    def _element(self, piece: MarkupPiece, stated: dict[str, str]) -> _Element:
        parent = self._open[-1]
        name = piece.name.rpartition(":")[2]
        prefix, namespaces = piece.name.removesuffix(name), parent.namespaces
        if "xmlns" in piece.raw:
            declared = (key for key in stated if key.partition(":")[0] == "xmlns")
            namespaces = namespaces | {f"{key}:"[6:]: stated[key] for key in declared}
        role = role_of(name, parent.name, stated.get("type", ""))
        if parent.skipped:
            role = Role.SKIPPED
        elif parent.namespaces.get(parent.prefix) == NAMESPACE != namespaces.get(prefix):
            role = Role.OPAQUE  # such as MathML
        elif role is Role.BLOCK and (parent.muted or piece.kind == "empty"):
            role = Role.INLINE
        in_sentence = role is Role.SENTENCE or (parent.in_sentence and role is not Role.ASIDE)
        muted = parent.muted or role in (Role.OPAQUE, Role.STRUCK)
        if self._token:
            muted = muted or role is Role.ASIDE
        elif role is Role.TOKEN:
            muted = False
        return _Element(name, prefix, role, namespaces, in_sentence, muted, role is Role.SKIPPED)

    def _check_root(self, root: _Element) -> None:
        self._passage.p4 = root.name.endswith(".2")
        if root.name not in ROOTS and root.namespaces.get(root.prefix) != NAMESPACE:
            warn(self._source, self._line, f"<{root.name}> does not begin TEI, but is read as TEI")
