"""A CoNLL-U file open for editing. It is kept as lines, so what is not edited cannot be lost."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple
from unicodedata import normalize

from morph.errors import UsageError
from morph.formats import conllu
from morph.formats.cells import cell, read_word, tag_cell
from morph.formats.sentence import Word
from morph.server.workbench.layout import FileLayout
from morph.tagset.msd import category, is_msd_shaped
from morph.tagset.ud import by_name, category_of_upos, features, joined, universal, upos

# The marks that the workbench leaves in the MISC column.
CHECKED = "Checked=Yes"
DISPUTED = "Disputed=Yes"

# The columns that the workbench writes.
_LEMMA, _UPOS, _XPOS, _FEATS, _MISC = 2, 3, 4, 5, 9


class Snapshot(NamedTuple):
    """All that an annotation holds about one word."""

    line: str
    word: Word
    upos_only: bool


class Splice(NamedTuple):
    """Lines, with their line ends, to put in place of others."""

    replaced: range
    lines: Sequence[str]
    ends: Sequence[str]


class Annotation:
    """Words are addressed by their place in the whole file, from 0."""

    def __init__(self, lines: Iterable[str], source: str) -> None:
        self.lines, self.source = list(lines), source
        self.layout = FileLayout()
        self.has_proposals = False  # whether gaps were filled in since the file was read
        self._parse()

    def _parse(self) -> None:
        self.words: list[Word] = []
        self.sentences: list[range] = []
        self.upos_only: set[int] = set()  # words whose `tag` is a copy of their UPOS
        self._rows: list[int] = []
        self._starts: list[int] = []  # the first line of each sentence
        for sentence in conllu.parse(enumerate(self.lines, 1), self.source):
            places = range(len(self.words), len(self.words) + len(sentence.words))
            self.words += sentence.words
            self.sentences.append(places)
            if sentence.tags_are_upos:
                self.upos_only.update(places)
            row = sentence.line - 1
            self._starts.append(row)
            for number in range(1, len(places) + 1):
                while self.lines[row].lstrip("\ufeff").split(None, 1)[:1] != [str(number)]:
                    row += 1
                self._rows.append(row)
        self._has_features = any(word.feats for word in self.words)

    def text(self) -> str:
        return self.layout.join(self.lines)

    def has(self, place: int, mark: str) -> bool:
        return mark in self.words[place].misc.split("|")

    def expect_word(self, place: int) -> None:
        if place >= len(self.words):
            raise UsageError(f"{self.source} has only {len(self.words)} words")

    def sentence_of(self, place: int) -> range:
        return self.sentences[bisect_right(self.sentences, place, key=lambda s: s.start) - 1]

    def lines_around(self, place: int) -> range:
        """The lines of the word's sentence."""
        following = bisect_right(self._starts, self._rows[place])
        limit = self._starts[following] if following < len(self._starts) else len(self.lines)
        stop = self._rows[place]
        while stop < limit and self.lines[stop].lstrip("\ufeff").strip():
            stop += 1
        return range(self._starts[following - 1], stop)

    def splice(self, splice: Splice) -> Splice:
        """Replace whole lines, and return the splice that puts them back."""
        start, stop = splice.replaced.start, splice.replaced.stop
        ends = list(map(self.layout.end_of, range(len(self.lines))))
        back = Splice(
            range(start, start + len(splice.lines)), self.lines[start:stop], ends[start:stop]
        )
        self.lines[start:stop], ends[start:stop] = splice.lines, splice.ends
        self.layout = self.layout._replace(ends=ends)
        self._parse()
        return back

    def snapshot(self, place: int) -> Snapshot:
        return Snapshot(self.lines[self._rows[place]], self.words[place], place in self.upos_only)

    def restore(self, place: int, snapshot: Snapshot) -> None:
        self.lines[self._rows[place]], self.words[place] = snapshot.line, snapshot.word
        if snapshot.upos_only:
            self.upos_only.add(place)

    def fill(self, place: int, lemma: str, tag: str) -> None:
        """Put a proposal into the columns that are empty, and into no other."""
        word = replace(self.words[place])
        word.lemma = word.lemma or lemma
        if place in self.upos_only or not word.tag:
            word.tag = tag
        self._fill_from_tag(word)
        self._put(place, word)
        self.has_proposals = True

    def label(self, place: int, lemma: str, tag: str, mark: str = "") -> None:
        """Set the lemma, the tag and the mark. A new reading also updates UPOS and features."""
        old = self.words[place]
        new = read_word(old.form, lemma if lemma == old.lemma else normalize("NFC", lemma), tag)
        word = replace(old, lemma=new.lemma, tag=new.tag, candidates=new.candidates)
        word.misc = _marked(old.misc, mark)
        if new.tag and "|" not in new.tag:
            if new.tag != old.tag or universal(new.tag, new.lemma) != universal(old.tag, old.lemma):
                _follow_tag(word, "" if place in self.upos_only else old.tag, old.lemma)
            elif not old.upos:
                self._fill_from_tag(word)
        self._put(place, word, mark)

    def _fill_from_tag(self, word: Word) -> None:
        implied = universal(word.tag, word.lemma)
        # If other words have features, this word's empty FEATS beside a UPOS is meant to be empty.
        if not word.feats and not (word.upos and self._has_features):
            word.feats = implied.feats
        if not word.upos and (is_msd_shaped(word.tag) or implied.upos != "X"):
            word.upos = implied.upos

    def _put(self, place: int, word: Word, mark: str | None = None) -> None:
        """Replace the word, and rewrite only those cells of its line that differ."""
        old, line = self.words[place], self.lines[self._rows[place]]
        row = line.lstrip("\ufeff \t")
        columns = columns_of(row)
        before, after = _cells(old), _cells(word)
        if place in self.upos_only:
            before[_XPOS] = "_"
        changes = {column: value for column, value in after.items() if value != before[column]}
        if mark is not None and word.misc != old.misc:
            changes[_MISC] = _marked(columns[_MISC].strip(), mark) or "_"
        if changes:
            cells = (changes.get(column, value) for column, value in enumerate(columns))
            self.lines[self._rows[place]] = line.removesuffix(row) + "\t".join(cells)
        self.words[place] = word
        self.upos_only.discard(place)


