"""A tokenizer joined to a tagger."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from morph.cache import TextCache
from morph.tagging.interface import Tagger
from morph.text.spans import Span, sentences
from morph.text.tokenizer import Tokenizer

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
    def __init__(self, tokenizer: Tokenizer, tagger: Tagger) -> None:
        self.tokenizer, self.tagger = tokenizer, tagger
        self._pieces = TextCache(tokenizer.pieces, CACHED_RUNS).__getitem__

    def sentences(self, text: str) -> Iterator[list[str]]:
        """The forms of each sentence."""
        return map(_forms, self._spans(text))

    def tokens(self, text: str, tags: bool = True) -> Iterator[list[Token]]:
        """The tokens of each sentence. Without `tags`, their MSDs are left empty."""
        remaining = self._spans(text)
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

    def _spans(self, text: str) -> Iterator[list[Span]]:
        return sentences(text, self.tokenizer, pieces=self._pieces)

    def _labels(self, batch: list[list[Span]], tags: bool) -> list[list[tuple[str, str]]]:
        forms = list(map(_forms, batch))
        if tags:
            return [[(r.lemma, r.msd) for r in one] for one in self.tagger.readings_of_all(forms)]
        return [[(lemma, "") for lemma in one] for one in self.tagger.lemmas_of_all(forms)]


def _forms(spans: list[Span]) -> list[str]:
    return [span.form for span in spans]
