"""Examples that a tag with few of its own, or none, borrows from related tags."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property

from morph.rules.analogy import Analogies
from morph.rules.family import Family
from morph.rules.guesses import Forms, Guess, Guesses, sample
from morph.rules.particles import DROPPED, Particles
from morph.rules.tag_parts import family

FEW = 400  # a tag with fewer examples borrows, and a lender offers no more


class RelatedTags:
    """`from_lemmas` says whether the examples' inputs are the lemmas, or their outputs."""

    def __init__(
        self, by_tag: Mapping[str, Mapping[str, str]], vowels: str, from_lemmas: bool
    ) -> None:
        self._from_lemmas = from_lemmas
        self._particles = Particles(
            {
                tag: dict(self._turn(*pair) for pair in sample(pairs, FEW).items())
                for tag, pairs in by_tag.items()
            }
        )
        families: defaultdict[str, dict[str, Forms]] = defaultdict(dict)
        for tag, forms in self._particles.bare.items():
            families[family(tag)][tag] = forms
        self._families = {name: Family(tags, vowels) for name, tags in families.items()}

    def borrow(self, tag: str) -> Guesses:
        """The likeliest output for each borrowed input."""
        seen = tag in self._particles.bare
        guesses = (self._families[family(tag)] if seen else self._analogies).guesses(tag)
        place = self._particles.place(tag)
        borrowed: Guesses = {}
        for lemma, (form, weight) in guesses.items():
            pairs = [(lemma, form)]
            # A form that has dropped its particle does not say that its lemma has one.
            if self._from_lemmas or place != DROPPED:
                pairs += self._particles.phrases(lemma, form, place)
            for pair in pairs:
                word, output = self._turn(*pair)
                if weight > (borrowed[word].weight if word in borrowed else 0):
                    borrowed[word] = Guess(output, weight)
        return borrowed

    @cached_property
    def _analogies(self) -> Analogies:
        return Analogies(self._families)

    def _turn(self, first: str, second: str) -> tuple[str, str]:
        return (first, second) if self._from_lemmas else (second, first)
