"""Removes false lemmas: inflected forms, and unused words that shadow a common one."""

from lexicon.induce.classifier import Classifier
from lexicon.induce.draft import Draft
from morph.lexicon.entries import Entry

COMMON = 1e-6
SHADOW = 300  # how many times more frequent the shared forms may be than the entry's own


def prune(draft: Draft, classifier: Classifier) -> None:
    for entry in draft.of_kind("Af"):
        if _is_degree(entry, draft, classifier):
            draft.remove(entry)
    # The least attested go first, so that of two spellings of one word the better stays.
    shares = {entry: _own_share(entry, draft, classifier) for entry in draft.of_kind("")}
    for entry in sorted(shares, key=shares.__getitem__):
        if shares[entry] * SHADOW < 1 and _own_share(entry, draft, classifier) * SHADOW < 1:
            draft.remove(entry)


def _is_degree(entry: Entry, draft: Draft, classifier: Classifier) -> bool:
    """подобар is a comparative, since people write најдобар; последен is not."""
    frequency = classifier.evidence.frequency
    if entry.lemma.startswith("нај"):
        return draft.has(entry.lemma[3:], "A")
    if not entry.lemma.startswith("по") or not draft.has(entry.lemma[2:], "Af"):
        return False
    forms = sorted(classifier.forms(entry))
    return frequency(*("нај" + form[2:] for form in forms)) > frequency(*forms) / 20


def _own_share(entry: Entry, draft: Draft, classifier: Classifier) -> float:
    """The frequency of the forms that only this entry gives, over that of the forms it shares."""
    family = {entry, *draft.grammar.derive(entry)}
    forms = sorted(classifier.forms(entry))
    own = [
        form
        for form in forms
        if form not in draft.closed and all(giver in family for giver in draft.givers(form))
    ]
    frequency = classifier.evidence.frequency
    shared = frequency(*(form for form in forms if form not in own))
    if shared < COMMON or entry.kind.startswith("Np"):
        return 1.0
    # A noun such as тајна has every common form in common with an adjective.
    parts = draft.grammar.parts(entry)
    definite = [form for cell in ("sny", "ms-y", "ip3p-n") for form in parts.get(cell, ())]
    if not set(definite) & set(own) and frequency(*definite) * SHADOW > shared:
        return 1.0
    return frequency(*own) / shared
