"""Forms for a tag that training never showed, from tags that differ from it in a part or two.

If N;SG;DEF has т where N;SG;DEF;PROX has в, then N;PL;DEF;PROX is N;PL;DEF with в for т.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from morph.rules.edits import shared_length
from morph.rules.family import LEAST_SHARE, WEIGHT, Family
from morph.rules.guesses import Guess, Guesses, Poll
from morph.rules.markers import MOST, Marker, Swap
from morph.rules.tag_parts import MOST_PARTS, Difference, difference, distance, family

ROUTES = 10  # the best of them vote
# The weight of a route falls by these factors.
FURTHER = 0.3  # for each further part between its source and the unseen tag
UNLIKE = 0.7  # for each part between its source and the tag that shows the way
FOREIGN = 0.3  # if that tag is of another part of speech
SAME_ENDING, OTHER_MARKER = 0.5, 0.2  # if the markers of the two only end alike, or not even that
NO_ANALOGY = 0.005  # if it only assumes that the parts make no difference to the form

_NO_SWAP = Swap.between(Marker("", ""), Marker("", ""))


class _Route(NamedTuple):
    source: str
    swap: Swap


class _Precedent(NamedTuple):
    """A tag, its marker, and the marker of another tag with the same stems."""

    tag: str
    old: Marker
    new: Marker
    share: float


class Analogies:
    def __init__(self, families: Mapping[str, Family]) -> None:
        self._families = {name: tags for name, tags in families.items() if name}
        self._precedents: defaultdict[Difference, list[_Precedent]] = defaultdict(list)
        for tags in self._families.values():
            for tag in tags.by_tag:
                for (other, old, new), share in tags.mates(tag).items():
                    step = difference(tag, other)
                    if share > LEAST_SHARE and 0 < step.size <= MOST_PARTS:
                        self._precedents[step].append(_Precedent(tag, old, new, share))

    def guesses(self, tag: str) -> Guesses:
        """Empty if the tag has no parts, or its part of speech is new too."""
        tags = self._families.get(family(tag))
        if tags is None:
            return {}
        poll = Poll()
        for (source, swap), weight in islice(self._routes(tag, tags), ROUTES):
            for lemma, guess in tags.guesses(source).items():
                if form := swap.apply(guess.word):
                    poll.vote(lemma, form, weight * guess.weight)
        winners = poll.winners()
        most = max((guess.weight for guess in winners.values()), default=0) or 1
        return {w: Guess(form, WEIGHT * votes / most) for w, (form, votes) in winners.items()}

    def _routes(self, tag: str, tags: Family) -> Iterator[tuple[_Route, float]]:
        """Those that fit their source's forms, the best first."""
        weights: defaultdict[_Route, float] = defaultdict(float)
        for source in tags.by_tag:
            step = difference(source, tag)
            weights[_Route(source, _NO_SWAP)] = NO_ANALOGY * FURTHER ** sum(map(len, step))
            markers = tags.markers(source)
            # Stems that many tags share are likelier to be the unseen tag's too.
            shared = sum(tags.mates(source).values()) ** 0.5
            for precedent, old, new, share in self._precedents.get(step, ()):
                weights[_Route(source, Swap.between(old, new))] += (
                    share
                    * shared
                    * FURTHER ** (step.size - 1)
                    * UNLIKE ** distance(precedent, source)
                    * (1 if family(precedent) == family(tag) else FOREIGN)
                    * sum(chance * _fit(marker, old, new) for marker, chance in markers.items())
                )
        for route in sorted(weights, key=weights.__getitem__, reverse=True):
            forms = tags.by_tag[route.source].values()
            if sum(route.swap.apply(form) is not None for form in forms) >= MOST * len(forms):
                yield route, weights[route]


def _fit(marker: Marker, old: Marker, new: Marker) -> float:
    if marker == old:
        return 1
    replaced = old.letters[shared_length(old.letters, new.letters) :]
    return SAME_ENDING if replaced and marker.letters.endswith(replaced) else OTHER_MARKER
