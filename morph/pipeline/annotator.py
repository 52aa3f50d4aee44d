"""A tokenizer joined to a tagger."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from morph.analyser.proposer import Proposer
from morph.limits import MAX_SENTENCE_LENGTH
from morph.tagging.interface import Tagger
from morph.text.runs import run_cache
from morph.text.spans import sentence_spans
from morph.text.tokenizer import Tokenizer

T = TypeVar("T")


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
        self._forms = run_cache(tokenizer.split, str)
        self._words = run_cache(tokenizer.split, tagger.word)

    def sentences(self, text: str) -> Iterator[list[str]]:
        """The forms of each sentence."""
        return self._sentences(text, self._forms)

    def lemmas(self, text: str) -> list[str]:
        lemmas = []
        for words in self._sentences(text, self._words):
            lemmas += self.tagger.lemmas_of(words)
        return lemmas

    def _sentences(self, text: str, tokens_of: Callable[[str], list[T]]) -> Iterator[list[T]]:
        for start, end in sentence_spans(text, self.tokenizer):
            tokens = tokens_of(text[start:end])
            if len(tokens) > MAX_SENTENCE_LENGTH:
                for first in range(0, len(tokens), MAX_SENTENCE_LENGTH):
                    yield tokens[first : first + MAX_SENTENCE_LENGTH]
            elif tokens:
                yield tokens

    def lemma_lines(self, lines: Iterable[str]) -> list[str]:
        """All the words are looked up before any is decided, which suits the processor's caches."""
        read = [list(self._sentences(line, self._words)) for line in lines]
        lemmas = self.tagger.lemmas_of
        return [" ".join([" ".join(lemmas(words)) for words in line]) for line in read]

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
    """Without context, lemmas need no sentences."""

    def __init__(self, tokenizer: Tokenizer, tagger: Tagger, proposer: Proposer) -> None:
        super().__init__(tokenizer, tagger)
        self._lemmas = run_cache(tokenizer.split, proposer.best_lemma)

    def lemmas(self, text: str) -> list[str]:
        return self._lemmas(text)

    def lemma_lines(self, lines: Iterable[str]) -> list[str]:
        return list(map(" ".join, map(self._lemmas, lines)))
