"""The compiled kernel, joined to a model's tables and to the definition that it asks."""

import os
from array import array
from collections.abc import Callable, Sequence
from functools import cached_property
from threading import Lock
from typing import TYPE_CHECKING

from morph.kernel import layout
from morph.kernel._kernel import Kernel
from morph.limits import MAX_SENTENCE_LENGTH
from morph.macedonian import LETTERS, TWINS
from morph.model.sections import map_sections, unpack_sections
from morph.model.store import ModelFiles
from morph.tagset.ud_words import WORDS
from morph.text.sentences import boundaries

if TYPE_CHECKING:
    from morph.kernel.answers import Answers
    from morph.pipeline.definition import Definition

# Bytes. A kernel that remembers more than this forgets it all before its next call.
MEMORY = 20_000_000


class Runner:
    """Safe to share between threads, which take turns."""

    def __init__(
        self, files: ModelFiles, definition: Callable[[], "Definition"], own: set[str], latin: bool
    ) -> None:
        """The definition is made when it is first asked. The words in `own` are asked about."""
        self._files, self.definition, self._own, self._latin = files, definition, own, latin
        self._kernels: dict[bool, Kernel] = {}  # by whether they tag
        self._answers: dict[bool, Answers] = {}
        self._has_terms = False
        self._lock = Lock()

    def run(
        self,
        text: str | bytes | Sequence[str],
        output: layout.Output[layout.T],
        context: bool,
        tags: bool = False,
        tuple_type: type = tuple,
        maker: layout.Maker | None = None,
    ) -> layout.T | None:
        """One of the outputs that layout.py names, for a text or for the forms of a sentence.

        It is None for text with a lone surrogate, which only the definition can read, and for bytes
        that are not UTF-8.
        """
        try:
            encoded = text.encode() if isinstance(text, str) else _as_given(text)
        except UnicodeEncodeError:
            return None
        with self._lock:
            try:
                kernel = self._kernels.get(tags) or self._start(tags)
                if output is layout.FAMILY_TERMS and not self._has_terms:
                    kernel.use_terms(self._sections(layout.TERM_FILE)["terms"])
                    self._has_terms = True
                return kernel.run(encoded, output, context, tuple_type, maker)
            except (LookupError, UnicodeDecodeError) as error:
                if isinstance(text, bytes) and isinstance(error, UnicodeDecodeError):
                    return None
                raise self._files.damaged(f"the kernel cannot read it ({error})") from error

    def _start(self, tags: bool) -> Kernel:
        sections = self._sections(layout.LEMMA_FILE)
        characters: memoryview | array[int] = sections["characters"]
        if self._latin:  # then the tables cannot read a word with a Latin letter
            characters = array("I", bytes(characters)[: len(characters) // 4 * 4])
            for point, cell in enumerate(characters):
                if chr(point).isalpha() and chr(point).lower() not in LETTERS:
                    characters[point] = cell >> layout.CODE_BITS << layout.CODE_BITS
        self._kernels[tags] = Kernel(
            (
                sections["pool"],
                self._sections(layout.TAG_FILE)["pool"] if tags else b"",
                memoryview(characters),
                *(sections[name] for name in layout.AUTOMATA),
            ),
            pieces=lambda run: self.definition().tokenizer.pieces(run),
            record=lambda form, held: self._answerer(tags, sections).record(form, held),
            boundaries=boundaries,
            own_words=self._own or None,
            special_words=WORDS.keys() | TWINS,
            longest_sentence=MAX_SENTENCE_LENGTH,
            memory=MEMORY,
            seed=int.from_bytes(os.urandom(8)),
        )
        return self._kernels[tags]

    def _answerer(self, tags: bool, sections: dict[str, memoryview]) -> "Answers":
        if tags not in self._answers:
            from morph.kernel.answers import Answers

            self._answers[tags] = Answers(self.definition().type_of, sections, tags)
        return self._answers[tags]

    def _sections(self, name: str) -> dict[str, memoryview]:
        if self._made_now:
            return unpack_sections(memoryview(self._made_now[name]))
        return map_sections(self._files, name)

    @cached_property
    def _made_now(self) -> dict[str, bytes]:
        """Tables for a model that has none of this edition."""
        files = self._files
        if layout.LEMMA_FILE in files.names:
            edition = map_sections(files, layout.LEMMA_FILE).get("edition", b"")
            if list(edition) == [layout.EDITION]:
                return {}
        from morph.kernel.tables import empty_kernel_files

        return empty_kernel_files(self.definition())


def _as_given(text: bytes | Sequence[str]) -> bytes | tuple[bytes, ...]:
    return text if isinstance(text, bytes) else tuple(map(str.encode, text))
