"""Annotating a file of any size, batch by batch."""

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from itertools import chain
from typing import NamedTuple, overload

from morph.formats import jsonl
from morph.formats.jsonl import Record, TokenFields, record_of
from morph.formats.prose import as_prose
from morph.formats.sentence import CORPUS_FORMATS, Sentence, Word
from morph.formats.source import read_chunks, source_name, split_lines
from morph.pipeline.annotator import Annotator, Token
from morph.pipeline.batches import (
    Batch,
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
from morph.pipeline.blocks import blocks
from morph.pipeline.parts import Parts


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

    def batches(self, path: str) -> Iterator[Batch]:
        name, chunks = source_name(path), read_chunks(path, self.encoding)
        if self.source in CORPUS_FORMATS:
            return self._corpus_batches(chunks, name)
        if self.source == "text" and not self.stated and self.field is None:
            chunks = as_prose(chunks, name)
        if self.source == "text" and self.target != "jsonl":
            return blocks(chunks, self.parts.tokenizer, name)
        return record_batches(self._records(chunks, name), self.parts.tokenizer, name)

    @overload
    def __call__(self, batch: str) -> str | list[Sentence]: ...
    @overload
    def __call__(self, batch: Batch) -> Result: ...
    def __call__(self, batch: Batch) -> Result:
        annotator = self.parts.annotator(self.context)
        match batch:
            case str() if self.target == "text":
                lines = "\n".join(annotator.lemma_lines(batch.split("\n")))
                return lines if batch.endswith("\n") or not lines else lines + " "
            case str():
                return self._of_texts([batch], annotator)
            case Records(records):
                return self._of_records(records, annotator)
            case RecordPart():
                return self._of_part(batch, annotator)
            case Sentences(sentences):
                return self._of_sentences(sentences, annotator)
            case TeiPassages():
                return self._of_tei(batch, annotator)
            case VerticalPassages(passages):
                from morph.formats.vertical_in_place import annotated

                label = partial(self._labelled, annotator=annotator)
                return "".join(annotated(passage, label, self.tags) for passage in passages)

    def _records(self, chunks: Iterator[str], name: str) -> Iterator[Record]:
        """`--field` names a key of the input if that starts with a record, else of the output."""
        field, is_text = self._field, self.source == "text"
        undecided = is_text and not self.stated and self.field is not None
        for number, line in split_lines(chunks, name):
            if undecided and line.strip():
                is_text, undecided = not jsonl.is_object(line), False
            if is_text:
                yield record_of(line, field)
            elif line.strip():
                yield jsonl.parse_record(line, field, name, number, self.target == "jsonl")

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

    def _of_texts(self, texts: list[str], annotator: Annotator) -> Result:
        if self.target == "tsv":
            sentences = chain.from_iterable(map(annotator.sentences, texts))
            return "".join(_tsv(forms, annotator.tagger.lemmas(forms)) for forms in sentences)
        return [
            _sentence(tokens, text, self.layout)
            for text in texts
            for tokens in annotator.tokens(text, self.tags)
        ]

    def _of_records(self, records: list[Record], annotator: Annotator) -> Result:
        if self.target == "jsonl":
            return "".join(
                self._json(r, chain(*annotator.tokens(r.text, self.tags))) for r in records
            )
        if self.target == "text":
            return "".join(line + "\n" for line in annotator.lemma_lines(r.text for r in records))
        return self._of_texts([record.text for record in records], annotator)

    def _of_part(self, part: RecordPart, annotator: Annotator) -> Result:
        if self.target == "text":
            return LinePart("", annotator.lemma_lines([part.text])[0], " ", "\n" * part.is_last)
        if self.target != "jsonl":
            return self._of_texts([part.text], annotator)
        tokens = [
            token_fields(token, self.tags, self.layout, part.start)
            for token in chain(*annotator.tokens(part.text, self.tags))
        ]
        return LinePart(part.before, jsonl.listed(tokens), ", ", jsonl.CLOSING * part.is_last)

    def _of_tei(self, batch: TeiPassages, annotator: Annotator) -> Result:
        from morph.formats.tei_in_place import annotated

        def segment(text: str) -> Iterable[list[Token]]:
            return annotator.tokens(text, False)

        if self.target != "tei":
            sentences = [s for passage in batch.passages for s in passage.sentences(segment)]
            return self._of_sentences(sentences, annotator)
        label = partial(self._labelled, annotator=annotator)
        return "".join(annotated(p, segment, label, self.tags, self.nested) for p in batch.passages)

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

    def _of_sentences(self, sentences: list[Sentence], annotator: Annotator) -> Result:
        for sentence in sentences:
            if sentence.words:
                self._labelled(sentence, annotator)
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
        return self._json(record_of(text.removesuffix(" "), self._field), tokens)

    def _json(self, record: Record, tokens: Iterable[Token]) -> str:
        return record.line([token_fields(token, self.tags, self.layout) for token in tokens])


def token_fields(token: Token, tags: bool, layout: str = "v6", offset: int = 0) -> TokenFields:
    """A token as JSON shows it. `offset` is where the token's text starts in a longer one."""
    fields: dict[str, str | int] = {
        "form": token.form,
        "lemma": token.lemma,
        "start": offset + token.start,
        "end": offset + token.end,
    }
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
