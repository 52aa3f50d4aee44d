"""Two annotations of one text: how far they agree, and the file that settles where they differ."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import Any

from morph.errors import UsageError
from morph.formats.sentence import Word
from morph.server.workbench.annotation import CHECKED, DISPUTED, Annotation
from morph.tagset.msd import canonical, category
from morph.text.spelling import fold


def _msd(word: Word) -> str:
    try:
        return canonical(word.tag) if word.tag else ""
    except UsageError:
        return word.tag


def _lemma(word: Word) -> str:
    return fold(word.lemma)


# As in `morph evaluate`, an MSD's layout and a lemma's spelling and letter case do not count.
_LAYERS: dict[str, Callable[[Word], str]] = {
    "category": lambda word: category(word.tag),
    "MSD": _msd,
    "lemma": _lemma,
}


def agreement(pairs: Sequence[tuple[str, str]]) -> dict[str, float | None]:
    """The share of equal labels and Cohen's kappa; None where they are undefined."""
    total, equal = len(pairs), sum(a == b for a, b in pairs)
    first, second = Counter(a for a, _ in pairs), Counter(b for _, b in pairs)
    chance = sum(count * second[label] for label, count in first.items())
    return {
        "agreement": equal / total if total else None,
        "kappa": (equal * total - chance) / (total**2 - chance) if chance < total**2 else None,
    }


def expect_same_text(one: Annotation, other: Annotation) -> None:
    forms = ([word.form for word in each.words] for each in (one, other))
    for number, (a, b) in enumerate(zip_longest(*forms), 1):
        if a != b and fold(a or "") != fold(b or ""):
            here, there = (repr(form[:40]) if form else "missing" for form in (a, b))
            raise UsageError(
                f"these are not annotations of one text: word {number} is {here} "
                f"in {one.source} and {there} in {other.source}. If only the words' boundaries "
                "differ, split or join them in Annotate"
            )


class Comparison:
    def __init__(self, a: Annotation, b: Annotation) -> None:
        expect_same_text(a, b)
        self.a, self.b = a, b
        self._pairs = list(zip(a.words, b.words, strict=True))
        self._heading = f"# merged_from = {' | '.join(sorted([a.source, b.source]))}"
        self.differences = [
            place
            for place, (x, y) in enumerate(self._pairs)
            if (x.lemma, x.tag) != (y.lemma, y.tag) and (_lemma(x), _msd(x)) != (_lemma(y), _msd(y))
        ]

    def figures(self) -> list[dict[str, Any]]:
        """Checked words get a row of their own, since two files agree wherever nobody looked."""
        checked = [pair for pair in self._pairs if all(CHECKED in word.misc for word in pair)]
        return [
            {
                "over": name,
                "words": len(pairs),
                "layers": {
                    layer: agreement([(label(x), label(y)) for x, y in pairs])
                    for layer, label in _LAYERS.items()
                },
            }
            for name, pairs in (("all words", self._pairs), ("checked in both", checked))
        ]

    def merged(self, name: str) -> Annotation:
        """The first file, with each difference left undecided so that training skips it."""
        merged, disputed = Annotation([self._heading, *self.a.lines], name), set(self.differences)
        for place, (x, y) in enumerate(self._pairs):
            tags = [*(x.candidates or [x.tag]), *(y.candidates or [y.tag])]
            if x.tag and _msd(x) == _msd(y):
                tags = [x.tag]
            checked = CHECKED if CHECKED in x.misc or CHECKED in y.misc else ""
            mark = DISPUTED if place in disputed else checked
            if mark or place in merged.upos_only:
                tag = "|".join(dict.fromkeys(filter(None, tags)))
                merged.label(place, x.lemma if _lemma(x) == _lemma(y) else "", tag, mark)
        return merged

    def expect_merged(self, annotation: Annotation) -> None:
        if annotation.lines[:1] != [self._heading]:
            raise UsageError(f"{annotation.source} exists and is no merge of these two files")
        expect_same_text(self.a, annotation)
