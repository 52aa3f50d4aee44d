"""Annotating a file of any size, batch by batch."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple, TypeVar

from morph.errors import MorphError
from morph.formats.jsonl import Record, parse_record, record_of
from morph.formats.sentence import CORPUS_FORMATS, Sentence, Word
from morph.formats.source import read_chunks, read_lines, source_name
from morph.pipeline.annotator import Annotator, Token
from morph.pipeline.blocks import SIZE, blocks
from morph.pipeline.parts import Parts

T = TypeVar("T")


class Task(NamedTuple):
    """What to do with each batch. It is pickled to other processes."""

    parts: Parts
    source: str  # the format read
    target: str  # the format written
    tags: bool = False
    context: bool = True
    field: str = "text"
    encoding: str | None = None
    layout: str = "v6"

    def batches(self, path: str) -> Iterator[Any]:
        """Blocks of text, lists of records or lists of sentences."""
        name = source_name(path)
        if self.source in CORPUS_FORMATS:
            from morph.formats.corpus import read_corpus

            sentences = read_corpus(path, self.source, self.encoding)
            return _batched(sentences, lambda sentence: 16 * len(sentence.words))
        if self.source == "text" and self.target != "jsonl":
            return blocks(read_chunks(path, self.encoding), self.parts.tokenizer, name)
        lines = read_lines(path, self.encoding)
        if self.source == "text":
            records = (record_of(line, self.field) for _, line in lines)
        else:
            records = (parse_record(line, self.field, name, n) for n, line in lines if line.strip())
        return _batched(records, lambda record: len(record.opening))

    def __call__(self, batch: Any) -> str | list[Sentence]:
        """Finished output; or, for the corpus formats, sentences for their writer."""
        annotator = self.parts.annotator(self.context)
        if self.source in CORPUS_FORMATS:
            return self._of_sentences([self._labelled(s, annotator) for s in batch])
        if self.target == "jsonl":
            return "".join(
                self._json(r, chain(*annotator.tokens(r.text, self.tags))) for r in batch
            )
        if self.target == "text":
            if self.source == "jsonl":
                return "".join(line + "\n" for line in annotator.lemma_lines(r.text for r in batch))
            lines = "\n".join(annotator.lemma_lines(batch.split("\n")))
            return lines if batch.endswith("\n") or not lines else lines + " "
        texts = [batch] if self.source == "text" else [record.text for record in batch]
        if self.target == "tsv":
            sentences = chain.from_iterable(map(annotator.sentences, texts))
            return "".join(_tsv(forms, annotator.tagger.lemmas(forms)) for forms in sentences)
        return [
            _sentence(tokens, text, self.layout)
            for text in texts
            for tokens in annotator.tokens(text, self.tags)
        ]

    def _labelled(self, sentence: Sentence, annotator: Annotator) -> Sentence:
        if not self.tags:
            for word, lemma in zip(
                sentence.words, annotator.tagger.lemmas(sentence.forms), strict=True
            ):
                word.lemma = lemma
            return sentence
        for word, reading in zip(
            sentence.words, annotator.tagger.readings(sentence.forms), strict=True
        ):
            _label(word, *reading[:2], self.layout)
        return sentence

    def _of_sentences(self, sentences: list[Sentence]) -> str | list[Sentence]:
        if self.target == "text":
            return "".join(" ".join(word.lemma for word in s.words) + "\n" for s in sentences)
        if self.target == "tsv":
            return "".join(_tsv(s.forms, [word.lemma for word in s.words]) for s in sentences)
        if self.target == "jsonl":
            return "".join(map(self._json_of_sentence, sentences))
        return sentences

    def _json_of_sentence(self, sentence: Sentence) -> str:
        text, tokens = "", []
        for word in sentence.words:
            tokens.append(Token(word.form, word.lemma, word.tag, len(text), len(text + word.form)))
            text += word.form + " " * word.space_after
        return self._json(record_of(text.removesuffix(" "), self.field), tokens)

    def _json(self, record: Record, tokens: Iterable[Token]) -> str:
        return record.line([token_fields(token, self.tags, self.layout) for token in tokens])


def token_fields(token: Token, tags: bool, layout: str = "v6") -> dict[str, Any]:
    """A token as JSON shows it."""
    fields = {"form": token.form, "lemma": token.lemma, "start": token.start, "end": token.end}
    if tags:
        fields["msd"], fields["upos"], fields["feats"] = _spelled_out(token.msd, layout)
    return fields


def _tsv(forms: list[str], lemmas: list[str]) -> str:
    return "".join(map("{}\t{}\n".format, forms, lemmas)) + "\n"


@lru_cache(maxsize=4096)
def _spelled_out(tag: str, layout: str) -> tuple[str, str, str]:
    from morph.tagset.layout import in_layout
    from morph.tagset.ud import features, upos

    return in_layout(tag, layout), upos(tag), features(tag)


def _label(word: Word, lemma: str, tag: str, layout: str) -> Word:
    word.lemma, word.candidates = lemma, ()
    if tag:
        word.tag, word.upos, word.feats = _spelled_out(tag, layout)
    return word


def _sentence(tokens: list[Token], text: str, layout: str) -> Sentence:
    words = []
    for token, following in zip(tokens, [*tokens[1:], None], strict=True):
        gap = text[token.end : following.start] if following else " "
        word = Word(token.form, space_after=any(map(str.isspace, gap)))
        words.append(_label(word, token.lemma, token.msd, layout))
    return Sentence(words)


def _batched(items: Iterable[T], size: Callable[[T], int]) -> Iterator[list[T]]:
    """What was read before a fault is still handed on."""
    batch: list[T] = []
    total = 0
    try:
        for item in items:
            batch.append(item)
            total += size(item) + 1
            if total >= SIZE:
                yield batch
                batch, total = [], 0
    except MorphError:
        yield batch
        raise
    yield batch
