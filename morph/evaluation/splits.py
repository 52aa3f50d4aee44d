"""Examples divided into training and test parts."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from random import Random

from morph.errors import MorphError
from morph.formats.sentence import Triple
from morph.text.spelling import fold

DIRECTIONS = ("analysis", "synthesis")
NEVER_TESTED = -1


@dataclass(frozen=True)
class Split:
    """Distinct (form, lemma, tag) examples in lower case, each with the fold that tests it."""

    examples: list[Triple]
    fold_of: list[int]
    folds: int
    tested_tags: frozenset[str]
    # A share from 0 to 1 for each lemma. A smaller training set keeps those below its size.
    rank: dict[str, float]
    lemmas_left_out: int = 0  # by taking a sample

    def training(self, number: int, share: float = 1) -> list[Triple]:
        pairs = zip(self.examples, self.fold_of, strict=True)
        others = [example for example, fold_number in pairs if fold_number != number]
        return others if share == 1 else [e for e in others if self.rank[e[1]] < share]

    def test(self, number: int) -> list[Triple]:
        pairs = zip(self.examples, self.fold_of, strict=True)
        return [e for e, fold_number in pairs if fold_number == number and e[2] in self.tested_tags]

    def overlap(self) -> int:
        """How many tested examples are training examples too. Only a fixed split has any."""
        if self.folds > 1:
            return 0
        return len(set(self.training(0)).intersection(self.test(0)))


def directed(examples: list[Triple], direction: str) -> list[Triple]:
    """(input, output, tag)."""
    if direction == "analysis":
        return examples
    return [(lemma, form, tag) for form, lemma, tag in examples]


def split_by_lemma(
    triples: Iterable[Triple], folds: int, seed: int, min_examples: int, sample: int | None = None
) -> Split:
    """All forms of a lemma go into one fold. `sample` keeps only that many lemmas."""
    everything = list(triples)
    folded = {lemma: fold(lemma) for lemma in {lemma for _, lemma, _ in everything}}
    all_lemmas = _shuffled(folded.values(), seed)
    lemmas = all_lemmas[:sample]
    if len(lemmas) < folds:
        raise MorphError(f"{folds} folds need at least {folds} lemmas; found {len(lemmas)}")
    fold_of = {lemma: place % folds for place, lemma in enumerate(lemmas)}
    examples = _distinct(triple for triple in everything if folded[triple[1]] in fold_of)
    tags = _frequent_tags(examples, min_examples)
    numbers = [fold_of[lemma] for _, lemma, _ in examples]
    return Split(examples, numbers, folds, tags, _ranks(lemmas), len(all_lemmas) - len(lemmas))


def fixed_split(
    training: Iterable[Triple], test: Iterable[Triple], seed: int, min_examples: int
) -> Split:
    """One fold. With a `min_examples` of 0 it tests even the tags that training lacks."""
    learned, tested = _distinct(training), _distinct(test)
    tags = {tag for _, _, tag in tested}
    if min_examples:
        tags &= _frequent_tags(learned, min_examples)
    if not tags:
        raise MorphError("no tag of the test set has enough examples; lower --min-examples")
    fold_of = [NEVER_TESTED] * len(learned) + [0] * len(tested)
    ranks = _ranks(_shuffled((lemma for _, lemma, _ in learned), seed))
    return Split(learned + tested, fold_of, 1, frozenset(tags), ranks)


def _distinct(triples: Iterable[Triple]) -> list[Triple]:
    same: dict[str, str] = {}  # one copy of each lemma and tag, for large lexicons
    return list(
        dict.fromkeys(
            (fold(form), same.setdefault(key := fold(lemma), key), same.setdefault(tag, tag))
            for form, lemma, tag in triples
        )
    )


def _shuffled(lemmas: Iterable[str], seed: int) -> list[str]:
    distinct = sorted(set(lemmas))
    Random(seed).shuffle(distinct)
    return distinct


def _ranks(lemmas: list[str]) -> dict[str, float]:
    return {lemma: place / len(lemmas) for place, lemma in enumerate(lemmas)}


def _frequent_tags(examples: list[Triple], min_examples: int) -> frozenset[str]:
    counts = Counter(tag for _, _, tag in examples)
    tags = frozenset(tag for tag, count in counts.items() if count > min_examples)
    if not tags:
        raise MorphError(
            f"no tag has more than {min_examples} examples (the most is "
            f"{max(counts.values(), default=0)}); lower --min-examples"
        )
    return tags
