"""An annotation or a comparison, cut into pages that a browser draws at once."""

from bisect import bisect_right
from typing import Any

from morph.server.workbench.annotation import CHECKED, DISPUTED, Annotation
from morph.server.workbench.assistant import Assistant
from morph.server.workbench.comparison import Comparison

WORDS_A_PAGE = 600  # and the rest of the last sentence
DIFFERENCES_A_PAGE = 50
_CONTEXT = 8  # words


def annotation_page(annotation: Annotation, assistant: Assistant, at: int | None) -> dict[str, Any]:
    """The page that holds word `at`; by default, the first word that waits for a decision."""
    pages = _paginated(annotation)
    waiting = [p for p in range(len(annotation.words)) if assistant.is_open(annotation, p)]
    if at is None:
        at = waiting[0] if waiting else 0
    at = max(0, min(at, len(annotation.words) - 1))
    number = max(1, bisect_right(pages, at, key=lambda page: page[0].start))
    page = pages[number - 1] if pages else []
    start, stop = (page[0].start, page[-1].stop) if page else (0, 0)
    return {
        "at": at,
        "page": number,
        "starts": [each[0].start for each in pages],
        "sentences": [[assistant.shown(annotation, place) for place in s] for s in page],
        "words": len(annotation.words),
        "checked": sum(CHECKED in word.misc for word in annotation.words),
        "waiting": len(waiting),
        "waitingBefore": next((p for p in reversed(waiting) if p < start), None),
        "waitingAfter": next((p for p in waiting if p >= stop), None),
    }


def _paginated(annotation: Annotation) -> list[list[range]]:
    pages: list[list[range]] = []
    for sentence in annotation.sentences:
        if not pages or sentence.start - pages[-1][0].start >= WORDS_A_PAGE:
            pages.append([])
        pages[-1].append(sentence)
    return pages


def comparison_page(
    comparison: Comparison, merged: Annotation | None, page: int | None
) -> dict[str, Any]:
    """By default, the page of the first difference that is not resolved."""
    places = comparison.differences
    waiting = [n for n, place in enumerate(places) if not merged or merged.has(place, DISPUTED)]
    if page is None:
        page = waiting[0] // DIFFERENCES_A_PAGE + 1 if waiting else 1
    pages = max(1, -(-len(places) // DIFFERENCES_A_PAGE))
    page = max(1, min(page, pages))
    shown = places[(page - 1) * DIFFERENCES_A_PAGE : page * DIFFERENCES_A_PAGE]
    return {
        "figures": comparison.figures(),
        "page": page,
        "pages": pages,
        "total": len(places),
        "waiting": len(waiting),
        "differences": [_difference(comparison, merged, place) for place in shown],
    }


def _difference(comparison: Comparison, merged: Annotation | None, place: int) -> dict[str, Any]:
    a = comparison.a
    sentence = a.sentences[bisect_right(a.sentences, place, key=lambda s: s.start) - 1]

    def text(start: int, stop: int) -> str:
        words = a.words[max(start, sentence.start) : min(stop, sentence.stop)]
        return "".join(word.form + " " * word.space_after for word in words)

    def reading(annotation: Annotation) -> dict[str, str]:
        return {"lemma": annotation.words[place].lemma, "msd": annotation.words[place].tag}

    return {
        "place": place,
        "before": text(place - _CONTEXT, place),
        "form": a.words[place].form,
        "after": " " * a.words[place].space_after + text(place + 1, place + 1 + _CONTEXT),
        "a": reading(a),
        "b": reading(comparison.b),
        "chosen": reading(merged) if merged and not merged.has(place, DISPUTED) else None,
    }
