import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import morph
from morph.cli import options as o
from morph.cli import reporting as r
from morph.cli.learn import Algorithm, Source
from morph.cli.progress import track
from morph.errors import UsageError

_MANY = 500_000  # examples
SHIPPED_SAMPLE = 3000  # lemmas

Lexicon = Annotated[
    Path | None,
    Argument(metavar="[LEXICON]", help="A lexicon or a tagged corpus; by default the model's own."),
]
Folds = Annotated[int, Option("--folds", min=2, max=1000, help="Folds, split by lemma.")]
MinExamples = Annotated[
    int | None,
    Option(
        "--min-examples",
        min=0,
        help="Test only MSDs with more examples than this: 100, or with --test 0.",
    ),
]
Seed = Annotated[int, Option("--seed", help="Decides which lemma goes into which fold.")]
Sample = Annotated[
    int | None,
    Option(
        "--sample",
        min=2,
        help=f"Use only this many lemmas: {SHIPPED_SAMPLE} of the shipped lexicon, all of yours.",
    ),
]
Whole = Annotated[bool, Option("--all", help="Use every lemma of the shipped lexicon.")]
Test = Annotated[
    Path | None,
    Option("--test", metavar="FILE", help="Instead of folds, learn from all and test on this."),
]
Jobs = Annotated[
    int | None, Option("--jobs", "-j", min=1, max=256, help="Processes; one a core, up to 4.")
]


def command(
    lexicon: Lexicon = None,
    *,
    folds: Folds = 10,
    min_examples: MinExamples = None,
    seed: Seed = 0,
    sample: Sample = None,
    whole: Whole = False,
    test: Test = None,
    algorithm: Algorithm = "default",
    source: Source = None,
    form: r.Format = "table",
    report: r.Page = None,
    errors: r.Errors = None,
    jobs: Jobs = None,
    model: o.Model = None,
    columns: o.Columns = None,
    encoding: o.Encoding = None,
    output: o.Output = None,
) -> None:
    """Cross-validate the decision lists for analysis and synthesis."""
    from morph.evaluation.cross_validation import cross_validate
    from morph.evaluation.cross_validation_report import build_report
    from morph.evaluation.splits import fixed_split, split_by_lemma
    from morph.formats.lexicon import read_triples
    from morph.formats.sentence import Triple
    from morph.formats.warning import warn

    if lexicon and model:
        raise UsageError("name a lexicon or a --model, not both")
    if test and sample:
        raise UsageError("--sample is for cross-validation, not for --test")
    if whole and sample:
        raise UsageError("give --sample or --all, not both")
    generated = not (lexicon or model or test)
    size = sample or (SHIPPED_SAMPLE if generated and not whole else None)
    threshold = min_examples if min_examples is not None else 0 if test else 100
    own = f"the lexicon of {model}" if model else "the shipped lexicon"

    def measure() -> r.Measurement:
        if size and not sample:
            _say(f"testing a sample of {size:,} lemmas of {own}; --all tests them all")
        triples: Iterable[Triple] = (
            read_triples(lexicon, source, encoding, columns)
            if lexicon
            else morph.load(model).entries()
        )
        if test:
            split = fixed_split(
                triples, read_triples(test, source, encoding, columns), seed, threshold
            )
        else:
            split = split_by_lemma(track(triples, "Reading"), folds, seed, threshold, size)
        if shared := split.overlap():
            tested = len(split.test(0))
            warn(
                str(test),
                None,
                f"{shared:,} of its {tested:,} examples are in {lexicon or own} too",
            )
        if len(split.examples) > _MANY:
            hint = f"this takes minutes; --sample {SHIPPED_SAMPLE} gives a quick look"
            _say(f"{len(split.examples):,} examples: {hint}")
        result = cross_validate(
            split,
            algorithm,
            jobs=jobs or min(4, os.cpu_count() or 1),
            curve=report is not None,
            progress=lambda trials, total: track(trials, "Learning and testing", total),
        )
        result["settings"] = {
            "lexicon": lexicon.name if lexicon else own,
            "generated": generated,
            "test": test.name if test else None,
            "folds": split.folds,
            "seed": seed,
            "sample": size,
            "algorithm": algorithm,
            "min_examples": threshold,
        }
        return result

    r.publish(measure, build_report, form, output, report, errors)


def _say(message: str) -> None:
    print(f"morph: {message}", file=sys.stderr)
