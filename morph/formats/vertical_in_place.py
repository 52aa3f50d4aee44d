"""Writing lemmas and tags into vertical text, whose other lines and columns stay as they are."""

from collections.abc import Callable, Sequence
from html import escape

from morph.formats import columns as c
from morph.formats.cells import cell
from morph.formats.sentence import Sentence, Word
from morph.formats.vertical import ESCAPE, VerticalPassage
from morph.formats.vertical_layout import ADVICE, LEMPOS, Layout
from morph.formats.warning import warn


def check_room(passage: VerticalPassage, tags: bool) -> VerticalPassage:
    """Warn if a column that was read as the tags is not going to get the new ones."""
    column = passage.layout.tag
    if tags and column is not None and column not in passage.layout.writable:
        cause = (
            f"column {column + 1} is kept, and the MSDs get a new one; to write over it, {ADVICE}"
        )
        warn(passage.source, None, cause)
    return passage


def annotated(passage: VerticalPassage, label: Callable[[Sentence], object], tags: bool) -> str:
    """`label` gives a sentence's words their lemmas, and with `tags` their tags."""
    layout, words, lines = passage.layout, passage.sentence.words, list(passage.lines)
    old_tags = [word.tag for word in words]
    if words:
        label(passage.sentence)
    for number, word, old_tag in zip(passage.rows, words, old_tags, strict=True):
        lines[number] = _row(lines[number], layout, word, old_tag, tags)
    wanted = {"lemma": layout.lemma, "tag": layout.tag} if tags else {"lemma": layout.lemma}
    if added := [name for name, column in wanted.items() if column not in layout.writable]:
        for number in passage.headers:
            lines[number] = _header(lines[number], layout, added)
    return "".join(line + "\n" for line in lines)


def _row(line: str, layout: Layout, word: Word, old_tag: str, tags: bool) -> str:
    cells = _cells(line, layout)
    lemma = escape(word.lemma, quote=False) if ESCAPE.search(cells[layout.form]) else word.lemma
    if layout.lempos and layout.lemma in layout.writable:
        old = LEMPOS.fullmatch(cells[layout.lemma or 0].strip())
        # Corpora differ in the letter after the lemma, so it is kept unless the category changes.
        same_category = not tags or layout.tag is None or old_tag[:1] == word.tag[:1]
        lemma += old[2] if old and same_category else f"-{word.tag[:1].lower() or 'x'}"
    added = []
    for column, value in [(layout.lemma, lemma), (layout.tag, word.tag)][: 2 if tags else 1]:
        if column is not None and column in layout.writable:
            cells[column] = cell(value)
        else:
            added.append(cell(value))
    for column, value in (layout.upos, word.upos), (layout.feats, word.feats):
        if tags and column is not None and column in layout.writable:
            cells[column] = cell(value)
    cells[layout.width : layout.width] = added
    return _joined(cells, layout.separator)


def _header(line: str, layout: Layout, names: Sequence[str]) -> str:
    if line.rstrip().endswith("-->"):
        return f"{line.rstrip().removesuffix('-->').rstrip()} {' '.join(names)} -->"
    cells = _cells(line, layout)
    cells[layout.width : layout.width] = names
    return _joined(cells, layout.separator)


def _cells(line: str, layout: Layout) -> list[str]:
    """At least as many as the file has columns."""
    cells = line.split("\t") if layout.separator == "\t" else c.split(line, layout.separator)
    return cells + ["_"] * (layout.width - len(cells))


def _joined(cells: Sequence[str], separator: str) -> str:
    def quoted(value: str) -> str:
        needs_quotes = separator in ",;" and (separator in value or '"' in value)
        return '"' + value.replace('"', '""') + '"' if needs_quotes else value

    return separator.join(map(quoted, cells))
