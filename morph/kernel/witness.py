"""The definition's answers for one word, as a record that serves all words of its kind."""

from morph.analyser.compounds import as_compound, inflected_nouns
from morph.analyser.reading import COMPOUND, RESPELLED, RULE, Reading
from morph.kernel import layout
from morph.kernel.listed import USUAL_CASES
from morph.kernel.pool import Pool, Ref
from morph.kernel.records import RecordWriter
from morph.kernel.samples import ENDINGS_AFTER_HYPHEN
from morph.macedonian import is_tensed
from morph.model.records import Case
from morph.pipeline.definition import Definition
from morph.tagging.profile import WORD_SHAPES, shape_of
from morph.text import kinds


class Witness:
    def __init__(self, definition: Definition, pool: Pool, writer: RecordWriter) -> None:
        self._definition, self._pool, self._writer = definition, pool, writer
        self._cases = USUAL_CASES if definition.analyser.conventions else tuple(Case)

    def in_each_case(self, key: str) -> Ref:
        return self._pool.block(*(self.word(key, c) if c in self._cases else 0 for c in Case))

    def word(self, key: str, case: Case, short: str = "") -> Ref:
        """`short` is a word of the same kind that is short enough to be an abbreviation."""
        lexicon, form = self._definition.analyser.lexicon, case.apply(key)
        word, marks = self._definition.type_of(form), self.marks(form, case.apply(short))
        if inflected_nouns(key, lexicon):
            marks |= layout.INFLECTS_IN_FRONT
        if any(is_tensed(msd, past=True) for msd in lexicon.msds(key)[:1]):
            marks |= layout.PARTS_FROM_PREFIX
        is_respelled = any(reading.source == RESPELLED for reading in word.readings)
        if self._writer.for_compounds and not is_respelled and key not in ENDINGS_AFTER_HYPHEN:
            marks |= layout.ENDS_COMPOUNDS
        return self._pool.block(marks, *self._writer.fields(word, key))

    def foreign(self, form: str) -> Ref:
        """The edits copy all of the word, as its head."""
        return self._pool.block(0, *self._writer.fields(self._definition.type_of(form), "", form))

    def compound(self, form: str) -> tuple[int, bool]:
        """One more than the number of its shape, or 0 if it is not read as a compound; and whether
        its first part keeps its capitals in every lemma."""
        word = self._definition.type_of(form)
        if word.readings[0].source != COMPOUND or word.key != form.lower():
            return 0, False
        (common,) = as_compound(form, lambda last: [Reading(last.lower(), "", RULE, 1.0)])
        return 1 + WORD_SHAPES.index(shape_of(form)), common.lemma != word.key

    def token(self, form: str) -> Ref:
        """A record for this form alone."""
        fields = self._writer.fields(self._definition.type_of(form))
        return self._pool.block(self.marks(form), *fields)

    def marks(self, form: str, short: str = "") -> int:
        """Its kind if it is one token, whether it keeps that before a dot, and the kind that the
        short word has before one."""
        pieces = self._definition.tokenizer.pieces
        alone = pieces(form)
        marks = ord(alone[0].kind) if len(alone) == 1 else 0
        if pieces(form + ".") == [*alone, (".", len(form), kinds.DOT)]:
            marks |= layout.STANDS_BEFORE_DOT
        if short and len(dotted := pieces(short + ".")) == 2:
            marks |= ord(dotted[0].kind) << layout.SHORT_KIND_SHIFT
        return marks
