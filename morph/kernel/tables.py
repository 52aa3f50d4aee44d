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
from morph.analyser.names import SHORTEST_WITH_ARTICLE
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
from morph.kernel.endings import ending_witnesses
from morph.kernel.packing import packed_automaton
from morph.kernel.passes import COLUMNS, labels_by_use, write_pass
from morph.kernel.patterns import PATTERN_ALPHABET, foreign_patterns, head_patterns, made_up
from morph.kernel.pool import Pool, Ref
from morph.kernel.records import PassTerms, RecordWriter
from morph.kernel.samples import SHORT_WORD
from morph.kernel.witness import COMPOUND_KINDS, Witness
from morph.model.records import Case, Weights
from morph.model.sections import pack_sections
from morph.pipeline.definition import Definition
from morph.tagging.features import LEMMA_FEATURES, TAG_FEATURES
from morph.tagging.word_type import MARGIN, NOBODY
from morph.text import kinds, sentences
from morph.text.spelling import LOOK_ALIKES_IN_WORDS

_HEAD = 14  # cells: the empty list, then the fields that c/module.c reads
# A word that may be a respelling is worked out ahead if it or its standard is this common.
_COMMON_ZIPF = 2
# So many of the commonest kinds of listed word, and of new word, are also worked out as the last
# part of a compound.
_LISTED_LAST_PARTS, _NEW_LAST_PARTS = 2500, 1500


class Families(NamedTuple):
    """How lemmas become index terms."""

    term: Callable[[str], str]
    derived: Callable[[str], Iterable[str]]  # from a lemma, the words that may have its term


