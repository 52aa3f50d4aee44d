"""Lexicons: a form, its lemma and its tag on each line, however people lay them out."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice

from morph.errors import InputError, UsageError
from morph.formats import columns as c
from morph.formats import corpus
from morph.formats.sentence import Triple
from morph.formats.source import InputPath, read_chunks, source_name, split_lines
from morph.formats.warning import warn
from morph.tagset.msd import canonical, is_msd_shaped
from morph.text.spelling import clean, fold

_UNIMORPH = c.Columns(form=1, lemma=0)
_LONGEST_TITLE = 10  # lines
_ARROW = re.compile(r"\s*(?:=>|->|→)\s*")
_LIST_SIGN = re.compile(r"\s*[,;|]\s*")
_USE_A_HEADER = "name the columns in a header: form lemma tag"


def read_triples(
    path: InputPath,
    format: str | None = None,
    encoding: str | None = None,
    columns: str | None = None,
) -> Iterator[Triple]:
    """The form, lemma and tag of each entry of a lexicon, or of each labelled word of a corpus."""
    source, chunks = source_name(path), read_chunks(path, encoding)
    if columns is not None and format in (None, "lexicon"):
        format = "vertical"
    if format is None:
        format, chunks = corpus.detect(chunks)
        format = "lexicon" if format == "vertical" else format
    corpus.check_columns(columns, format)
    if format in ("lexicon", "unimorph"):
        entries = _entries(split_lines(chunks, source), source, format == "unimorph", tagged=True)
        triples = (triple for _, triple in entries)
    else:
        words = (word for s in corpus.parse(chunks, format, source, columns) for word in s.words)
        triples = ((word.form, word.lemma, word.tag) for word in words if word.lemma)
    triples = (triple for triple in triples if triple[2])
    sample = list(islice(triples, 2000))
    if not sample:
        raise InputError(source, None, "found no word with a lemma and a tag")
    # Another language's MSDs may pass for Macedonian ones here and there, and must stay whole.
    tags = {tag for _, _, tag in sample}
    macedonian = sum(_in_version_6(tag) is not None for tag in tags) >= 0.7 * len(tags)
    for form, lemma, tag in chain(sample, triples):
        yield clean(form), clean(lemma), (macedonian and _in_version_6(tag)) or tag


def read_own_words(path: InputPath, encoding: str | None = None) -> Iterator[Triple]:
    """A user's lexicon, in which the tag may be missing. What looks like an MSD must be one.

    One `encoding` serves a command's text and its lexicon, so a lexicon in Unicode ignores it.
    """
    source = source_name(path)
    lines = split_lines(read_chunks(path, encoding, unless_unicode=True), source)
    number = 0
    for number, (form, lemma, tag) in _own_entries(lines, source):
        if " " in form:
            warn(source, number, "a form with a space in it matches no word of running text")
        try:
            foreign = not tag or (c.looks_like_tag(tag) and not is_msd_shaped(tag))
            yield clean(form), clean(lemma), tag if foreign else canonical(tag)
        except UsageError as error:
            raise InputError(source, number, str(error)) from error
    if not number:
        warn(source, None, "the lexicon has no entries")


def _own_entries(lines: c.NumberedLines, source: str) -> Iterator[tuple[int, Triple]]:
    """Rows, or rules as search engines have them: form, form => lemma."""
    sample, lines = c.peek(_content(lines))
    if not any(len(sides := _ARROW.split(line.strip())) > 1 and all(sides) for line in sample):
        yield from _entries(lines, source)
        return
    for number, line in lines:
        sides = [_LIST_SIGN.split(side) for side in _ARROW.split(line.strip())]
        if len(sides) != 2 or len(sides[1]) != 1 or not all(chain(*sides)) or "\t" in sides[1][0]:
            cause = f"expected forms, => and one lemma; found {line.strip()[:60]!r}"
            raise InputError(source, number, cause)
        for form in sides[0]:
            yield number, (form, sides[1][0], "")


@lru_cache(maxsize=4096)
def _in_version_6(tag: str) -> str | None:
    try:
        return canonical(tag)
    except UsageError:
        return None


def _entries(
    lines: c.NumberedLines, source: str, unimorph: bool = False, tagged: bool = False
) -> Iterator[tuple[int, Triple]]:
    sample, lines = c.peek(_content(lines))
    separator = c.find_separator(sample)
    rows = [c.split(line, separator) for line in sample]
    skip, named = _preamble(rows, separator)
    columns = named or _unnamed_columns(rows[skip:], source, unimorph)
    if named is None:
        _check_unnamed(rows, skip, columns, separator, source)
    # Under a last heading such as "forms", every further cell is a form too.
    lists_forms = named is not None and 0 < named.form == len(rows[skip - 1]) - 1 and not tagged
    lists_forms = lists_forms and rows[skip - 1][-1].lower().endswith(("s", "и"))
    width = max(3, c.usual_width(rows[skip:]), len(rows[skip - 1]) if named else 0)
    expected = "a lemma, a form and a tag" if unimorph else "a form, a lemma and a tag"
    for number, line in islice(lines, skip, None):
        cells = c.split(line, separator)
        if unimorph and separator == ";" and c.header(cells) is None:  # the tag has them too
            cells[2:] = [";".join(cells[2:])]
        if not any(cells) or (named and cells == rows[skip - 1]):
            continue
        if lists_forms:
            cells[columns.form :] = [",".join(filter(None, cells[columns.form :]))]
        if len(cells) > width and cells[width].startswith("#"):
            del cells[width:]
        form, lemma, tag = columns.pick(cells)
        if not form or not lemma or (tagged and not tag) or len(cells) > width:
            found = line.strip()[:60].replace("\t", " | ")
            wanted = expected if tagged else "a form, a lemma and optionally a tag"
            raise InputError(source, number, f"expected {wanted}; found {found!r}")
        if lemma != "_" or form == "_":
            for one in _listed(form, lemma):
                yield number, (one, one if lemma == "=" else lemma, "" if tag == "_" else tag)


def _listed(form: str, lemma: str) -> list[str]:
    """The forms in a cell that lists several. 3,5 is one form."""
    forms = _LIST_SIGN.split(form)
    if len(forms) == 1 or _LIST_SIGN.search(lemma):
        return [form]
    return forms if all(any(map(str.isalpha, one)) for one in forms) else [form]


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


def _content(lines: c.NumberedLines) -> Iterable[tuple[int, str]]:
    for number, raw in lines:
        line = raw.strip().lstrip("\ufeff")
        remark = line.startswith(("// ", "% ")) and "\t" not in line
        is_comment = c.is_comment(line) or (line.startswith("#") and len(line.split()) == 1)
        if line.strip("\t ,;\x1a") and not (remark or is_comment or c.STRUCTURE.fullmatch(line)):
            yield number, raw.lstrip("\ufeff")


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
        return _in_version_6(cells[tags]) is not None or not cells[0].istitle()
    return c.looks_like_tag(cells[tags])
