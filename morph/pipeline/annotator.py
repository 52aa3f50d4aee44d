"""A tokenizer joined to a tagger."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from itertools import chain, islice
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from morph.cache import TextCache
from morph.tagging.interface import Tagger

if TYPE_CHECKING:
    from morph.text.spans import Runs, Span
    from morph.text.tokenizer import Tokenizer

T = TypeVar("T")

CACHED_RUNS = 70_000
# The tagger is given so many sentences at once.
BATCH = 500


class Token(NamedTuple):
    """A token of a text: `text[start:end] == form`."""

    form: str
    lemma: str
    msd: str
    start: int
    end: int


class Annotator:
    """With `unwrap`, a line break inside a paragraph is a space, and may cut a word."""

    is_compiled = False  # whether the kernel does all its work

    def __init__(
        self, tokenizer: Callable[[], "Tokenizer"], tagger: Tagger, unwrap: bool = False
    ) -> None:
        """The tokenizer is made when it is first needed, since the kernel often does without."""
        self._tokenizer, self.tagger, self.unwrap = tokenizer, tagger, unwrap

    def sentences(self, text: str) -> Iterator[list[str]]:
        """The words of each sentence."""
        found = self._sentence_forms(text)
        return map(self._words, found) if self.unwrap else found

    def tokens(self, text: str, tags: bool = True) -> Iterator[list[Token]]:
        """The tokens of each sentence. Without `tags`, their MSDs are left empty."""
        from morph.text.spans import sentences

        remaining = sentences(text, self._tokenizer(), self.unwrap, self._runs)
        while batch := list(islice(remaining, BATCH)):
            for spans, labels in zip(batch, self._labels(batch, tags), strict=True):
                yield [
                    Token(form, lemma, msd, start, end)
                    for (form, start, end), (lemma, msd) in zip(spans, labels, strict=True)
                ]

    def lemmas(self, text: str) -> list[str]:
        return list(chain.from_iterable(self.tagger.lemmas_of_all(list(self.sentences(text)))))

    def lemma_lines(self, lines: Iterable[str]) -> list[str]:
        """The lemmas of each line, with spaces between them."""
        by_line = [list(self.sentences(line)) for line in lines]
        lemmas = iter(self.tagger.lemmas_of_all(list(chain.from_iterable(by_line))))
        return [" ".join(chain.from_iterable(islice(lemmas, len(line)))) for line in by_line]

    def compiled_terms(
        self, text: str, families: bool, term: type[T], terms_of: Callable[[str, str], list[T]]
    ) -> list[T] | None:
        """Index terms, if the kernel can make them. `terms_of` takes a form and its lemma."""
        return None

    def lines(self, block: str) -> list[str]:
        """What stands between the block's line feeds; with `unwrap`, between its paragraph ends."""
        if not self.unwrap:
            return block.split("\n")
        from morph.text.wrapping import paragraphs

        found = [block[start:end] for start, end in paragraphs(block, self._tokenizer().listed)]
        return [*found, ""] if block.endswith("\n") else found

    def spelling(self, form: str) -> str:
        """The form without a line break that cuts it."""
        if "\n" not in form and "\r" not in form:
            return form
        from morph.text.wrapping import unwrapped

        return unwrapped(form, self._tokenizer().listed)

    @cached_property
    def _runs(self) -> "Runs":
        from morph.text.spans import split_run

        return TextCache(partial(split_run, self._tokenizer()), CACHED_RUNS).__getitem__

    @cached_property
    def _sentence_forms(self) -> Callable[[str], Iterator[list[str]]]:
        from morph.text.spans import sentence_forms

        tokenizer, unwrap, runs = self._tokenizer(), self.unwrap, self._runs
        return lambda text: sentence_forms(text, tokenizer, unwrap, runs)

    def _words(self, forms: list[str]) -> list[str]:
        return list(map(self.spelling, forms)) if self.unwrap else forms

    def _labels(self, batch: list[list["Span"]], tags: bool) -> list[list[tuple[str, str]]]:
        words = [self._words([span.form for span in spans]) for spans in batch]
        if tags:
            return [[(r.lemma, r.msd) for r in one] for one in self.tagger.readings_of_all(words)]
        return [[(lemma, "") for lemma in one] for one in self.tagger.lemmas_of_all(words)]
