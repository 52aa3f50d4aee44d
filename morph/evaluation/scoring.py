"""Scoring lemmas and tags against a gold corpus. The result is what `morph evaluate` prints."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from morph.errors import UsageError
from morph.formats.sentence import Sentence, Word
from morph.tagset.msd import canonical, category, is_msd_shaped
from morph.tagset.ud import category_of_upos, universal
from morph.text.spelling import fold

MEASURES = ("lemma", "category", "msd")
GROUPS = ("all", "punctuation", "words", "known", "unknown", "guessed", "ambiguous", "unambiguous")

Prediction = Sequence[tuple[str, str]]  # the lemma and tag of each word of a sentence

_CONTEXT = 5  # words on either side of an error


def score(
    gold: Iterable[Sentence],
    predicted: Iterable[Prediction],
    groups_of: Callable[[str], Iterable[str]] = lambda form: (),
    errors: int = 50,
) -> dict[str, Any]:
    """Percentages; None where the gold corpus gives nothing to compare with.

    Each token counts in "all", and in "punctuation" or "words". `groups_of` names a word's further
    groups, such as "known". `errors` is how many of the commonest to keep for each measure. Lemmas
    are compared ignoring case.
    """
    tally = _Tally(groups_of)
    for sentence, prediction in zip(gold, predicted, strict=True):
        tally.add(sentence, prediction)
    groups = [group for group in GROUPS if group == "all" or group in tally.counts]
    return {
        "tokens": tally.counts["all"].items,
        "accuracy": tally.counts["all"].accuracies(),
        "groups": {
            g: {"tokens": tally.counts[g].items} | tally.counts[g].accuracies() for g in groups
        },
        "sentences": {"count": tally.sentences.items} | tally.sentences.accuracies(),
        "categories": _precision_and_recall(tally.confusion),
        "confusion": {
            gold: dict(sorted(row.items())) for gold, row in sorted(tally.confusion.items())
        },
        "errors": {measure: tally.commonest(measure, errors) for measure in MEASURES},
    }


def is_punctuation(form: str) -> bool:
    """A token with no letter or digit. Its form tells, since not every corpus has tags."""
    return not any(map(str.isalnum, form))


class _Counts:
    def __init__(self) -> None:
        self.items = 0
        self._verdicts: Counter[tuple[str, bool]] = Counter()

    def add(self, verdicts: dict[str, bool]) -> None:
        self.items += 1
        self._verdicts.update(verdicts.items())

    def accuracies(self) -> dict[str, Any]:
        counts = self._verdicts
        return {m: _percent(counts[m, True], counts[m, True] + counts[m, False]) for m in MEASURES}


class _Tally:
    def __init__(self, groups_of: Callable[[str], Iterable[str]]) -> None:
        self._groups_of = groups_of
        self.counts: defaultdict[str, _Counts] = defaultdict(_Counts)
        self.sentences = _Counts()
        self.confusion: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._errors: dict[str, dict[tuple[str, str, str], dict[str, Any]]] = defaultdict(dict)

    def add(self, sentence: Sentence, prediction: Prediction) -> None:
        whole: dict[str, bool] = {}
        for place, (word, (lemma, tag)) in enumerate(zip(sentence.words, prediction, strict=True)):
            pairs = _compared(word, lemma, tag, sentence.tags_are_upos)
            verdicts = {measure: gold == ours for measure, (gold, ours) in pairs.items()}
            groups = (
                ["punctuation"]
                if is_punctuation(word.form)
                else ["words", *self._groups_of(word.form)]
            )
            for group in ("all", *groups):
                self.counts[group].add(verdicts)
            for measure, (gold, ours) in pairs.items():
                whole[measure] = whole.get(measure, True) and gold == ours
                if measure == "category":
                    self.confusion[gold][ours] += 1
                if gold != ours:
                    self._note(measure, (fold(word.form), gold, ours), sentence, place)
        self.sentences.add(whole)

    def _note(self, measure: str, key: tuple[str, str, str], sentence: Sentence, at: int) -> None:
        if key not in self._errors[measure]:
            error: dict[str, Any] = dict(zip(("form", "gold", "predicted"), key, strict=True))
            first = {"count": 0, "context": _context(sentence, at), "line": sentence.line}
            self._errors[measure][key] = error | first
        self._errors[measure][key]["count"] += 1

    def commonest(self, measure: str, limit: int) -> list[dict[str, Any]]:
        return sorted(self._errors[measure].values(), key=lambda error: -error["count"])[:limit]


def _compared(word: Word, lemma: str, tag: str, gold_is_upos: bool) -> dict[str, tuple[str, str]]:
    """The gold and the predicted value, for each measure that the gold word allows."""
    pairs = {"lemma": (fold(word.lemma), fold(lemma))} if word.lemma else {}
    if word.tag and gold_is_upos:
        ours = universal(tag, lemma).upos if is_msd_shaped(tag) else tag
        pairs["category"] = category_of_upos(word.tag), category_of_upos(ours)
    elif word.tag:
        pairs["category"] = category(word.tag), category(tag)
        pairs["msd"] = _in_one_layout(word.tag), _in_one_layout(tag)
    return pairs


def _in_one_layout(tag: str) -> str:
    try:
        return canonical(tag)
    except UsageError:
        return tag


def _context(sentence: Sentence, place: int) -> str:
    start, end = max(0, place - _CONTEXT), place + _CONTEXT + 1
    text = "".join(
        (f"[{word.form}]" if at == place else word.form) + " " * word.space_after
        for at, word in enumerate(sentence.words[start:end], start)
    )
    return "… " * (start > 0) + text.rstrip() + " …" * (end < len(sentence.words))


def _precision_and_recall(confusion: dict[str, Counter[str]]) -> dict[str, Any]:
    predicted = sum(confusion.values(), Counter[str]())
    figures = {}
    for name in sorted({*confusion, *predicted}):
        row = confusion.get(name, Counter())
        figures[name] = {
            "tokens": row.total(),
            "precision": _percent(row[name], predicted[name]),
            "recall": _percent(row[name], row.total()),
            "f1": _percent(2 * row[name], row.total() + predicted[name]),
        }
    return figures


def _percent(part: int, whole: int) -> float | None:
    return round(100 * part / whole, 2) if whole else None
