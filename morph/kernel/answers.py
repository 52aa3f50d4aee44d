"""What the definition answers when the kernel asks about a form that its tables lack."""

import struct
import unicodedata
from collections.abc import Callable, Mapping

from morph.kernel.layout import ASKED_POOL, NEEDS_MENDING
from morph.kernel.pool import Pool
from morph.kernel.records import PassTerms, RecordWriter
from morph.tagging.word_type import WordType

_TRUST = struct.Struct("<2d")


class Answers:
    """`sections` are those of the stored tables. Without `tags`, records serve lemmas only."""

    def __init__(
        self, type_of: Callable[[str], WordType], sections: Mapping[str, memoryview], tags: bool
    ) -> None:
        self._type_of, self._tags = type_of, tags
        self._terms = _pass_terms(sections["first pass"]), _pass_terms(sections["second pass"])
        self._start_afresh()

    def record(self, form: str, held: int) -> bytes:
        """Cells to add to the kernel's pool of answers, which holds so many already."""
        if held != len(self._pool.cells):
            self._start_afresh()
        word, cells = self._type_of(form), self._pool.cells
        is_tidy = all(map(_is_tidy, {form, word.lemma, *[rival.lemma for rival in word.rivals]}))
        self._pool.block(0 if is_tidy else NEEDS_MENDING, *self._writer.fields(word))
        return cells[held:].tobytes()

    def _start_afresh(self) -> None:
        pool = self._pool = Pool(ASKED_POOL, shares=False)
        self._writer = RecordWriter(pool, pool if self._tags else None, self._terms)


def pass_section(terms: PassTerms) -> bytes:
    """The two trusts, then the labels on a line each."""
    return _TRUST.pack(*terms.trust) + "\n".join(terms.labels).encode("utf-8", "surrogatepass")


def _pass_terms(section: memoryview) -> PassTerms:
    labels = str(section[_TRUST.size :], "utf-8", "surrogatepass").split("\n")
    known, guess = _TRUST.unpack_from(bytes(section).ljust(_TRUST.size))
    if not (abs(known) < 100 and abs(guess) < 100):
        raise LookupError("the tagger's trust is out of range")
    return PassTerms((known, guess), {label: number for number, label in enumerate(labels)})


def _is_tidy(text: str) -> bool:
    """Whether it has no odd spaces, and stays as it is when Unicode composes what surrounds it."""
    if text.isascii():
        return " ".join(text.split()) == text != ""
    joins_letter = unicodedata.category(text[0])[0] == "M" or "\u1100" <= text[0] <= "\u11ff"
    return not joins_letter and unicodedata.is_normalized("NFC", text) and text.split() == [text]
