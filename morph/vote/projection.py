"""Carrying the tags of a translation over to the words that they are aligned with."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from morph.formats.sentence import Sentence
from morph.vote.alignment import Alignment, Bitext
from morph.vote.pairing import SentencePair
from morph.vote.tags import coarse_tags

WordPlace = tuple[int, int]  # a sentence, and a word of it


class Translation(NamedTuple):
    language: str
    sentences: Sequence[Sentence]
    pairs: Sequence[SentencePair]
    alignments: Sequence[Alignment]  # one for each pair


def bitext(
    target: Sequence[Sentence], translation: Sequence[Sentence], pairs: Sequence[SentencePair]
) -> Bitext:
    """The sentences on each side of a pair are joined into one."""
    return [
        (
            [form for n in pair.translation for form in translation[n].forms],
            [form for n in pair.target for form in target[n].forms],
        )
        for pair in pairs
    ]


def project(
    target: Sequence[Sentence], translation: Translation
) -> Iterator[tuple[WordPlace, str]]:
    """A word of the translation that has no tag, or several, casts no vote."""
    for pair, links in zip(translation.pairs, translation.alignments, strict=True):
        places = [(n, i) for n in pair.target for i in range(len(target[n].words))]
        words = [word for n in pair.translation for word in translation.sentences[n].words]
        for i, j in links:
            if len(tags := coarse_tags(words[i])) == 1:
                yield places[j], tags[0]
