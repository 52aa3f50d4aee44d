"""What a trained `cyclic`, `guided` or `dfi` consists of."""

from typing import Any

from morph.tagging.papers.features import Features
from morph.tagging.papers.interface import ListedTags, SequenceTagger
from morph.tagging.papers.weights import LinearWeights


class LinearTagger(SequenceTagger):
    def __init__(self, data: dict[str, Any], lexicon: ListedTags | None) -> None:
        super().__init__(data, lexicon)
        self._tags: list[str] = data["tags"]
        self._features = Features.from_data(data, lexicon)
        self._weights = LinearWeights(data["weights"], len(self._tags))
