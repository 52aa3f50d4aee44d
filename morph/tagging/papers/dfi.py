"""Dynamic feature induction (Choi 2016).

A left-to-right tagger, trained on the hinge loss by AdaGrad with regularised dual averaging.
At each mistake, the features that speak most for the right tag against the predicted one are
joined in pairs, and from then on each pair is a feature too.
"""

from collections.abc import Iterator, Mapping, Sequence
from random import Random
from typing import Any

from morph.errors import needs_extra
from morph.tagging.papers.features import Observation, prepare
from morph.tagging.papers.interface import ListedTags, Options, TaggedSentence
from morph.tagging.papers.linear import LinearTagger
from morph.tagging.papers.weights import Vector, WeightTable, weight_data

with needs_extra("train"):
    import numpy as np

EPOCHS = 12
RATE = 0.02
RIDGE = 0.1
L1 = 1e-6
STRONG = 3  # k: how many features are joined at a mistake
# In epoch n, the history holds the right tag with this probability to the power n.
ROLL_IN = 0.9
BOUNDARY = -1
JOIN = "\t"


def _low(token: Observation, history: Sequence[int]) -> list[str]:
    far, near = history[-2:]
    tags = [f"t-1 {near}", f"t-2 {far}", f"t-2,t-1 {far} {near}"]
    return [*token.features, *tags, f"t-1,w {near} {token.word}", f"t-1,s {near} {token.word[-1:]}"]


def _expand(low: list[str], induced: Mapping[str, set[str]]) -> list[str]:
    present = set(low)
    return low + [
        f"{a}{JOIN}{b}" for a in low if a in induced for b in sorted(induced[a] & present)
    ]


class _Learner:
    def __init__(self, tags: int) -> None:
        self._table = WeightTable(tags)  # the sums of the negative gradients, and of their squares
        self._step = 0
        self.induced: dict[str, set[str]] = {}

    def learn(self, low: list[str], gold: int) -> int:
        """Learn from one word, and return the tag that it had predicted."""
        self._step += 1
        features = _expand(low, self.induced)
        scores = self._weights(self._table.find(features)).sum(axis=0)
        predicted = int(scores.argmax())
        scores[gold] -= 1
        if (rival := int(scores.argmax())) != gold:
            rows = self._table.add(features)
            for tag, change in (gold, 1), (rival, -1):
                self._table.first[rows, tag] += change
                self._table.second[rows, tag] += 1
            if predicted != gold:
                self._induce(low, self._weights(rows[: len(low)]), gold, predicted)
        return predicted

    def _induce(self, low: list[str], weights: Vector, gold: int, predicted: int) -> None:
        strength = weights[:, gold] - weights[:, predicted]
        strong = [low[i] for i in np.argsort(-strength, kind="stable")[:STRONG] if strength[i] > 0]
        for other in strong[1:]:
            first, second = sorted([strong[0], other])
            self.induced.setdefault(first, set()).add(second)

    def _weights(self, rows: list[int]) -> Vector:
        sums, squares = self._table.first.take(rows, 0), self._table.second.take(rows, 0)
        shrink = L1 * self._step
        weights: Vector = (sums - sums.clip(-shrink, shrink)) * RATE / (RIDGE + np.sqrt(squares))
        return weights

    def rows(self) -> Iterator[tuple[str, Vector]]:
        for feature, row in self._table.rows.items():
            yield feature, self._weights([row])[0]


class InductionTagger(LinearTagger):
    @staticmethod
    def _learn(
        sentences: Sequence[TaggedSentence], options: Options, lexicon: ListedTags | None
    ) -> dict[str, Any]:
        examples, data = prepare(sentences, options, lexicon)
        learner, random = _Learner(len(data["tags"])), Random(options.seed)
        for epoch in options.rounds(EPOCHS):
            random.shuffle(examples)
            for example in examples:
                history = [BOUNDARY, BOUNDARY]
                for token, gold in zip(*example, strict=True):
                    predicted = learner.learn(_low(token, history), gold)
                    history.append(gold if random.random() < ROLL_IN**epoch else predicted)
        induced = {feature: sorted(others) for feature, others in learner.induced.items()}
        return {**data, "induced": induced, "weights": weight_data(learner.rows())}

    def __init__(self, data: dict[str, Any], lexicon: ListedTags | None) -> None:
        super().__init__(data, lexicon)
        self._induced = {feature: set(others) for feature, others in data["induced"].items()}

    def tag(self, forms: Sequence[str]) -> list[str]:
        history = [BOUNDARY, BOUNDARY]
        for token in self._features.tokens(forms):
            features = _expand(_low(token, history), self._induced)
            history.append(int(self._weights.scores(features).argmax()))
        return [self._tags[tag] for tag in history[2:]]
