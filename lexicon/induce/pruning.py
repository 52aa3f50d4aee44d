"""Removes false lemmas: inflected forms, and unused words that shadow a common one."""

from lexicon.induce.classifier import Classifier
from lexicon.induce.draft import Draft
from morph.lexicon.entries import Entry

COMMON = 1e-6
IN_USE = 1.5e-7
SHADOW = 300  # how many times more frequent the shared forms may be than the entry's own
LISTED_SHADOW = 1500  # the same, for a listed lemma that is in use


def prune(draft: Draft, classifier: Classifier) -> None:
    for entry in draft.of_kind(""):
        if _is_degree(entry, draft, classifier) or _is_plural(entry, draft):
            draft.remove(entry)
    # The least attested go first, so that of two lemmas for the same forms the better stays.
    shares = {entry: _own_share(entry, draft, classifier) for entry in draft.of_kind("")}
    for entry in sorted(shares, key=shares.__getitem__):
        if shares[entry] * SHADOW < 1 and _own_share(entry, draft, classifier) * SHADOW < 1:
            draft.remove(entry)


def _is_degree(entry: Entry, draft: Draft, classifier: Classifier) -> bool:
    """подобар is a comparative, since people write најдобар; последен is not."""
    frequency = classifier.evidence.frequency
    if not entry.kind.startswith("Af"):
        return False
    if entry.lemma.startswith("нај"):
        return draft.has(entry.lemma[3:], "A")
    if not entry.lemma.startswith("по") or not draft.has(entry.lemma[2:], "Af"):
        return False
    forms = sorted(classifier.forms(entry))
    return frequency(*("нај" + form[2:] for form in forms)) > frequency(*forms) / 20


def _is_plural(entry: Entry, draft: Draft) -> bool:
    """преговори is listed as a noun, but has the singular преговор."""
    singulars = ("Ncm", "Ncf", "Ncn")
    givers = draft.givers(entry.lemma + "те")
    return entry.kind == "Nc-" and any(giver.kind.startswith(singulars) for giver in givers)


def _own_share(entry: Entry, draft: Draft, classifier: Classifier) -> float:
    """The frequency of the forms that only this entry gives, over that of the forms it shares."""
    evidence = classifier.evidence
    if entry.kind.startswith(("Np", "Ap")) or (
        entry.kind[0] == "A" and draft.has(entry.lemma, "Ap")
    ):
        return 1.0
    family = {entry, *draft.grammar.derive(entry)}
    forms = sorted(classifier.forms(entry))
    own = [form for form in forms if not _has_rival(form, family, draft)]
    shared = evidence.frequency(*(form for form in forms if form not in own))
    in_use = evidence.frequency(*own) >= max(IN_USE, shared / LISTED_SHADOW)
    if shared < COMMON or (in_use and entry.lemma in evidence.lemmas):
        return 1.0
    # A noun such as тајна has every common form in common with an adjective.
    parts = draft.grammar.parts(entry)
    definite = [form for cell in ("sny", "ms-y", "ip3p-n") for form in parts.get(cell, ())]
    if not set(definite) & set(own) and evidence.frequency(*definite) * SHADOW > shared:
        return 1.0
    return evidence.frequency(*own) / shared


def _has_rival(form: str, family: set[Entry], draft: Draft) -> bool:
    """Names do not count, nor do comparatives: пожелен is not shadowed by желен."""
    return form in draft.closed or any(
        giver not in family and giver.lemma.startswith("по") == form.startswith("по")
        for giver in draft.givers(form)
        if not giver.kind.startswith("Np")
    )
