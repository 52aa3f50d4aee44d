"""What the papers' taggers have in common, and how to get one by name."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Literal, Self, get_args

from morph.errors import MorphError, UsageError

# A form's tags in the corpus's own tagset; none if the inflectional lexicon lacks the form.
ListedTags = Callable[[str], Sequence[str]]
TaggedSentence = Sequence[tuple[str, str]]
# Wraps the rounds of training, as morph.cli.progress.track does.
EpochProgress = Callable[[Iterable[int], str], Iterable[int]]

Unknown = Literal["wrong", "frequent", "suffix"]
# After "none", sections 3.1 to 3.4 of Agić et al., in order.
LexiconMode = Literal["none", "resolve", "unknown", "merge", "correct"]

# What `unknown="wrong"` gives a word that the corpus lacks.
NO_TAG = "?"
# The tag, or the word, beyond either end of a sentence.
EDGE = ""

_CLASSES = {
    "baseline": "Baseline",
    "tnt": "TnT",
    "cyclic": "CyclicNetwork",
    "guided": "GuidedTagger",
    "dfi": "InductionTagger",
}
NAMES = tuple(_CLASSES)


@dataclass(frozen=True)
class Options:
    """Each tagger reads the options that apply to it."""

    seed: int = 0
    unknown: Unknown = "suffix"  # baseline, tnt
    lexicon_mode: LexiconMode = "none"  # tnt
    lexicon_features: bool = False  # cyclic, guided, dfi
    beam: int = 3  # guided
    epochs: int | None = None  # cyclic, guided, dfi: each has its own default
    progress: EpochProgress | None = None
    affix_length: int | None = None  # tnt's suffixes; both affixes of cyclic, guided and dfi

    def __post_init__(self) -> None:
        for name, choices in ("unknown", Unknown), ("lexicon_mode", LexiconMode):
            if (value := getattr(self, name)) not in get_args(choices):
                raise UsageError(f"{name} is one of {', '.join(get_args(choices))}, not {value!r}")
        if self.beam < 1 or (self.epochs is not None and self.epochs < 1):
            raise UsageError("beam and epochs are at least 1")
        if self.affix_length is not None and self.affix_length < 1:
            raise UsageError("affix_length is at least 1")

    def rounds(self, default: int) -> Iterable[int]:
        rounds = range(self.epochs or default)
        return self.progress(rounds, "Training") if self.progress else rounds


class SequenceTagger(ABC):
    """A trained tagger never changes, so threads may share it."""

    @classmethod
    def train(
        cls,
        sentences: Sequence[TaggedSentence],
        options: Options | None = None,
        lexicon: ListedTags | None = None,
    ) -> Self:
        """Learn from sentences of (form, tag)."""
        if not any(sentences):
            raise MorphError("there is no tagged word to learn from")
        data = cls._learn([s for s in sentences if s], options or Options(), lexicon)
        return cls(data, lexicon)

    @classmethod
    def from_data(cls, data: dict[str, Any], lexicon: ListedTags | None = None) -> Self:
        return cls(data, lexicon)

    def __init__(self, data: dict[str, Any], lexicon: ListedTags | None) -> None:
        self._data = data

    def to_data(self) -> dict[str, Any]:
        """Plain JSON data."""
        return self._data

    @staticmethod
    @abstractmethod
    def _learn(
        sentences: Sequence[TaggedSentence], options: Options, lexicon: ListedTags | None
    ) -> dict[str, Any]:
        """The data of a model."""

    @abstractmethod
    def tag(self, forms: Sequence[str]) -> list[str]:
        """A tag for each form of one sentence."""


def required(lexicon: ListedTags | None) -> ListedTags:
    if lexicon is None:
        raise UsageError("this tagger is set to use an inflectional lexicon, and was given none")
    return lexicon


def tagger_class(name: str) -> type[SequenceTagger]:
    if name not in _CLASSES:
        raise UsageError(f"there is no tagger {name!r}; the papers' are {', '.join(NAMES)}")
    module = import_module(f"morph.tagging.papers.{name}")
    found: type[SequenceTagger] = getattr(module, _CLASSES[name])
    return found
