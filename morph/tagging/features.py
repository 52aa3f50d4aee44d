"""What the default tagger looks at. Saved weights are filed under these names and values.

A weight joins a feature's value to a label of a candidate reading. `words` is a sentence between
margins; those left of position `i` are already narrowed to what was chosen for them.
"""

from collections.abc import Sequence
from functools import cache

from morph.analyser.reading import KNOWN, Reading
from morph.tagging.facets import facets
from morph.tagging.weights import Value
from morph.tagging.word import Word

_REACH = 7

LEMMA_FEATURES = (
    "word",
    "own",
    "left word",
    "right word",
    "left",
    "right",
    "far left",
    "far right",
    "shapes",
    "around",
    "two left",
    "two right",
    "governor",
    "head",
    "verb",
)
TAG_FEATURES = (
    *LEMMA_FEATURES,
    "lemma",
    "ending",
    "long ending",
    "start",
    "left tag",
    "right tag",
    "left pair",
    "right pair",
    "far left word",
    "far right word",
    "tense before",
    "tense after",
    "trigger",
    "verbs",
)


def lemma_labels(reading: Reading) -> tuple[str, ...]:
    """Never the lemma itself, so that words that inflect alike can share their labels."""
    return _labels(reading[1], reading[2])


@cache
def _labels(tag: str, source: str) -> tuple[str, ...]:
    parts = facets(tag)
    guess = () if source in KNOWN else (f"?{source}/{parts.kind}",)
    return parts.category, parts.kind, parts.concord, parts.article, *guess


def tag_labels(reading: Reading) -> tuple[str, ...]:
    lemma, tag, _, _ = reading
    parts = facets(tag)
    return *lemma_labels(reading), f"{lemma}/{parts.category}", f"#{tag}", *parts.details


def lemma_values(words: Sequence[Word], i: int) -> tuple[Value, ...]:
    left, word, right = words[i - 1], words[i], words[i + 1]
    before, own, after = left.profile, word.profile, right.profile
    far_before, far_after = words[i - 2].profile, words[i + 2].profile
    # What stands to the left once adverbs and particles are passed over, then the clause's verb.
    j, first, governor = i - 1, i - _REACH, before
    while governor.is_modifier and j > first:
        j -= 1
        governor = words[j].profile
    verb = governor
    while not verb.ends_search and j > first:
        j -= 1
        verb = words[j].profile
    # What stands to the right once the words that may go with a noun are passed over.
    j, head = i + 1, after
    while head.is_attribute and j < i + _REACH:
        j += 1
        head = words[j].profile
    return (
        word.key,
        own.own,
        left.key,
        right.key,
        before.near,
        after.near,
        far_before.far,
        far_after.far,
        (before.shape, own.shape, after.shape),
        (governor.kind, after.classes),
        (far_before.classes, before.classes),
        (after.classes, far_after.classes),
        governor.kind,
        head.concord,
        verb.kind,
    )


def tag_values(words: Sequence[Word], i: int) -> tuple[Value, ...]:
    left, word, right = words[i - 1 : i + 2]
    key = word.key
    if word.profile.classes == "V" and left.profile.is_clitic:
        # Clitics cling to their verb; what decides its tense stands before them: ќе ми ја врати.
        j = i - 1
        while words[j - 1].profile.is_clitic:
            j -= 1
        further = words[max(j - 20, 0) : j]
        words, i = [*further, *words[i : i + 12]], len(further)
    before, after = words[i - 1 : max(i - 20, 0) : -1], words[i + 1 : i + 12]
    verb_near = [
        next((w.profile.kind[0] for w in side[:_REACH] if w.profile.ends_search), "")
        for side in (before, after)
    ]
    return (
        *lemma_values(words, i),
        word.lemma,
        key[-3:],
        key[-4:],
        key[:2],
        left.profile.tag,
        right.profile.tag,
        (left.key, key),
        (key, right.key),
        words[i - 2].key,
        words[i + 2].key,
        next((w.profile.kind for w in before if w.profile.kind[0] == "V"), ""),
        next((w.profile.kind for w in after if w.profile.kind[0] == "V"), ""),
        next((w.key for w in before if w.profile.kind[0] != "P"), ""),
        tuple(verb_near),
    )
