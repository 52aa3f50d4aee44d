"""Writing lemmas and tags into a TEI document, which otherwise stays as it was typed."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from morph.formats.markup import MarkupPiece, attributes, with_attributes
from morph.formats.sentence import Sentence, Word
from morph.formats.tei import TeiPassage
from morph.formats.tei_elements import IN_WORD
from morph.formats.tei_flow import Segmenter, TeiToken, TextStretch
from morph.formats.tei_tokens import tag_attributes

_OTHER_ENCODING = re.compile(r"""(?i)^(<\?xml\s[^>]*encoding\s*=\s*["'])(?!utf-8["'])[^"']*""")


class _Place(NamedTuple):
    piece: int
    offset: int


_Range = tuple[_Place, _Place]


def annotated(
    passage: TeiPassage,
    segment: Segmenter,
    label: Callable[[Sentence], object],
    tags: bool,
    nested: bool = False,
) -> str:
    """`label` gives a sentence's words their lemmas, and with `tags` their tags.

    A `nested` document goes inside another, and so loses its XML and DOCTYPE declarations.
    """
    pieces = passage.pieces
    raw = [_declaration(p.raw, nested) if p.kind == "declaration" else p.raw for p in pieces]
    inserted: dict[int, list[tuple[int, str]]] = defaultdict(list)
    for flow in passage.flows:
        for sentence, tokens in flow.sentences(segment):
            label(sentence)
            for token in tokens:
                for number in token.tags:
                    raw[number] = _start_tag(pieces[number], token.word, tags, passage.p4)
                if token.stretches:
                    for place, tag in _new_tags(passage, token, tags, join=not flow.tokens):
                        inserted[place.piece].append((place.offset, tag))
    for number, additions in inserted.items():
        parts, done = [], 0
        for offset, tag in additions:
            parts += [raw[number][done:offset], tag]
            done = offset
        raw[number] = "".join(parts) + raw[number][done:]
    return "".join(raw)


def _declaration(raw: str, nested: bool) -> str:
    return "" if nested else _OTHER_ENCODING.sub(r"\1UTF-8", raw)


def _start_tag(tag: MarkupPiece, word: Word, tags: bool, p4: bool) -> str:
    values = {"lemma": word.lemma}
    if tags and word.tag:
        values |= tag_attributes(word, attributes(tag.raw), p4)
    if tag.name.rpartition(":")[2] == "c":  # TEI gives it no lemma, pos or msd
        values = {name: value for name, value in values.items() if name == "ana"}
    return with_attributes(tag.raw, values)


def _new_tags(
    passage: TeiPassage, token: TeiToken, tags: bool, join: bool
) -> list[tuple[_Place, str]]:
    """One element around the token; or one around each part, where markup is in the way."""
    word = token.word
    is_word = word.tag != "Z" if tags and word.tag else any(map(str.isalnum, word.form))
    name = "w" if is_word else "c" if passage.p4 else "pc"
    ranges = _unbroken_ranges(passage.pieces, token.stretches)
    if len(ranges) > 1 and (whole := _balanced(passage.pieces, ranges[0][0], ranges[-1][1])):
        ranges = [whole]
    parts = ["I", *"M" * (len(ranges) - 2), "F"] if len(ranges) > 1 else [""]
    prefixes = {stretch.piece: stretch.prefix for stretch in token.stretches}
    added = []
    for (start, end), part in zip(ranges, parts, strict=True):
        element = prefixes.get(start.piece, token.stretches[0].prefix) + name
        touches = join and not (word.space_after or passage.p4) and part in ("", "F")
        tag = _start_tag(MarkupPiece("start", f"<{element}>", element), word, tags, passage.p4)
        if part or touches:
            tag = with_attributes(tag, {"part": part, "join": "right" if touches else ""})
        added += [(start, tag), (end, f"</{element}>")]
    return added


def _unbroken_ranges(
    pieces: Sequence[MarkupPiece], stretches: Sequence[TextStretch]
) -> list[_Range]:
    ranges: list[_Range] = []
    for text, number, offset, _ in stretches:
        piece = pieces[number]
        start = _Place(number, offset)
        end = _Place(number, len(piece.raw) if piece.kind == "reference" else offset + len(text))
        if ranges and ranges[-1][1].piece == number - 1:
            start = ranges.pop()[0]
        ranges.append((start, end))
    return ranges


def _balanced(pieces: Sequence[MarkupPiece], start: _Place, end: _Place) -> _Range | None:
    """The range, widened over the tags that touch it until it holds whole elements only."""
    depth = lowest = 0
    for piece in pieces[start.piece : end.piece]:
        depth += (piece.kind == "start") - (piece.kind == "end")
        lowest = min(lowest, depth)
    first, last = start.piece + lowest, end.piece + depth - lowest
    if first < 0 or last >= len(pieces):
        return None
    if first < start.piece:
        if start.offset or any(piece.kind != "start" for piece in pieces[first : start.piece]):
            return None
        start = _Place(first, 0)
    if last > end.piece:
        following = pieces[end.piece + 1 : last + 1]
        if end.offset < len(pieces[end.piece].raw) or any(p.kind != "end" for p in following):
            return None
        end = _Place(last, len(pieces[last].raw))
    inside = (piece for piece in pieces[first : last + 1] if piece.name)
    fits = all(p.name.rpartition(":")[2] in IN_WORD and "xmlns" not in p.raw for p in inside)
    return (start, end) if fits else None