def kernel_files(definition: Definition, families: Families | None = None) -> dict[str, bytes]:
    """With `families` the tables are thorough, as the shipped ones are: they also cover new words,
    numbers and index terms, which takes a minute."""
    builder = _Builder(definition)
    if definition.model.counts is None:
        builder.add_lexicon(_LISTED_LAST_PARTS if families else 0)
    else:  # the corpus's conventions may treat any two words differently
        builder.add_each(definition.model.counts)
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
    def __init__(self, definition: Definition) -> None:
        self._definition, self._model = definition, definition.model
        self._pool, self._tag_pool = Pool(layout.LEMMA_POOL, _HEAD), Pool(layout.TAG_POOL, 1)
        self._weights = [Weights(1.0, 1.0, {})] * 2
        if definition.model.files.manifest.get("tagger"):
            self._weights = [self._model.lemma_weights, self._model.tag_weights]
        self._terms = [
            PassTerms(weights.trust, labels_by_use(weights)) for weights in self._weights
        ]
        self._writer = RecordWriter(self._pool, self._terms[0], self._tag_pool, self._terms[1])
        self._automata: dict[str, dict[str, int]] = {name: {} for name in layout.AUTOMATA}
        self._words = self._automata["words"]
        self._ask = self._pool.block(0, 0, 0)  # no record in any letter case
        self._tokens: dict[int, Ref] = {}  # by the fingerprint of a form
        self._edits: dict[str, Ref] = {}  # from a lemma to its term
        self._witness = Witness(definition, self._pool, self._writer)

    def add_lexicon(self, last_parts: int) -> None:
        """Listed words are alike if they have the same listings and last letter, and are both long
        enough for a clear article or both too short."""
        lexicon, special = self._definition.analyser.lexicon, self._definition.tokenizer.special
        spellings = self._model.spellings
        for key in spellings or ():
            standard = [one.word(key) for one in spellings.get(key) or ()] if spellings else []
            if (
                len(key) <= SHORT_WORD
                or max(map(lexicon.frequency, (key, *standard))) >= _COMMON_ZIPF
            ):
                self.add_each([key])
            elif in_alphabet(key):
                self._words[in_alphabet(key)] = self._ask
        self.add_each(sorted([*special, *(key + "." for key in special), *mk.QUANTIFIERS]))
        self.add_each(mk.HYPHENATED_ENDINGS)
        alike: dict[tuple[int, str, bool], list[str]] = {}
        for key, group in lexicon.forms.groups():
            if len(key) <= SHORT_WORD or not is_plain(key):
                self.add_each([key], bool(last_parts and len(key) == SHORT_WORD and is_plain(key)))
            elif key not in self._words:
                kind = group, key[-1], len(key) < SHORTEST_WITH_ARTICLE
                alike.setdefault(kind, []).append(key)
        for rank, keys in enumerate(sorted(alike.values(), key=self._use_as_noun, reverse=True)):
            self._words |= dict.fromkeys(
                keys, self._witness.in_each_case(keys[0], rank < last_parts)
            )
        self.add_tokens(samples.common_signs())

    def add_each(self, keys: Iterable[str], ends_compounds: bool = False) -> None:
        """The automaton cannot tell a word with a digit or a rare letter from others like it."""
        for key in keys:
            if (spelled := in_alphabet(key)) and spelled not in self._words:
                is_exact = not {DIGIT, OTHER_LETTER} & set(spelled)
                entry = self._witness.in_each_case(key, ends_compounds) if is_exact else self._ask
                self._words[spelled] = entry

    def add_tokens(self, forms: Iterable[str]) -> None:
        self._tokens |= {layout.fingerprint(form): self._witness.token(form) for form in forms}

    def add_samples(self) -> None:
        self.add_each(samples.short_words())
        self.add_tokens([*samples.rare_characters(), *samples.ordinals()])
        for key in samples.numbers():
            if key not in self._words:
                self._words[key] = self._witness.in_each_case(key)

    def add_endings(self) -> None:
        witnesses = dict(ending_witnesses(self._model))
        # The shorter an ending, the more words have it.
        use: Counter[str] = Counter()
        for key, word in witnesses.items():
            use[word] += 10**6 // 10 ** len(key.rpartition(layout.WORD_END)[2]) if word else 0
        records = {"": 0}
        for rank, word in enumerate(word for word, _ in use.most_common() if word):
            case, short = Case(word.istitle()), made_up("жж")[:SHORT_WORD] + word[-1]
            records[word] = self._witness.word(word.lower(), case, rank < _NEW_LAST_PARTS, short)
        self._automata["endings"] = {key: records[word] for key, word in witnesses.items()}
        self._automata["prefixes"] = dict.fromkeys(filter(None, self._model.settings.prefixes), 0)
        stand_ins = {typed: letter for typed, letter in mk.STAND_INS.items() if is_plain(typed)}
        self._automata["triggers"] = {
            **{layout.WORD_START + prefix: layout.PREFIX for prefix in kinds.SPLIT_PREFIXES},
            **dict.fromkeys(mk.RESPELLING_SIGNS, layout.STRETCH),
            **{typed: 1 + ALPHABET.index(letter) for typed, letter in stand_ins.items()},
        }

    def add_patterns(self) -> None:
        """A pattern has a token's marks, and a record or the number of a kind of compound."""
        assert all(is_plain(key[HEAD]) for key in self._model.endings), "a list takes odd words"
        patterns, block, witness = self._automata["patterns"], self._pool.block, self._witness
        for pattern in foreign_patterns():
            word = made_up(pattern)
            # Only the tokenizer knows whether letters after a digit are a unit, and whether a short
            # word in lower case or with one capital may be an abbreviation.
            marks = 0 if word[0].isdigit() else witness.marks(word, word * word.isupper())
            patterns[pattern] = block(marks, witness.compound(word, ""), 0)
        for pattern in ("9-ж", "99-ж"):
            patterns[pattern] = block(witness.marks(made_up(pattern)), 0, 0)
        last = made_up("жж")
        known = [witness.compound(head, case.apply(last)) for head, case in COMPOUND_KINDS]
        for pattern, (end, case) in product(
            head_patterns(), [("ж", Case.LOWER), ("Жж", Case.CAPITAL)]
        ):
            head = made_up(pattern)
            record = witness.compound(head, case.apply(last))
            number = known.index(record) + 1 if record in known else 0
            word = head + case.apply(last)
            patterns[pattern + end] = block(witness.marks(word, word), 0, number)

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
        head = (
            write_pass(self._pool, LEMMA_FEATURES, self._weights[0], self._terms[0].labels),
            write_pass(self._tag_pool, TAG_FEATURES, self._weights[1], self._terms[1].labels),
            self._writer.profile(MARGIN),
            self._writer.profile(NOBODY),
            self._pool.slots(self._tokens),
            self._pool.block(*(LOOK_ALIKES_IN_WORDS.get(point, 0) for point in range(128))),
            self._pool.list([self._pool.string(mark) for mark in kinds.WHOLE_RUN_MARKS]),
            SHORT_WORD,
            kinds.SHORT_BEFORE_DOT,
            kinds.LONGEST_DOTTED,
            len(COLUMNS),
            self._pool.string(sentences.SIGNS),
            self._pool.string(sentences.ORDINARY),
        )
        for place, cell in enumerate(head, 1):
            self._pool.cells[place] = cell
        sections = {
            "edition": bytes([layout.EDITION]),
            "first pass": pass_section(self._terms[0]),
            "second pass": pass_section(self._terms[1]),
            "characters": characters_section(),
            "pool": self._pool.cells.tobytes(),
            **{
                name: packed_automaton(keys, PATTERN_ALPHABET if name == "patterns" else ALPHABET)
                for name, keys in self._automata.items()
            },
        }
        return {
            layout.LEMMA_FILE: pack_sections(sections),
            layout.TERM_FILE: pack_sections({"terms": packed_automaton(self._edits, ALPHABET)}),
            layout.TAG_FILE: pack_sections({"pool": self._tag_pool.cells.tobytes()}),
        }

    def _use_as_noun(self, keys: list[str]) -> int:
        """About how often words of one kind occur, if they may be nouns or adjectives."""
        lexicon = self._definition.analyser.lexicon
        is_noun = any(msd[0] in "NA" for msd in lexicon.msds(keys[0]))
        return is_noun * len(keys) << 2 * lexicon.frequency(keys[0])
