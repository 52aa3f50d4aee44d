"""What the three discriminative taggers see of the words of a sentence."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import groupby
from os.path import commonprefix
from typing import Any, NamedTuple

from morph.cache import TextCache
from morph.tagging.papers.counts import FormCounts, count_forms
from morph.tagging.papers.interface import EDGE, ListedTags, Options, TaggedSentence, required

LONGEST_SUFFIX = 6
LONGEST_PREFIX = 4
# A form's kin are the corpus's forms that differ from it only in a short ending.
SHORTEST_STEM = 3
LONGEST_ENDING = 5
KIN = 3
FOLDS = 10


class Observation(NamedTuple):
    word: str
    features: list[str]


class _Description(NamedTuple):
    word: str
    own: list[str]
    outline: list[str]  # the part that its neighbours see too


class Features:
    def __init__(
        self, words: FormCounts, lexicon: ListedTags | None, affix_length: int | None = None
    ) -> None:
        self._suffix, self._prefix = affix_length or LONGEST_SUFFIX, affix_length or LONGEST_PREFIX
        self._words = words
        self._sorted = sorted(words)
        self._lexicon = lexicon
        self._descriptions = TextCache(self._describe, 20_000)

    @classmethod
    def from_data(cls, data: dict[str, Any], lexicon: ListedTags | None) -> "Features":
        lexicon = required(lexicon) if data["lexicon_features"] else None
        return cls(data["words"], lexicon, data.get("affix_length"))

    def tokens(self, forms: Sequence[str]) -> list[Observation]:
        edge = _Description(EDGE, [], ["edge"])
        padded = [edge, edge, *(self._descriptions[form] for form in forms), edge, edge]
        tokens = []
        for i, form in enumerate(forms):
            far_left, left, this, right, far_right = padded[i : i + 5]
            features = [
                *this.own,
                *this.outline,
                f"w-2 {far_left.word}",
                f"w-1 {left.word}",
                f"w+1 {right.word}",
                f"w+2 {far_right.word}",
                f"w-1,w {left.word} {this.word}",
                f"w,w+1 {this.word} {right.word}",
                f"start,shape {not left.word[-1:].isalnum()} {_shape(form[:2])}",
                f"s,s-1 {this.word[-1:]} {left.word[-2:]}",
                f"s,s+1 {this.word[-1:]} {right.word[-2:]}",
                *(f"-1{feature}" for feature in left.outline),
                *(f"+1{feature}" for feature in right.outline),
            ]
            tokens.append(Observation(this.word, features))
        return tokens

    def _describe(self, form: str) -> _Description:
        word = form.lower()
        own = ["bias", f"w {word}", f"length {min(len(word), 8)}"]
        own += [f"s {word[-n:]}" for n in range(3, min(len(word), self._suffix) + 1)]
        own += [f"p {word[:n]}" for n in range(1, min(len(word), self._prefix) + 1)]
        outline = [f"shape {_shape(form)}", f"s1 {word[-1:]}", f"s2 {word[-2:]}"]
        if tags := self._words.get(word):
            own += [f"seen {tag}" for tag in tags]
            outline.append(f"usual {self._usual(word)}")
        else:
            own += [f"new {word[-n:]}" for n in (1, 2, 3)]
            own.append(f"new,shape {_shape(form)}")
            own += dict.fromkeys(self._kin(word))
        if self._lexicon:
            listed = sorted(set(self._lexicon(form)))
            own += [f"listed {tag}" for tag in listed]
            outline.append(f"class {' '.join(listed)}")
        return _Description(word, own, outline)

    def _usual(self, word: str) -> str:
        return max(self._words[word], key=self._words[word].__getitem__)

    def _kin(self, word: str) -> Iterator[str]:
        place = bisect_left(self._sorted, word)
        for other in self._sorted[max(place - KIN, 0) : place + KIN]:
            stem = len(commonprefix([word, other]))
            if stem >= SHORTEST_STEM and max(len(word), len(other)) - stem <= LONGEST_ENDING:
                tag = self._usual(other)
                yield f"kin {tag} {min(stem, 6)}"
                yield f"kin,s {tag} {word[-2:]}"
                yield f"kin,endings {tag} {other[stem:]} {word[stem:]}"


class TrainingSentence(NamedTuple):
    tokens: list[Observation]
    gold: list[int]  # places in the list of tags


def prepare(
    sentences: Sequence[TaggedSentence], options: Options, lexicon: ListedTags | None
) -> tuple[list[TrainingSentence], dict[str, Any]]:
    """The training examples, and the data from which `Features` and the tags are restored.

    A sentence is described by the counts of the other folds, so that training meets unknown
    words as often as tagging will.
    """
    lexicon = required(lexicon) if options.lexicon_features else None
    lowered = [[(form.lower(), tag) for form, tag in sentence] for sentence in sentences]
    tags = sorted({tag for sentence in sentences for _, tag in sentence})
    places = {tag: n for n, tag in enumerate(tags)}
    examples = []
    for fold in range(FOLDS):
        others = count_forms(s for n, s in enumerate(lowered) if n % FOLDS != fold)
        features = Features(others, lexicon, options.affix_length)
        for sentence in sentences[fold::FOLDS]:
            tokens = features.tokens([form for form, _ in sentence])
            examples.append(TrainingSentence(tokens, [places[tag] for _, tag in sentence]))
    words = count_forms(lowered)
    return examples, {
        "tags": tags,
        "words": words,
        "lexicon_features": options.lexicon_features,
        "affix_length": options.affix_length,
    }


def _shape(form: str) -> str:
    """Скопје-2014 is Aa-0."""
    kinds = (
        "A" if c.isupper() else "a" if c.isalpha() else "0" if c.isdigit() else c for c in form[:30]
    )
    return "".join(kind for kind, _ in groupby(kinds))
