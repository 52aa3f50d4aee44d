"""What the default tagger learns from."""

from collections.abc import Sequence
from typing import NamedTuple

from morph.analyser.reading import Reading
from morph.model.records import Value


class Choice(NamedTuple):
    """A place in the corpus where the tagger has to choose, and which rivals are right."""

    values: Sequence[tuple[str, Value]]  # of each feature
    rivals: Sequence[Reading]
    right: list[bool]
    weight: float = 1.0  # less for a choice that was made up
