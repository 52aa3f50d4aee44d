"""What a trained `cyclic`, `guided` or `dfi` consists of."""

from typing import Any

from morph.tagging.papers.features import Features
from morph.tagging.papers.interface import Lexicon, SequenceTagger
from morph.tagging.papers.weights import Weights


class LinearTagger(SequenceTagger):
    def __init__(self, data: dict[str, Any], lexicon: Lexicon | None) -> None:
        super().__init__(data, lexicon)
        self._tags: list[str] = data["tags"]
        self._features = Features.from_data(data, lexicon)
        self._weights = Weights(data["weights"], len(self._tags))
