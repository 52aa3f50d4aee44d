"""A task: what is asked for, and how one batch is annotated."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

from morph.formats import jsonl
from morph.formats.jsonl import Record, record_of
from morph.pipeline.annotator import Annotator, Token
from morph.pipeline.batches import (
    Batch,
    ConlluSentences,
    LinePart,
    Lines,
    ParquetRows,
    RecordPart,
    Records,
    Result,
    Sentences,
    TeiPassages,
    VerticalPassages,
)
from morph.pipeline.cutting import batches_of
from morph.pipeline.order import Order
from morph.pipeline.writers import Writer, label, token_fields, tsv

if TYPE_CHECKING:
    from morph.formats.sentence import Sentence


class Task(Order):
    """An order, with the steps that carry it out. It is pickled to other processes."""

    def batches(self, path: str) -> Iterator[Batch]:
        return batches_of(self, path)

    def written(self, batch: Batch) -> Result:
        """As a call of the task; but text comes out as finished CoNLL-U, not as sentences."""
        if self.target != "conllu" or not isinstance(batch, str | Records | RecordPart):
            return self(batch)
        if isinstance(batch, Records):
            texts = [record.text for record in batch.records]
        else:
            texts = [batch if isinstance(batch, str) else batch.text]
        return ConlluSentences(list(chain.from_iterable(map(self.writer().conllu, texts))))

    def __call__(self, batch: Batch) -> Result:
        annotator = self.parts.annotator(self.context, self.unwrap)
        match batch:
            case str() if self.target == "text":
                lemmas = self.writer().lines(batch)
                return lemmas if batch.endswith("\n") or not lemmas else lemmas + b" "
            case str():
                return self._of_texts([batch])
            case Lines(lines):
                tokens = self.writer().json_of_each(lines)
                return jsonl.joined(jsonl.openings(lines, self.text_field), tokens)
            case Records(records):
                return self._of_records(records)
            case RecordPart():
                return self._of_part(batch, annotator)
            case ParquetRows(rows=rows):
                from morph.formats.parquet import with_tokens

                listed = self.writer().json
                return with_tokens(rows, [listed(text or "") for text in rows.texts], self.tags)
            case Sentences(sentences):
                return self._of_sentences(sentences, annotator)
            case TeiPassages():
                return self._of_tei(batch, annotator)
            case VerticalPassages(passages):
                from morph.formats.vertical_in_place import annotated

                labelled = partial(self._labelled, annotator=annotator)
                return "".join(annotated(passage, labelled, self.tags) for passage in passages)

    def _of_texts(self, texts: list[str]) -> Result:
        writer = self.writer()
        if self.target == "tsv":
            return b"".join(map(writer.tsv, texts))
        return [sentence for text in texts for sentence in writer.sentences(text)]

    def _of_records(self, records: list[Record]) -> Result:
        writer = self.writer()
        if self.target == "jsonl":
            tokens = writer.json_of_each([record.text for record in records])
            return jsonl.joined([record.before_tokens() for record in records], tokens)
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

    def writer(self) -> Writer:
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

    def _labelled(self, sentence: "Sentence", annotator: Annotator) -> "Sentence":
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

    def _of_sentences(self, sentences: list["Sentence"], annotator: Annotator) -> Result:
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

    def _json_of_sentence(self, sentence: "Sentence") -> str:
        text, tokens = "", []
        for word in sentence.words:
            tokens.append(Token(word.form, word.lemma, word.tag, len(text), len(text + word.form)))
            text += word.form + " " * word.space_after
        return self._json(record_of(text.removesuffix(" "), self.text_field), tokens)

    def _json(self, record: Record, tokens: Iterable[Token]) -> str:
        return record.line([token_fields(token, self.tags, self.layout) for token in tokens])
