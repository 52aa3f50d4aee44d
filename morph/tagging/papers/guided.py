"""Guided learning for bidirectional sequence classification (Shen, Satta and Joshi 2007).

Tagging takes the easiest action first. An action tags one word, and so starts a span, extends
one or joins two. One averaged perceptron learns both the tags and the order.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from heapq import heappop, heappush
from random import Random
from typing import Any, NamedTuple

from morph.tagging.papers.features import Observation, TrainingSentence, prepare
from morph.tagging.papers.interface import ListedTags, Options, TaggedSentence
from morph.tagging.papers.linear import LinearTagger
from morph.tagging.papers.weights import Vector, WeightTable, weight_data

EPOCHS = 8
# In training, the right tag has to win by this much.
MARGIN = 30.0
# Updates for one word after which training gives it its tag and moves on.
PATIENCE = 4

Pair = tuple[int, ...]  # up to two tags, the outermost of a span first


class Hypothesis(NamedTuple):
    """The tags of a span, as its last action and the hypotheses that this joined."""

    score: float  # V: of all its actions
    action: float  # U: of the last
    tag: int
    left: "Hypothesis | None"
    right: "Hypothesis | None"
    first: Pair
    last: Pair


class TaggedSpan(NamedTuple):
    start: int
    end: int
    hypotheses: list[Hypothesis]  # the best of each state, best first


def _context(word: str, left: Hypothesis | None, right: Hypothesis | None) -> list[str]:
    """The tag templates of Bonchanoski and Zdravkova's Table 5; its words are in `Features`."""
    features = []
    for side, tags in ("-", left.last if left else ()), ("+", right.first if right else ()):
        features += [f"l{side}{n} {tag}" for n, tag in enumerate(tags, 1)]
        if len(tags) == 2:
            features.append(f"l{side}12 {tags[0]} {tags[1]}")
    if left and right:
        features.append(f"l-1+1 {left.last[0]} {right.first[0]}")
    return features + [f"{feature} {word}" for feature in features]


class Search:
    """The accepted spans P of a sentence, and the queue Q of candidate spans."""

    def __init__(
        self,
        tokens: Sequence[Observation],
        weigh: Callable[[Iterable[str]], Vector],
        beam: int,
        gold: Sequence[int] = (),
    ) -> None:
        self._tokens, self._weigh, self._beam, self._gold = tokens, weigh, beam, gold
        self._starting: dict[int, TaggedSpan] = {}
        self._ending: dict[int, TaggedSpan] = {}
        self.candidates: dict[int, list[Hypothesis]] = {i: [] for i in range(len(tokens))}
        self.rescore()

    def rescore(self) -> None:
        self._by_words = {i: self._weigh(self._tokens[i].features) for i in self.candidates}
        self._queue: list[tuple[float, int]] = []
        for i in self.candidates:
            if self._gold:
                self._by_words[i][self._gold[i]] -= MARGIN
            self._propose(i)

    def easiest(self) -> int:
        while True:
            action, i = self._queue[0]
            if i in self.candidates and self.candidates[i][0].action == -action:
                return i
            heappop(self._queue)

    def beside(self, i: int) -> tuple[Sequence[Hypothesis | None], Sequence[Hypothesis | None]]:
        left, right = self._ending.get(i), self._starting.get(i + 1)
        return left.hypotheses if left else [None], right.hypotheses if right else [None]

    def accept(self, i: int) -> None:
        left, right = self._ending.pop(i, None), self._starting.pop(i + 1, None)
        start, end = left.start if left else i, right.end if right else i + 1
        self._starting[start] = self._ending[end] = TaggedSpan(start, end, self.candidates.pop(i))
        for neighbour in start - 1, end:
            if neighbour in self.candidates:
                self._propose(neighbour)

    def tags(self) -> list[int]:
        """The best hypothesis of the one span that is left."""
        tags, waiting = [], list[Hypothesis]()
        node: Hypothesis | None = self._starting[0].hypotheses[0]
        while node or waiting:
            while node:
                waiting.append(node)
                node = node.left
            tags.append(waiting[-1].tag)
            node = waiting.pop().right
        return tags

    def _propose(self, i: int) -> None:
        lefts, rights = self.beside(i)
        actions = []
        for left in lefts:
            for right in rights:
                scores = self._by_words[i] + self._weigh(
                    _context(self._tokens[i].word, left, right)
                )
                before = (left.score if left else 0.0) + (right.score if right else 0.0)
                for tag in (-scores).argsort(kind="stable")[: self._beam].tolist():
                    action = scores.item(tag)
                    actions.append((before + action, action, tag, left, right))
        states: dict[tuple[Pair, Pair], Hypothesis] = {}
        for taken in sorted(actions, key=lambda taken: -taken[0]):
            hypothesis = _join(*taken)
            states.setdefault((hypothesis.first, hypothesis.last), hypothesis)
            if len(states) == self._beam:
                break
        self.candidates[i] = list(states.values())
        heappush(self._queue, (-self.candidates[i][0].action, i))


