"""Lemmas of unknown category, or in no list at all, found from forms that nothing explains yet."""

import re
from collections.abc import Iterable, Iterator

from lexicon.induce.classifier import Classifier
from lexicon.induce.draft import Draft
from lexicon.induce.evidence import Evidence
from morph.lexicon.entries import Entry
from morph.lexicon.rewrite import Rewrite

# From a form that betrays its category back to the lemmas it may have.
BACKWARDS = {
    "N": "от> ста>ст та> то> ите> ите>а ите>ја ите>ј овите> евите> ците>к ците>ец"
    " мот>ам ињата>е ост>ост ство>ство ција>ција изам>изам",
    "V": "аат>а аше>а ајќи>а ање>а ањето>а ал>а але>а ала>а ам>а аа>а ан>а ани>а ана>а ано>а"
    " ил>и иле>и ила>и ивме>и ија>и еше>и еше>е ејќи>и ејќи>е ење>и нал>не нале>не нат>не наа>не",
}
NOT_A_SLIP = 3e-8
ARTICLE = re.compile("(иот|ата|ото|ите)$")
PRODUCTIVE = re.compile(".{3,}(ира|ува|[счш]ки|ост|ство|изам|ција)")
DERIVED_NOUN = re.compile(".{3,}(ичка|[^аеиоу]че|енце|ост|ство|ција|изам|[ае]ње)")
# What a lemma that no list vouches for must look like.
SHAPES = {
    "N": re.compile(
        "(?!нај|.*(ите|ата|ото|иот|ск[аиое]?|ња|ува|увал[аео]?|[ое]в[ао]?|[^аеиоурј][нр]"
        "|(ал|ар|ив|ич|[^аеиоу]т|ио|ира|ува)н[ао])$).{3,}"
    ),
    "A": re.compile(".{3,}(ен|ан|ив|ов|ев|ин|ест|нат|ит|ки)"),
    "V": re.compile("(?!не|.*(ија|аа)$).{4,}"),
}


def add_from_paradigms(draft: Draft, classifier: Classifier) -> None:
    """The lemmas of simplemma, which does not give their category."""
    evidence = classifier.evidence
    hypotheses = {
        (lemma, category)
        for lemma, forms in evidence.paradigms.items()
        if lemma.islower() and sum(not draft.covers(form) for form in forms) >= 2
        for category in "NAV"
        if not (category == "N" and draft.has(lemma, "A") and lemma.endswith("ен"))
    }
    for entry, forms in _best_first(hypotheses, draft, classifier):
        own = [form for form in forms if evidence.lemma_of.get(form) == entry.lemma]
        if len(own) >= (2 if entry.kind[0] == "N" and not draft.has(entry.lemma, "A") else 5):
            draft.add(entry)
    # It files diminutives and abstract nouns as forms of the word they come from.
    for form in sorted(filter(DERIVED_NOUN.fullmatch, evidence.lemma_of)):
        if form.islower() and not draft.covers(form) and (noun := classifier.classify(form, "N")):
            draft.add(noun)


def add_from_text(draft: Draft, classifier: Classifier) -> None:
    """Lemmas whose paradigm wordfreq attests."""
    evidence = classifier.evidence
    unexplained = [form for form in evidence.frequencies if not draft.covers(form)]
    hypotheses = {
        (lemma, category)
        for lemma, category in _hypotheses(unexplained, evidence)
        if evidence.attests(lemma) or PRODUCTIVE.fullmatch(lemma) or lemma.endswith("ен")
        if SHAPES[category].fullmatch(lemma) and lemma not in draft.closed
    }
    for entry, forms in _best_first(hypotheses, draft, classifier):
        if _is_convincing(entry, forms, draft, evidence):
            draft.add(entry._replace(kind="As") if _is_possessive(entry, draft) else entry)


