"""The maximum-entropy cyclic dependency network of Toutanova et al. (2003).

Each tag is conditioned on the tags on both sides. A sequence scores the product of those local
probabilities, which Viterbi maximises over pairs of neighbouring tags.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from morph.cache import Cache
from morph.errors import needs_extra
from morph.tagging.papers.features import Observation, TrainingSentence, prepare
from morph.tagging.papers.interface import ListedTags, Options, TaggedSentence
from morph.tagging.papers.linear import LinearTagger
from morph.tagging.papers.weights import Vector, weight_data

with needs_extra("train"):
    import numpy as np

ITERATIONS = 100
VARIANCE = 2.0
# Viterbi considers a word's best tags by the words alone: so many, and so far below the best.
CANDIDATES = 6
SPREAD = 6.0
BOUNDARY = -1


def _neighbour(side: str, tag: int, word: str) -> list[str]:
    return [f"t{side} {tag}", f"t{side},w {tag} {word}", f"t{side},s {tag} {word[-1:]}"]


def _both(left: int, right: int) -> list[str]:
    return [f"t-1,t+1 {left} {right}"]


def _contexts(examples: Sequence[TrainingSentence]) -> Iterator[list[str]]:
    for tokens, gold in examples:
        tags = [BOUNDARY, *gold, BOUNDARY]
        for (word, features), left, right in zip(tokens, tags, tags[2:], strict=False):
            sides = _neighbour("-1", left, word) + _neighbour("+1", right, word)
            yield features + sides + _both(left, right)


class CyclicNetwork(LinearTagger):
    @staticmethod
    def _learn(
        sentences: Sequence[TaggedSentence], options: Options, lexicon: ListedTags | None
    ) -> dict[str, Any]:
        from morph.tagging.papers.maxent import fit

        examples, data = prepare(sentences, options, lexicon)
        gold = [tag for example in examples for tag in example.gold]
        ticks = iter(options.rounds(ITERATIONS))
        rows = fit(_contexts(examples), gold, VARIANCE, options.epochs or ITERATIONS, ticks)
        return {**data, "weights": weight_data(rows)}

    def __init__(self, data: dict[str, Any], lexicon: ListedTags | None) -> None:
        super().__init__(data, lexicon)
        self._pairs: Cache[tuple[int, int], Vector] = Cache(
            lambda pair: self._weights.scores(_both(*pair)), 5000
        )

    def tag(self, forms: Sequence[str]) -> list[str]:
        if not forms:
            return []
        tokens = self._features.tokens(forms)
        by_words = [self._weights.scores(token.features) for token in tokens]
        options = [[BOUNDARY], *map(_candidates, by_words), [BOUNDARY]]
        # best[a, b] scores the words before this one, if the last has tag a and this one tag b.
        best = np.zeros((1, len(options[1])))
        pointers = []
        for i, token in enumerate(tokens):
            paths = best[:, :, None] + self._local(token, by_words[i], *options[i : i + 3])
            pointers.append(paths.argmax(axis=0))
            best = paths.max(axis=0)
        this, right = int(best.argmax()), 0
        tags = []
        for i in reversed(range(len(tokens))):
            tags.append(self._tags[options[i + 1][this]])
            this, right = pointers[i][this, right], this
        return tags[::-1]

    def _local(
        self,
        token: Observation,
        by_words: Vector,
        lefts: list[int],
        own: list[int],
        rights: list[int],
    ) -> Vector:
        """log P(tag | left tag, right tag, words), indexed by left, own and right candidate."""
        weigh = self._weights.scores
        scores = np.array([[self._pairs[left, right] for right in rights] for left in lefts])
        scores += np.array([weigh(_neighbour("-1", tag, token.word)) for tag in lefts])[:, None]
        scores += np.array([weigh(_neighbour("+1", tag, token.word)) for tag in rights]) + by_words
        scores -= scores.max(axis=2, keepdims=True)
        logs: Vector = scores[:, :, own] - np.log(np.exp(scores).sum(axis=2, keepdims=True))
        return logs.transpose(0, 2, 1)


def _candidates(scores: Vector) -> list[int]:
    best = np.argsort(-scores, kind="stable")[:CANDIDATES].tolist()
    return [tag for tag in best if scores[tag] >= scores[best[0]] - SPREAD]
