"""The nouns, adjectives, verbs and names that the sources list as lemmas."""

import re

from lexicon.induce.classifier import DECISIVE, Classifier
from lexicon.induce.draft import Draft
from morph.lexicon.entries import Entry

ADJECTIVE_ARTICLES = ("иот", "ата", "ото", "ите")


def add_listed(draft: Draft, classifier: Classifier) -> None:
    for category in "VAN":
        for lemma in filter(str.islower, classifier.evidence.listed[category]):
            entry = classifier.classify(lemma, category) if len(lemma) > 1 else None
            if entry and (entry := _if_distinct(entry, draft, classifier)):
                draft.add(entry)
    for lemma in classifier.evidence.listed["A"]:
        if lemma.endswith(("лија", "е")) or (lemma[-1] in "аои" and not draft.covers(lemma)):
            inflects = any(classifier.evidence.attests(lemma + end) for end in ("та", "ст", "те"))
            if lemma.endswith("лија") or not (inflects or re.search("(н[ао]|ка|та|то)$", lemma)):
                draft.add(Entry(lemma, ("a-invariable",), "Af-ungraded"))


def add_names(draft: Draft, classifier: Classifier) -> None:
    """A name that is spelt like a common word is left to lexicon/names/."""
    evidence = classifier.evidence
    for lemma in sorted(evidence.lemmas):
        if lemma[0].isupper() and lemma[1:].islower() and not draft.covers(lemma.lower()):
            name = _name_class(lemma, evidence.paradigms.get(lemma, set()))
            draft.add(draft.grammar.checked(Entry(lemma, (name,), "")))


def _name_class(lemma: str, forms: set[str]) -> str:
    if lemma + "те" in forms:
        return "place-pl"
    if any(form.endswith("ите") for form in forms) or re.search("(ан|ин|ј)(ец|ка)$", lemma):
        return "people-f" if lemma.endswith("а") else "people-m"
    if lemma.endswith("а"):
        return "place-f" if lemma + "та" in forms or lemma.endswith("ија") else "surname-f"
    if lemma + "то" in forms or lemma.endswith(("ово", "ево", "ско", "ште")):
        return "place-n"
    return "place-m" if lemma + "от" in forms else "surname"


def _if_distinct(entry: Entry, draft: Draft, classifier: Classifier) -> Entry | None:
    """The entry, unless the lexicon already has it as a participle, verbal noun or adjective."""
    lemma, evidence = entry.lemma, classifier.evidence
    if entry.classes == ("m-ovci",) and any(e.kind == "Af" for e in draft.givers(lemma)):
        return None
    if entry.kind == "Ncn" and draft.has(lemma, "Ncn"):
        return None
    if entry.kind != "Af" or entry.classes != ("a-plain",) or not draft.has(lemma, "Ap"):
        return entry
    # The participle наредена must not hide the adjective наредна.
    if draft.grammar.fits(lemma, "a-fleeting"):
        fleeting = entry._replace(classes=("a-fleeting",))
        forms = classifier.forms(fleeting) - {lemma}
        if evidence.support(lemma, {f for f in forms if evidence.attests(f)}) >= DECISIVE:
            return fleeting
    # црвен is far more common than any verb that it could be the participle of.
    stem = re.sub("(ен|ет|н|т)$", "", lemma)
    endings = ("ат", "еше", "ше", "ил", "ел", "л", "ија", "ам", "м", "ив", "в", "јат")
    as_verb = evidence.frequency(*(stem + ending for ending in endings))
    as_adjective = evidence.frequency(*(lemma + article for article in ADJECTIVE_ARTICLES))
    return entry if as_adjective > 10 * as_verb + 2e-7 else None
