"""Running text: any tagger picks the readings, and Prolog gives their lemmas."""

from collections.abc import Sequence
from itertools import chain, filterfalse, islice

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
        forms = list(chain.from_iterable(sentences))
        chosen = list(chain.from_iterable(self._tagger.readings_of_all(sentences)))
        pairs = list(zip(forms, chosen, strict=True))
        # A full cache is replaced and not emptied, because another thread may be reading it.
        if len(self._decided) > CACHED_READINGS:
            self._decided = {}
        decided = self._decided
        new = list(dict.fromkeys(filterfalse(decided.__contains__, pairs)))
        decided.update(zip(new, [one.reading for one in self._analyser.decide(new)], strict=True))
        readings = map(decided.__getitem__, pairs)
        return [list(islice(readings, len(sentence))) for sentence in sentences]

    def lemmas_of_all(self, sentences: Sequence[Sequence[str]]) -> list[list[str]]:
        """The MSD says which list to run, so lemmas alone are no quicker."""
        return [[reading.lemma for reading in one] for one in self.readings_of_all(sentences)]