def _hypotheses(forms: list[str], evidence: Evidence) -> Iterator[tuple[str, str]]:
    for category, rules in BACKWARDS.items():
        for rule in rules.split():
            rewrite = Rewrite(f"form {rule}")
            yield from ((lemma, category) for lemma in map(rewrite.apply, forms) if lemma)
    fleeting = Rewrite("stem јн>ен он>онен Cн>Cен")
    for form in forms:
        if re.search("[счш]к[аои]$", form):
            yield form[:-1] + "и", "A"
        elif ARTICLE.search(form):
            stem = form[:-3]
            if stem.endswith(("ск", "чк", "шк", "цк")):
                yield stem + "и", "A"
            else:
                yield from ((lemma, "A") for lemma in (stem, fleeting.apply(stem)) if lemma)


def _best_first(
    hypotheses: Iterable[tuple[str, str]], draft: Draft, classifier: Classifier
) -> Iterator[tuple[Entry, set[str]]]:
    """Entries with the attested forms that they alone explain by the time their turn comes."""

    def unexplained(entry: Entry) -> set[str]:
        forms = classifier.forms(entry)
        return {f for f in forms if classifier.evidence.attests(f) and not draft.covers(f)}

    entries = [
        classifier.classify(lemma, category)
        for lemma, category in sorted(hypotheses)
        if not (category == "A" and lemma.endswith("ост"))
    ]
    # A comparative waits for its positive, and a participle for its verb.
    for entry in sorted(
        filter(None, entries),
        key=lambda e: (_may_be_graded(e), e.kind[0] != "V", -len(unexplained(e))),
    ):
        yield entry, unexplained(entry)


def _may_be_graded(entry: Entry) -> bool:
    return entry.kind[0] != "V" and entry.lemma.startswith(("по", "нај"))


def _is_convincing(entry: Entry, forms: set[str], draft: Draft, evidence: Evidence) -> bool:
    lemma, parts = entry.lemma, draft.grammar.parts(entry)
    productive = PRODUCTIVE.fullmatch(lemma) is not None

    def seen(*cells: str) -> int:
        return len({form for cell in cells for form in parts.get(cell, ())} & forms)

    if entry.kind[0] == "V":
        if productive:
            return len(forms) >= 2 and seen(*draft.grammar.kinds[entry.kind].cells, "noun") >= 1
        telling = seen("ip3p-n", "ii-s-n", "ip1p-n", "ii1p-n", "ia1p-n", "ii3p-n", "adverb", "noun")
        return len(forms) >= 4 and telling >= 2
    if entry.kind[0] == "A":
        positive = re.sub("^(по|нај)", "", lemma)
        if positive != lemma and draft.has(positive, "A"):
            return False
        if any(not giver.kind.startswith("Np") for giver in draft.givers(lemma)):
            return False
        articles = seen("ms-y", "fs-y", "ns-y", "-p-y")
        if productive:  # Surnames in -ски have no neuter and take no article.
            return len(forms) >= 2 and articles + seen("ns-n") >= 1
        if lemma.endswith(("ален", "арен", "ивен", "ичен", "онен", "иран", "лив", "ов", "ев")):
            return len(forms) >= 2 and articles >= 1
        return articles >= 1 and len(forms) >= 3 and seen("ms-y", "ns-y", "ns-n") >= 1
    if productive and lemma in forms and len(lemma) > 6:
        return evidence.frequency(*forms) >= NOT_A_SLIP
    if entry.classes == ("f-consonant",) and not productive:
        return False
    articled = evidence.frequency(*({*parts.get("sny", ()), *parts["pny"]} & forms))
    if articled < evidence.frequency(lemma) / 100 or not articled:
        return False
    if draft.covers(lemma):
        return len(forms) >= 3 and seen("sny") >= 1
    return len(forms) >= (2 if len(lemma) > 4 else 3)


def _is_possessive(entry: Entry, draft: Draft) -> bool:
    """-ов, -ев or -ин on a name or a person, not on a thing as in дабов."""
    if entry.kind != "Af" or not entry.lemma.endswith(("ов", "ев", "ин")):
        return False
    stem = entry.lemma[:-2]
    if any(
        giver.kind.startswith("Np") for end in ("", *"аое") for giver in draft.givers(stem + end)
    ):
        return True
    return not any(draft.has(stem + ending, ("Ncn", "Ncf")) for ending in "аое") and not any(
        giver.lemma == stem and giver.kind == "Ncm" for giver in draft.givers(stem)
    )
