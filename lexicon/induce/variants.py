"""Second classes: курсеви beside курсови, сврте beside сврти."""

from lexicon.induce.classifier import Classifier
from lexicon.induce.draft import Draft
from morph.lexicon.entries import Entry

ALTERNATIVES = {
    "m-i": ("m-ovi", "m-evi", "m-fleeting"),
    "m-ovi": ("m-evi", "m-i"),
    "m-evi": ("m-ovi",),
    "m-fleeting": ("m-anec", "m-i"),
    "n-a": ("n-inja",),
    "n-inja": ("n-a", "n-loan"),
    "n-loan": ("n-inja",),
    "a-plain": ("a-fleeting",),
    "a-fleeting": ("a-plain", "a-sten"),
    "a-sten": ("a-fleeting",),
    "v-i": ("v-i-e", "v-i-a"),
    "v-i-e": ("v-i", "v-i-a"),
    "v-i-a": ("v-i",),
    "v-e-e": ("v-e-a",),
}
# The cells that tell two classes apart, and how many of their forms must be in use.
TELLING = {
    "N": (("pnn", "pny"), 2),
    "A": (("fs-n", "ns-n", "-p-n", "ms-y", "fs-y", "-p-y"), 3),
    "V": (("ia-s-n", "ia3p-n", "ia1s-n"), 1),
}
IN_USE = 1e-7
MINORITY = 0.05


def add_variants(draft: Draft, classifier: Classifier) -> None:
    """Adds a class whose forms are in use and have no other explanation."""
    frequency = classifier.evidence.frequency
    for entry in [*draft.of_kind("Nc"), *draft.of_kind("Af"), *draft.of_kind("Vme")]:
        for name in ALTERNATIVES.get(entry.classes[0], ()):
            if name in entry.classes or not draft.grammar.fits(entry.lemma, name):
                continue
            forms = _telling_forms(entry._replace(classes=(name,)), draft)
            new = [form for form in forms if frequency(form) and not draft.covers(form)]
            usual = frequency(*_telling_forms(entry, draft))
            enough = len(new) >= TELLING[entry.kind[0]][1]
            if enough and frequency(*new) >= max(IN_USE, MINORITY * usual):
                classes = (
                    (name, *entry.classes) if frequency(*new) > usual else (*entry.classes, name)
                )
                draft.replace(entry._replace(classes=classes))
                break


def _telling_forms(entry: Entry, draft: Draft) -> list[str]:
    parts = draft.grammar.parts(entry)
    return sorted({form for cell in TELLING[entry.kind[0]][0] for form in parts.get(cell, ())})
