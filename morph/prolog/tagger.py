"""Running text: any tagger picks the readings, and Prolog gives their lemmas."""

from collections.abc import Sequence
from itertools import chain

from morph.analyser.reading import Reading
from morph.prolog.analyser import PrologAnalyser
from morph.tagging.interface import Tagger

CACHED_READINGS = 100_000


class PrologTagger(Tagger):
    def __init__(self, tagger: Tagger, analyser: PrologAnalyser) -> None:
        self._tagger, self._analyser = tagger, analyser
        self._decided: dict[tuple[str, Reading], Reading] = {}

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        return self.readings_of_all([forms])[0]

    def readings_of_all(self, sentences: Sequence[Sequence[str]]) -> list[list[Reading]]:
        chosen = [
            list(zip(forms, readings, strict=True))
            for forms, readings in zip(
                sentences, self._tagger.readings_of_all(sentences), strict=True
            )
        ]
        # A full cache is replaced and not emptied, because another thread may be reading it.
        if len(self._decided) > CACHED_READINGS:
            self._decided = {}
        decided = self._decided
        new = list(dict.fromkeys(p for p in chain.from_iterable(chosen) if p not in decided))
        for pair, (reading, _) in zip(new, self._analyser.decide(new), strict=True):
            decided[pair] = reading
        return [[decided[pair] for pair in sentence] for sentence in chosen]

    def lemmas_of_all(self, sentences: Sequence[Sequence[str]]) -> list[list[str]]:
        """The MSD says which list to run, so lemmas alone are no quicker."""
        return [[reading.lemma for reading in one] for one in self.readings_of_all(sentences)]
