"""Accuracy of a tagger on a split, by kind of word."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time
from typing import Any, NamedTuple

from morph.formats.sentence import Sentence
from morph.pipeline.parts import load_parts
from morph.tagging.papers.counts import count_forms
from morph.tagging.papers.interface import ListedTags, Options, TaggedSentence, tagger_class
from morph.tagset.msd import category
from morph.training.train import train_model

Corpus = Sequence[TaggedSentence]
Tag = Callable[[Sequence[str]], Sequence[str]]
Train = Callable[[Corpus], Tag]


class Score(NamedTuple):
    right: Counter[str]
    total: Counter[str]
    training: float  # seconds of CPU time
    tagging: float

    def accuracy(self, kind: str) -> str:
        return f"{100 * self.right[kind] / self.total[kind]:.2f}" if self.total[kind] else ""

    @property
    def unknown_share(self) -> str:
        return f"{100 * self.total['unknown'] / self.total['tokens']:.2f}"


def pairs(sentences: Iterable[Sentence], categories: bool) -> Corpus:
    return [
        [(w.form, category(w.tag) if categories else w.tag) for w in s.words] for s in sentences
    ]


def paper(name: str, lexicon: ListedTags | None = None, **options: Any) -> Train:
    return lambda corpus: tagger_class(name).train(corpus, Options(**options), lexicon).tag


@contextmanager
def default_model(sentences: Sequence[Sentence], categories: bool) -> Iterator[tuple[Path, float]]:
    """The default tagger's model, and the time it took to train."""
    with TemporaryDirectory() as scratch:
        start = process_time()
        train_model(sentences, Path(scratch) / "model", categories=categories)
        yield Path(scratch) / "model", process_time() - start


def lexicon_of(model: Path) -> ListedTags:
    """Our lexicon, in the tagset of the corpus that the model was trained on."""
    return load_parts(model).analyser.listed_tags


def measure(train: Train, training: Corpus, test: Corpus) -> Score:
    """A form is known if training has it, and ambiguous if the two parts give it several tags.

    A word also counts under its category, such as N.
    """
    start = process_time()
    tag = train(training)
    trained = process_time()
    answers = [tag([form for form, _ in sentence]) for sentence in test]
    finished = process_time()
    known, everywhere = count_forms(training), count_forms([*training, *test])
    right: Counter[str] = Counter()
    total = Counter(sentences=len(test))
    for sentence, tags in zip(test, answers, strict=True):
        right["sentences"] += [gold for _, gold in sentence] == list(tags)
        for (form, gold), answer in zip(sentence, tags, strict=True):
            kinds = (
                "tokens",
                "known" if form in known else "unknown",
                "ambiguous" if len(everywhere[form]) > 1 else "unambiguous",
                category(gold),
            )
            total.update(kinds)
            right.update(kinds if answer == gold else ())
    return Score(right, total, trained - start, finished - trained)
