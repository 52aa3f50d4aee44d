"""A tokenizer joined to a tagger."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple, TypeVar

from morph.analyser.proposer import Proposer
from morph.cache import TextCache
from morph.limits import MAX_SENTENCE_LENGTH
from morph.tagging.interface import Tagger
from morph.text.sentences import sentence_spans
from morph.text.tokenizer import Tokenizer

T = TypeVar("T")

CACHED_RUNS = 100_000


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
        self._forms = TextCache(tokenizer.split, CACHED_RUNS)
        self._words = TextCache(self._run_words, CACHED_RUNS)

    def sentences(self, text: str) -> Iterator[list[str]]:
        """The forms of each sentence."""
        return self._sentences(text, self._forms)

    def lemmas(self, text: str) -> list[str]:
        lemmas = []
        for words in self._sentences(text, self._words):
            lemmas += self.tagger.lemmas_of(words)
        return lemmas

    def _sentences(self, text: str, of_run: Mapping[str, Sequence[T]]) -> Iterator[list[T]]:
        for start, end in sentence_spans(text, self.tokenizer):
            tokens = chain.from_iterable(map(of_run.__getitem__, text[start:end].split()))
            while sentence := list(islice(tokens, MAX_SENTENCE_LENGTH)):
                yield sentence

    def _run_words(self, run: str) -> tuple[Any, ...]:
        if run.isalpha() or (forms := self.tokenizer.split(run)) == [run]:
            return (self.tagger.word(run),)
        runs, word = self._words, self.tagger.word
        return tuple([runs[f][0] if len(f) == 1 or f.isalpha() else word(f) for f in forms])

    def lemma_line(self, line: str) -> str:
        return " ".join(self.lemmas(line))

    def tokens(self, text: str, tags: bool = True) -> Iterator[list[Token]]:
        """The tokens of each sentence. Without `tags`, their MSDs are left empty."""
        end = 0
        for forms in self.sentences(text):
            if tags:
                labels = [reading[:2] for reading in self.tagger.readings(forms)]
            else:
                labels = [(lemma, "") for lemma in self.tagger.lemmas(forms)]
            sentence = []
            for form, (lemma, msd) in zip(forms, labels, strict=True):
                start = text.index(form, end)
                end = start + len(form)
                sentence.append(Token(form, lemma, msd, start, end))
            yield sentence


class ContextFreeAnnotator(Annotator):
    """Without context, a line's lemmas need no sentences: one lookup for each run of characters."""

    def __init__(self, tokenizer: Tokenizer, tagger: Tagger, proposer: Proposer) -> None:
        super().__init__(tokenizer, tagger)
        self._lemma = proposer.best_lemma
        self._runs = TextCache(self._run_lemmas, CACHED_RUNS)

    def _run_lemmas(self, run: str) -> str:
        if run.isalpha() or (forms := self.tokenizer.split(run)) == [run]:
            return self._lemma(run)
        runs = self._runs
        return " ".join([runs[f] if len(f) == 1 or f.isalpha() else self._lemma(f) for f in forms])

    def lemma_line(self, line: str) -> str:
        return " ".join(filter(None, map(self._runs.__getitem__, line.split())))
