"""Building the kernel's tables, by running the definition ahead of time.

The tables are a memo. A word that they lack is asked about when it is met, so they may hold as
much or as little as pays. Words that the definition treats alike share one record, which is worked
out for one of them.
"""

from collections import Counter
from collections.abc import Callable, Iterable
from itertools import product
from typing import NamedTuple

from morph import macedonian as mk
from morph.analyser.guesser import HEAD
from morph.analyser.names import LONGEST_ACRONYM, case_of
from morph.kernel import layout, samples
from morph.kernel.answers import pass_section
from morph.kernel.characters import (
    ALPHABET,
    DIGIT,
    OTHER_LETTER,
    characters_section,
    in_alphabet,
    is_plain,
)
from morph.kernel.endings import Endings
from morph.kernel.listed import Grouped, alike, still_alike, words_in_use
from morph.kernel.packing import packed_automaton
from morph.kernel.passes import COLUMNS, Bundle, labels_by_use, write_pass
from morph.kernel.patterns import PATTERN_ALPHABET, foreign_patterns, head_patterns, made_up
from morph.kernel.pool import Pool, Ref
from morph.kernel.records import PassTerms, RecordWriter
from morph.kernel.samples import SHORT_WORD
from morph.kernel.witness import Witness
from morph.model.records import Weights
from morph.model.sections import pack_sections
from morph.pipeline.definition import Definition
from morph.tagging.features import LEMMA_FEATURES, TAG_FEATURES
from morph.tagging.word_type import MARGIN, NOBODY
from morph.text import kinds, sentences
from morph.text.spelling import LOOK_ALIKES_IN_WORDS

_HEAD = 15  # cells: the empty list, then the fields that c/module.c reads
# A word that may be a respelling is worked out ahead if it or its standard is this common.
# Training, which a user waits for, takes fewer of them.
_COMMON_ZIPF, _COMMON_ZIPF_IN_TRAINING = 2, 5
# A corpus of fewer distinct words is a trial, whose training is not worth slowing by the lexicon.
_TRIAL = 500
_BUNDLES, _BUNDLED_ZIPF = 160, 4  # how many, and how common a word must be to count


class Families(NamedTuple):
    """How lemmas become index terms."""

    term: Callable[[str], str]
    derived: Callable[[str], Iterable[str]]  # from a lemma, the words that may have its term


def kernel_files(definition: Definition, families: Families | None = None) -> dict[str, bytes]:
    """With `families` the tables are thorough, as the shipped ones are: they also cover new words,
    numbers and index terms, which takes a minute."""
    builder = _Builder(definition, for_compounds=bool(families))
    if families:
        builder.choose_bundles()
    if definition.model.counts is None:
        builder.add_lexicon(definition.model.forms.groups())
    else:
        seen = list(definition.model.counts)
        builder.add_each(seen)
        if len(seen) >= _TRIAL:
            builder.add_lexicon(words_in_use(definition.analyser.lexicon))
    if families:
        builder.add_samples()
        builder.add_endings()
        builder.add_patterns()
        builder.add_terms(families)
    return builder.files()


def empty_kernel_files(definition: Definition) -> dict[str, bytes]:
    """The weights alone, for a model that has no tables of this edition."""
    return _Builder(definition).files()


