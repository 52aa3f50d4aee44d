"""Words with the text on either side of them."""

from typing import TypedDict

from morph.server.workbench.annotation import Annotation
from morph.text.spelling import fold

_CONTEXT = 8  # words


class Context(TypedDict):
    before: str
    after: str


def occurrences(annotation: Annotation, form: str) -> list[int]:
    """The places of a form, in any spelling and letter case."""
    key = fold(form)
    spellings = {each for each in {word.form for word in annotation.words} if fold(each) == key}
    return [place for place, word in enumerate(annotation.words) if word.form in spellings]


def context(annotation: Annotation, place: int) -> Context:
    sentence = annotation.sentence_of(place)

    def text(start: int, stop: int) -> str:
        words = annotation.words[max(start, sentence.start) : min(stop, sentence.stop)]
        return "".join(word.form + " " * word.space_after for word in words)

    return {
        "before": text(place - _CONTEXT, place),
        "after": " " * annotation.words[place].space_after + text(place + 1, place + 1 + _CONTEXT),
    }
