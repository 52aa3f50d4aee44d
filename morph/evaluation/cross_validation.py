"""Cross-validation of decision lists. The result is what `morph cv --format json` prints."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from statistics import fmean, stdev
from typing import Any

from morph.evaluation.slips import Slips
from morph.evaluation.splits import DIRECTIONS, NEVER_TESTED, Split
from morph.evaluation.trial import Miss, Outcome, Trial, run_trial
from morph.pipeline.jobs import parallel_map
from morph.tagset.msd import category

WRONG_OUTPUT, NO_RULE, LIKELY_SLIP = KINDS = "wrong output", "no rule applied", "likely slip"

_CURVE = (1 / 64, 1 / 16, 1 / 4)  # shares of the training lemmas, besides all of them

Progress = Callable[[Iterable[Outcome], int], Iterable[Outcome]]


def cross_validate(
    split: Split,
    algorithm: str = "default",
    *,
    jobs: int = 1,
    curve: bool = False,
    progress: Progress | None = None,
) -> dict[str, Any]:
    """Figures are percentages, and means over the folds. They do not depend on `jobs`."""
    shares = (*_CURVE, 1) if curve else (1,)
    trials = [Trial(d, n, s) for s in shares[::-1] for d in DIRECTIONS for n in range(split.folds)]
    work = partial(run_trial, split, algorithm)
    finished = parallel_map(work, trials, min(jobs, len(trials))) if jobs > 1 else map(work, trials)
    shown = progress(finished, len(trials)) if progress else finished
    outcomes = defaultdict(list)
    for trial, outcome in zip(trials, shown, strict=True):
        outcomes[trial.direction, trial.share].append(outcome)

    tags, slips = sorted(split.tested_tags), Slips(split.examples)
    categories = defaultdict(list)
    for tag in tags:
        categories[category(tag)].append(tag)
    full = {direction: outcomes[direction, 1] for direction in DIRECTIONS}
    result: dict[str, Any] = {d: _by_group(full[d], categories) for d in DIRECTIONS}
    result["overall"] = {d: _figures(full[d], tags) for d in DIRECTIONS}
    result["msds"] = {d: _by_group(full[d], {tag: [tag] for tag in tags}) for d in DIRECTIONS}
    result["coverage"] = _coverage(split)
    if curve:
        result["learning_curve"] = {
            d: [_point(outcomes[d, share], categories) for share in shares] for d in DIRECTIONS
        }
    result["errors"] = {
        d: sorted(
            (_error(miss, d, slips) for outcome in full[d] for miss in outcome.misses),
            key=lambda error: (error["msd"], error["input"], error["expected"]),
        )
        for d in DIRECTIONS
    }
    return result


def _by_group(folds: Sequence[Outcome], groups: dict[str, list[str]]) -> dict[str, Any]:
    return {name: _figures(folds, tags) for name, tags in groups.items()}


def _figures(folds: Sequence[Outcome], tags: Collection[str]) -> dict[str, Any]:
    """A fold that has no example of these tags has no accuracy, and is left out of the mean."""

    def total(counts: Counter[str]) -> int:
        return sum(counts[tag] for tag in tags)

    tested = [fold for fold in folds if total(fold.tested)]
    accuracies = [100 * total(fold.right) / total(fold.tested) for fold in tested]
    return {
        "accuracy": round(fmean(accuracies), 2),
        "std": round(stdev(accuracies), 2) if len(tested) > 1 else None,
        "examples": sum(total(fold.tested) for fold in tested),
        "baseline": round(fmean(100 * total(f.baseline) / total(f.tested) for f in tested), 2),
        "rules": round(fmean(total(fold.rules) for fold in folds), 1),
        "single_word_rules": round(fmean(total(fold.single_word_rules) for fold in folds), 1),
        "borrowed_rules": round(fmean(total(fold.borrowed_rules) for fold in folds), 1),
        "exceptions": round(fmean(total(fold.exceptions) for fold in folds), 1),
    }


def _point(folds: Sequence[Outcome], categories: dict[str, list[str]]) -> dict[str, Any]:
    figures = _by_group(folds, categories)
    return {
        "training_examples": round(fmean(fold.trained_on for fold in folds)),
        "accuracy": {name: group["accuracy"] for name, group in figures.items()},
    }


def _coverage(split: Split) -> dict[str, int]:
    pairs = zip(split.examples, split.fold_of, strict=True)
    examples = [example for example, fold in pairs if fold != NEVER_TESTED]
    counts = Counter(tag for _, _, tag in examples)
    left_out = [count for tag, count in counts.items() if tag not in split.tested_tags]
    return {
        "lemmas": len({lemma for _, lemma, _ in examples}),
        "examples": len(examples),
        "msds": len(counts),
        "examples_left_out": sum(left_out),
        "msds_left_out": len(left_out),
        "lemmas_left_out": split.lemmas_left_out,
        "examples_in_training": split.overlap(),
    }


def _error(miss: Miss, direction: str, slips: Slips) -> dict[str, str | None]:
    pair = (miss.word, miss.expected)
    form, lemma = pair if direction == "analysis" else pair[::-1]
    fits = slips.better_tag(form, lemma, miss.tag)
    return {
        "kind": LIKELY_SLIP if fits else NO_RULE if miss.output is None else WRONG_OUTPUT,
        "input": miss.word,
        "msd": miss.tag,
        "expected": miss.expected,
        "output": miss.output,
        "clause": miss.clause or None,
        "fits": fits,
    }
