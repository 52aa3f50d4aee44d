"""What a learned list cannot say: that a word has several lemmas, or several forms, under one tag.

Each word's outputs have a fixed order, which starts with the list's own answer. An export writes
them in that order, so a reading can name the one that it means by its number.
"""

from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from morph.cache import Cache
from morph.model.model import Model
from morph.model.records import Listing
from morph.rules.rule_set import RuleSet

_CACHED_PARADIGMS = 100  # the cells of one lemma tend to be asked for together


class Alternatives(ABC):
    """Words and outputs are in lower case, as in the lists."""

    def __init__(self, model: Model, rule_set: RuleSet) -> None:
        self._model, self._rule_set = model, rule_set

    def first(self, tag: str, word: str) -> str | None:
        return self._rule_set[tag].apply(word) if tag in self._rule_set else None

    def outputs(self, tag: str, word: str) -> list[str]:
        first = self.first(tag, word)
        return [] if first is None else list(dict.fromkeys([first, *self._others(tag, word)]))

    def several(self) -> dict[str, dict[str, list[str]]]:
        """By tag, every word that has more than one output."""
        found: dict[str, dict[str, list[str]]] = {}
        for tag, word in sorted(set(self._candidates()), key=lambda pair: pair[::-1]):
            if len(outputs := self.outputs(tag, word)) > 1:
                found.setdefault(tag, {})[word] = outputs
        return found

    @abstractmethod
    def _others(self, tag: str, word: str) -> Iterable[str]: ...

    @abstractmethod
    def _candidates(self) -> Iterator[tuple[str, str]]:
        """Tags and words, among which are all that have several outputs."""


class LemmaChoices(Alternatives):
    """Работам is a form of работи and of работа."""

    def __init__(self, model: Model) -> None:
        super().__init__(model, model.analysis)

    def _others(self, tag: str, word: str) -> Iterable[str]:
        if listed := self._model.forms.get(word):
            return sorted(one.word(word).lower() for one in listed.listings if one.msd == tag)
        # Lists learned from a corpus may have an exception for a word that the lexicon lacks.
        # The guesser skips exceptions, so the first rule's answer is a second lemma.
        decision_list = self._rule_set[tag]
        rule = decision_list.first_rule(word) if word in decision_list.exceptions else None
        return [rule.apply(word)] if rule else []

    def _candidates(self) -> Iterator[tuple[str, str]]:
        cells: defaultdict[str, list[tuple[Listing, list[str]]]] = defaultdict(list)
        for paradigm, lemmas in _paradigms(self._model):
            for cell in paradigm:
                cells[cell.msd].append((cell, lemmas))
        for tag, of_tag in cells.items():
            words = Counter(cell.word(lemma).lower() for cell, lemmas in of_tag for lemma in lemmas)
            yield from ((tag, word) for word, count in words.items() if count > 1)
        forms = self._model.forms
        for tag, decision_list in self._rule_set.items():
            yield from ((tag, word) for word in decision_list.exceptions if word not in forms)


class FormChoices(Alternatives):
    """Variants, the preferred one first: потопил and потопел."""

    def __init__(self, model: Model) -> None:
        super().__init__(model, model.synthesis)
        self._paradigms = Cache[str, Sequence[Listing]](
            lambda lemma: model.lemmas.get(lemma) or (), _CACHED_PARADIGMS
        )

    def _others(self, tag: str, word: str) -> Iterable[str]:
        for lemma in spellings(word):
            paradigm = self._paradigms[lemma]
            yield from (one.word(lemma).lower() for one in paradigm if one.msd == tag)

    def _candidates(self) -> Iterator[tuple[str, str]]:
        for paradigm, lemmas in _paradigms(self._model):
            counts = Counter(cell.msd for cell in paradigm)
            repeated = [tag for tag, count in counts.items() if count > 1]
            for lemma in lemmas:
                # A name shares its place in the list with any word of the same letters.
                word = lemma.lower()
                yield from ((tag, word) for tag in (repeated if lemma == word else counts))


def spellings(lemma: str) -> list[str]:
    """The letter cases in which a lemma is looked up."""
    return list(dict.fromkeys((lemma, lemma.lower(), lemma.title(), lemma.upper())))


def _paradigms(model: Model) -> Iterator[tuple[Sequence[Listing], list[str]]]:
    """Each way to inflect, with the lemmas that follow it."""
    alike: defaultdict[int, list[str]] = defaultdict(list)
    for lemma, group in model.lemmas.groups():
        alike[group].append(lemma)
    return ((model.lemmas.get(lemmas[0]) or (), lemmas) for lemmas in alike.values())
