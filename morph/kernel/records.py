"""A form's record: all that the definition says of it out of context, as blocks for the kernel.

| block | cells |
| --- | --- |
| record | marks, list of views, list of rivals, list of each view's choices |
| view | edits for the key and the lemma, profile |
| rival | prior and list of labels, the same in a compound, number of the view that it leads to |
| choice | prior and tag, the same in a compound, the profile that it leads to, score (a double) |
| tag | MSD, source, list of labels, fingerprint of what follows the lemma in its label |
| edit | letters cut from each end, case of the rest, prefix, suffix, whether the head is lowered |
| profile | roles as bits, number of its shape, then for each column a fingerprint or a list |

The first view is the word as it stands, and each other is the word once a lemma has been chosen.
A word's *head* is a start that an edit copies, such as the first part of a compound.

A compound uses the record of its last part. Only its shape may differ, so the profiles that the
same tags have in each of WORD_SHAPES stand side by side.
"""

import struct
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from morph.analyser.reading import COMPOUND, Reading
from morph.kernel.layout import LONGEST_WORD, fingerprint
from morph.kernel.passes import COLUMNS, Bundle, role_bits
from morph.kernel.pool import Pool, Ref, halves, unsigned
from morph.model.records import Case
from morph.rules.edits import any_edit
from morph.tagging.context import Seen, profile_reader
from morph.tagging.features import labels_in_first_pass, lexeme_label, tag_labels
from morph.tagging.profile import WORD_SHAPES, Profile, profile_of
from morph.tagging.scoring import Trust, prior
from morph.tagging.word_type import WordType

_DOUBLE, _TWO_CELLS = struct.Struct("<d"), struct.Struct("<2I")
_READERS = [(name, profile_reader(name, letters)) for name, letters in COLUMNS]
_fingerprint = lru_cache(maxsize=4096)(fingerprint)
PriorAnd = tuple[int, Ref]  # a reading's prior, and where its labels are


class PassTerms(NamedTuple):
    """What a record needs to know of one pass's weights."""

    trust: Trust
    labels: Mapping[str, int]

    def numbers(self, labels: Sequence[str]) -> list[int]:
        return [self.labels[label] for label in labels if label in self.labels]


