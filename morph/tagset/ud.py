"""Tags as Universal Dependencies parts of speech and features."""

import re
from functools import lru_cache
from typing import NamedTuple

from morph.tagset.msd import attributes, category, is_msd_shaped, is_valid

# By category and type, else by category. D and T occur in the MSDs of other languages.
_UPOS = {
    "N": "NOUN",
    "Np": "PROPN",
    "V": "VERB",
    "Va": "AUX",
    "A": "ADJ",
    "P": "PRON",
    "D": "DET",
    "T": "DET",
    "R": "ADV",
    "S": "ADP",
    "C": "SCONJ",
    "Cc": "CCONJ",
    "M": "NUM",
    "Q": "PART",
    "I": "INTJ",
    "Y": "NOUN",
    "X": "X",
    "Xe": "SYM",
    "Xw": "SYM",
    "Z": "PUNCT",
}
_CATEGORIES = {name: key[0] for key, name in _UPOS.items()} | {"NOUN": "N", "DET": "P"}
_UNIMORPH = {"N": "NOUN", "V": "VERB", "PRO": "PRON", "CONJ": "CCONJ", "ART": "DET"}

_FEATURES = {
    "Gender": {"masculine": "Gender=Masc", "feminine": "Gender=Fem", "neuter": "Gender=Neut"},
    "Number": {"singular": "Number=Sing", "plural": "Number=Plur", "count": "Number=Count"},
    "Case": {
        "nominative": "Case=Nom",
        "vocative": "Case=Voc",
        "oblique": "Case=Acc",
        "accusative": "Case=Acc",
        "dative": "Case=Dat",
    },
    "Definiteness": {
        "no": "Definite=Ind",
        "yes": "Definite=Def",
        "proximal": "Definite=Def|Deixis=Prox",
        "distal": "Definite=Def|Deixis=Remt",
    },
    "Degree": {"positive": "Degree=Pos", "comparative": "Degree=Cmp", "superlative": "Degree=Sup"},
    "Person": {"first": "Person=1", "second": "Person=2", "third": "Person=3"},
    "Aspect": {"progressive": "Aspect=Imp", "perfective": "Aspect=Perf"},
    "VForm": {"indicative": "Mood=Ind|VerbForm=Fin", "imperative": "Mood=Imp|VerbForm=Fin"},
    "Tense": {
        "present": "Tense=Pres",
        "imperfect": "Tense=Imp",
        "aorist": "Tense=Past",
        "compound": "Tense=Past|VerbForm=Part",
    },
    "Negative": {"no": "Polarity=Pos", "yes": "Polarity=Neg"},
    "Form": {"digit": "NumForm=Digit", "roman": "NumForm=Roman", "letter": "NumForm=Word"},
    "Type": {
        "possessive": "Poss=Yes",
        "ordinal": "NumType=Ord",
        "participle": "VerbForm=Part",
        "personal": "PronType=Prs",
        "demonstrative": "PronType=Dem",
        "indefinite": "PronType=Ind",
        "interrogative": "PronType=Int",
        "relative": "PronType=Rel",
        "reflexive": "PronType=Prs|Reflex=Yes",
        "negative": "PronType=Neg",
        "verbal": "VerbForm=Conv",
        "preposition": "AdpType=Prep",
        "cardinal": "NumType=Card",
        "foreign": "Foreign=Yes",
        "typo": "Typo=Yes",
    },
}
_BY_START = {"Pg": "PronType=Tot", "Y": "Abbr=Yes"}


class Universal(NamedTuple):
    """The UPOS and FEATS columns of CoNLL-U."""

    upos: str
    feats: str


def universal(tag: str, lemma: str) -> Universal:
    """The part of speech and the features of a word that has this tag and lemma."""
    return _by_tag(tag)


@lru_cache(maxsize=4096)
def _by_tag(tag: str) -> Universal:
    return Universal(upos(tag), features(tag))


@lru_cache(maxsize=4096)
def upos(tag: str) -> str:
    """The part of speech of an MSD, a UniMorph tag or a UPOS tag; X for any other."""
    if is_msd_shaped(tag):
        if re.fullmatch("Pi-.[sp]-n.", tag):  # сиот, сите: an article but no case
            return "DET"
        return _UPOS.get(tag[:2]) or _UPOS.get(tag[0], "X")
    name = category(tag).partition(".")[0]
    return name if name in _CATEGORIES else _UNIMORPH.get(name, "X")


@lru_cache(maxsize=4096)
def features(tag: str) -> str:
    """The FEATS column, sorted as CoNLL-U wants; empty if there are none or the tag is foreign."""
    if not is_valid(tag):
        return ""
    stated = attributes(tag)
    if stated.get("Tense") == "compound":
        stated.pop("VForm", None)
    elif stated.get("VForm") == "imperative":
        stated.pop("Tense", None)
    found = [_FEATURES.get(name, {}).get(value, "") for name, value in stated.items()]
    pairs = "|".join([*found, _BY_START.get(tag[:2], "")]).split("|")
    return "|".join(sorted(filter(None, pairs), key=str.lower))


def category_of_upos(upos: str) -> str:
    """The MULTEXT-East category: N for NOUN and PROPN, P for DET, X for what has none."""
    return _CATEGORIES.get(upos, "X")
