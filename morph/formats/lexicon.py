"""Lexicons: a form, its lemma and its tag on each line, however people lay them out."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from morph.errors import InputError, UsageError
from morph.formats import columns as c
from morph.formats import corpus
from morph.formats.lexicon_layout import find_layout, in_version_6
from morph.formats.sentence import Triple
from morph.formats.source import InputPath, read_chunks, source_name, split_lines
from morph.formats.warning import warn
from morph.tagset.msd import canonical, is_msd_shaped
from morph.text.spelling import clean

_ARROW = re.compile(r"\s*(?:=>|->|→)\s*")
_LIST_SIGN = re.compile(r"\s*[,;|]\s*")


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
    macedonian = sum(in_version_6(tag) is not None for tag in tags) >= 0.7 * len(tags)
    for form, lemma, tag in chain(sample, triples):
        yield clean(form), clean(lemma), (macedonian and in_version_6(tag)) or tag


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


def _entries(
    lines: c.NumberedLines, source: str, unimorph: bool = False, tagged: bool = False
) -> Iterator[tuple[int, Triple]]:
    sample, lines = c.peek(_content(lines))
    layout = find_layout(sample, source, unimorph)
    separator, columns, width = layout.separator, layout.columns, layout.width
    expected = "a lemma, a form and a tag" if unimorph else "a form, a lemma and a tag"
    for number, line in islice(lines, layout.first_entry, None):
        cells = c.split(line, separator)
        if unimorph and separator == ";" and c.header(cells) is None:  # the tag has them too
            cells[2:] = [";".join(cells[2:])]
        if not any(cells) or cells == layout.header:
            continue
        if layout.lists_forms and not tagged:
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


def _content(lines: c.NumberedLines) -> Iterable[tuple[int, str]]:
    for number, raw in lines:
        line = raw.strip().lstrip("\ufeff")
        remark = line.startswith(("// ", "% ")) and "\t" not in line
        is_comment = c.is_comment(line) or (line.startswith("#") and len(line.split()) == 1)
        if line.strip("\t ,;\x1a") and not (remark or is_comment or c.STRUCTURE.fullmatch(line)):
            yield number, raw.lstrip("\ufeff")
