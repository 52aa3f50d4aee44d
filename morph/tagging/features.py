"""What the default tagger looks at, and the labels by which it tells readings apart.

A weight joins the value of a feature to a label of a reading. Words to the left of the one being
decided are already narrowed to what was chosen for them. Stored weights are filed under these
names and values, so a feature or label may be added but never redefined.
"""

from functools import cache

from morph.analyser.reading import KNOWN, RESPELLED, Reading
from morph.tagging.context import Feature, FeatureSet, Place, Trait
from morph.tagging.facets import facets
from morph.tagging.profile import (
    ATTRIBUTE,
    CLAUSE_EDGE,
    CLITIC,
    LOWER_CASE,
    MODIFIER,
    NOMINAL,
    PREPOSITION,
    PRONOUN,
    VERB,
)

FAR_LEFT, LEFT, HERE, RIGHT, FAR_RIGHT = map(Place, range(-2, 3))
JUST_LEFT = Place(-1, with_clitics=True)
# What stands to the left once adverbs and particles are passed over.
GOVERNOR = Place(-1, over=MODIFIER, reach=7, or_last=True)
# What stands to the right once the words that may go with a noun are passed over.
HEAD = Place(1, over=ATTRIBUTE, reach=7, or_last=True)
# The verb of the clause, if it comes earlier; else the start of the clause.
CLAUSE_VERB = Place(-1, until=CLAUSE_EDGE, reach=7, or_last=True)
# The verb of the clause, if it comes later; else the end of the clause.
LATER_VERB = Place(1, until=CLAUSE_EDGE, reach=7, or_last=True)
# The nearest noun or pronoun to the left, with which a predicate would agree.
SUBJECT = Place(-1, until=NOMINAL, reach=7)
# If the word is a clitic, this is its verb.
HOST = Place(1, over=CLITIC, reach=3, or_last=True)
# A capital says little unless words in lower case stand before it.
LOWER_BEFORE = Place(-1, until=LOWER_CASE, reach=7, with_clitics=True)
LOWER_AFTER = Place(1, until=LOWER_CASE, reach=7)

