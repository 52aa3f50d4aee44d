"""The tags of one part of speech, which lend each other their lemmas."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from morph.rules.bridges import SharedStems
from morph.rules.edits import shared_length
from morph.rules.guesses import Forms, Guess, Guesses, Poll, sample
from morph.rules.inner_changes import final_runs, spread_changes
from morph.rules.joins import Joins, Member
from morph.rules.kinship import Kinship
from morph.rules.markers import SLOT, Marker, Swap
from morph.rules.stem_groups import SETTLED, Grouping, draw_groupings

WEIGHT = 0.8  # of a form from a tag that is always in the same group
DOUBT = 1.5  # the weight falls with this power of the share of groupings that give the form
LEAST_SHARE = 0.05
INNER_WEIGHT = 0.25
LAST_RESORT = 0.1
MOST_BORROWED = 3000


class Mate(NamedTuple):
    """A tag in the same group as ours, with our marker and its own."""

    tag: str
    ours: Marker
    theirs: Marker


class Family:
    def __init__(self, by_tag: Mapping[str, Forms], vowels: str) -> None:
        self.by_tag, self._vowels = by_tag, vowels
        self._kinship = Kinship(by_tag, vowels)
        self._stems: dict[tuple[str, Marker], Forms] = {}
        self._mates: dict[str, dict[Mate, float]] = {}
        self._bridged: dict[int, list[tuple[str, str, float]]] = {}
        self._guesses: dict[str, Guesses] = {}

    def guesses(self, tag: str) -> Guesses:
        """The tag's own forms, and likely forms of other lemmas."""
        if tag not in self._guesses:
            own = self.by_tag[tag]
            guesses = self._from_mates(tag)
            for lemma, guess in self._across_bridges(tag):
                if lemma not in guesses or guess.weight > guesses[lemma].weight:
                    guesses[lemma] = guess
            guesses = sample(self._kinship.weigh(tag, guesses), MOST_BORROWED)
            guesses |= {lemma: Guess(form, 1.0) for lemma, form in own.items()}
            forms = {lemma: guess.word for lemma, guess in guesses.items()}
            for lemma, form in spread_changes(forms, self._runs, self._vowels):
                guesses[lemma] = Guess(form, INNER_WEIGHT)
            self._guesses[tag] = dict(self._last_resorts(tag, forms)) | guesses
        return self._guesses[tag]

    def mates(self, tag: str) -> dict[Mate, float]:
        """Each with the share of the groupings that have it. A tag is its own mate too."""
        if tag not in self._mates:
            groups = [group for grouping in self._groupings for group in grouping if tag in group]
            counts = Counter((other, g[tag], g[other]) for g in groups for other in g)
            self._mates[tag] = {Mate(*mate): n / len(groups) for mate, n in counts.items()}
        return self._mates[tag]

    def markers(self, tag: str) -> dict[Marker, float]:
        """Each with the share of the groupings that give it to the tag."""
        return {mate.ours: share for mate, share in self.mates(tag).items() if mate.tag == tag}

    @cached_property
    def _groupings(self) -> list[Grouping]:
        return draw_groupings(self.by_tag, self._vowels)

    @cached_property
    def _lemmas(self) -> list[str]:
        return sorted({lemma for forms in self.by_tag.values() for lemma in forms if lemma})

    @cached_property
    def _runs(self) -> list[str]:
        return final_runs(self._lemmas, self._vowels)

    def _stems_of(self, tag: str, marker: Marker) -> Forms:
        """A form that does not begin as its lemma does has no stem to lend."""
        if (tag, marker) not in self._stems:
            stems = ((lemma, marker.stem(form)) for lemma, form in self.by_tag[tag].items())
            self._stems[tag, marker] = {w: stem for w, stem in stems if stem and stem[0] == w[:1]}
        return self._stems[tag, marker]

    @cached_property
    def _joins(self) -> dict[str, Joins]:
        """Those of each tag's group, in the last grouping."""
        joins: dict[str, Joins] = {}
        for group in self._groupings[-1]:
            members = {
                tag: Member(marker.letters[:1], self.by_tag[tag], self._stems_of(tag, marker))
                for tag, marker in group.items()
            }
            joins |= dict.fromkeys(group, Joins(members))
        return joins

    def _from_mates(self, tag: str) -> Guesses:
        own = self.by_tag[tag]
        # A few examples say little about which vowels may meet, so only the pairs they show may.
        pairs = {pair for item in own.items() for pair in _pairs_at_the_join(*item)}
        polls = {marker: Poll() for marker in self.markers(tag)}
        for (other, ours, theirs), share in self.mates(tag).items():
            if other == tag:
                continue
            poll, stems = polls[ours], self._stems_of(other, theirs)
            withheld = self._joins[tag].withheld(other, tag)
            for lemma, stem in stems.items():
                if lemma in withheld:
                    continue
                form = self._join(stem, ours, pairs) if len(own) < SETTLED else ours.form(stem)
                poll.vote(lemma, form, share)
            # A form that lacks the whole marker may have the letters that count: селата, селава.
            swap = Swap.between(theirs, ours)
            if swap.old.letters and swap.new.letters:
                for lemma, unmarked in self.by_tag[other].items():
                    if lemma not in stems and (swapped := swap.apply(unmarked)):
                        poll.vote(lemma, swapped, share)
        # However many mates have a lemma, its form is no likelier than our marker is.
        poll = Poll()
        for marker, most in self.markers(tag).items():
            for lemma, (form, share) in polls[marker].winners().items():
                poll.vote(lemma, form, min(most, share))
        return {
            lemma: Guess(form, WEIGHT * share**DOUBT)
            for lemma, (form, share) in poll.winners().items()
            if share > LEAST_SHARE
        }

    def _join(self, stem: str, marker: Marker, allowed: Container[str] = ()) -> str:
        """The form, in which a stem's last vowel gives way to a marker's first."""
        pair = stem[-2:-1] + marker.letters[:1]
        meet = stem.endswith(SLOT) and len(pair) == 2 and not pair.strip(self._vowels)
        return marker.form(stem[:-2] + SLOT if meet and pair not in allowed else stem)

    @cached_property
    def _pools(self) -> list[SharedStems]:
        return [
            SharedStems(
                {w: stem for item in group.items() for w, stem in self._stems_of(*item).items()},
                self._vowels,
            )
            for group in self._groupings[-1]
        ]

    def _across_bridges(self, tag: str) -> Iterator[tuple[str, Guess]]:
        number, group = next(item for item in enumerate(self._groupings[-1]) if tag in item[1])
        if number not in self._bridged:
            others = [*self._pools[:number], *self._pools[number + 1 :]]
            self._bridged[number] = list(self._pools[number].borrow(others))
        for lemma, stem, weight in self._bridged[number]:
            yield lemma, Guess(group[tag].form(stem), weight)

    def _last_resorts(self, tag: str, forms: Forms) -> Iterator[tuple[str, Guess]]:
        """A kind of lemma that nothing else speaks for just takes the marker."""
        markers = self.markers(tag)
        marker = max(markers, key=markers.__getitem__)
        if marker.inner or len(self.by_tag[tag]) >= SETTLED or not self._lemmas:
            return
        by_last = {lemma[-1]: lemma for lemma in self._lemmas}
        covered: defaultdict[str, bool] = defaultdict(bool)
        for lemma, form in forms.items():
            last = lemma[-1:]
            # A rule for a consonant holds for the others only if it leaves the lemma whole.
            covered[last if last in self._vowels else ""] |= (
                last in self._vowels or form.startswith(marker.prefix + lemma)
            )
        lemmas = [w for last, w in by_last.items() if last in self._vowels and not covered[last]]
        if not covered[""]:
            word = self._lemmas[0]
            lemmas += [word + c for c in word if c not in self._vowels and c not in by_last][:1]
        for lemma in lemmas:
            yield lemma, Guess(self._join(lemma + SLOT, marker), LAST_RESORT)


def _pairs_at_the_join(lemma: str, form: str) -> Iterator[str]:
    return map("".join, pairwise(form[max(0, shared_length(lemma, form) - 2) :]))
