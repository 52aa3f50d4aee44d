"""An annotation or a comparison, cut into pages that a browser draws at once."""

from bisect import bisect_right
from typing import Any

from morph.server.workbench.annotation import CHECKED, DISPUTED, Annotation
from morph.server.workbench.assistant import Assistant, shown_word
from morph.server.workbench.comparison import Comparison
from morph.server.workbench.concordance import context, occurrences

WORDS_A_PAGE = 600  # and the rest of the last sentence
DIFFERENCES_A_PAGE = 50


def annotation_page(annotation: Annotation, assistant: Assistant, at: int | None) -> dict[str, Any]:
    """The page that holds word `at`; by default, the first word that waits for a decision."""
    pages = _paginated(annotation)
    waiting = assistant.waiting(annotation)
    if at is None:
        at = waiting[0] if waiting else 0
    at = max(0, min(at, len(annotation.words) - 1))
    number = max(1, bisect_right(pages, at, key=lambda page: page[0].start))
    page = pages[number - 1] if pages else []
    start, stop = (page[0].start, page[-1].stop) if page else (0, 0)
    # The waiting words of the other pages: those that follow, and then from the start again.
    elsewhere = [p for p in waiting if p >= stop] + [p for p in waiting if p < start]
    return {
        "at": at,
        "page": number,
        "starts": [each[0].start for each in pages],
        "sentences": [assistant.shown(annotation, sentence) for sentence in page],
        "words": len(annotation.words),
        "checked": sum(CHECKED in word.misc for word in annotation.words),
        "waiting": len(waiting),
        "waitingBefore": elsewhere[-1] if elsewhere else None,
        "waitingAfter": elsewhere[0] if elsewhere else None,
    }


def concordance_lines(annotation: Annotation, form: str) -> list[dict[str, Any]]:
    """Every line at once, not a page, since one decision may cover them all."""
    return [
        {**shown_word(annotation, place), **context(annotation, place)}
        for place in occurrences(annotation, form)
    ]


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
    if merged:  # it may have been made while the two files differed in more words
        disputed = (place for place in range(len(merged.words)) if merged.has(place, DISPUTED))
        places = sorted({*places, *disputed})
    waiting = [n for n, place in enumerate(places) if not merged or merged.has(place, DISPUTED)]
    if page is None:
        page = waiting[0] // DIFFERENCES_A_PAGE + 1 if waiting else 1
    pages = max(1, -(-len(places) // DIFFERENCES_A_PAGE))
    page = max(1, min(page, pages))
    shown = places[(page - 1) * DIFFERENCES_A_PAGE : page * DIFFERENCES_A_PAGE]
    others = {n // DIFFERENCES_A_PAGE + 1 for n in waiting} - {page}
    return {
        "figures": comparison.figures(),
        "page": page,
        "pages": pages,
        "total": len(places),
        "waiting": len(waiting),
        # The next other page with an unresolved difference; after the last page comes the first.
        "waitingPage": min(others, key=lambda other: (other < page, other), default=None),
        "differences": [_difference(comparison, merged, place) for place in shown],
    }


def _difference(comparison: Comparison, merged: Annotation | None, place: int) -> dict[str, Any]:
    a = comparison.a

    def reading(annotation: Annotation) -> dict[str, str]:
        return {"lemma": annotation.words[place].lemma, "msd": annotation.words[place].tag}

    return {
        "place": place,
        "form": a.words[place].form,
        **context(a, place),
        "a": reading(a),
        "b": reading(comparison.b),
        "chosen": reading(merged) if merged and not merged.has(place, DISPUTED) else None,
    }
