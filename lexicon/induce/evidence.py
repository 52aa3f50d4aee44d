"""What the three sources say about a form."""

import gzip
import json
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from importlib.resources import files

from morph.errors import needs_extra

WORD = re.compile(r"'?[а-ик-шѓѕјљњќџѐѝ]+(?:['-][а-ик-шѓѕјљњќџѐѝ]+)*", re.IGNORECASE)
APOSTROPHES = str.maketrans("’ʼ‘", "'''")
CATEGORIES = {"noun": "N", "adj": "A", "verb": "V", "adv": "R"}

IN_PARADIGM = 3.0
MISSING_FROM_PARADIGM = -1.0
FULL_PARADIGM = 8
RAREST = 1e-8


@dataclass
class Evidence:
    listed: dict[str, list[str]]  # category -> lemmas, from spacy-lookups-data
    lemma_of: dict[str, str]  # form -> one lemma, from simplemma
    frequencies: dict[str, float]  # lower-case form -> share of running text, from wordfreq
    paradigms: dict[str, set[str]] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        for form, lemma in self.lemma_of.items():
            self.paradigms.setdefault(lemma, set()).add(form)
        self.lemmas = set(self.paradigms).union(*self.listed.values())

    def frequency(self, *forms: str) -> float:
        return sum(self.frequencies.get(form, 0.0) for form in forms)

    def attests(self, form: str) -> bool:
        return form in self.frequencies or form in self.lemma_of

    def has_paradigm(self, lemma: str) -> bool:
        return len(self.paradigms.get(lemma, ())) >= FULL_PARADIGM

    def support(self, lemma: str, forms: Iterable[str]) -> float:
        """How strongly the sources say that these forms belong to the lemma."""
        score, complete = 0.0, self.has_paradigm(lemma)
        for form in sorted(forms):
            owner = self.lemma_of.get(form)
            if owner == lemma:
                score += IN_PARADIGM
            elif owner is None and complete:
                score += MISSING_FROM_PARADIGM
            if form in self.frequencies:
                taken = owner not in (None, lemma) or form in self.lemmas
                score += (0.1 if taken else 1) * (1 + math.log10(self.frequencies[form] / RAREST))
        return score


def load_evidence() -> Evidence:
    with needs_extra("lexicon"):
        import wordfreq
        from simplemma.strategies.dictionaries import DefaultDictionaryFactory

        packed = files("spacy_lookups_data") / "data" / "mk_lemma_index.json.gz"
    index = json.loads(gzip.decompress(packed.read_bytes()))
    listed = {
        category: sorted({word for word in map(_spelling, index[name]) if word})
        for name, category in CATEGORIES.items()
    }
    dictionary = DefaultDictionaryFactory().get_dictionary("mk")
    pairs = ((_spelling(form), _spelling(lemma)) for form, lemma in dictionary.items())
    frequencies = wordfreq.get_frequency_dict("mk", "large")
    return Evidence(
        listed,
        {form: lemma for form, lemma in pairs if form and lemma},
        {form: share for form, share in frequencies.items() if WORD.fullmatch(form)},
    )


def _spelling(word: str) -> str:
    """The word with a plain apostrophe, or nothing if it is not written in Macedonian letters."""
    word = word.translate(APOSTROPHES)
    return word if WORD.fullmatch(word) else ""
