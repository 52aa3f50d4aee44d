"""A CoNLL-U file open for editing. It is kept as lines, so what is not edited cannot be lost."""

from collections.abc import Iterable
from unicodedata import normalize

from morph.formats import conllu
from morph.formats.cells import cell, read_word, tag_cell
from morph.formats.sentence import Word
from morph.tagset.msd import category, is_msd_shaped
from morph.tagset.ud import category_of_upos, features, upos

# The marks that the workbench leaves in the MISC column.
CHECKED = "Checked=Yes"
DISPUTED = "Disputed=Yes"


class Annotation:
    """Words are addressed by their place in the whole file, from 0."""

    def __init__(self, lines: Iterable[str], source: str) -> None:
        self.lines, self.source = list(lines), source
        self.words: list[Word] = []
        self.sentences: list[range] = []
        self.upos_only: set[int] = set()  # words whose `tag` is a copy of their UPOS
        self._rows: list[int] = []
        for sentence in conllu.parse(enumerate(self.lines, 1), source):
            places = range(len(self.words), len(self.words) + len(sentence.words))
            self.words += sentence.words
            self.sentences.append(places)
            if sentence.tags_are_upos:
                self.upos_only.update(places)
            row = sentence.line - 1
            for number in range(1, len(places) + 1):
                while self.lines[row].lstrip("\ufeff").split(None, 1)[:1] != [str(number)]:
                    row += 1
                self._rows.append(row)

    def text(self) -> str:
        return "\n".join(self.lines) + "\n"

    def has(self, place: int, mark: str) -> bool:
        return mark in self.words[place].misc.split("|")

    def label(self, place: int, lemma: str, tag: str, mark: str = "") -> None:
        """Set the lemma, the tag and the mark. UPOS and features follow a tag that changes."""
        word = self.words[place]
        new = read_word(word.form, normalize("NFC", lemma), tag)
        if new.tag and "|" not in new.tag and (new.tag != word.tag or not word.upos):
            _follow(word, "" if place in self.upos_only else word.tag, new.tag)
        self.upos_only.discard(place)
        word.lemma, word.tag, word.candidates = new.lemma, new.tag, new.candidates
        word.misc = _marked(word.misc, mark)
        line = self.lines[self._rows[place]].lstrip("\ufeff \t")
        columns = line.split("\t") if "\t" in line else line.split()
        columns[2:6] = cell(word.lemma), cell(word.upos), tag_cell(word), cell(word.feats)
        columns[9] = _marked(columns[9].strip(), mark) or "_"
        self.lines[self._rows[place]] = "\t".join(columns)


def _marked(misc: str, mark: str) -> str:
    others = [item for item in misc.split("|") if item not in ("_", CHECKED, DISPUTED)]
    return "|".join(filter(None, [*others, mark]))


def _follow(word: Word, old: str, new: str) -> None:
    """The file's own UPOS and features stay, unless the old tag gave them or the new one denies."""
    denied = not is_msd_shaped(new) or category_of_upos(word.upos) != category(new)
    if not word.upos or denied or (old and word.upos == upos(old)):
        word.upos = upos(new)
    outdated = _by_name(features(old))
    kept = {name: item for name, item in _by_name(word.feats).items() if name not in outdated}
    word.feats = "|".join(sorted((kept | _by_name(features(new))).values(), key=str.lower))


def _by_name(feats: str) -> dict[str, str]:
    return {item.partition("=")[0]: item for item in feats.split("|") if item}