def columns_of(line: str) -> list[str]:
    row = line.lstrip("\ufeff \t")
    return row.split("\t") if "\t" in row else row.split()


def contradictions(feats: str, tag: str, lemma: str) -> int:
    """How many of the features have another value in the tag."""
    given, implied = by_name(feats), by_name(features(tag)) | by_name(universal(tag, lemma).feats)
    return sum(implied.get(name, item) != item for name, item in given.items())


def _cells(word: Word) -> dict[int, str]:
    return {
        _LEMMA: cell(word.lemma),
        _UPOS: cell(word.upos),
        _XPOS: tag_cell(word),
        _FEATS: cell(word.feats),
    }


def _marked(misc: str, mark: str) -> str:
    """A mark that is there already keeps its place."""
    dropped = {"", "_", CHECKED, DISPUTED} - {mark or None}
    items = [item for item in misc.split("|") if item not in dropped]
    return "|".join([*items, mark] if mark and mark not in items else items)


def _follow_tag(word: Word, old_tag: str, old_lemma: str) -> None:
    """Bring UPOS and features into line with a new tag.

    A value that the file had on its own stays, unless the new tag contradicts it.
    """
    old, new = universal(old_tag, old_lemma), universal(word.tag, word.lemma)
    denied = not is_msd_shaped(word.tag) or category_of_upos(word.upos) != category(word.tag)
    if not word.upos or denied or (old_tag and word.upos in (old.upos, upos(old_tag))):
        word.upos = new.upos
    outdated = by_name(features(old_tag)) | by_name(old.feats)
    kept = {name: item for name, item in by_name(word.feats).items() if name not in outdated}
    word.feats = joined((kept | by_name(new.feats)).values())
