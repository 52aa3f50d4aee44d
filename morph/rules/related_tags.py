"""Examples that a tag with few of its own borrows from related tags.

Tags are opaque, so two are related when a short bridge turns the forms of one into the forms of
the other. The other tag's lemmas then cross the bridge, as examples of less weight.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import islice, pairwise
from math import exp, log

from morph.rules.bridges import Bridge, find_bridge
from morph.rules.decision_list import DecisionList
from morph.rules.edits import regular_edits, shared_length
from morph.rules.suffix_tree import Example, grow_rules

FEW = 400  # a tag with fewer examples borrows, and a lender offers no more
TESTED = 150  # own examples that a bridge is tested on
CANDIDATES = 40  # lenders tried, those whose lemmas end most alike
WEIGHT = 0.6  # of an example from the best lender, over a faultless bridge
LEAST_TRUST = 0.1
SHARPNESS = 6  # trust falls with this power of the bridge's precision
SMOOTHING = 20  # own examples that it takes to show that a kind of lemma does not belong
VERY_FEW = 6  # below this, a tag also gets guesses that avoid two vowels in a row
HIATUS_WEIGHT = 0.2
_PSEUDO_COUNT = 6

Forms = Mapping[str, str]  # by lemma


def sample(pairs: Mapping[str, str], size: int) -> dict[str, str]:
    """At most `size` items, evenly spread."""
    return dict(islice(pairs.items(), 0, None, -(-len(pairs) // size)))


class _Lender:
    def __init__(self, forms: Forms, vowels: str) -> None:
        self.forms = forms
        self.endings = Counter(lemma[-size:] for lemma in forms for size in (1, 2))
        self._vowels = vowels
        self._list: DecisionList | None = None

    def form(self, lemma: str) -> str | None:
        if self._list is None:
            examples = [Example(*pair) for pair in regular_edits(self.forms).items()]
            self._list = DecisionList(grow_rules(examples, self._vowels, True), self.forms)
        return self._list.apply(lemma)


class RelatedTags:
    """`from_lemmas` says whether the examples' inputs are the lemmas, or their outputs."""

    def __init__(
        self, by_tag: Mapping[str, Mapping[str, str]], vowels: str, from_lemmas: bool
    ) -> None:
        self._vowels, self._from_lemmas = vowels, from_lemmas
        self._tags = {
            tag: _Lender(dict(self._turn(*pair) for pair in sample(pairs, FEW).items()), vowels)
            for tag, pairs in by_tag.items()
        }
        self._endings: Counter[str] = Counter()
        for lender in self._tags.values():
            self._endings.update(lender.endings)

    def _turn(self, first: str, second: str) -> tuple[str, str]:
        return (first, second) if self._from_lemmas else (second, first)

    def borrow(self, tag: str) -> dict[str, tuple[str, float]]:
        """The likeliest output for each borrowed input, and its weight."""
        own = self._tags[tag]
        borrowed: dict[str, tuple[str, float]] = {}
        for lemma, form, weight in (*self._without_hiatus(own), *self._across_bridges(own)):
            word, output = self._turn(lemma, form)
            if lemma not in own.forms and weight > borrowed.get(word, ("", 0.0))[1]:
                borrowed[word] = output, weight
        return borrowed

    def _across_bridges(self, own: _Lender) -> Iterator[tuple[str, str, float]]:
        bridges = self._bridges(own)
        cheapest = min((bridge.cost for _, bridge in bridges), default=0.0)
        allows_hiatus = any(self._has_hiatus(*pair) for pair in own.forms.items())
        for lender, bridge in bridges:
            trust = exp(cheapest - bridge.cost) * bridge.precision**SHARPNESS
            if trust < LEAST_TRUST:
                continue
            for lemma, theirs in lender.forms.items():
                form = bridge.apply(theirs)
                if form and (allows_hiatus or not self._has_hiatus(lemma, form)):
                    # A kind of lemma that the tag's own examples lack counts for less.
                    share = lender.endings[lemma[-1:]] / len(lender.forms)
                    seen = own.endings[lemma[-1:]] + SMOOTHING * share
                    typical = seen / (len(own.forms) + SMOOTHING) / share
                    yield lemma, form, WEIGHT * trust * min(1.0, typical)

    def _bridges(self, own: _Lender) -> list[tuple[_Lender, Bridge]]:
        tested = sample(own.forms, TESTED)
        endings = Counter(lemma[-size:] for lemma in tested for size in (1, 2))
        total = self._endings.total()
        priors = [
            (e, count, _PSEUDO_COUNT * self._endings[e] / total) for e, count in endings.items()
        ]

        def likeness(lender: _Lender) -> float:
            size = 2 * len(lender.forms) + _PSEUDO_COUNT
            return sum(n * log((lender.endings[e] + prior) / size) for e, n, prior in priors)

        lenders = [one for one in self._tags.values() if not one.forms.keys() <= own.forms.keys()]
        return [
            (lender, bridge)
            for lender in sorted(lenders, key=likeness, reverse=True)[:CANDIDATES]
            if (bridge := find_bridge([(lender.form(w), form) for w, form in tested.items()]))
        ]

    def _has_hiatus(self, lemma: str, form: str) -> bool:
        """Whether two vowels meet where the form departs from the lemma, or later."""
        tail = form[max(0, shared_length(lemma, form) - 1) :]
        return any(a in self._vowels and b in self._vowels for a, b in pairwise(tail))

    def _without_hiatus(self, own: _Lender) -> Iterator[tuple[str, str, float]]:
        """With next to no evidence, guess that a final vowel drops before an ending's vowel."""
        if len(own.forms) >= VERY_FEW or not self._from_lemmas:
            return
        unseen = [v for v in self._vowels if self._endings[v] and not own.endings[v]]
        for lemma, form in own.forms.items():
            stem = lemma[:-1] if lemma[-1:] in self._vowels else lemma
            if shared_length(lemma, form) == len(stem) < len(form) and (
                form[len(stem)] in self._vowels
            ):
                yield from ((stem + vowel, form, HIATUS_WEIGHT) for vowel in unseen)
