"""Splitting and joining words. The sentence keeps its text, and its ids and tree stay valid."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple
from unicodedata import category

from morph.errors import UsageError
from morph.server.workbench.annotation import CHECKED, DISPUTED, Annotation, Splice, columns_of

_NO_SPACE = "SpaceAfter=No"
_SPACING = ("SpaceAfter=", "SpacesAfter=")
_NODE = re.compile(r"[0-9]+(\.[0-9]+)?")  # a word's id, or an empty node's

Renumbering = Callable[[str], str]


class _Row(NamedTuple):
    id: str
    form: str
    lemma: str = "_"
    upos: str = "_"
    xpos: str = "_"
    feats: str = "_"
    head: str = "_"
    deprel: str = "_"
    deps: str = "_"
    misc: str = "_"


class _Sentence:
    """The rows of the sentence that holds a word. They are looked up by id."""

    def __init__(self, annotation: Annotation, place: int) -> None:
        self._annotation, self._lines = annotation, annotation.lines_around(place)
        self.number = place - annotation.sentence_of(place).start + 1
        self._by_line = {
            n: _Row(*(column.strip() for column in columns_of(annotation.lines[n])[:10]))
            for n in self._lines
            if not annotation.lines[n].lstrip("\ufeff \t").startswith("#")
        }
        self.rows = {row.id: row for row in self._by_line.values()}

    def multiword_token(self, number: int) -> _Row | None:
        for row in self.rows.values():
            first, _, last = row.id.partition("-")
            if last and int(first) <= number <= int(last):
                return row
        return None

    def is_above(self, upper: _Row, lower: _Row) -> bool:
        for _ in self.rows:  # no further, since a damaged tree may have a cycle
            if lower.head == upper.id:
                return True
            lower = self.rows.get(lower.head, lower)
        return False

    def rewritten(self, new: dict[str, list[_Row]], renumbered: Callable[[_Row], _Row]) -> Splice:
        """The rows named in `new` give way to others. A line that needs no change gets none."""
        lines: list[str] = []
        ends: list[str] = []
        layout = self._annotation.layout
        for n in self._lines:
            texts, row = [self._annotation.lines[n]], self._by_line.get(n)
            if row and (rows := new.get(row.id, [renumbered(row)])) != [row]:
                texts = ["\t".join(each) for each in rows]
            lines += texts
            ends += [layout.end_of(n) or layout.end_of(0) or "\n"] * len(texts)
        ends[-1] = layout.end_of(self._lines[-1])  # the last line of a file may have none
        return Splice(self._lines, lines, ends)


def split(annotation: Annotation, place: int, at: int) -> Splice:
    """Cut a word after `at` characters. One part inherits its relations, and governs the other."""
    sentence = _Sentence(annotation, place)
    number = sentence.number
    old = sentence.rows[str(number)]
    forms = old.form[:at].rstrip(), old.form[at:].lstrip()
    if not all(forms) or category(forms[1][0]).startswith("M"):
        raise UsageError(f"{old.form[:40]!r} cannot be split after {at} of its characters")
    heir = int(_is_punctuation(forms[0]) and not _is_punctuation(forms[1]))

    def moved(node: str) -> str:
        word, dot, empty = node.partition(".")
        if node == old.id:
            return str(number + heir)
        return f"{int(word) + (int(word) >= number)}{dot}{empty}"

    def renumbered(row: _Row) -> _Row:
        first, _, last = row.id.partition("-")
        if last:
            ends = int(first) + (int(first) > number), int(last) + (int(last) >= number)
            return row._replace(id=f"{ends[0]}-{ends[1]}")
        return _renumbered(row, moved)

    touching = "".join(forms) == old.form and not sentence.multiword_token(number)
    spacing = [_NO_SPACE] * touching, _spacing(old)
    main = renumbered(old)
    rows = []
    for n, form in enumerate(forms):
        row = _Row(str(number + n), form, misc=_cell(spacing[n]))
        if n == heir:
            misc = _cell([*_notes(old), *spacing[n]])
            row = row._replace(head=main.head, deprel=main.deprel, deps=main.deps, misc=misc)
        else:
            relation = "punct" if _is_punctuation(form) else "dep"
            if old.head != "_":
                row = row._replace(head=main.id, deprel=relation)
            if old.deps != "_":
                row = row._replace(deps=f"{main.id}:{relation}")
        rows.append(row)
    return sentence.rewritten({old.id: rows}, renumbered)


def join(annotation: Annotation, place: int) -> Splice:
    """Join a word with the next. It takes the head of the higher one, and all dependents."""
    sentence = _Sentence(annotation, place)
    number = sentence.number
    first, second = sentence.rows[str(number)], sentence.rows.get(str(number + 1))
    if second is None:
        raise UsageError(f"{first.form[:40]!r} is the last word of its sentence")
    token = sentence.multiword_token(number)
    if token != sentence.multiword_token(number + 1):
        raise UsageError("a word of a multiword token can be joined only with another of its words")
    empty_nodes = sum(node.startswith(f"{number}.") for node in sentence.rows)

    def moved(node: str) -> str:
        word, dot, empty = node.partition(".")
        if empty and word == second.id:
            empty = str(int(empty) + empty_nodes)
        return f"{int(word) - (int(word) > number)}{dot}{empty}"

    def renumbered(row: _Row) -> _Row:
        if "-" in row.id:
            return row._replace(id="-".join(map(moved, row.id.split("-"))))
        return _renumbered(row, moved)

    new: dict[str, list[_Row]] = {second.id: []}
    form = first.form + ("" if token or _NO_SPACE in _spacing(first) else " ") + second.form
    notes, spacing = [*_notes(first), *_notes(second)], _spacing(second)
    if token and token.id == f"{first.id}-{second.id}":  # it is one word now
        new[token.id] = []
        form, notes, spacing = token.form, [*_notes(token), *notes], _spacing(token)
    upper = max(
        (first, second),
        key=lambda row: (
            sentence.is_above(row, second if row is first else first),
            row.head != "_",
            not _is_punctuation(row.form),
        ),
    )
    joined = _Row(first.id, form, head=upper.head, deprel=upper.deprel)
    deps = _edges([*_items(first.deps), *_items(second.deps)], first.id, moved)
    misc = _cell([*_gathered(notes), *spacing])
    new[first.id] = [renumbered(joined)._replace(deps=deps, misc=misc)]
    return sentence.rewritten(new, renumbered)


def _renumbered(row: _Row, moved: Renumbering) -> _Row:
    """With the new ids of the row itself and of the nodes that it points to."""

    def pointer(node: str) -> str:
        return moved(node) if _NODE.fullmatch(node) else node

    row = row._replace(id=moved(row.id), head=pointer(row.head))
    heads = [edge.partition(":")[0] for edge in _items(row.deps)]
    if list(map(pointer, heads)) != heads:
        row = row._replace(deps=_edges(_items(row.deps), row.id, moved))
    return row._replace(misc=re.sub(r"(?<=\bCopyOf=)[0-9.]+", lambda m: pointer(m[0]), row.misc))


def _edges(edges: Iterable[str], node: str, moved: Renumbering) -> str:
    """The DEPS column: sorted by head, without repeats or an edge from the node to itself."""
    kept: dict[str, list[int]] = {}
    for edge in edges:
        head, colon, relation = edge.partition(":")
        if not _NODE.fullmatch(head):
            kept[edge] = []
        elif (head := moved(head)) != node:
            kept[head + colon + relation] = list(map(int, head.split(".")))
    return _cell(sorted(kept, key=lambda edge: (kept[edge], edge)))


def _gathered(notes: Iterable[str]) -> Iterator[str]:
    """One item for each name: Gloss=a and Gloss=b become Gloss=a,b."""
    values: dict[str, list[str]] = {}
    for note in dict.fromkeys(notes):
        name, equals, value = note.partition("=")
        values.setdefault(name + equals, []).append(value)
    return (name + ",".join(each) for name, each in values.items())


def _notes(row: _Row) -> list[str]:
    """The items of MISC that outlast a change of the word's boundaries."""
    return [item for item in _items(row.misc) if item not in (CHECKED, DISPUTED, *_spacing(row))]


def _spacing(row: _Row) -> list[str]:
    return [item for item in _items(row.misc) if item.startswith(_SPACING)]


def _items(cell: str) -> list[str]:
    return [item for item in cell.split("|") if item not in ("", "_")]


def _cell(items: Iterable[str]) -> str:
    return "|".join(items) or "_"


def _is_punctuation(form: str) -> bool:
    return all(category(character).startswith("P") for character in form)
