"""Aspect. Only verbs that can be imperfective have a verbal adverb and a verbal noun."""

import re

from lexicon.induce.analogy import Analogy
from lexicon.induce.evidence import Evidence

PREFIX = "(?:в|во|вос|воз|до|за|из|ис|на|над|нат|о|об|обез|обес|од|от|по|под|пот|пре|пред|прет"
PREFIX += "|при|про|раз|рас|с|со|у|ра|и|з|сно|спро)"
NATIVE_IN_IRA = re.compile(f"{PREFIX}*(?:бира|пира|мира|вира|ѕира|тира|дира|стира|жира)")


class Aspects:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self._verbs = set(evidence.listed["V"])
        self._analogy = Analogy()
        for lemma in evidence.listed["V"]:
            if kind := self._attested(lemma):
                self._analogy.add(self._shape(lemma), kind)

    def kind(self, lemma: str) -> str:
        if lemma.endswith("ира"):
            return "Vmp" if NATIVE_IN_IRA.fullmatch(lemma) else "Vmb"
        if kind := self._attested(lemma):
            return kind
        if lemma.endswith("ува"):
            return "Vmp"
        return max(("Vmp", "Vme"), key=lambda k: self._analogy.probability(self._shape(lemma), k))

    def _attested(self, lemma: str) -> str | None:
        evidence = self._evidence
        stem = lemma[:-1] + "е" if lemma.endswith("и") else lemma
        if stem + "јќи" in evidence.lemma_of:
            return "Vmp"
        # People do write дознавајќи for дознава, but now and then also дознаејќи for дознае.
        marked = evidence.frequency(stem + "јќи", stem + "ње", stem + "њето")
        finite = evidence.frequency(lemma + "ш", lemma + "ме", stem + "ше", stem + "в")
        if evidence.has_paradigm(lemma) and evidence.lemma_of.get(stem + "вме") == lemma:
            return "Vmb" if marked > max(finite / 3, 1e-7) else "Vme"
        partner = evidence.frequency(lemma[:-1] + "ува") > evidence.frequency(lemma) / 20
        if partner and not evidence.frequency(stem + "јќи"):
            return "Vme"
        if marked > finite / 30 or stem + "ње" in evidence.lemmas:
            return "Vmp"
        return "Vme" if finite > 5e-7 and not lemma.endswith("ува") else None

    def _shape(self, lemma: str) -> str:
        """The lemma, marked for whether it is another verb with a prefix."""
        cuts = (n for n in range(1, len(lemma) - 2) if re.fullmatch(f"{PREFIX}+", lemma[:n]))
        if any(lemma[n:] in self._verbs for n in cuts):
            return lemma + "+"
        return lemma + ("?" if re.match(f"(?=..[^аеиоу]*[аеиоу].*[аеиоу]){PREFIX}", lemma) else "-")
