"""Groups of tags that build their forms on the same stems: носе-в, носе-ше, носе-ла.

A few examples leave it open where a tag belongs and what its marker is. So groupings are drawn by
Gibbs sampling: one tag at a time leaves its group, and joins one by how well that group predicts
its stems and how alike their tags are. The seed is fixed, so the result is too.
"""

from collections.abc import Iterator, Mapping
from math import exp, log
from random import Random
from typing import NamedTuple

from morph.rules.guesses import Forms, sample
from morph.rules.markers import Marker, possible_markers, without_citation_ending
from morph.rules.stem_counts import Change, StemCounts
from morph.rules.tag_parts import parts

TESTED = 120  # examples of a tag that decide its place
SWEEPS = 25
SETTLING = 3  # sweeps before a grouping counts
SETTLED = 10  # a tag with this many examples stays where those sweeps put it
NEW_GROUP = 0.3  # the pull of a group of one's own
NEAR = 0.4  # the pull of a tag in a group falls to this share with each part that is not shared
MARKER_COST = 1.0  # in log probability, for each letter
HOPELESS = 7  # a choice this far behind the best is not scored to the end

Group = dict[str, Marker]  # by tag
Grouping = list[Group]


def draw_groupings(by_tag: Mapping[str, Forms], vowels: str) -> list[Grouping]:
    """Likely groupings. In the last one each tag takes its best place."""
    sampler = _Sampler(without_citation_ending(by_tag, vowels), vowels)
    tags = sorted(by_tag, key=lambda tag: (-len(by_tag[tag]), tag))
    unsettled = [tag for tag in tags if len(by_tag[tag]) < SETTLED]
    for sweep in range(SETTLING):
        for tag in tags:
            sampler.move(tag, by_chance=0 < sweep < SETTLING - 1)
    groupings = [sampler.grouping()]
    for sweep in range(SETTLING, SWEEPS if unsettled else 0):
        for tag in unsettled:
            sampler.move(tag, by_chance=sweep < SWEEPS - 1)
        groupings.append(sampler.grouping())
    return groupings


class _Cut(NamedTuple):
    """A tag's examples, as they are if it has this marker."""

    marker: Marker
    changes: list[Change]
    alone: float  # their score in a group of their own


class _Group(NamedTuple):
    markers: Group
    counts: StemCounts


class _Choice(NamedTuple):
    score: float
    group: _Group
    cut: _Cut


class _Sampler:
    def __init__(self, by_tag: Mapping[str, Forms], vowels: str) -> None:
        self._cuts = {tag: list(_cuts(sample(by_tag[tag], TESTED), vowels)) for tag in by_tag}
        self._pull = {a: {b: NEAR ** len(parts(a) ^ parts(b)) for b in by_tag} for a in by_tag}
        self._groups: list[_Group] = []
        self._chosen: dict[str, _Choice] = {}
        self._random = Random(0)

    def grouping(self) -> Grouping:
        return [dict(group.markers) for group in self._groups]

    def move(self, tag: str, by_chance: bool) -> None:
        if tag in self._chosen:
            _, group, cut = self._chosen[tag]
            del group.markers[tag]
            for change in cut.changes:
                group.counts.remove(change)
            self._groups = [group for group in self._groups if group.markers]
        choices = self._choices(tag)
        choice = max(choices, key=lambda choice: choice.score)
        if by_chance:
            [choice] = self._random.choices(choices, [exp(c.score - choice.score) for c in choices])
        _, group, cut = self._chosen[tag] = choice
        if not group.markers:
            self._groups.append(group)
        group.markers[tag] = cut.marker
        for change in cut.changes:
            group.counts.add(change)

    def _choices(self, tag: str) -> list[_Choice]:
        new, cuts = _Group({}, StemCounts()), self._cuts[tag]
        choices = [_Choice(log(NEW_GROUP) - _cost(cut) + cut.alone, new, cut) for cut in cuts]
        floor = max(choice.score for choice in choices) - HOPELESS
        for group in self._groups:
            pull = sum(map(self._pull[tag].__getitem__, group.markers))
            inner = next(iter(group.markers.values())).inner
            for cut in cuts:
                if pull and cut.marker.inner == inner:
                    prior = log(pull) - _cost(cut)
                    score = prior + group.counts.score(cut.changes, floor - prior)
                    if score > floor:
                        choices.append(_Choice(score, group, cut))
                        floor = max(floor, score - HOPELESS)
        return choices


def _cuts(forms: Forms, vowels: str) -> Iterator[_Cut]:
    for marker in possible_markers(forms, vowels):
        changes = [Change.of(lemma, form, marker, vowels) for lemma, form in forms.items()]
        yield _Cut(marker, changes, StemCounts().score(changes))


def _cost(cut: _Cut) -> float:
    return MARKER_COST * len(cut.marker.letters)
