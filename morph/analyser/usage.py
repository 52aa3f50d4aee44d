"""What a training corpus adds to the analyser: its own tags and lemmas, and how common each is."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from morph.analyser.reading import CORPUS, LEXICON, RESPELLED, Reading, merged, new_reading
from morph.model.records import Count, Share
from morph.rules.rule_set import RuleSet
from morph.tagset.msd import category

# The analyser's opinion is worth this many occurrences in the corpus; a guess is worth less.
ANALYSER_WEIGHT = 3.0
GUESS_WEIGHT = 0.2
# An occurrence in lower case says less about a word with a capital.
OTHER_CASE = 0.3


class Conventions(NamedTuple):
    """How a corpus's tags and lemmas differ from the analyser's."""

    tags: Mapping[str, Sequence[Share]]  # by our MSD
    lemmas: RuleSet  # a list for each category, from our lemma to theirs

    def lemma(self, ours: str, of_category: str) -> str:
        """The corpus's lemma for one of ours."""
        return (of_category in self.lemmas and self.lemmas[of_category].apply(ours)) or ours

    def translate(self, readings: list[Reading]) -> list[Reading]:
        translated = []
        for ours, msd, source, score in readings:
            lemma = self.lemma(ours, category(msd))
            for tag, share in self.tags.get(msd) or [Share(msd, 1.0)]:
                translated.append(new_reading((lemma, tag, source, score * share)))
        return merged(translated)


def with_counts(word: str, readings: list[Reading], counts: Sequence[Count]) -> list[Reading]:
    """The analyser's readings together with those that the corpus had for the word."""
    listed = readings[0].source == LEXICON
    weight = ANALYSER_WEIGHT if listed else GUESS_WEIGHT
    seen = [
        Reading(count.lemma, count.tag, CORPUS, occurrences / weight)
        for count in counts
        if (occurrences := _occurrences(word, count))
    ]
    if listed:  # the counts weigh the word's own readings, and leave other spellings their share
        own = sum([reading.score for reading in readings if reading.source != RESPELLED])
        growth = 1 + sum([reading.score for reading in seen]) / own
        readings = [
            r._replace(score=r.score * growth) if r.source == RESPELLED else r for r in readings
        ]
    return merged(readings + seen if listed else seen + readings)


def _occurrences(word: str, count: Count) -> float:
    if word[0].isupper():
        return count.capital + count.lower * OTHER_CASE
    return count.lower if count.lemma[0].isupper() else count.lower + count.capital
