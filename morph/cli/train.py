import sys
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from morph.cli import options as o
from morph.cli.progress import track
from morph.errors import UsageError
from morph.tagging.papers.interface import LexiconMode, Unknown

TaggerName = Literal["default", "baseline", "tnt", "cyclic", "guided", "dfi"]
_LOG_LINEAR = ("cyclic", "guided", "dfi")
# The taggers that each option applies to.
_APPLIES = {
    "unknown": ("baseline", "tnt"),
    "lexicon_mode": ("tnt",),
    "lexicon_features": _LOG_LINEAR,
    "beam": ("guided",),
    "epochs": _LOG_LINEAR,
}


def command(
    corpora: Annotated[list[Path], Argument(metavar="CORPUS...", help="Tagged corpora.")],
    *,
    output: o.NewModel,
    tagger: Annotated[TaggerName, Option(help="Ours, or one of the papers'.")] = "default",
    source: Annotated[
        Literal["conllu", "vertical", "tei"] | None,
        Option("--from", help="The corpus format, instead of the guess."),
    ] = None,
    columns: o.Columns = None,
    categories: Annotated[
        bool, Option("--categories", help="Learn only the category of each tag.")
    ] = False,
    unknown: Annotated[
        Unknown | None, Option(help="baseline, tnt: what an unseen word gets.")
    ] = None,
    lexicon_mode: Annotated[
        LexiconMode | None, Option(help="tnt: how it is joined to the lexicon.")
    ] = None,
    lexicon_features: Annotated[
        bool, Option("--lexicon-features", help="cyclic, guided, dfi: consult the lexicon.")
    ] = False,
    beam: Annotated[int | None, Option(min=1, help="guided: the width of the beam.")] = None,
    epochs: Annotated[int | None, Option(min=1, help="cyclic, guided, dfi: rounds.")] = None,
    seed: Annotated[int, Option(help="For the taggers that shuffle or break ties.")] = 0,
    model: o.Model = None,
    encoding: o.Encoding = None,
) -> None:
    """Fit a tagger to your corpus, and save it with the analyser as a whole model."""
    from morph.formats.corpus import read_corpus
    from morph.training.train import train_model

    values = (unknown, lexicon_mode, lexicon_features, beam, epochs)
    options = {name: value for name, value in zip(_APPLIES, values, strict=True) if value}
    for name in options:
        if tagger not in _APPLIES[name]:
            flag = name.replace("_", "-")
            raise UsageError(f"--{flag} applies to {', '.join(_APPLIES[name])}, not to {tagger}")
    sentences = [s for path in corpora for s in read_corpus(path, source, encoding, columns)]
    names = ", ".join(path.name for path in corpora)
    trained = train_model(
        sentences, output, tagger, categories, model, names, seed=seed, progress=track, **options
    )
    print(f"{tagger}: trained on {trained.manifest['sources'][names]}", file=sys.stderr)
