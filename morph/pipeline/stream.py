"""Annotating a file of any size, batch by batch."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import NamedTuple

from morph.formats import jsonl
from morph.formats.jsonl import Record, record_of
from morph.formats.prose import as_prose, with_wrapping_hint
from morph.formats.sentence import CORPUS_FORMATS, Sentence
from morph.formats.source import first_line, read_chunks, source_name, split_lines
from morph.pipeline.annotator import Annotator, Token
from morph.pipeline.batches import (
    Batch,
    ConlluSentences,
    LinePart,
    RecordPart,
    Records,
    Result,
    Sentences,
    TeiPassages,
    VerticalPassages,
    batched,
    record_batches,
)
from morph.pipeline.blocks import blocks, paragraph_blocks
from morph.pipeline.parts import Parts
from morph.pipeline.writers import Writer, label, token_fields, tsv


class Task(NamedTuple):
    """What to do with each batch. It is pickled to other processes."""

    parts: Parts
    source: str  # the format read
    target: str  # the format written
    tags: bool = False
    context: bool = True
    field: str | None = None  # of a record's text, if the user has named one
    encoding: str | None = None
    layout: str = "v6"
    columns: str | None = None  # of vertical text
    stated: bool = False  # the user has named the format read
    nested: bool = False  # TEI documents are written inside one <teiCorpus>
    unwrap: bool = False

    def batches(self, path: str) -> Iterator[Batch]:
        name, chunks = source_name(path), read_chunks(path, self.encoding)
        if self.source in CORPUS_FORMATS:
            return self._corpus_batches(chunks, name)
        if self.source == "text" and not self.stated and self.field is None:
            chunks = as_prose(chunks, name)
        if self.source == "text" and not self.unwrap:
            chunks = with_wrapping_hint(chunks, name)
        if self.source == "text" and self.target != "jsonl":
            cut = paragraph_blocks if self.unwrap else blocks
            return cut(chunks, self.parts.tokenizer, name)
        return record_batches(self._records(chunks, name), self.parts.tokenizer, name)

    def written(self, batch: Batch) -> Result:
        """As a call of the task; but text comes out as finished CoNLL-U, not as sentences."""
        if self.target != "conllu" or not isinstance(batch, str | Records | RecordPart):
            return self(batch)
        if isinstance(batch, Records):
            texts = [record.text for record in batch.records]
        else:
            texts = [batch if isinstance(batch, str) else batch.text]
        return ConlluSentences(list(chain.from_iterable(map(self._writer().conllu, texts))))

    def __call__(self, batch: Batch) -> Result:
        annotator = self.parts.annotator(self.context, self.unwrap)
        match batch:
            case str() if self.target == "text":
                lines = self._writer().lines(batch)
                return lines if batch.endswith("\n") or not lines else lines + b" "
            case str():
                return self._of_texts([batch])
            case Records(records):
                return self._of_records(records)
            case RecordPart():
                return self._of_part(batch, annotator)
            case Sentences(sentences):
                return self._of_sentences(sentences, annotator)
            case TeiPassages():
                return self._of_tei(batch, annotator)
            case VerticalPassages(passages):
                from morph.formats.vertical_in_place import annotated

                labelled = partial(self._labelled, annotator=annotator)
                return "".join(annotated(passage, labelled, self.tags) for passage in passages)

    def _records(self, chunks: Iterator[str], name: str) -> Iterator[Record]:
        """`--field` names a key of the input if that starts with a record, else of the output."""
        is_text = self.source == "text"
        if is_text and not self.stated and self.field is not None:
            first, chunks = first_line(chunks, name)
            is_text = not jsonl.is_object(first)
        if is_text and self.unwrap:
            lines = self.parts.annotator(self.context, unwrap=True).lines
            for block in paragraph_blocks(chunks, self.parts.tokenizer, name):
                yield from (record_of(one.rstrip("\n"), self._field) for one in lines(block) if one)
            return
        for number, line in split_lines(chunks, name):
            if is_text:
                yield record_of(line, self._field)
            elif line.strip():
                yield jsonl.parse_record(line, self._field, name, number, self.target == "jsonl")

    def _corpus_batches(self, chunks: Iterator[str], name: str) -> Iterator[Batch]:
        if self.source == "tei":
            from morph.formats import tei

            return map(TeiPassages, batched(tei.passages(chunks, name), lambda p: p.size))
        from morph.formats import conllu, vertical, vertical_in_place

        lines = split_lines(chunks, name)
        if self.source == "conllu":
            sentences = conllu.parse(lines, name, last_comments=self.target == "conllu")
        elif self.target == "vertical":
            passages = vertical.passages(lines, name, self.columns)
            passages = (vertical_in_place.check_room(p, self.tags) for p in passages)
            return map(VerticalPassages, batched(passages, lambda p: p.size + len(p.lines)))
        else:
            sentences = vertical.parse(lines, name, self.columns)
        return map(Sentences, batched(sentences, lambda sentence: 16 * len(sentence.words)))

    @property
    def _field(self) -> str:
        return "text" if self.field is None else self.field

    def _of_texts(self, texts: list[str]) -> Result:
        writer = self._writer()
        if self.target == "tsv":
            return b"".join(map(writer.tsv, texts))
        return [sentence for text in texts for sentence in writer.sentences(text)]

    def _of_records(self, records: list[Record]) -> Result:
        writer, closing = self._writer(), jsonl.CLOSING.encode()
        if self.target == "jsonl":
            lines = ((r.before_tokens().encode(), writer.json(r.text), closing) for r in records)
            return b"".join(chain.from_iterable(lines))
        if self.target == "text":
            return b"".join(writer.line(record.text) + b"\n" for record in records)
        return self._of_texts([record.text for record in records])

    def _of_part(self, part: RecordPart, annotator: Annotator) -> Result:
        if self.target == "text":
            return LinePart("", " ".join(annotator.lemmas(part.text)), " ", "\n" * part.is_last)
        if self.target != "jsonl":
            return self._of_texts([part.text])
        tokens = [
            token_fields(token, self.tags, self.layout, part.start)
            for token in chain(*annotator.tokens(part.text, self.tags))
        ]
        return LinePart(part.before, jsonl.listed(tokens), ", ", jsonl.CLOSING * part.is_last)

    def _writer(self) -> Writer:
        annotator = self.parts.annotator(self.context, self.unwrap)
        if not annotator.is_compiled:
            return Writer(annotator, self.tags, self.layout)
        from morph.kernel.writer import KernelWriter

        return KernelWriter(annotator, self.tags, self.layout)

    def _of_tei(self, batch: TeiPassages, annotator: Annotator) -> Result:
        from morph.formats.tei_in_place import annotated

        def segment(text: str) -> Iterable[list[Token]]:
            return annotator.tokens(text, False)

        if self.target != "tei":
            sentences = [s for passage in batch.passages for s in passage.sentences(segment)]
            return self._of_sentences(sentences, annotator)
        labelled = partial(self._labelled, annotator=annotator)
        return "".join(
            annotated(p, segment, labelled, self.tags, self.nested) for p in batch.passages
        )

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
            label(word, reading.lemma, reading.msd, self.layout)
        return sentence

    def _of_sentences(self, sentences: list[Sentence], annotator: Annotator) -> Result:
        for sentence in sentences:
            if sentence.words:
                self._labelled(sentence, annotator)
        if self.target == "text":
            return "".join(" ".join(word.lemma for word in s.words) + "\n" for s in sentences)
        if self.target == "tsv":
            return "".join(tsv((word.form, word.lemma) for word in s.words) for s in sentences)
        if self.target == "jsonl":
            return "".join(map(self._json_of_sentence, sentences))
        return sentences

    def _json_of_sentence(self, sentence: Sentence) -> str:
        text, tokens = "", []
        for word in sentence.words:
            tokens.append(Token(word.form, word.lemma, word.tag, len(text), len(text + word.form)))
            text += word.form + " " * word.space_after
        return self._json(record_of(text.removesuffix(" "), self._field), tokens)

    def _json(self, record: Record, tokens: Iterable[Token]) -> str:
        return record.line([token_fields(token, self.tags, self.layout) for token in tokens])
