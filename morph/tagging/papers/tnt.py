"""TnT, the trigram HMM of Brants (2000), and the ways in which Agić et al. (2008) add a lexicon."""

from collections.abc import Mapping, Sequence
from itertools import product
from math import inf, log
from typing import Any

from morph.cache import Cache, TextCache
from morph.tagging.papers.counts import FormCounts, count_forms, count_tags
from morph.tagging.papers.interface import (
    EDGE,
    NO_TAG,
    ListedTags,
    Options,
    SequenceTagger,
    TaggedSentence,
    required,
)
from morph.tagging.papers.suffixes import SuffixGuesser
from morph.tagging.papers.trigrams import Transitions, count_trigrams

# Viterbi drops the states that are this much less probable than the best.
BEAM = log(1000)

Emissions = dict[str, float]  # log P(form | flagged tag), but for a constant
_Path = tuple[str, "_Path"] | None  # the last tag, and the path before it


def _flagged(tag: str, form: str) -> str:
    """The model's tags say whether the word has a capital (Brants, section 2.4)."""
    return ("C" if form[:1].isupper() else "c") + tag


class TnT(SequenceTagger):
    @staticmethod
    def _learn(
        sentences: Sequence[TaggedSentence], options: Options, lexicon: ListedTags | None
    ) -> dict[str, Any]:
        flagged = [[(form, _flagged(tag, form)) for form, tag in s] for s in sentences]
        return {
            "forms": count_forms(sentences),
            "trigrams": [[*tags, n] for tags, n in sorted(count_trigrams(flagged).items())],
            "unknown": options.unknown,
            "lexicon_mode": options.lexicon_mode,
            "affix_length": options.affix_length,
        }

    def __init__(self, data: dict[str, Any], lexicon: ListedTags | None) -> None:
        super().__init__(data, lexicon)
        self._forms: FormCounts = data["forms"]
        self._mode = data["lexicon_mode"]
        self._lexicon: ListedTags = (lambda _: ()) if self._mode == "none" else required(lexicon)
        self._commonest = count_tags(self._forms).most_common()[0][0]
        self._guesser = SuffixGuesser(self._forms, data.get("affix_length"))
        self._transitions = Transitions({(a, b, c): n for a, b, c, n in data["trigrams"]})
        self._transition = Cache(self._transitions.log_probability, 300_000)
        self._emissions = TextCache(self._emit, 20_000)

    def tag(self, forms: Sequence[str]) -> list[str]:
        tags = [tag[1:] for tag in self._viterbi([self._emissions[form] for form in forms])]
        return self._correct(forms, tags) if self._mode == "correct" else tags

    def _viterbi(self, columns: Sequence[Emissions]) -> list[str]:
        transition = self._transition
        states: dict[tuple[str, str], tuple[float, _Path]] = {(EDGE, EDGE): (0.0, None)}
        for emissions in (*columns, {EDGE: 0.0}):
            reached: dict[tuple[str, str], tuple[float, _Path]] = {}
            for (first, second), (before, path) in states.items():
                for tag, emission in emissions.items():
                    score = before + transition[first, second, tag] + emission
                    if score > reached.get((second, tag), (-inf,))[0]:
                        reached[second, tag] = score, (tag, path)
            least = max(score for score, _ in reached.values()) - BEAM
            states = {state: best for state, best in reached.items() if best[0] >= least}
        path = max(states.values(), key=lambda best: best[0])[1]
        tags = []
        while path:
            tag, path = path
            tags.append(tag)
        return tags[:0:-1]

    def _emit(self, form: str) -> Emissions:
        seen = self._forms.get(form) or self._forms.get(form.lower(), {})
        listed = self._lexicon(form)
        if listed and self._mode == "resolve":  # 3.1: only transitions choose among its tags
            return {_flagged(tag, form): 0.0 for tag in listed}
        if listed and self._mode == "merge":  # 3.3: its entries count as seen once
            seen = {**dict.fromkeys(listed, 1), **seen}
        if seen:
            return self._invert(form, seen)
        guessed = self._guess(form)
        if self._mode == "unknown":  # 3.2: keep the guesses that it confirms
            guessed = {tag: guessed[tag] for tag in listed if tag in guessed} or guessed
        emissions = self._invert(form, guessed)
        least = max(emissions.values()) - BEAM
        return {tag: score for tag, score in emissions.items() if score >= least}

    def _guess(self, form: str) -> Mapping[str, float]:
        if self._data["unknown"] == "suffix":
            return self._guesser.distribution(form)
        return {NO_TAG if self._data["unknown"] == "wrong" else self._commonest: 1}

    def _invert(self, form: str, given_form: Mapping[str, float]) -> Emissions:
        """Bayes's rule: from P(tag | form), or counts, to P(form | tag)."""
        flagged = {_flagged(tag, form): p for tag, p in given_form.items()}
        return {tag: log(p / self._transitions.frequency(tag)) for tag, p in flagged.items()}

    def _correct(self, forms: Sequence[str], tags: list[str]) -> list[str]:
        """3.4: a tag that the lexicon rejects gives way to its most frequent trigram there."""
        listed = [
            [_flagged(each, form) for each in self._lexicon(form) or [tag]]
            for form, tag in zip(forms, tags, strict=True)
        ]
        windows = [[EDGE], *listed, [EDGE]]
        counts, frequency = self._transitions.trigrams, self._transitions.frequency
        for i, form in enumerate(forms):
            if _flagged(tags[i], form) not in listed[i]:
                window = product(windows[i], listed[i], windows[i + 2])
                tags[i] = max(window, key=lambda t: (counts.get(t, 0), frequency(t[1])))[1][1:]
        return tags
