"""Which column of vertical text holds what: as the user or the file names them, or by a guess."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from morph.errors import UsageError
from morph.formats import columns as c
from morph.formats.warning import warn
from morph.tagset.msd import canonical

Rows = Sequence[Sequence[str]]

ADVICE = "name the columns with --columns, such as form,_,lemma,tag"
LEMPOS = re.compile(r"(.+)(-[a-z])")  # дете-n: a lemma with its part of speech

_OWN_NAMES = ("lempos", "upos", "feats")
_UPOS = re.compile("ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X")
_NUMBER = re.compile(r"[0-9]+(?:[-.][0-9]+)?")
_FEATURE = re.compile(r"\w=\w")
_MISSING = ("", "_", "-")


class Layout(NamedTuple):
    """Where each value is; None for one that the file lacks."""

    separator: str = "\t"
    width: int = 1
    form: int = 0
    lemma: int | None = None
    tag: int | None = None
    upos: int | None = None
    feats: int | None = None
    lempos: bool = False
    # The columns that may be written over. A guessed one is among them only if its values fit.
    writable: frozenset[int] = frozenset()
    header: tuple[str, ...] = ()


def named_layout(columns: str) -> Layout:
    """The layout that `--columns` gives."""
    names = re.split(r"\s*,\s*|\s+", columns.strip().lower())
    known = [_role(name) for name in names if name != "_"]
    if None in known or "form" not in known or len(set(known)) < len(known):
        raise UsageError(
            f"--columns {columns}: name form and any of lemma, lempos, tag, upos and feats once "
            "each, and write _ for any other column, as in form,_,lemma,tag"
        )
    return _of_names(names)


def find_layout(lines: Sequence[str], source: str, named: Layout | None) -> Layout:
    """`lines` are the first lines that hold tokens."""
    separator = _separator(lines)
    rows = [cells for line in lines if (cells := c.split(line, separator))]
    header = tuple(rows.pop(0)) if rows and _is_header(rows[0]) else ()
    width = max(map(len, [header, *rows]))
    if named:
        layout = named
        if rows and named.form >= width:
            raise UsageError(
                f"--columns puts the form in column {named.form + 1}, but {source} has {width}"
            )
    elif header:
        layout = _of_names(header)
        if layout.upos is None and layout.tag and _kind(rows, layout.form, layout.tag) == "upos":
            layout = layout._replace(tag=None, upos=layout.tag)
    else:
        layout = _guessed(rows, width, source)
    lemmas = _values(rows, layout.lemma)
    lempos = layout.lempos or (bool(lemmas) and _share(lemmas, LEMPOS.fullmatch) > 0.8)
    width = max(width, layout.width)
    return layout._replace(separator=separator, width=width, lempos=lempos, header=header)


def declared_layout(line: str) -> Layout | None:
    """The VRT format names its columns in a comment."""
    found = re.fullmatch(r"<!--\s*#vrt positional-attributes:(.*)-->", line.strip())
    names = found[1].split() if found else []
    return _of_names(names) if "form" in map(_role, names) else None


def _role(name: str) -> str | None:
    return name.lower() if name.lower() in _OWN_NAMES else c.role(name)


def _is_header(cells: Sequence[str]) -> bool:
    roles = c.places(cells, _role)
    return "form" in roles and len(roles) > 1


def _of_names(names: Sequence[str]) -> Layout:
    places = c.places(names, _role)
    lempos = "lempos" in places and "lemma" not in places
    return Layout(
        width=len(names),
        form=places["form"],
        lemma=places.get("lempos" if lempos else "lemma"),
        tag=places.get("tag"),
        upos=places.get("upos"),
        feats=places.get("feats"),
        lempos=lempos,
        writable=frozenset(places.values()),
    )


def _separator(lines: Sequence[str]) -> str:
    """A tab, unless another sign plainly parts columns. In 3,5 and Њу Јорк it does not."""
    separator = c.find_separator(lines)
    rows = [cells for line in lines if (cells := c.split(line, separator))]
    if separator == "\t" or _is_header(rows[0]):
        return separator

    def is_annotated(row: Sequence[str]) -> bool:
        return any(_is_plainly_a_tag(cell) or c.are_related(row[0], cell) for cell in row[1:])

    return separator if 2 * sum(map(is_annotated, rows)) > len(rows) else "\t"


def _guessed(rows: Rows, width: int, source: str) -> Layout:
    form = int(width > 1 and _is_numbered(rows))
    kinds = {column: _kind(rows, form, column) for column in range(form + 1, min(width, 50))}

    def first(*wanted: str) -> int | None:
        return next((n for kind in wanted for n in kinds if kinds[n] == kind), None)

    lemma, tag, upos = first("lemma", "copy"), first("msd", "tag"), first("upos")
    # A column of unknown or missing values is read by its place in form, lemma, tag.
    if lemma is None:
        place = form + (2 if form + 1 in (tag, upos) else 1)
        lemma = place if kinds.get(place) in ("other", "empty") else None
    third = kinds.get(form + 2) if lemma == form + 1 else None
    if (third == "other" and tag is None) or (third == "empty" and first("msd") is None):
        tag = form + 2
    sure = {n for n in (lemma, tag) if n and kinds[n] in ("lemma", "copy", "msd", "empty")}
    if lemma and kinds[lemma] == "copy" and len(set(_values(rows, form))) >= 20:
        sure.remove(lemma)  # it repeats 20 different forms, so it is a copy and not lemmas
    for name, column in ("lemmas", lemma), ("tags", tag):
        if column is None:
            continue
        rivals = sum(kind == kinds[column] for kind in kinds.values()) > 1
        doubtful = column not in sure and kinds[column] != "tag"
        if doubtful or (rivals and kinds[column] in ("lemma", "msd")):
            sure.discard(column)
            warn(source, None, f"column {column + 1} may not hold the {name}; {ADVICE}")
    if c.may_be_header(rows):
        warn(source, None, f"the first row is read as a token, not as a header; {ADVICE}")
    return Layout("\t", width, form, lemma, tag, upos, first("feats"), writable=frozenset(sure))


def _is_numbered(rows: Rows) -> bool:
    """Whether the first column counts or identifies the tokens, and the second has them."""
    first, second = _values(rows, 0), _values(rows, 1)
    numbers = _share(first, re.compile(r"[!-~]*[0-9]").fullmatch) > 0.9
    words = _share(second, lambda value: not (c.looks_like_tag(value) or value[0].isdigit()))
    return numbers and (words > 0.5 or _share(second, _is_cased_word) > 0.1)


def _is_cased_word(value: str) -> bool:
    return value.isalpha() and not c.looks_like_tag(value)


def _kind(rows: Rows, form: int, column: int) -> str:
    values = _values(rows, column)
    if not values:
        return "empty"
    pairs = [
        (row[form], row[column]) for row in rows if row[column:] and row[column] not in _MISSING
    ]
    if sum(word.lower() == value.lower() for word, value in pairs) > 0.9 * len(pairs):
        return "copy"
    if _share(values, _UPOS.fullmatch) > 0.9 and set(values) != {"X"}:
        return "upos"
    if _share(values, _FEATURE.search) > 0.5:
        return "feats"
    if _share(values, _is_msd) > 0.5:
        return "msd"
    words = [pair for pair in pairs if any(map(str.isalpha, pair[0]))] or pairs
    if 3 * sum(c.are_related(*pair) for pair in words) >= len(words):
        return "lemma"
    if _share(values, c.looks_like_tag) > 0.5:
        return "tag"
    return "number" if _share(values, _NUMBER.fullmatch) > 0.9 else "other"


def _values(rows: Rows, column: int | None) -> list[str]:
    if column is None:
        return []
    return [row[column] for row in rows if len(row) > column and row[column] not in _MISSING]


def _share(values: Sequence[str], fits: Callable[[str], object]) -> float:
    return sum(bool(fits(value)) for value in values) / max(len(values), 1)


def _is_plainly_a_tag(value: str) -> bool:
    """York looks like a tag too, but is none."""
    return c.looks_like_tag(value) and (_is_msd(value) or not (value.isalpha() and value.istitle()))


@lru_cache(maxsize=4096)
def _is_msd(value: str) -> bool:
    try:
        return all(map(canonical, value.split("|")))
    except UsageError:
        return False
