"""The definition's answers for one word, as a record that serves all words of its kind."""

from morph.analyser.compounds import inflected_nouns
from morph.kernel import layout
from morph.kernel.pool import Pool, Ref
from morph.kernel.records import RecordWriter
from morph.macedonian import is_tensed
from morph.model.records import Case
from morph.pipeline.definition import Definition
from morph.text import kinds

# Each stands for all compounds with such letter cases: a head, and the case of the last part.
COMPOUND_KINDS = (
    ("џѕ-", Case.LOWER),
    ("Џѕ-", Case.LOWER),
    ("ЏЅ-", Case.LOWER),
    ("Џѕ-", Case.CAPITAL),
)


class Witness:
    def __init__(self, definition: Definition, pool: Pool, writer: RecordWriter) -> None:
        self._definition, self._pool, self._writer = definition, pool, writer

    def in_each_case(self, key: str, ends_compounds: bool = False) -> Ref:
        return self._pool.block(*(self.word(key, case, ends_compounds) for case in Case))

    def word(self, key: str, case: Case, ends_compounds: bool = False, short: str = "") -> Ref:
        """`short` is a word of the same kind that is short enough to be an abbreviation."""
        lexicon, form = self._definition.analyser.lexicon, case.apply(key)
        marks = self.marks(form, case.apply(short))
        if inflected_nouns(key, lexicon):
            marks |= layout.INFLECTS_IN_FRONT
        if any(is_tensed(msd, past=True) for msd in lexicon.msds(key)[:1]):
            marks |= layout.PARTS_FROM_PREFIX
        compounds = 0
        if ends_compounds and case is not Case.CAPITALS:
            compounds = self._pool.block(
                *(self.compound(head, form) if case is its else 0 for head, its in COMPOUND_KINDS)
            )
        fields = self._writer.fields(self._definition.type_of(form), key)
        return self._pool.block(marks, *fields, compounds)

    def compound(self, head: str, last: str) -> Ref:
        """The edits copy the head and change the last part, either of which may be empty."""
        word = self._definition.type_of(head + last)
        return self._pool.block(0, *self._writer.fields(word, last.lower(), head), 0)

    def token(self, form: str) -> Ref:
        """A record for this form alone."""
        fields = self._writer.fields(self._definition.type_of(form))
        return self._pool.block(self.marks(form), *fields, 0)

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
