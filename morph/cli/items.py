"""What `analyse` and `synth` are asked: words as arguments, or lines of standard input."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import Literal, NamedTuple

from morph.errors import InputError, UsageError
from morph.formats.columns import Columns, header, is_comment, split
from morph.formats.source import read_chunks, source_name, split_lines
from morph.limits import MAX_TITLE_LINES
from morph.tagset.msd import is_valid, recased

_BREAKS = str.maketrans("\t\n\r", "   ")
_NUMBER = re.compile(r"[\d.,]+")
_LOOKS_LIKE_MSD = re.compile(r"[A-Z][a-z0-9-]+")


class Item(NamedTuple):
    word: str
    msd: str  # as given
    tag: str  # as the model names it


class ItemReader:
    """Reads each line on its own, so that it can be answered before the next one is typed.

    A line is a word, a word and its MSD, or an entry of a lexicon, of which `wanted` is the word.
    """

    def __init__(
        self,
        wanted: Literal["form", "lemma"],
        msd: str | None,
        tag_named: Callable[[str], str],
        is_model_tag: Callable[[str], bool],
    ) -> None:
        self.wanted = wanted
        self._tag_named, self._is_model_tag = tag_named, is_model_tag
        self._default = Item("", msd or "", "" if msd is None else tag_named(msd))
        self._header: tuple[str, Columns] | None = None
        self._started = False

    def arguments(self, words: list[str]) -> Iterator[Item]:
        if not all(map(str.strip, words)):
            raise UsageError("a word cannot be empty")
        return (self._item(word.strip().translate(_BREAKS), "") for word in words)

    def standard_input(self, encoding: str | None) -> Iterator[Item]:
        chunks = read_chunks("-", encoding)
        arrived = next(chunks, "")  # to wait for more would hold back the first answer
        lines = split_lines(chain([arrived], chunks), source_name("-"))
        for number, line in islice(lines, self._title_lines(arrived), None):
            try:
                word, msd = self._word_and_msd(line)
                tag = msd and self._tag_named(msd)
            except UsageError as error:
                raise InputError(source_name("-"), number, str(error)) from error
            if word:
                yield Item(word, msd, tag) if msd else self._item(word, "")

    def typed(self, line: str) -> list[Item]:
        word, msd = self._word_and_msd(line)
        return [self._item(word, msd)] if word else []

    def _item(self, word: str, msd: str) -> Item:
        return Item(word, msd, self._tag_named(msd)) if msd else self._default._replace(word=word)

    def _word_and_msd(self, line: str) -> tuple[str, str]:
        """Both are empty for a line that asks nothing."""
        line = line.lstrip("\ufeff")
        if not line.strip() or is_comment(line.strip()) or self._is_header(line):
            return "", ""
        if self._header:
            separator, columns = self._header
            form, lemma, msd = columns.pick(split(line, separator))
            word = form if self.wanted == "form" or lemma == "=" else lemma
            if not word and (form or lemma or msd):
                raise UsageError(f"there is no {self.wanted} on this line")
            return word, "" if msd == "_" else msd
        line = line.strip()
        if "\t" in line:
            return self._pick(split(line, "\t"))
        if line.isalpha():
            return line, ""
        # These may be part of a word, as in 3,5, so they separate cells only beside an MSD.
        for separator in ",;| ":
            cells = split(line, separator)
            if any(map(self._is_tag, cells[1:3])):
                return self._pick(cells)
        if len(line) > 1 and not line.strip(",;"):  # a spreadsheet's empty row
            return "", ""
        return self._pick(split(line, "\t"))

    def _title_lines(self, text: str) -> int:
        """How many lines stand above a header, if there is one and none of them is an entry."""
        above = 0
        for place, line in enumerate(text.split("\n")[: MAX_TITLE_LINES + 1]):
            if found := _header_of(line):
                if found[0] != " " or len(line.split()) <= 3:
                    return place
                above = above or place  # it may be a title, such as "Word and lemma list"
            elif any(map(self._is_tag, re.split(r'[\s,;|"]+', line)[1:])):
                break
        return above

    def _is_header(self, line: str) -> bool:
        """Only the first line under the title can be one. It is remembered."""
        if self._started:
            return False
        self._started, self._header = True, _header_of(line)
        return self._header is not None

    def _pick(self, cells: list[str]) -> tuple[str, str]:
        """The word and the MSD among the cells. What follows the MSD is a remark."""
        if not cells:
            return "", ""
        word, second, third = [*cells, "", ""][:3]
        if third and not self._is_tag(second) and (third == "_" or self._is_tag(third)):
            word = second if self.wanted == "lemma" and second != "=" else word
            second = third
        if second == "_" or (_NUMBER.fullmatch(second) and not self._is_model_tag(second)):
            second = ""
        return word, second

    def _is_tag(self, cell: str) -> bool:
        """Whether the cell is meant as a tag, even a faulty one."""
        if _LOOKS_LIKE_MSD.fullmatch(cell) and is_valid(cell[:2]):
            return True
        return self._is_model_tag(cell) or (len(cell) > 3 and recased(cell) is not None)


def _header_of(line: str) -> tuple[str, Columns] | None:
    """The separator and the columns, if the line is a header."""
    for separator in "\t,;| ":
        cells = split(line, separator)
        if len(cells) < 2 or is_comment(line.strip()):
            continue
        # A lexicon's header always names the form, but here the lemma and the MSD will do.
        columns = header(cells) or header([*cells, "form"])
        if columns and (columns.tag is not None or columns.form < len(cells)):
            if columns.lemma is None:
                columns = columns._replace(lemma=columns.form)
            elif columns.form == len(cells):
                columns = columns._replace(form=columns.lemma)
            if columns.form < len(cells):
                return separator, columns
    return None
