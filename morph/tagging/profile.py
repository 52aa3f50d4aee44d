"""What a word's possible tags and its shape tell the words around it.

Stored weights are filed under these values, so a field may be added but never redefined.
"""

from functools import lru_cache
from sys import intern
from typing import NamedTuple

from morph.macedonian import QUANTIFIERS
from morph.tagging.facets import facets

AMOUNT = "##"  # the shape of a word that counts something
WORD_SHAPES = ("aa", "Aa", "AA", AMOUNT)

# Roles, by which a feature looks past some neighbours or for others. A word may have several.
MODIFIER = "modifier"  # an adverb or a particle
CLITIC = "clitic"
ATTRIBUTE = "attribute"  # it may stand before a noun, in that noun's phrase
PRONOUN = "pronoun"
PREPOSITION = "preposition"
VERB = "verb"  # it is most likely a verb
SURE_VERB = "sure verb"  # it is nothing but a verb
CLAUSE_EDGE = "clause edge"  # a verb, a conjunction, punctuation or the end of the sentence
NOMINAL = "nominal"  # a noun, or a pronoun that is no clitic
LOWER_CASE = "lower case"  # a word without a capital


class Profile(NamedTuple):
    """All words with the same likely tags and the same shape share one."""

    shape: str = ""
    tags: tuple[str, ...] = ()
    tag: str = ""  # the likeliest
    kind: str = ""  # of the likeliest tag; facets.py explains these two
    concord: str = ""
    classes: str = ""  # the categories of all its likely tags
    # Several values each: what the word says of itself, of a neighbour, and of a word two away.
    own: tuple[str, ...] = ()
    near: tuple[str, ...] = ()
    far: tuple[str, ...] = ()
    roles: frozenset[str] = frozenset()


@lru_cache(maxsize=10_000)
def profile_of(shape: str, tags: tuple[str, ...]) -> Profile:
    best, every = facets(tags[0]), [facets(tag) for tag in tags]
    shape = AMOUNT if best.category == "M" else shape
    classes = intern("".join(sorted({one.category for one in every})))
    near = (classes, best.kind, best.article, shape, *sorted({one.concord for one in every}))
    if shape == AMOUNT:  # неколку says of what follows what a number does, not what an adverb does
        near = (shape, shape + classes)
    is_clitic = best.kind.startswith("P") and best.kind.endswith("yes")
    roles = {
        MODIFIER: classes in ("R", "Q", "QR"),
        CLITIC: is_clitic,
        NOMINAL: best.category in ("N", "P") and not is_clitic,
        ATTRIBUTE: classes in ("A", "AR", "R", "M", "AM"),
        PRONOUN: best.kind.startswith("P"),
        PREPOSITION: best.category == "S",
        VERB: best.kind.startswith("V"),
        SURE_VERB: classes == "V",
        CLAUSE_EDGE: best.category == "V" or classes in ("|", "Z", "C"),
        LOWER_CASE: shape == "aa" and best.category != "Z",
    }
    return Profile(
        shape=shape,
        tags=tags,
        tag=tags[0],
        kind=best.kind,
        concord=best.concord,
        classes=classes,
        own=("bias", classes, shape),
        near=near,
        far=(classes, best.concord),
        roles=frozenset(role for role, has in roles.items() if has),
    )


def shape_of(word: str) -> str:
    """aa, Aa or AA for a word by its capitals, ## for an amount, and .. for a sign."""
    key = word.lower()
    if key in QUANTIFIERS or key[0].isdigit():
        return AMOUNT
    if key == word:
        return "aa" if word[-1].isalnum() or word == "," else ".."
    return "AA" if word[1:].isupper() else "Aa"
