"""From a lemma to the word that it is regularly derived from.

A searcher who asks for објави wants објавува, објавен and објавување too, though each is a lemma.
Unlike a stemmer, this takes a step only when the lexicon has the word that it leads to.
"""

from typing import NamedTuple

from morph.analyser.lexicon import Lexicon
from morph.macedonian import OPEN_CATEGORIES

SHORTEST_STEM = 3


class Derivation(NamedTuple):
    msd: str  # how an MSD of the derived word begins
    ending: str
    base_msd: str
    base_endings: str  # separated by spaces; 0 is none
    slack: int = 1  # by how many Zipf steps the base may be rarer than the derived word


DERIVATIONS = (
    # What grammars count as forms of the verb.
    Derivation("Ap", "ан", "V", "а е"),  # читан
    Derivation("Ap", "ен", "V", "и е", slack=0),  # објавен
    Derivation("Ap", "ат", "V", "е а"),  # паднат
    Derivation("Ncn", "ање", "V", "а"),  # читање
    Derivation("Ncn", "ење", "V", "и е"),  # носење
    Derivation("R", "ајќи", "V", "а"),  # читајќи
    Derivation("R", "ејќи", "V", "и е"),  # носејќи
    # The imperfective of a pair.
    Derivation("V", "ува", "Vme", "и е а"),  # објавува
    # Adverbs and nouns of quality.
    Derivation("Rg", "но", "A", "ен"),  # силно
    Derivation("Rg", "о", "A", "0"),  # брзо
    Derivation("Ncf", "ност", "A", "ен"),  # безбедност
    Derivation("Ncf", "ост", "A", "0"),  # младост
    # Possessive and relational adjectives.
    Derivation("A", "ов", "N", "0 о"),  # Марков
    Derivation("A", "ев", "N", "0 е"),  # Гоцев
    Derivation("As", "ин", "N", "а"),  # сестрин
    Derivation("A", "ски", "N", "0 а о е ја ија"),  # градски, полициски, македонски
    Derivation("A", "ански", "N", "а ија"),  # американски
    Derivation("A", "чки", "N", "к ка ц ч"),  # политички
    Derivation("A", "шки", "N", "г га гија с ш"),  # биолошки
    Derivation("Af", "ен", "N", "0 а о е ија", slack=0),  # народен, државен
    # Inhabitants, and the actions of loan verbs.
    Derivation("Np", "ец", "Np", "ија а"),  # Македонец
    Derivation("Np", "анец", "Np", "а ија"),  # Американец
    Derivation("Ncf", "ација", "V", "ира"),  # организација
)
_ENDINGS = tuple(derivation.ending for derivation in DERIVATIONS)


def base_word(lemma: str, lexicon: Lexicon) -> str:
    """The end of the chain објавување, објавува, објави; in lower case."""
    is_name, lemma = lemma[:1].isupper(), lemma.lower()
    if not lemma.endswith(_ENDINGS):
        return lemma
    if is_name and not _msds(lemma, lexicon):  # most likely a surname, which is no possessive
        return lemma
    passed = {lemma}
    while (base := _step(lemma, lexicon)) and base not in passed:
        passed.add(lemma := base)
    return lemma


def possibly_derived(lemma: str, lexicon: Lexicon) -> set[str]:
    """All words, listed or not, from which one step can lead to this lemma in lower case."""
    msds = _msds(lemma, lexicon) if lexicon.frequency(lemma) else []
    return {
        lemma.removesuffix(base_ending.strip("0")) + derivation.ending
        for derivation in DERIVATIONS
        if _has(msds, derivation.base_msd)
        for base_ending in derivation.base_endings.split()
        if lemma.endswith(base_ending.strip("0"))
    }


def _step(lemma: str, lexicon: Lexicon) -> str | None:
    """Of several bases the commonest wins. A rare one is likely a chance resemblance."""
    if not lemma.endswith(_ENDINGS):
        return None
    msds, frequency = _msds(lemma, lexicon), lexicon.frequency(lemma)
    if msds and any(category not in OPEN_CATEGORIES for category in lexicon.categories(lemma)):
        return None
    bases = [
        base
        for msd, ending, base_msd, base_endings, slack in DERIVATIONS
        if lemma.endswith(ending) and len(stem := lemma.removesuffix(ending)) >= SHORTEST_STEM
        if not msds or _has(msds, msd)  # an unlisted word goes by its ending alone
        for base in (stem + base_ending.strip("0") for base_ending in base_endings.split())
        if lexicon.frequency(base) >= max(1, frequency - slack)
        if _has(_msds(base, lexicon), base_msd)
    ]
    return max(bases, key=lexicon.frequency, default=None)


def _msds(lemma: str, lexicon: Lexicon) -> list[str]:
    return lexicon.cells(lemma) + lexicon.cells(lemma.capitalize())


def _has(msds: list[str], beginning: str) -> bool:
    return any(msd.startswith(beginning) for msd in msds)
