"""Which sentences of a translation go with which of the target text."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from math import log
from typing import NamedTuple

from morph.errors import InputError
from morph.formats.sentence import Sentence


class Text(NamedTuple):
    source: str  # its file, for messages
    sentences: Sequence[Sentence]
    # Ids that stand for several sentences, such as a list item's, and the ids of those.
    groups: Mapping[str, Sequence[str]] = {}


class SentencePair(NamedTuple):
    """Places in the two lists of sentences. Several on a side are aligned as one."""

    target: tuple[int, ...]
    translation: tuple[int, ...]


def pair_by_order(target: Text, translation: Text) -> list[SentencePair]:
    ours, theirs = target.sentences, translation.sentences
    advice = "pair them with --links"
    if (n := _first_other_id(ours, theirs)) is not None:
        raise InputError(
            translation.source,
            theirs[n].line,
            f"sentence {n + 1} is {theirs[n].id}, but at {target.source}:{ours[n].line} "
            f"it is {ours[n].id}; {advice}",
        )
    if len(ours) != len(theirs):
        longer, shorter = sorted([target, translation], key=lambda text: -len(text.sentences))
        n = _likely_gap(longer.sentences, shorter.sentences)
        raise InputError(
            longer.source,
            longer.sentences[n].line,
            f"this file has {len(longer.sentences)} sentences and {shorter.source} has "
            f"{len(shorter.sentences)}; by their lengths, sentence {n + 1} is the first "
            f"without a partner; {advice}",
        )
    return [SentencePair((n,), (n,)) for n in range(len(ours))]


def _first_other_id(ours: Sequence[Sentence], theirs: Sequence[Sentence]) -> int | None:
    """The first sentence whose id the other file has at another place.

    Files that are merely numbered from different starts do not count as sharing their ids.
    """
    our_ids, their_ids = ({s.id for s in text if s.id} for text in (ours, theirs))
    ids = [(a.id, b.id) for a, b in zip(ours, theirs, strict=False)]
    if our_ids != their_ids and not any(a and a == b for a, b in ids):
        return None
    moved = (n for n, (a, b) in enumerate(ids) if a != b and (a in their_ids or b in our_ids))
    return next(moved, None)


def _likely_gap(longer: Sequence[Sentence], shorter: Sequence[Sentence]) -> int:
    """Where lengths fit best if sentences pair from the start up to it, and from the end after."""

    def misfit(a: Sentence, b: Sentence) -> float:
        return abs(log(len("".join(a.forms)) + 1) - log(len("".join(b.forms)) + 1))

    surplus = len(longer) - len(shorter)
    gains = (misfit(longer[n], s) - misfit(longer[n + surplus], s) for n, s in enumerate(shorter))
    costs = list(accumulate(gains, initial=0.0))
    return min(reversed(range(len(costs))), key=costs.__getitem__)