class _Builder:
    def __init__(self, definition: Definition, for_compounds: bool = False) -> None:
        self._definition, self._model = definition, definition.model
        self._pool, self._tag_pool = Pool(layout.LEMMA_POOL, _HEAD), Pool(layout.TAG_POOL, 1)
        self._weights = [Weights(1.0, 1.0, {})] * 2
        if definition.model.files.manifest.get("tagger"):
            self._weights = [self._model.lemma_weights, self._model.tag_weights]
        self._terms = [
            PassTerms(weights.trust, labels_by_use(weights)) for weights in self._weights
        ]
        self._writer = RecordWriter(self._pool, self._tag_pool, self._terms, for_compounds)
        self._automata: dict[str, dict[str, int]] = {name: {} for name in layout.AUTOMATA}
        self._words = self._automata["words"]
        self._ask = self._pool.block(0, 0, 0)  # no record in any letter case
        self._tokens: dict[int, Ref] = {}  # by the fingerprint of a form
        self._edits: dict[str, Ref] = {}  # from a lemma to its term
        self._witness = Witness(definition, self._pool, self._writer)

    def choose_bundles(self) -> None:
        """Those that common words have, alone or with a lemma chosen. It must be the first step."""
        lexicon, use = self._definition.analyser.lexicon, Counter[Bundle]()
        zipf = {key: lexicon.frequency(key) for key, _ in words_in_use(lexicon)}
        zipf = {key: value for key, value in zipf.items() if value >= _BUNDLED_ZIPF}
        zipf |= {key.capitalize(): value - 1 for key, value in zipf.items()}
        for form, value in (zipf | dict.fromkeys(",.(", max(zipf.values(), default=0))).items():
            word = self._definition.type_of(form)
            for view in (word, *(word.with_lemma(rival.lemma) for rival in word.rivals[:1])):
                use[Bundle("own", view.profile.own)] += 10**value
                use[Bundle("near", view.profile.near)] += 10**value
        self._writer.bundles = [bundle for bundle, _ in use.most_common(_BUNDLES)]

    def add_lexicon(self, words: Iterable[Grouped]) -> None:
        lexicon, special = self._definition.analyser.lexicon, self._definition.tokenizer.special
        spellings, conventions = self._model.spellings, self._definition.analyser.conventions
        common = _COMMON_ZIPF_IN_TRAINING if conventions else _COMMON_ZIPF
        for key in spellings or ():
            standard = [one.word(key) for one in spellings.get(key) or ()] if spellings else []
            if len(key) <= SHORT_WORD or max(map(lexicon.frequency, (key, *standard))) >= common:
                self.add_each([key])
            elif in_alphabet(key):
                self._words[in_alphabet(key)] = self._ask
        self.add_each(sorted([*special, *(key + "." for key in special), *mk.QUANTIFIERS]))
        self.add_each(sorted(samples.ENDINGS_AFTER_HYPHEN))
        ordinary: list[Grouped] = []
        for key, group in words:
            if len(key) <= SHORT_WORD or not is_plain(key):
                self.add_each([key])
            elif key not in self._words:
                ordinary.append((key, group))
        of_a_kind = alike(ordinary)
        if conventions:
            of_a_kind = still_alike(of_a_kind, lexicon, conventions)
        for keys in sorted(of_a_kind, key=self._use, reverse=True):
            self._words |= dict.fromkeys(keys, self._witness.in_each_case(keys[0]))
        self.add_tokens(samples.common_signs())

    def add_each(self, keys: Iterable[str]) -> None:
        """The automaton cannot tell a word with a digit or a rare letter from others like it."""
        for key in keys:
            if (spelled := in_alphabet(key)) and spelled not in self._words:
                is_exact = not {DIGIT, OTHER_LETTER} & set(spelled)
                entry = self._witness.in_each_case(key) if is_exact else self._ask
                self._words[spelled] = entry

    def add_tokens(self, forms: Iterable[str]) -> None:
        self._tokens |= {layout.fingerprint(form): self._witness.token(form) for form in forms}

    def add_samples(self) -> None:
        self.add_each(samples.short_words())
        lexicon = self._definition.analyser.lexicon
        for key, _ in words_in_use(lexicon):
            if not in_alphabet(key) and lexicon.frequency(key) >= _COMMON_ZIPF:
                self.add_tokens(dict.fromkeys(samples.as_typed(key)))
        self.add_tokens([*samples.rare_characters(), *samples.ordinals()])
        for key in samples.numbers():
            if key not in self._words:
                self._words[key] = self._witness.in_each_case(key)

    def add_endings(self) -> None:
        endings = Endings(self._model)
        records = {"": 0}
        for word in filter(None, dict.fromkeys(endings.witnesses.values())):
            short = made_up("жж")[:SHORT_WORD] + word[-1]
            records[word] = self._witness.word(word.lower(), case_of(word), short)
        self._automata["endings"] = {key: records[w] for key, w in endings.witnesses.items()}
        self.add_each(endings.odd_words)
        self._automata["prefixes"] = dict.fromkeys(filter(None, self._model.settings.prefixes), 0)
        stand_ins = {typed: letter for typed, letter in mk.STAND_INS.items() if is_plain(typed)}
        self._automata["triggers"] = {
            **{layout.WORD_START + prefix: layout.PREFIX for prefix in kinds.SPLIT_PREFIXES},
            **dict.fromkeys(mk.RESPELLING_SIGNS, layout.STRETCH),
            **{typed: 1 + ALPHABET.index(letter) for typed, letter in stand_ins.items()},
        }

    def add_patterns(self) -> None:
        """A pattern has a token's marks, and a record or what the kernel needs for a compound."""
        assert all(is_plain(key[HEAD]) for key in self._model.endings), "a list takes odd words"
        patterns, block, witness = self._automata["patterns"], self._pool.block, self._witness
        for pattern in foreign_patterns():
            word = made_up(pattern)
            # Only the tokenizer knows whether letters after a digit are a unit, and whether a short
            # word in lower case or with one capital may be an abbreviation.
            marks = 0 if word[0].isdigit() else witness.marks(word, word * word.isupper())
            patterns[pattern] = block(marks, witness.foreign(word), 0, False)
        for pattern in map("".join, product(head_patterns(), ("ж", "Жж", "Ж"))):
            word = made_up(pattern)
            patterns[pattern] = block(witness.marks(word, word), 0, *witness.compound(word))

    def add_terms(self, families: Families) -> None:
        """The table has the lemmas that are not their own terms. Unlisted ones end in a mark."""
        lemmas = self._model.lemmas
        keys = {lemma.lower() for lemma in lemmas if lemma in (lemma.lower(), lemma.capitalize())}
        derived = {word for key in keys for word in families.derived(key)} - keys
        self._edits[""] = 0
        for key in sorted(key for key in keys | derived if is_plain(key.replace("-", ""))):
            term = families.term(key)
            if term != key:
                mark = "" if key in keys else layout.WORD_END
                self._edits[key + mark] = self._writer.edit(key, term)

    def files(self) -> dict[str, bytes]:
        (first, second), bundles = self._terms, self._writer.bundles
        head = (
            write_pass(self._pool, LEMMA_FEATURES, self._weights[0], first.labels, bundles),
            write_pass(self._tag_pool, TAG_FEATURES, self._weights[1], second.labels, bundles),
            self._writer.profile(MARGIN.profile),
            self._writer.profile(NOBODY.profile),
            self._pool.slots(self._tokens),
            self._pool.block(*(LOOK_ALIKES_IN_WORDS.get(point, 0) for point in range(128))),
            self._pool.list([self._pool.string(mark) for mark in kinds.WHOLE_RUN_MARKS]),
            SHORT_WORD,
            LONGEST_ACRONYM,
            kinds.SHORT_BEFORE_DOT,
            kinds.LONGEST_DOTTED,
            len(COLUMNS),
            self._pool.string(sentences.SIGNS),
            self._pool.string(sentences.INITIALS),
        )
        for place, cell in enumerate(head, 1):
            self._pool.cells[place] = cell
        sections = {
            "edition": bytes([layout.EDITION]),
            "first pass": pass_section(first),
            "second pass": pass_section(second),
            "characters": characters_section(),
            "pool": self._pool.cells.tobytes(),
            **{
                name: packed_automaton(keys, PATTERN_ALPHABET if name == "patterns" else ALPHABET)
                for name, keys in self._automata.items()
            },
        }
        return {
            layout.LEMMA_FILE: pack_sections(sections, layout.CACHE_LINE),
            layout.TERM_FILE: pack_sections({"terms": packed_automaton(self._edits, ALPHABET)}),
            layout.TAG_FILE: pack_sections(
                {"pool": self._tag_pool.cells.tobytes()}, layout.CACHE_LINE
            ),
        }

    def _use(self, keys: list[str]) -> int:
        """About how often words of one kind occur. Common kinds are stored close together."""
        return len(keys) << 3 * self._definition.analyser.lexicon.frequency(keys[0])