class RecordWriter:
    """Without a pool for tags, the records serve to lemmatize only. Without `for_compounds`, they
    cannot serve as the last part of a compound."""

    def __init__(
        self,
        pool: Pool,
        tag_pool: Pool | None,
        terms: Sequence[PassTerms],
        for_compounds: bool = False,
    ) -> None:
        self._pool, self._tag_pool, self.for_compounds = pool, tag_pool, for_compounds
        self._first, self._second = terms
        self.bundles: list[Bundle] = []  # for which the passes are to have a row
        self._profiles: dict[Profile, Ref] = {}
        self._columns: dict[tuple[str, Seen], tuple[int, int]] = {}
        self._labels: dict[tuple[str, str], Ref] = {}
        self._tags: dict[tuple[str, str], Ref] = {}

    def fields(self, word: WordType, key: str = "", head: str = "") -> tuple[Ref, Ref, Ref]:
        """A record's views, rivals and choices.

        If the word is given as its `head` and `key`, lemmas are written as edits of those, to serve
        all words of its kind.
        """
        lemmas = list(dict.fromkeys([rival.lemma for rival in word.rivals]))
        views = [word, *map(word.with_lemma, lemmas)]
        edits = {
            text: self.edit(key, text, head)
            for text in dict.fromkeys([word.key, word.lemma, *lemmas])
        }
        cells: list[int] = []
        for view in views:
            cells += edits[view.key], edits[view.lemma], self.profile(view.profile)
        rivals: list[int] = []
        for rival in word.rivals:
            rivals += *self._twice(self._as_rival, rival), 1 + lemmas.index(rival.lemma)
        pool = self._tag_pool
        choices = pool.list([self._choices(pool, view) for view in views]) if pool else 0
        return self._pool.list(cells, 3), self._pool.list(rivals, 5), choices

    def edit(self, key: str, result: str, head: str = "") -> Ref:
        """The first part of a compound keeps its capitals before a lemma that has one."""
        lowers_head = result.startswith(head.lower()) if head else not result[:1].isupper()
        assert lowers_head or result.startswith(head)
        front, back, case, prefix, suffix = edit_between(key, result[len(head) :])
        pool = self._pool
        return pool.block(front, back, case, pool.string(prefix), pool.string(suffix), lowers_head)

    def profile(self, profile: Profile) -> Ref:
        if (ref := self._profiles.get(profile)) is None:
            family, place = [profile], 0
            if self.for_compounds and profile.shape in WORD_SHAPES:
                family = [profile_of(shape, profile.tags) for shape in WORD_SHAPES]
                place = family.index(profile)
            cells: list[int] = []
            for number, one in enumerate(family):
                cells += role_bits(one.roles), number
                for name, read in _READERS:
                    trait = name, read(one)
                    cells += self._columns.get(trait) or self._column(*trait)
            ref = self._pool.block(*cells) + place * len(cells) // len(family)
            self._profiles[profile] = ref
        return ref

    def _twice(self, cells_of: Callable[[Reading], PriorAnd], reading: Reading) -> tuple[int, ...]:
        """The reading's cells in a word of its own, and then in a compound."""
        if not self.for_compounds:
            return *cells_of(reading), 0, 0
        return *cells_of(reading), *cells_of(reading._replace(source=COMPOUND))

    def _column(self, name: str, trait: Seen) -> tuple[int, int]:
        if isinstance(trait, str):
            cells = halves(_fingerprint(trait))
        else:
            bundle = Bundle(name, trait)
            values = [bundle.as_one_value] if bundle in self.bundles else trait
            cells = self._pool.list([x for one in values for x in halves(_fingerprint(one))], 2), 0
        self._columns[name, trait] = cells
        return cells

    def _as_rival(self, reading: Reading) -> PriorAnd:
        kind = reading.msd, reading.source
        if kind not in self._labels:
            self._labels[kind] = self._pool.list(self._first.numbers(labels_in_first_pass(reading)))
        return unsigned(prior(reading, self._first.trust)), self._labels[kind]

    def _choices(self, pool: Pool, word: WordType) -> Ref:
        rivals = word.tag_rivals()
        is_open = len(rivals) > 1

        def as_choice(reading: Reading) -> PriorAnd:
            score = prior(reading, self._second.trust) if is_open else 0
            return unsigned(score), self._tag(pool, reading)

        cells: list[int] = []
        for rival in rivals:
            cells += (
                *self._twice(as_choice, rival),
                self.profile(word.with_tag(rival.msd).profile) if is_open else 0,
                *_TWO_CELLS.unpack(_DOUBLE.pack(rival.score)),
            )
        return pool.list(cells, 7)

    def _tag(self, pool: Pool, reading: Reading) -> Ref:
        kind = reading.msd, reading.source
        if kind not in self._tags:
            self._tags[kind] = pool.block(
                *map(pool.string, kind),
                pool.list(self._second.numbers(tag_labels(*kind))),
                *halves(fingerprint(lexeme_label(reading._replace(lemma="")))),
            )
        return self._tags[kind]


def edit_between(key: str, result: str) -> tuple[int, int, Case, str, str]:
    """How many letters to cut from each end of the key, the case of the rest, and what to add."""
    if key and len(result.lower()) == len(result):
        cut_front, prefix, cut_back, suffix = map(len, any_edit(key, result.lower()))
        end = len(result) - suffix
        if kept := result[prefix:end]:
            # One capital may be the first of several, as the whole result shows.
            for case in reversed(Case) if result[1:].isupper() else Case:
                if case.apply(kept.lower()) == kept:
                    return cut_front, cut_back, case, result[:prefix], result[end:]
    return 0, LONGEST_WORD, Case.LOWER, "", result
