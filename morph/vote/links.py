"""Sentence pairs from a MULTEXT-East `linkGrp`.

A link is `xtargets="a1 a2 ; b1"` in the CES encoding, and `targets="a.xml#a1 b.xml#b1"` (or
`target`) in TEI.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from morph.errors import InputError
from morph.formats.source import read_chunks
from morph.formats.xml import events
from morph.vote.pairing import Pair, Text


class _Link(NamedTuple):
    line: int | None
    sides: tuple[list[str], list[str]]


def pair_by_links(path: Path, target: Text, translation: Text) -> list[Pair]:
    """Links with an empty side pair nothing. The file may name either language first."""
    ours, theirs = _places(target), _places(translation)
    links = list(_read(path, target, translation))
    if not links:
        raise InputError(str(path), None, "there is no <link> of a <linkGrp> here")

    def found(side: int) -> int:
        return sum(
            sum(name in ours for name in sides[side])
            + sum(name in theirs for name in sides[1 - side])
            for _, sides in links
        )

    side = max(0, 1, key=found)
    used: set[tuple[bool, int]] = set()

    def find(link: _Link, is_target: bool) -> tuple[int, ...]:
        text, places = (target, ours) if is_target else (translation, theirs)
        names = link.sides[side if is_target else 1 - side]
        for name in names:
            if name not in places:
                raise InputError(str(path), link.line, f"{text.source} has no sentence {name}")
            if (is_target, places[name]) in used:
                raise InputError(str(path), link.line, f"{name} of {text.source} is linked twice")
            used.add((is_target, places[name]))
        return tuple(places[name] for name in names)

    pairs = [Pair(find(link, True), find(link, False)) for link in links]
    return [pair for pair in pairs if pair.target and pair.translation]


def _places(text: Text) -> dict[str, int]:
    places: dict[str, int] = {}
    for n, sentence in enumerate(text.sentences):
        if sentence.id and places.setdefault(sentence.id, n) != n:
            raise InputError(text.source, sentence.line, f"a second sentence is {sentence.id}")
    return places


def _read(path: Path, target: Text, translation: Text) -> Iterator[_Link]:
    names = [Path(text.source).name for text in (target, translation)]
    sides = {name: n for n, name in enumerate(names)} if names[0] != names[1] else {}
    ours = {sentence.id for sentence in target.sentences}
    seen: dict[str, int] = {}
    for event, element in events(read_chunks(path), str(path)):
        if event != "start" or element.tag.rpartition("}")[2] != "link":
            continue
        line = element.sourceline
        link = _Link(line, ([], []))
        if (ces := element.get("xtargets")) is not None and ces.count(";") == 1:
            yield _Link(line, (ces.split(";")[0].split(), ces.split(";")[1].split()))
            continue
        pointers = (element.get("targets") or element.get("target") or "").split()
        if not pointers:
            raise InputError(str(path), line, 'a link needs xtargets="… ; …" or targets="…"')
        for pointer in pointers:
            document, _, name = pointer.rpartition("#")
            if not document:
                side = int(name not in ours)
            elif (side := sides.get(Path(document).name, -1)) < 0:
                side = seen.setdefault(document, len(seen))
            if side > 1:
                raise InputError(str(path), line, f"{document} is a third text; links join two")
            link.sides[side].append(name)
        yield link
