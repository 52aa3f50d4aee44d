"""Building the kernel's tables, by running the definition ahead of time.

The tables are a memo. A word that they lack is asked about when it is met, so they may hold as
much or as little as pays. Words that the definition treats alike share one record, which is worked
out for one of them.
"""

import string
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from morph import macedonian as mk
from morph.kernel import layout
from morph.kernel.answers import pass_section
from morph.kernel.characters import ALPHABET, DIGIT, LATIN, MACEDONIAN, characters_section, is_plain
from morph.kernel.endings import ending_witnesses
from morph.kernel.passes import write_pass
from morph.kernel.pool import Pool, Ref
from morph.kernel.records import PassTerms, RecordWriter
from morph.model.automaton import build_automaton
from morph.model.records import Case, Weights
from morph.model.sections import pack_sections
from morph.pipeline.definition import Definition
from morph.tagging.features import LEMMA_FEATURES, TAG_FEATURES
from morph.tagging.word_type import MARGIN, NOBODY
from morph.text import kinds

_HEAD = 10  # cells: the empty list, then the fields that c/module.c reads
# Up to this length a word is worked out for itself, and not with others of its kind.
SHORT_WORD = 3
# A word that may be a respelling is worked out ahead if it or its standard is this common.
_COMMON_ZIPF = 3
_SIGNS = dict.fromkeys([*kinds.SIGN_KINDS, *kinds.CUTTING, *"°−"])


class Families(NamedTuple):
    """How lemmas become index terms."""

    term: Callable[[str], str]
    endings: Sequence[str]  # an unlisted lemma with none of these is its own term


def kernel_files(definition: Definition, families: Families | None = None) -> dict[str, bytes]:
    """With `families` the tables are thorough, as the shipped ones are: they also cover new words,
    numbers and index terms, which takes a minute."""
    builder = _Builder(definition)
    if definition.model.counts is None:
        builder.add_lexicon()
    else:  # the corpus's conventions may treat any two words differently
        builder.add_each(list(definition.model.counts))
    if families:
        builder.add_unlisted()
        builder.add_terms(families)
    return builder.files()


def empty_kernel_files(definition: Definition) -> dict[str, bytes]:
    """The weights alone, for a model that has no tables of this edition."""
    return _Builder(definition).files()


