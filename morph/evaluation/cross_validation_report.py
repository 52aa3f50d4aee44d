"""The result of a cross-validation as tables and plots."""

from collections.abc import Callable, Iterator
from typing import Any

from morph.evaluation.cross_validation import KINDS, LIKELY_SLIP, NO_RULE, WRONG_OUTPUT
from morph.evaluation.plots import Dot, axis, dot_plot, line_plot
from morph.evaluation.report import Figure, Report, ReportCell, ReportTable, Section, category_name
from morph.evaluation.splits import DIRECTIONS

FoldsResult = dict[str, Any]
FiguresByGroup = dict[str, dict[str, Any]]

_COUNTS = {
    "rules": "rules",
    "borrowed_rules": "borrowed",
    "single_word_rules": "one-word",
    "exceptions": "exceptions",
}
_FIGURES = {key: key for key in ("examples", "accuracy", "std", "baseline")} | _COUNTS
_ENDS = {"analysis": ("form", "lemma"), "synthesis": ("lemma", "form")}
_EVIDENCE = {WRONG_OUTPUT: ["clause"], NO_RULE: [], LIKELY_SLIP: ["fits"]}
_KEY = "A dot is the mean, its bar one standard deviation either way, and a ring the baseline."


def build_report(result: FoldsResult, errors: int, plots: bool) -> Report:
    """`errors` is how many to list of each kind, in each direction."""
    by_category = {d: result[d] | {"all": result["overall"][d]} for d in DIRECTIONS}
    sections = [
        _accuracy("By part of speech", "part of speech", by_category, category_name, plots),
        *_learning_curve(result),
        Section(
            "Errors",
            "??? means that no clause covers the word. A likely slip is an entry that changes as "
            "hardly any of its own MSD do, and as is typical of the MSD that it fits.",
            [_errors(result, d, kind, errors) for d in DIRECTIONS for kind in KINDS],
        ),
    ]
    # A page is read from the top, and its plot of every MSD is long.
    sections.insert(3 if plots else 1, _accuracy("By MSD", "MSD", result["msds"], str, plots))
    settings = result["settings"]
    title = f"{'Test' if settings['test'] else 'Cross-validation'} of {settings['lexicon']}"
    return Report(title, list(_notes(result)), sections)


def _notes(result: FoldsResult) -> Iterator[str]:
    settings, coverage = result["settings"], result["coverage"]
    folds = f"{settings['folds']} folds split by lemma, seed {settings['seed']}"
    yield (
        f"{'Tested on ' + settings['test'] if settings['test'] else folds}, "
        f"{settings['algorithm']} algorithm: {coverage['examples']:,} distinct examples "
        f"of {coverage['lemmas']:,} lemmas."
    )
    if coverage["lemmas_left_out"]:
        yield (
            f"This is a sample of the {coverage['lemmas'] + coverage['lemmas_left_out']:,} lemmas. "
            "With --all, the lists learn from all of them."
        )
    if coverage["examples_in_training"]:
        yield (
            f"The files overlap: {coverage['examples_in_training']:,} tested examples are "
            "training examples too, so these figures flatter."
        )
    if settings["min_examples"]:
        yield (
            f"MSDs with more than {settings['min_examples']:,} examples are tested. Left out: "
            f"{coverage['msds_left_out']:,} of {coverage['msds']:,} MSDs, with "
            f"{coverage['examples_left_out']:,} examples "
            f"({coverage['examples_left_out'] / coverage['examples']:.1%})."
        )
    yield (
        "Accuracy is in percent. The baseline gives every word the commonest change of its MSD. "
        "Rules and exceptions are counted per fold. Of the rules, a borrowed one is learned from "
        "related MSDs alone, and a one-word rule decides a single training word, where Clog as "
        "published would write an exception."
    )
    if settings["generated"]:
        yield "These figures flatter: the forms of the shipped lexicon are generated from classes."


def _accuracy(
    title: str,
    column: str,
    groups: dict[str, FiguresByGroup],
    name: Callable[[str], str],
    plots: bool,
) -> Section:
    tables, dots = [], {}
    for direction, figures in groups.items():
        rows = [[name(key), *map(_shown(one), _FIGURES)] for key, one in figures.items()]
        folded = len(rows) > 20
        tables.append(
            ReportTable(direction.capitalize(), [column, *_FIGURES.values()], rows, folded=folded)
        )
        dots[direction] = [
            Dot(name(key), one["accuracy"], one["std"] or 0, one["baseline"])
            for key, one in figures.items()
        ]
    if not plots:
        return Section(title, "", tables)
    ticks = axis(min(dot.value, dot.baseline or 0) for row in dots.values() for dot in row)
    drawn = [Figure(d.capitalize(), dot_plot(f"{title}: {d}", dots[d], ticks)) for d in dots]
    return Section(title, _KEY, tables, drawn)


def _shown(figures: dict[str, Any]) -> Callable[[str], ReportCell]:
    return lambda key: round(figures[key]) if key in _COUNTS else figures[key]


def _learning_curve(result: FoldsResult) -> Iterator[Section]:
    if not (curves := result.get("learning_curve")):
        return
    ticks = axis(v for points in curves.values() for p in points for v in p["accuracy"].values())
    figures = []
    for direction, points in curves.items():
        sizes = [point["training_examples"] for point in points]
        series = {
            category_name(key): [point["accuracy"][key] for point in points]
            for key in result[direction]
        }
        plot = line_plot(f"Learning curve: {direction}", sizes, series, ticks)
        figures.append(Figure(direction.capitalize(), plot))
    note = "The same tests, after learning from 1/64, 1/16, 1/4 and all of the training lemmas."
    yield Section("Learning curve", note, figures=figures)


def _errors(result: FoldsResult, direction: str, kind: str, limit: int) -> ReportTable:
    found = [error for error in result["errors"][direction] if error["kind"] == kind]
    count = min(limit, len(found))
    listed = [found[place * len(found) // count] for place in range(count)]
    keys = ["input", "msd", "expected", "output", *_EVIDENCE[kind]]
    rows = [[error[key] or "???" for key in keys] for error in listed]
    given, wanted = _ENDS[direction]
    note = f"{count} of them, spread over the MSDs; --format json has all."
    return ReportTable(
        f"{direction.capitalize()}, {kind}: {len(found):,}",
        [given, "MSD", wanted, "output", *_EVIDENCE[kind]],
        rows,
        note if 0 < count < len(found) else "",
        folded=count > 20,
    )