def _join(
    score: float, action: float, tag: int, left: Hypothesis | None, right: Hypothesis | None
) -> Hypothesis:
    first = (*(left.first if left else ()), tag, *(right.first if right else ()))[:2]
    last = (*(right.last if right else ()), tag, *(left.last if left else ()))[:2]
    return Hypothesis(score, action, tag, left, right, first, last)


class _Perceptron:
    def __init__(self, tags: int) -> None:
        self._table = WeightTable(tags)  # the weights, and their changes times the step of each
        self.step = 1

    def scores(self, features: Iterable[str]) -> Vector:
        scores: Vector = self._table.first.take(self._table.find(features), axis=0).sum(axis=0)
        return scores

    def update(self, features: Iterable[str], tag: int, change: int) -> None:
        rows = self._table.add(features)
        self._table.first[rows, tag] += change
        self._table.second[rows, tag] += change * self.step

    def averages(self) -> Iterator[tuple[str, Vector]]:
        for feature, row in self._table.rows.items():
            yield feature, self._table.first[row] - self._table.second[row] / self.step


def _guide(perceptron: _Perceptron, example: TrainingSentence, beam: int) -> None:
    """Accept the easiest action if it is right; if not, learn from it and rank the queue anew."""
    tokens, gold = example
    search = Search(tokens, perceptron.scores, beam, gold)
    failures = [0] * len(tokens)
    while search.candidates:
        perceptron.step += 1
        i = search.easiest()
        top = search.candidates[i][0]
        # Only right hypotheses have been accepted as a span's best.
        left, right = (side[0] for side in search.beside(i))
        if top.tag == gold[i] and top.left is left and top.right is right:
            search.accept(i)
        elif failures[i] == PATIENCE:
            search.candidates[i] = [_join(top.score, top.action, gold[i], left, right)]
            search.accept(i)
        else:
            failures[i] += 1
            word, features = tokens[i]
            perceptron.update(features + _context(word, left, right), gold[i], +1)
            perceptron.update(features + _context(word, top.left, top.right), top.tag, -1)
            search.rescore()


class GuidedTagger(LinearTagger):
    @staticmethod
    def _learn(
        sentences: Sequence[TaggedSentence], options: Options, lexicon: ListedTags | None
    ) -> dict[str, Any]:
        examples, data = prepare(sentences, options, lexicon)
        perceptron, random = _Perceptron(len(data["tags"])), Random(options.seed)
        for _ in options.rounds(EPOCHS):
            random.shuffle(examples)
            for example in examples:
                _guide(perceptron, example, options.beam)
        return {**data, "beam": options.beam, "weights": weight_data(perceptron.averages())}

    def tag(self, forms: Sequence[str]) -> list[str]:
        if not forms:
            return []
        search = Search(self._features.tokens(forms), self._weights.scores, self._data["beam"])
        while search.candidates:
            search.accept(search.easiest())
        return [self._tags[tag] for tag in search.tags()]
