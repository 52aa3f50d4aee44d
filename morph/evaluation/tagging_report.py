"""The result of an evaluation as tables and plots."""

from typing import Any

from morph.evaluation.plots import Dot, axis, dot_plot
from morph.evaluation.report import Figure, Report, ReportTable, Section, category_name
from morph.evaluation.scoring import MEASURES

TaggingResult = dict[str, Any]

_NAMES = {"lemma": "lemma", "category": "category", "msd": "full MSD"}
_GROUPS = {"all": "all tokens", "punctuation": "punctuation", "words": "all words"}


def build_report(result: TaggingResult, errors: int, plots: bool) -> Report:
    """`errors` is how many to list for each measure."""
    settings = result["settings"]
    note = (
        f"{result['tokens']:,} tokens in {result['sentences']['count']:,} sentences, tagged "
        f"{'in' if settings['context'] else 'without'} context by {settings['model']}. "
        "Figures are in percent. Lemmas are compared ignoring letter case."
    )
    sections = [_accuracy(result)]
    if result["categories"]:
        sections += [_categories(result, plots), _confusion(result)]
    sections.append(_errors(result, errors))
    return Report(f"Evaluation on {settings['gold']}", [note], sections)


def _accuracy(result: TaggingResult) -> Section:
    rows = [
        [
            _GROUPS.get(name, f"{name} words"),
            group["tokens"],
            *(group[measure] for measure in MEASURES),
        ]
        for name, group in result["groups"].items()
    ]
    sentences = result["sentences"]
    rows.append(["whole sentences", sentences["count"], *(sentences[m] for m in MEASURES)])
    note = (
        "Words are all tokens but punctuation. Known words are in the lexicon. Guessed words are "
        "the unknown ones, less those told by their shape, such as numbers. Ambiguous words have "
        "several readings."
    )
    return Section("Accuracy", note, [ReportTable("", ["", "count", *_NAMES.values()], rows)])


def _categories(result: TaggingResult, plots: bool) -> Section:
    figures = {category_name(key): one for key, one in result["categories"].items()}
    rows = [[name, *one.values()] for name, one in figures.items()]
    table = ReportTable("", ["part of speech", "tokens", "precision", "recall", "F1"], rows)
    dots = [Dot(name, one["f1"]) for name, one in figures.items()]
    plot = Figure("F1", dot_plot("F1 by part of speech", dots, axis(dot.value for dot in dots)))
    return Section("By part of speech", "", [table], [plot] if plots else [])


def _confusion(result: TaggingResult) -> Section:
    names = list(result["categories"])
    rows = [
        [gold, *(row.get(name, 0) for name in names)] for gold, row in result["confusion"].items()
    ]
    table = ReportTable("", ["", *names], rows, matrix=True)
    return Section("Confusion matrix", "Rows are gold categories, columns predicted ones.", [table])


def _errors(result: TaggingResult, limit: int) -> Section:
    keys = ["count", "form", "gold", "predicted", "line", "context"]
    tables = [
        ReportTable(
            f"Wrong {_NAMES[measure]}", keys, [[e[key] for key in keys] for e in errors[:limit]]
        )
        for measure, errors in result["errors"].items()
        if errors[:limit]
    ]
    note = "Each with its first occurrence, and the line where that sentence starts."
    return Section("Commonest errors", note if tables else "None to list.", tables)
