"""Sentence pairs from a MULTEXT-East `linkGrp`.

A link is `xtargets="a1 a2 ; b1"` in the CES encoding, and `targets="a.xml#a1 b.xml#b1"` (or
`target`) in TEI.
"""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from morph.errors import InputError
from morph.formats.source import read_chunks
from morph.formats.xml import events
from morph.vote.pairing import SentencePair, Text


class _Link(NamedTuple):
    line: int | None
    sides: tuple[list[str], list[str]]


def pair_by_links(
    path: Path, target: Text, translation: Text, note: Callable[[str], None] = lambda _: None
) -> list[SentencePair]:
    """Links with an empty side pair nothing. The file may name either language first.

    A link to a sentence that is not there is skipped, and `note` is told how many were.
    """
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

    def ends(link: _Link) -> Iterator[tuple[Text, dict[str, tuple[int, ...]], list[str]]]:
        yield target, ours, link.sides[side]
        yield translation, theirs, link.sides[1 - side]

    def lacking(link: _Link) -> str:
        for text, places, names in ends(link):
            for name in names:
                if name not in places:
                    return f"{text.source} has no sentence {name}"
        return ""

    def pair(link: _Link) -> SentencePair:
        for text, places, names in ends(link):
            for name in names:
                taken = {(places is ours, n) for n in places[name]}
                if not used.isdisjoint(taken):
                    cause = f"{name} of {text.source} is linked twice"
                    raise InputError(str(path), link.line, cause)
                used.update(taken)
        return SentencePair(
            *(tuple(n for name in names for n in places[name]) for _, places, names in ends(link))
        )

    pairs = [pair(link) for link in links if not lacking(link)]
    pairs = [each for each in pairs if each.target and each.translation]
    if dangling := [link for link in links if lacking(link)]:
        first = dangling[0]
        if not pairs:
            cause = f"{lacking(first)}, and no other link joins the two texts"
            raise InputError(str(path), first.line, cause)
        note(
            f"{path}: skipped {len(dangling)} of {len(links)} links that point at no sentence; "
            f"the first is on line {first.line}: {lacking(first)}"
        )
    return pairs


def _places(text: Text) -> dict[str, tuple[int, ...]]:
    """The sentences that each id stands for."""
    places: dict[str, int] = {}
    for n, sentence in enumerate(text.sentences):
        if sentence.id and places.setdefault(sentence.id, n) != n:
            raise InputError(text.source, sentence.line, f"a second sentence is {sentence.id}")
    groups = {
        name: found
        for name, members in text.groups.items()
        if (found := tuple(places[member] for member in members if member in places))
    }
    return groups | {name: (n,) for name, n in places.items()}


def _read(path: Path, target: Text, translation: Text) -> Iterator[_Link]:
    names = [Path(text.source).name for text in (target, translation)]
    sides = {name: n for n, name in enumerate(names)} if names[0] != names[1] else {}
    ours = _places(target)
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
