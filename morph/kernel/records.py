"""A form's record: all that the definition says of it out of context, as blocks for the kernel.

| block | cells |
| --- | --- |
| record | marks, list of views, list of rivals, each view's choices, records as a last part |
| view | edits for the key and the lemma, profile |
| rival | prior, list of labels, number of the view that it leads to |
| choice | prior, tag, the profile that it leads to, score (a double) |
| tag | MSD, source, list of labels, fingerprint of what follows the lemma in its label |
| edit | letters cut from each end, case of the rest, prefix, suffix, whether the head is lowered |
| profile | roles as bits, then for each column a fingerprint, or a list of them and a spare cell |

The first view is the word as it stands, and each other is the word once a lemma has been chosen.
A word's *head* is a start that an edit copies, such as the first part of a compound.
"""

import struct
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from morph.analyser.reading import Reading
from morph.kernel.layout import LONGEST_WORD, fingerprint
from morph.kernel.passes import COLUMNS, role_bits
from morph.kernel.pool import Pool, Ref, halves, unsigned
from morph.model.records import Case, Listing
from morph.tagging.context import reader
from morph.tagging.features import labels_in_first_pass, lexeme_label, tag_labels
from morph.tagging.profile import Profile
from morph.tagging.scoring import Trust, prior
from morph.tagging.word_type import WordType

_DOUBLE, _TWO_CELLS = struct.Struct("<d"), struct.Struct("<2I")
_READERS = [reader(*column) for column in COLUMNS]


class PassTerms(NamedTuple):
    """What a record needs to know of one pass's weights."""

    trust: Trust
    labels: Mapping[str, int]

    def numbers(self, labels: Sequence[str]) -> list[int]:
        return [self.labels[label] for label in labels if label in self.labels]


class RecordWriter:
    """Without a pool for tags, the records serve to lemmatize only."""

    def __init__(
        self, pool: Pool, first: PassTerms, tag_pool: Pool | None, second: PassTerms
    ) -> None:
        self._pool, self._first, self._tag_pool, self._second = pool, first, tag_pool, second
        self._profiles: dict[Profile, Ref] = {}
        self._columns: dict[str | tuple[str, ...], tuple[int, int]] = {}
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
        cells = [
            x for view in views for x in (edits[view.key], edits[view.lemma], self.profile(view))
        ]
        rivals: list[int] = []
        for rival in word.rivals:
            score = unsigned(prior(rival, self._first.trust))
            rivals += score, self._first_labels(rival), 1 + lemmas.index(rival.lemma)
        pool = self._tag_pool
        choices = pool.list([self._choices(pool, view) for view in views]) if pool else 0
        return self._pool.list(cells, 3), self._pool.list(rivals, 3), choices

    def edit(self, key: str, result: str, head: str = "") -> Ref:
        is_lowered = result.startswith(head.lower())
        assert is_lowered or result.startswith(head)
        result = result[len(head) :]
        front, back, case, prefix, suffix = 0, LONGEST_WORD, Case.LOWER, "", result
        if key:
            edit, case, _, _ = Listing.between(key, result, "")
            if len(edit.prefix + edit.suffix) < len(key):
                front, back = len(edit.prefix), len(edit.suffix)
                prefix, suffix = case.apply(edit.new_prefix), edit.new_suffix
                suffix = suffix.upper() if case is Case.CAPITALS else suffix
                case = Case.LOWER if prefix and case is Case.CAPITAL else case
        pool = self._pool
        return pool.block(front, back, case, pool.string(prefix), pool.string(suffix), is_lowered)

    def profile(self, word: WordType) -> Ref:
        if (ref := self._profiles.get(word.profile)) is None:
            columns = [cell for read in _READERS for cell in self._column(read(word))]
            ref = self._pool.block(role_bits(word.profile.roles), *columns)
            self._profiles[word.profile] = ref
        return ref

    def _column(self, trait: str | tuple[str, ...]) -> tuple[int, int]:
        if trait not in self._columns:
            if isinstance(trait, str):
                self._columns[trait] = halves(fingerprint(trait))
            else:
                cells = [half for value in trait for half in self._column(value)]
                self._columns[trait] = self._pool.list(cells, 2), 0
        return self._columns[trait]

    def _first_labels(self, reading: Reading) -> Ref:
        kind = reading.msd, reading.source
        if kind not in self._labels:
            self._labels[kind] = self._pool.list(self._first.numbers(labels_in_first_pass(reading)))
        return self._labels[kind]

    def _choices(self, pool: Pool, word: WordType) -> Ref:
        rivals = word.tag_rivals()
        cells: list[int] = []
        for rival in rivals:
            is_open = len(rivals) > 1
            cells += (
                unsigned(prior(rival, self._second.trust)) if is_open else 0,
                self._tag(pool, rival),
                self.profile(word.with_tag(rival.msd)) if is_open else 0,
                *_TWO_CELLS.unpack(_DOUBLE.pack(rival.score)),
            )
        return pool.list(cells, 5)

    def _tag(self, pool: Pool, reading: Reading) -> Ref:
        kind = reading.msd, reading.source
        if kind not in self._tags:
            self._tags[kind] = pool.block(
                *map(pool.string, kind),
                pool.list(self._second.numbers(tag_labels(*kind))),
                *halves(fingerprint(lexeme_label(reading._replace(lemma="")))),
            )
        return self._tags[kind]