_FOR_LEMMAS: dict[str, Feature] = {
    "word": (Trait(HERE, "key"),),
    "own": (Trait(HERE, "own"),),
    "left word": (Trait(LEFT, "key"),),
    "right word": (Trait(RIGHT, "key"),),
    "left": (Trait(LEFT, "near"),),
    "right": (Trait(RIGHT, "near"),),
    "far left": (Trait(FAR_LEFT, "far"),),
    "far right": (Trait(FAR_RIGHT, "far"),),
    "shapes": (Trait(LEFT, "shape"), Trait(HERE, "shape"), Trait(RIGHT, "shape")),
    "around": (Trait(GOVERNOR, "kind"), Trait(RIGHT, "classes")),
    "two left": (Trait(FAR_LEFT, "classes"), Trait(LEFT, "classes")),
    "two right": (Trait(RIGHT, "classes"), Trait(FAR_RIGHT, "classes")),
    "governor": (Trait(GOVERNOR, "kind"),),
    "head": (Trait(HEAD, "concord"),),
    "verb": (Trait(CLAUSE_VERB, "kind"),),
    "capitals": (Trait(LOWER_BEFORE, "shape"), Trait(HERE, "shape"), Trait(LOWER_AFTER, "shape")),
}
# These tell a clitic from its twin: ѝ from и, and се from сѐ.
_FOR_CLITICS: dict[str, Feature] = {
    "host": (Trait(HOST, "lemma"),),
    "clause and host": (
        Trait(CLAUSE_VERB, "kind", 1),
        Trait(LEFT, "kind", 1),
        Trait(HOST, "classes"),
    ),
    "preposition": (Trait(RIGHT, "kind", 1), Trait(Place(2, until=PREPOSITION, reach=4), "key")),
}
# These tell a predicate from an adverb, and the copula from a pronoun: е тивко, пее тивко.
_FOR_PREDICATES: dict[str, Feature] = {
    "verb lemma": (Trait(CLAUSE_VERB, "lemma"),),
    "later verb lemma": (Trait(LATER_VERB, "lemma"),),
    "governor and right": (Trait(GOVERNOR, "lemma"), Trait(RIGHT, "kind", 1)),
    "subject": (Trait(SUBJECT, "concord"), Trait(CLAUSE_VERB, "kind")),
    "word and host": (Trait(HERE, "key"), Trait(HOST, "kind")),
    "word and left": (Trait(HERE, "key"), Trait(LEFT, "concord")),
}
_FOR_TAGS: dict[str, Feature] = {
    "lemma": (Trait(HERE, "lemma"),),
    "ending": (Trait(HERE, "key", -3),),
    "long ending": (Trait(HERE, "key", -4),),
    "start": (Trait(HERE, "key", 2),),
    "left tag": (Trait(JUST_LEFT, "tag"),),
    "right tag": (Trait(RIGHT, "tag"),),
    "left pair": (Trait(JUST_LEFT, "key"), Trait(HERE, "key")),
    "right pair": (Trait(HERE, "key"), Trait(RIGHT, "key")),
    "far left word": (Trait(FAR_LEFT, "key"),),
    "far right word": (Trait(FAR_RIGHT, "key"),),
    "tense before": (Trait(Place(-1, until=VERB, reach=19), "kind"),),
    "tense after": (Trait(Place(1, until=VERB, reach=11), "kind"),),
    "trigger": (Trait(Place(-1, over=PRONOUN, reach=19), "key"),),
    "verbs": (
        Trait(Place(-1, until=CLAUSE_EDGE, reach=7), "kind", 1),
        Trait(Place(1, until=CLAUSE_EDGE, reach=7), "kind", 1),
    ),
    "verb lemma": (Trait(CLAUSE_VERB, "lemma"),),
    "word and left kind": (Trait(HERE, "key"), Trait(JUST_LEFT, "kind")),
    "word and right kind": (Trait(HERE, "key"), Trait(RIGHT, "kind")),
    "word and verbs": (
        Trait(HERE, "key"),
        Trait(CLAUSE_VERB, "kind", 1),
        Trait(LATER_VERB, "kind", 1),
    ),
}

LEMMA_FEATURES = FeatureSet(_FOR_LEMMAS | _FOR_CLITICS | _FOR_PREDICATES)
TAG_FEATURES = FeatureSet(_FOR_LEMMAS | _FOR_TAGS, past_clitics=True)
# Stored models may have weights for these. New ones get none, since they do as well without.
RETIRED_IN_FIRST_PASS = frozenset({"far left", "far right"})

RESPELLED_LABEL = f"?{RESPELLED}"


@cache
def lemma_labels(tag: str, source: str) -> tuple[str, ...]:
    """The labels of a reading in the first pass."""
    parts = facets(tag)
    guess = () if source in KNOWN else (f"?{source}/{parts.kind}",)
    respelled = (RESPELLED_LABEL,) if source == RESPELLED else ()
    return parts.category, parts.kind, parts.concord, parts.article, *guess, *respelled


@cache
def tag_labels(tag: str, source: str) -> tuple[str, ...]:
    """The labels of a reading in the second pass."""
    return *lemma_labels(tag, source), f"#{tag}", *facets(tag).details


def lexeme_label(reading: Reading) -> str:
    """A further label in the second pass, and the only one that depends on the lemma."""
    return f"{reading.lemma}/{facets(reading.msd).category}"


def labels_in_first_pass(reading: Reading) -> tuple[str, ...]:
    return lemma_labels(reading.msd, reading.source)


def labels_in_second_pass(reading: Reading) -> tuple[str, ...]:
    return *tag_labels(reading.msd, reading.source), lexeme_label(reading)
