"""Where a lexicon's entries start and which column holds what: by its header, or by a guess."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from morph.errors import InputError, UsageError
from morph.formats import columns as c
from morph.formats.warning import warn
from morph.tagset.msd import canonical
from morph.text.spelling import fold

_UNIMORPH = c.Columns(form=1, lemma=0)
_LONGEST_TITLE = 10  # lines
_USE_A_HEADER = "name the columns in a header: form lemma tag"


class LexiconLayout(NamedTuple):
    separator: str
    columns: c.Columns
    width: int  # the most cells that an entry may have
    first_entry: int  # the number of lines that the title and the header take
    header: Sequence[str]  # empty if there is none
    lists_forms: bool  # under a last heading such as "forms", every further cell is a form too


def find_layout(sample: Sequence[str], source: str, unimorph: bool) -> LexiconLayout:
    """`sample` is the first lines, without comments and blank ones."""
    separator = c.find_separator(sample)
    rows = [c.split(line, separator) for line in sample]
    skip, named = _preamble(rows, separator)
    columns = named or _unnamed_columns(rows[skip:], source, unimorph)
    if named is None:
        _check_unnamed(rows, skip, columns, separator, source)
    header = rows[skip - 1] if named else []
    lists_forms = 0 < columns.form == len(header) - 1 and header[-1].lower().endswith(("s", "и"))
    width = max(3, c.usual_width(rows[skip:]), len(header))
    return LexiconLayout(separator, columns, width, skip, header, lists_forms)


@lru_cache(maxsize=4096)
def in_version_6(tag: str) -> str | None:
    """The Macedonian MSD in the layout of version 6, or None if the tag is not one."""
    try:
        return canonical(tag)
    except UsageError:
        return None


def _preamble(rows: Sequence[Sequence[str]], separator: str) -> tuple[int, c.Columns | None]:
    """How many rows the title and the header take, and the columns if a header names them."""
    for place, cells in enumerate(rows[:_LONGEST_TITLE]):
        if named := c.header(cells):
            return place + 1, named
    width = c.usual_width(rows)
    tags = next((column for column in (2, 1) if c.holds_tags(rows, column)), None)
    for place, cells in enumerate(rows[:_LONGEST_TITLE]):
        if _is_entry(cells, separator, width, tags):
            return place, None
    return 0, None


def _is_entry(cells: Sequence[str], separator: str, width: int, tags: int | None) -> bool:
    """Whether a row at the top is meant as an entry, even a faulty one, and not as a title."""
    if len(cells) < 2:
        return False
    if fold(cells[0])[:2] == fold(cells[1])[:2]:  # a form and its lemma
        return True
    if tags is None or len(cells) <= tags:
        return separator == "\t" or len(cells) == width
    if separator == " " and (len(cells) != width or cells[tags].istitle()):
        return in_version_6(cells[tags]) is not None or not cells[0].istitle()
    return c.looks_like_tag(cells[tags])


def _check_unnamed(
    rows: Sequence[Sequence[str]], skip: int, columns: c.Columns, separator: str, source: str
) -> None:
    """Refuse a header that is not understood, and warn where the rows contradict the guess."""
    for cells in rows[: skip + 1]:
        fits = separator != " " and len(cells) == c.usual_width(rows) > 1
        if fits and not c.are_related(*cells[:2]) and c.places(cells).keys() == {"lemma"}:
            cause = f"the header {separator.join(cells)!r} names no column of forms"
            raise InputError(source, None, f"{cause}; {_USE_A_HEADER}")
    if c.may_be_header(rows[skip:]):
        warn(source, None, f"the first row is read as an entry; if it is none, {_USE_A_HEADER}")
    pairs = [columns.pick(row)[:2] for row in rows[skip:]]
    if pairs and all(form.isdigit() and not lemma[:1].isdigit() for form, lemma in pairs):
        warn(source, None, f"the numbers in the first column are read as forms; {_USE_A_HEADER}")
    # Inflection mostly adds letters, so a lemma is seldom much longer than its form.
    longer = sum(len(lemma) > len(form) + 1 and c.are_related(form, lemma) for form, lemma in pairs)
    if 2 * longer > len(pairs):
        cause = f"column {columns.form + 1} is read as forms, but looks like lemmas"
        warn(source, None, f"{cause}; {_USE_A_HEADER}")


def _unnamed_columns(rows: Sequence[Sequence[str]], source: str, unimorph: bool) -> c.Columns:
    columns = c.guess_columns(rows)
    first, second, third = (c.holds_tags(rows, column) for column in range(3))
    if (first and not second and not third and c.usual_width(rows) > 2) or (
        unimorph and columns.tag == 1
    ):
        raise InputError(source, None, f"the tags are not in the third column; {_USE_A_HEADER}")
    return _UNIMORPH if unimorph else columns
