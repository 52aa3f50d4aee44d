"""Gives a lemma the class whose forms are best attested, with analogy to settle the rest."""

import math
import re

from lexicon.induce.analogy import Analogy
from lexicon.induce.aspect import PREFIX, Aspects
from lexicon.induce.evidence import Evidence
from morph.lexicon.classes import Grammar
from morph.lexicon.entries import Entry

CLASSES = {
    "N": "m-i m-ovi m-evi m-fleeting m-fleeting-ovi m-izam m-in m-ovci f-a f-consonant"
    " n-a n-inja n-loan plural",
    "A": "a-plain a-fleeting a-sten a-i",
    "V": "v-a v-i v-i-e v-i-a v-e-a v-e-e v-e-o v-vowel v-vowel-a",
}
GENDERS = {"m": "Ncm", "f": "Ncf", "n": "Ncn", "p": "Nc-"}
UNTELLING_CELLS = ("tnn", "svn", "son")
DECISIVE = 4.0
INHABITANT = re.compile(".{2,}[јчшѓњжт]анин")
MAN_IN_A = re.compile(".{3,}(џија|чија)")
MAN = re.compile(".{2,}(ист|тел|лог|чар|анец|анин|фил|фоб|крат)")
HAS_FEMININE = re.compile(".{2,}(ар|ер|ор|ант|ент|ач|ец|ик|ин|ат|аш|ак)")


class Classifier:
    def __init__(self, grammar: Grammar, evidence: Evidence) -> None:
        self.grammar, self.evidence = grammar, evidence
        self._aspects = Aspects(evidence)
        self._roots = [
            (name, re.compile(f"{PREFIX}*(?:{'|'.join(inflection.roots)})"))
            for name, inflection in grammar.classes.items()
            if inflection.roots
        ]
        self._analogies = {category: Analogy() for category in CLASSES}
        for category, analogy in self._analogies.items():
            for lemma in evidence.listed[category]:
                scores = self._scores(lemma, category)
                best, second, *_ = [*sorted(scores.values(), reverse=True), 0, 0]
                if best - second >= DECISIVE:
                    analogy.add(_shape(lemma), max(scores, key=scores.__getitem__).classes[0])

    def classify(self, lemma: str, category: str) -> Entry | None:
        scores = self._scores(lemma, category)
        for entry in scores:
            prior = self._analogies[category].probability(_shape(lemma), entry.classes[0])
            scores[entry] += math.log(max(prior, 0.003))
        if not scores:
            return None
        best, *others = sorted(scores, key=lambda entry: -scores[entry])
        if category == "N":
            return self._with_person(self._with_second_plural(best, others))
        return self._with_aorist(best) if best.kind == "Vmp" else best

    def forms(self, entry: Entry) -> set[str]:
        """The forms that tell a class: no degrees, vocatives or count forms."""
        kind, parts = self.grammar.kinds[entry.kind], self.grammar.parts(entry)
        cells = [cell for cell in [*kind.cells, *kind.derives] if cell not in UNTELLING_CELLS]
        forms = {form for cell in cells for form in parts[cell]}
        return forms | {form + "о" for form in parts.get("participle", ())}

    def _scores(self, lemma: str, category: str) -> dict[Entry, float]:
        names = [name for name in CLASSES[category].split() if self.grammar.fits(lemma, name)]
        if category == "N":
            names = [name for name in names if self._is_plausible(lemma, name)]
            entries = [Entry(lemma, (name,), GENDERS[name[0]]) for name in names]
        else:
            kind = "Af"
            if category == "V" and names:
                names = [n for n, root in self._roots if root.fullmatch(lemma)][:1] or names
                kind = self._aspects.kind(lemma)
            entries = [Entry(lemma, (name,), kind) for name in names]
        return {entry: self.evidence.support(lemma, self.forms(entry)) for entry in entries}

    def _is_plausible(self, lemma: str, name: str) -> bool:
        """Rules out noun classes whose forms would be attested only by coincidence."""
        evidence = self.evidence
        if lemma.endswith("изам"):
            return name == "m-izam"
        if name == "plural":
            return lemma.endswith("и")
        if name == "m-in":
            return INHABITANT.fullmatch(lemma) is not None or (
                evidence.lemma_of.get(lemma[:-1] + "те") == lemma
            )
        if name == "f-consonant" and not lemma.endswith("ост"):  # августа is a count form
            definite = lemma + ("а" if lemma.endswith("ст") else "та")
            masculine = evidence.frequency(lemma + "от") > evidence.frequency(definite)
            return evidence.attests(definite) and not masculine
        return True

    def _with_second_plural(self, best: Entry, others: list[Entry]) -> Entry:
        """знаци beside знакови, срца beside срциња."""
        plurals = {best: self.grammar.parts(best)["pny"][0]}
        for other in others:
            plural = self.grammar.parts(other)["pny"][0]
            listed = self.evidence.lemma_of.get(plural) == best.lemma
            if listed and other.kind == best.kind and plural not in plurals.values():
                plurals[other] = plural
        ranked = sorted(plurals, key=lambda entry: -self.evidence.frequency(plurals[entry]))
        return best._replace(classes=tuple(entry.classes[0] for entry in ranked))

    def _with_person(self, entry: Entry) -> Entry:
        lemma = entry.lemma
        if MAN_IN_A.fullmatch(lemma):
            return Entry(lemma, ("m-a",), "Ncm-person")
        feminine = re.sub("(ец|ин)$", "", re.sub("к$", "ч", lemma)) + "ка"
        paired = HAS_FEMININE.fullmatch(lemma) and feminine in self.evidence.lemmas
        if entry.kind == "Ncm" and (paired or MAN.fullmatch(lemma)):
            return entry._replace(kind="Ncm-person")
        return entry

    def _with_aorist(self, entry: Entry) -> Entry:
        """An imperfective has an aorist if people write forms that only the aorist explains."""
        extended = entry._replace(kind="Vmp-aorist")
        extra = self.forms(extended) - self.forms(entry)
        written = [
            f for f in extra if self.evidence.frequency(f) and f not in self.evidence.lemma_of
        ]
        return extended if len(written) >= 3 else entry


def _shape(lemma: str) -> str:
    """The lemma, marked if it has one syllable: such nouns take -ови."""
    return lemma + ("1" if len(re.findall("[аеиоу]", lemma)) <= 1 else "")
