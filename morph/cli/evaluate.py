from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from morph.cli import options as o
from morph.cli import reporting as r
from morph.cli.progress import track
from morph.errors import InputError

Gold = Annotated[Path, Argument(metavar="GOLD", help="A corpus with the right lemmas and tags.")]
Source = Annotated[
    Literal["conllu", "vertical", "tei"] | None,
    Option("--from", help="The corpus format. By default its first lines tell."),
]


def command(
    gold: Gold,
    *,
    source: Source = None,
    columns: o.Columns = None,
    form: r.Format = "table",
    report: r.Page = None,
    errors: r.Errors = None,
    no_context: o.NoContext = False,
    lexicon: o.OwnWords = None,
    model: o.Model = None,
    encoding: o.Encoding = None,
    output: o.Output = None,
) -> None:
    """Measure lemma and tag accuracy on a gold corpus."""
    from morph.evaluation.tagging import evaluate
    from morph.evaluation.tagging_report import build_report
    from morph.formats.corpus import read_corpus
    from morph.formats.overwriting import protect_inputs
    from morph.formats.source import source_name
    from morph.pipeline.morph import Morph
    from morph.pipeline.parts import load_parts

    for written in (output, report) if report else (output,):
        protect_inputs([gold, lexicon] if lexicon else [gold], written)

    def measure() -> r.Measurement:
        sentences = track(read_corpus(gold, source, encoding, columns), "Tagging")
        kept = r.IN_PAGE if errors is None else errors
        mk = Morph(load_parts(model, lexicon, encoding=encoding))
        result = evaluate(mk, sentences, not no_context, kept)
        if all(figure is None for figure in result["accuracy"].values()):
            raise InputError(source_name(gold), None, "found no lemma or tag to compare with")
        result["settings"] = {
            "gold": source_name(gold.name),
            "model": str(model) if model else "the shipped model",
            "context": not no_context,
        }
        return result

    r.publish(measure, build_report, form, output, report, errors)
