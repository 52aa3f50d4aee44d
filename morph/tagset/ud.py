"""Tags as Universal Dependencies parts of speech and features."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from morph.tagset.msd import attributes, category, is_msd_shaped, is_valid
from morph.tagset.ud_words import WORDS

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
# What UD states and the MSD leaves unsaid.
_IMPLIED = {"Ag": "Degree=Pos", "Ml": "NumType=Card"}

# The features that UD's validator permits for each part of speech in Macedonian.
_VERBAL = "Aspect Gender Mood Number Person Tense VerbForm Voice"
_PRONOMINAL = "Case Definite Gender Number Person Poss PronType Reflex"
_PERMITTED = {
    "NOUN": "Definite Gender Number",
    "PROPN": "Definite Gender Number",
    "ADJ": "Definite Degree Gender Number VerbForm",
    "VERB": _VERBAL,
    "AUX": _VERBAL,
    "PRON": _PRONOMINAL,
    "DET": f"{_PRONOMINAL} Gender[psor] Number[psor]",
    "ADV": "Degree NumType PronType",
    "NUM": "Definite Gender Number NumType",
    "PART": "Polarity",
}


class Universal(NamedTuple):
    """The UPOS and FEATS columns of CoNLL-U."""

    upos: str
    feats: str


def universal(tag: str, lemma: str) -> Universal:
    """The part of speech and the features of a word, by UD's guidelines for Macedonian."""
    return _of_word(tag, lemma) if lemma in WORDS else _of_tag(tag)


@lru_cache(maxsize=4096)
def _of_word(tag: str, lemma: str) -> Universal:
    if is_valid(tag):
        for start, part, added in WORDS[lemma]:
            if tag.startswith(start):
                return _permitted(part, tag, added)
    return _of_tag(tag)


@lru_cache(maxsize=4096)
def _of_tag(tag: str) -> Universal:
    if not is_valid(tag):
        return Universal(upos(tag), "")
    if tag.startswith("Rv"):  # a verbal adverb
        return Universal("VERB", "")
    return _permitted(upos(tag), tag)


def _permitted(part: str, tag: str, added: str = "") -> Universal:
    """Of the tag's features and the added ones, those that this part of speech may have."""
    stated = by_name(_IMPLIED.get(tag[:2], "")) | by_name(features(tag)) | by_name(added)
    if part != "NOUN" and stated.get("Number") == "Number=Count":
        stated["Number"] = "Number=Plur"
    if tag[0] == "V" and "VerbForm" in stated:
        stated["Voice"] = "Voice=Act"
    allowed = _PERMITTED.get(part, "").split()
    return Universal(part, joined(pair for name, pair in stated.items() if name in allowed))


def by_name(feats: str) -> dict[str, str]:
    """The pairs of a FEATS column, as {"Case": "Case=Nom", …}."""
    return {pair.partition("=")[0]: pair for pair in feats.split("|") if pair}


def joined(pairs: Iterable[str]) -> str:
    """The FEATS column, sorted as CoNLL-U wants."""
    return "|".join(sorted(pairs, key=str.lower))


@lru_cache(maxsize=4096)
def upos(tag: str) -> str:
    """The part of speech that an MSD, a UniMorph tag or a UPOS tag alone tells; else X."""
    if is_msd_shaped(tag):
        return _UPOS.get(tag[:2]) or _UPOS.get(tag[0], "X")
    name = category(tag).partition(".")[0]
    return name if name in _CATEGORIES else _UNIMORPH.get(name, "X")


@lru_cache(maxsize=4096)
def features(tag: str) -> str:
    """All that an MSD states, as UD features, even those that Macedonian does not use."""
    if not is_valid(tag):
        return ""
    stated = attributes(tag)
    if stated.get("Tense") == "compound":
        stated.pop("VForm", None)
    elif stated.get("VForm") == "imperative":
        stated.pop("Tense", None)
    found = [_FEATURES.get(name, {}).get(value, "") for name, value in stated.items()]
    return joined(by_name("|".join([*found, _BY_START.get(tag[:2], "")])).values())


def category_of_upos(upos: str) -> str:
    """The MULTEXT-East category: N for NOUN and PROPN, P for DET, X for what has none."""
    return _CATEGORIES.get(upos, "X")