class _Builder:
    def __init__(self, definition: Definition) -> None:
        self._definition, self._model = definition, definition.model
        self._pool, self._tag_pool = Pool(layout.LEMMA_POOL, _HEAD), Pool(layout.TAG_POOL, 1)
        self._weights = [Weights(1.0, 1.0, {})] * 2
        if definition.model.files.manifest.get("tagger"):
            self._weights = [self._model.lemma_weights, self._model.tag_weights]
        self._terms = [PassTerms(weights.trust, weights.labels) for weights in self._weights]
        self._writer = RecordWriter(self._pool, self._terms[0], self._tag_pool, self._terms[1])
        self._automata: dict[str, dict[str, int]] = {name: {} for name in layout.AUTOMATA}
        self._words = self._automata["words"]
        self._ask = self._pool.block(0, 0, 0)  # no record in any letter case
        self._signs: list[int] = []

    def add_lexicon(self) -> None:
        """Listed words are alike if they have the same listings and last letter."""
        lexicon, special = self._definition.analyser.lexicon, self._definition.tokenizer.special
        spellings = self._model.spellings
        for key in filter(is_plain, spellings or ()):
            standard = [one.word(key) for one in spellings.get(key) or ()] if spellings else []
            frequency = max(map(lexicon.frequency, (key, *standard)))
            is_common = len(key) <= SHORT_WORD or frequency >= _COMMON_ZIPF
            self._words[key] = self._in_each_case(key) if is_common else self._ask
        self.add_each([*special, *mk.QUANTIFIERS])
        alike: dict[tuple[int, str], Ref] = {}
        for key, group in lexicon.forms.groups():
            if key in self._words or not is_plain(key):
                continue
            if len(key) <= SHORT_WORD or key.isascii():
                self._words[key] = self._in_each_case(key)
                continue
            if (kind := (group, key[-1])) not in alike:
                alike[kind] = self._in_each_case(key)
            self._words[key] = alike[kind]
        for sign in _SIGNS:
            self._signs += ord(sign), self._record(sign, "")

    def add_each(self, keys: Sequence[str]) -> None:
        self._words |= {key: self._in_each_case(key) for key in keys if is_plain(key)}

    def add_unlisted(self) -> None:
        short = [*_strings(MACEDONIAN, SHORT_WORD), *_strings(LATIN, SHORT_WORD)]
        self.add_each([key for key in short if key not in self._words])
        if not any(map(self._model.forms.has_prefix, string.digits)):
            self._words |= {key: self._in_each_case(key) for key in dict.fromkeys(_numbers())}
        records: dict[str, Ref] = {"": 0}
        for key, witness in ending_witnesses(self._model):
            if witness not in records:
                records[witness] = self._record(witness, witness.lower())
            self._automata["endings"][key] = records[witness]
        self._automata["prefixes"] = dict.fromkeys(filter(None, self._model.settings.prefixes), 0)
        self._automata["triggers"] = {
            **{layout.WORD_START + prefix: layout.ASK_PIECES for prefix in kinds.SPLIT_PREFIXES},
            **dict.fromkeys(mk.RESPELLING_SIGNS, layout.ASK_RECORD),
        }

    def add_terms(self, families: Families) -> None:
        self._automata["terms"] = {layout.WORD_END + ending[::-1]: 0 for ending in families.endings}
        for lemma in self._model.lemmas:
            if is_plain(key := lemma.lower()) and lemma in (key, key.capitalize()):
                self._automata["terms"][key] = self._writer.edit(key, families.term(key))

    def files(self) -> dict[str, bytes]:
        head = (
            write_pass(self._pool, LEMMA_FEATURES, self._weights[0]),
            write_pass(self._tag_pool, TAG_FEATURES, self._weights[1]),
            self._writer.profile(MARGIN),
            self._writer.profile(NOBODY),
            self._pool.list(self._signs, 2),
            self._pool.list([self._pool.string(mark) for mark in kinds.WHOLE_RUN_MARKS]),
            SHORT_WORD,
            kinds.SHORT_BEFORE_DOT,
            kinds.LONGEST_DOTTED,
        )
        for place, cell in enumerate(head, 1):
            self._pool.cells[place] = cell
        sections = {
            "edition": bytes([layout.EDITION]),
            "first pass": pass_section(self._terms[0]),
            "second pass": pass_section(self._terms[1]),
            "characters": characters_section(),
            "pool": self._pool.cells.tobytes(),
            **{name: build_automaton(keys, ALPHABET) for name, keys in self._automata.items()},
        }
        return {
            layout.LEMMA_FILE: pack_sections(sections),
            layout.TAG_FILE: pack_sections({"pool": self._tag_pool.cells.tobytes()}),
        }

    def _in_each_case(self, key: str) -> Ref:
        return self._pool.block(*(self._record(case.apply(key), key) for case in Case))

    def _record(self, form: str, key: str) -> Ref:
        pieces = self._definition.tokenizer.pieces
        alone = pieces(form)
        kind = ord(alone[0].kind) if len(alone) == 1 else 0
        flags = layout.STANDS_BEFORE_DOT * (
            pieces(form + ".") == [*alone, (".", len(form), kinds.DOT)]
        )
        fields = self._writer.fields(self._definition.type_of(form), key)
        return self._pool.block(kind | flags, *fields)


def _strings(letters: str, longest: int) -> Iterator[str]:
    for length in range(1, longest + 1):
        yield from map("".join, product(letters, repeat=length))


def _numbers() -> Iterator[str]:
    """The usual shapes of numbers, and of ordinals with their dot."""
    for first, second, third in product(range(1, 13), range(13), range(5)):
        for sign, other in product(kinds.IN_NUMBERS, repeat=2):
            groups = [DIGIT * first, sign + DIGIT * second, other + DIGIT * third]
            yield "".join(groups[: 3 if second and third else 2 if second else 1])
    for first, thousands, sign in product(range(1, 4), range(3, 6), ".,"):
        yield DIGIT * first + (sign + DIGIT * 3) * thousands
    yield from (DIGIT * length + "." for length in range(1, 5))
