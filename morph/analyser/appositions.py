"""Compounds of two nouns that both inflect: земја-членка, земјите-членки.

In the other kind the first part only describes the second, and stays as it is: веб-страниците.
"""

from collections.abc import Sequence

from morph.analyser.lexicon import Lexicon

# A form and its MSD.
Paradigm = Sequence[tuple[str, str]]

# Nouns that inflect before a hyphen although they are neither feminine in -а nor words for people.
_HEADS = frozenset({"град", "село", "дете", "човек", "брод", "народ", "збор", "остров", "вагон"})
# Nouns of those two kinds that do not: заменик-министерот, гама-зраците.
_TITLES = frozenset({"генерал", "заменик", "помошник", "премиер", "шеф", "мастер", "фан", "контра"})
_MODIFIERS = frozenset({"алфа", "бета", "гама", "делта", "омега", "мета", "гала", "јога", "пица"})


def inflected_twice(first: str, second: str, lexicon: Lexicon) -> list[tuple[str, str]]:
    """The paradigm of first-second; empty if the first part does not inflect.

    Both nouns show the number, and only the first takes the article.
    """
    head, other = _common_noun(first, lexicon), _common_noun(second, lexicon)
    if not head or not other or first in _TITLES or first in _MODIFIERS:
        return []
    feminine = first.endswith("а") and head[0][1].startswith("Ncf")
    if not (first in _HEADS or feminine or (_is_person(head) and _is_person(other))):
        return []
    plural = next((form for form, msd in other if msd[3:] == "pnn"), second)
    return [
        (f"{form}-{second if msd[3] == 's' else plural}", msd)
        for form, msd in head
        if msd[4] == "n"  # the nominative
    ]


def _common_noun(lemma: str, lexicon: Lexicon) -> Paradigm:
    return [(form, msd) for form, msd in lexicon.paradigm(lemma) if _is_noun_cell(msd)]


def _is_noun_cell(msd: str) -> bool:
    """A model of another language has shorter tags."""
    return msd.startswith("Nc") and len(msd) == len("Ncmsnn")


def _is_person(noun: Paradigm) -> bool:
    """Only words for people have an oblique form."""
    return any(msd == "Ncmson" for _, msd in noun)
