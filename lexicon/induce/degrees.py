"""Adverbs, and which participles, adjectives and adverbs take по- and нај-."""

from lexicon.induce.draft import Draft
from lexicon.induce.evidence import Evidence
from morph.lexicon.entries import Entry

COMMON = 1e-6
# An adjective's neuter is about half as frequent as its feminine; the surplus is the adverb.
ADVERB_RATIO = 0.9


def grade_participles(draft: Draft, evidence: Evidence) -> None:
    for participle in _participles(draft):
        forms = draft.forms(participle)
        graded = [p + form for p in ("по", "нај") for form in forms if not draft.covers(p + form)]
        written = [form for form in graded if form in evidence.frequencies]
        if len(written) >= 2 or any(form.startswith("нај") for form in written):
            draft.add(participle._replace(kind="Ap-graded"))


def ungrade_adjectives(draft: Draft, evidence: Evidence) -> None:
    """последен is not the comparative of следен: nobody writes најследен."""
    for entry in draft.of_kind("Af"):
        if entry.kind == "Af" and draft.has("по" + entry.lemma, "A"):
            forms = draft.forms(entry._replace(kind="Af-ungraded"))
            common = evidence.frequency(*sorted("по" + form for form in forms)) >= COMMON
            if common and not any(evidence.frequency("нај" + form) for form in forms):
                draft.replace(entry._replace(kind="Af-ungraded"))


def add_adverbs(draft: Draft, evidence: Evidence) -> None:
    listed = {lemma for lemma in evidence.listed["R"] if lemma.islower()}
    for lemma, forms in evidence.paradigms.items():
        if lemma.islower() and forms <= {lemma, "по" + lemma, "нај" + lemma}:
            adjectival = any(giver.kind[0] == "A" for giver in draft.givers(lemma))
            if len(forms) > 1 or (adjectival and lemma.endswith("о")):
                listed.add(lemma)
    adverbs: dict[str, bool] = {}
    for entry in [*draft.of_kind("Af"), *_participles(draft)]:
        parts = draft.grammar.parts(entry)
        adverb = entry.lemma if entry.lemma.endswith("ки") else parts["neuter"][0]
        if adverb in listed or _is_adverb(adverb, parts["feminine"][0], entry, draft, evidence):
            adverbs[adverb] = adverbs.get(adverb, False) or entry.kind == "Af"
    for lemma in sorted(listed - set(adverbs)):
        neuter = any(e.kind == "Af" and lemma == e.lemma + "о" for e in draft.givers(lemma))
        if len(lemma) > 2 and (neuter or not draft.covers(lemma)):
            adverbs[lemma] = neuter
    for lemma, graded in adverbs.items():
        if lemma.startswith("нај") and lemma[3:] in adverbs:
            continue
        superlative = evidence.frequency("нај" + lemma)
        graded = superlative > 0 or (graded and "по" + lemma not in adverbs)
        draft.add(Entry(lemma, ("adverb",), "Rg" if graded else "Rg-ungraded"))


def _is_adverb(form: str, feminine: str, entry: Entry, draft: Draft, evidence: Evidence) -> bool:
    frequency = evidence.frequency
    if entry.classes == ("a-invariable",) or draft.has(form, "N"):
        return False
    if form.endswith("ки"):
        return frequency(form) >= COMMON
    if entry.kind.startswith("Ap"):  # The neuter also makes the perfect: има речено.
        return entry.kind == "Ap-graded" and frequency(form) > 2 * frequency(feminine)
    if not frequency(form, feminine):
        return form.endswith(("но", "иво"))
    return frequency(form) >= ADVERB_RATIO * frequency(feminine)


def _participles(draft: Draft) -> list[Entry]:
    derived = (new for verb in draft.of_kind("Vm") for new in draft.grammar.derive(verb))
    return [draft.entries.get(entry.key, entry) for entry in derived if entry.kind == "Ap"]
