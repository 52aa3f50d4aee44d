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

_MANY = 500_000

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
    int | None, Option("--sample", min=2, help="Use only this many lemmas, for a quick look.")
]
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

    if lexicon and model:
        raise UsageError("name a lexicon or a --model, not both")
    if test and sample:
        raise UsageError("--sample is for cross-validation, not for --test")
    threshold = min_examples if min_examples is not None else 0 if test else 100
    own = f"the lexicon of {model}" if model else "the shipped lexicon"

    def measure() -> r.Result:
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
            split = split_by_lemma(triples, folds, seed, threshold, sample)
        if len(split.examples) > _MANY:
            hint = "this takes minutes; --sample 3000 gives a quick look"
            print(f"morph: {len(split.examples):,} examples: {hint}", file=sys.stderr)
        result = cross_validate(
            split,
            algorithm,
            jobs=jobs or min(4, os.cpu_count() or 1),
            curve=report is not None,
            progress=lambda trials, total: track(trials, "Learning and testing", total),
        )
        result["settings"] = {
            "lexicon": lexicon.name if lexicon else own,
            "generated": not (lexicon or model or test),
            "test": test.name if test else None,
            "folds": split.folds,
            "seed": seed,
            "sample": sample,
            "algorithm": algorithm,
            "min_examples": threshold,
        }
        return result

    r.publish(measure, build_report, form, output, report, errors)
