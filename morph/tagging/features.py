"""What the default tagger looks at. Saved weights are named after these strings.

A weight joins a feature of the context to a label of a candidate reading. `words` is a sentence
between margins; those left of position `i` are already narrowed to what was chosen for them.
"""

from collections.abc import Sequence

from morph.analyser.reading import KNOWN, Reading
from morph.tagging.facets import facets
from morph.tagging.weights import Feature
from morph.tagging.word import Profile, Undecided, Word

_MODIFIERS = frozenset({"R", "Q", "QR"})
_ATTRIBUTES = frozenset({"A", "AR", "R", "M", "AM"})
_CLAUSE_ENDS = frozenset({"|", "Z", "C"})
_REACH = 7


def lemma_labels(reading: Reading) -> tuple[str, ...]:
    lemma, tag, source, _ = reading
    parts = facets(tag)
    identity = f"{lemma}/{parts.category}" if source in KNOWN else f"?{source}/{parts.kind}"
    return parts.category, parts.kind, parts.concord, identity


def tag_labels(reading: Reading) -> tuple[str, ...]:
    parts = facets(reading[1])
    return *lemma_labels(reading), f"#{reading[1]}", *parts.details


def lemma_features(words: Sequence[Word], i: int, word: Undecided) -> list[Feature]:
    far_left, left, _, right, far_right = words[i - 2 : i + 3]
    before, own, after = left.profile, word.profile, right.profile
    start = "^" if before.classes in "|Z" and left.key != "," else "_"
    previous, following = _skip(words, i, -1, _MODIFIERS), _skip(words, i, 1, _MODIFIERS)
    verb_before, verb_after = _verb(words, i, -1), _verb(words, i, 1)
    return [
        word.own,
        f"shape {start}{own.shape}",
        f"shapes {start}{before.shape}{own.shape}{after.shape}",
        f"<w {left.key}",
        f">w {right.key}",
        f"<<w {far_left.key}",
        f"<> {before.classes} {after.classes}",
        f"<<< {far_left.profile.classes} {before.classes}",
        f">>> {after.classes} {far_right.profile.classes}",
        f"<k>c {previous.kind} {after.classes}",
        f"<skip {previous.kind}",
        f">skip {following.classes}",
        f">head {_skip(words, i, 1, _ATTRIBUTES).concord}",
        f"<verb {verb_before}",
        f"verbs {verb_before[:1]} {verb_after[:1]}",
        before.left,
        after.right,
        far_left.profile.far_left,
        far_right.profile.far_right,
    ]


def tag_features(words: Sequence[Word], i: int, word: Undecided) -> list[Feature]:
    left, _, right = words[i - 1 : i + 2]
    tense = next((w.profile.kind for w in _left_of(words, i) if w.profile.classes == "V"), "")
    later = next((w.profile.kind for w in words[i + 1 : i + 12] if w.profile.classes == "V"), "")
    trigger = next((w.key for w in _left_of(words, i) if w.profile.classes != "P"), "")
    return [
        *lemma_features(words, i, word),
        f"lemma {word.lemma}",
        f"s1 {word.key[-1:]}",
        f"s4 {word.key[-4:]}",
        f"p2 {word.key[:2]}",
        f"<t {left.profile.tag}",
        f">t {right.profile.tag}",
        f"<w w {left.key} {word.key}",
        f"w >w {word.key} {right.key}",
        f">>w {words[i + 2].key}",
        f"<tense {tense}",
        f">tense {later}",
        f"<trigger {trigger}",
    ]


def _left_of(words: Sequence[Word], i: int) -> Sequence[Word]:
    return words[i - 1 : max(i - 20, 0) : -1]


def _skip(words: Sequence[Word], i: int, step: int, classes: frozenset[str]) -> Profile:
    """The nearest word on one side that is of none of these classes."""
    for j in range(i + step, i + step * _REACH, step):
        if words[j].profile.classes not in classes:
            break
    return words[j].profile


def _verb(words: Sequence[Word], i: int, step: int) -> str:
    """The kind of the nearest verb on one side within the clause, if there is one."""
    for j in range(i + step, i + step * _REACH, step):
        profile = words[j].profile
        if profile.kind[0] == "V":
            return profile.kind
        if profile.classes in _CLAUSE_ENDS:
            break
    return ""
