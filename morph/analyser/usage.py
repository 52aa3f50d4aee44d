"""What a training corpus adds to the analyser: its own tags and lemmas, and how common each is."""

from collections.abc import Mapping, Sequence

from morph.analyser.reading import CORPUS, LEXICON, Reading, merged
from morph.model.store import ModelFiles
from morph.model.table import Table
from morph.rules.rule_set import RuleSet
from morph.tagset.msd import category

# Lemma, tag, and how often the form had them in lower case and with a capital.
Count = tuple[str, str, int, int]

# The analyser's opinion is worth this many occurrences in the corpus; a guess is worth less.
ANALYSER_WEIGHT = 3.0
GUESS_WEIGHT = 0.2
# An occurrence in lower case says less about a word with a capital.
OTHER_CASE = 0.3


class Conventions:
    """Translates the analyser's readings into the tags and lemmas of a corpus."""

    def __init__(self, tags: Mapping[str, Sequence[tuple[str, float]]], lemmas: RuleSet) -> None:
        self.tags = tags
        self.lemmas = lemmas  # a list for each category, from our lemma to theirs

    def translate(self, readings: list[Reading]) -> list[Reading]:
        translated = []
        for lemma, msd, source, score in readings:
            if category(msd) in self.lemmas:
                lemma = self.lemmas[category(msd)].apply(lemma) or lemma
            for tag, share in self.tags.get(msd) or ((msd, 1.0),):
                translated.append((lemma, tag, source, score * share))
        return merged(translated)


def with_counts(word: str, readings: list[Reading], counts: Sequence[Count]) -> list[Reading]:
    seen: list[Reading] = []
    capital, listed = word[0].isupper(), readings[0][2] == LEXICON
    weight = ANALYSER_WEIGHT if listed else GUESS_WEIGHT
    for lemma, tag, lower, upper in counts:
        count = upper + lower * OTHER_CASE if capital else lower + upper * (not lemma[0].isupper())
        if count:
            seen.append((lemma, tag, CORPUS, count / weight))
    return merged(readings + seen if listed else seen + readings)


class Usage:
    def __init__(self, files: ModelFiles) -> None:
        # folded form -> [Count, …]
        self._counts = Table(files, "corpus")
        self._conventions = None
        if "corpus-tags.json" in files.names:
            self._conventions = Conventions(
                files.read_json("corpus-tags.json"),
                RuleSet.from_bytes(files.read("corpus-lemmas.rules")),
            )

    def translate(self, readings: list[Reading]) -> list[Reading]:
        return self._conventions.translate(readings) if self._conventions else readings

    def adapt(self, word: str, readings: list[Reading]) -> list[Reading]:
        if self._conventions:
            readings = self._conventions.translate(readings)
        counts = self._counts.get(word.lower())
        return with_counts(word, readings, counts) if counts else readings
