import gc
import sys
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from morph.cli import options as o
from morph.cli.progress import track
from morph.errors import UsageError
from morph.pipeline.parts import Parts, load_parts

Format = Annotated[
    Literal["prolog", "elasticsearch", "solr", "hunspell", "postgres"],
    Argument(metavar="FORMAT", help="prolog, elasticsearch, solr, hunspell or postgres."),
]
Folder = Annotated[
    Path, Option("--output", "-o", metavar="DIR", help="The folder to write, whole or not at all.")
]
Texts = Annotated[
    list[str] | None,
    Option("--vocabulary", metavar="FILE", help="Add the words of this text. May be repeated."),
]
MinFrequency = Annotated[
    int | None,
    Option(
        "--min-frequency",
        metavar="ZIPF",
        min=0,
        help="Leave out rarer forms: 1 keeps those ever seen in text, 3 those seen about once "
        "in a million words, 9 none. Your own words and texts are always kept. The default is 0, "
        "all forms, but elasticsearch and solr leave out those that are unlikely ever to occur.",
    ),
]
Transliterate = Annotated[
    bool, Option("--latin", help="Write the Prolog clauses in Latin letters.")
]


def command(
    target: Format,
    *,
    output: Folder,
    vocabulary: Texts = None,
    min_frequency: MinFrequency = None,
    lexicon: o.OwnWords = None,
    latin: Transliterate = False,
    model: o.Model = None,
    columns: o.Columns = None,
    encoding: o.Encoding = None,
) -> None:
    """Write the decision lists as Prolog, or a search engine's dictionary and configuration."""
    if target == "prolog":
        if vocabulary or min_frequency or lexicon:
            raise UsageError(
                "--vocabulary, --min-frequency and --lexicon are for dictionaries; "
                "to put your own words into the clauses, use `morph learn` and --model"
            )
        from morph.prolog.export import export_prolog

        lists = load_parts(model).model
        if kept := export_prolog(lists.analysis, lists.synthesis, output, latin, model=lists):
            print(f"morph: the earlier export may have edits, so it is in {kept}", file=sys.stderr)
        return
    if latin:
        raise UsageError("--latin is for `morph export prolog`")
    from morph.search.dictionary import entries, read_vocabulary
    from morph.search.engines import ONE_LEMMA
    from morph.search.export import check_destination, export_dictionary

    check_destination(output)
    parts = load_parts(model, lexicon, encoding=encoding)
    _warn_of_unwritable(parts)
    gc.disable()  # millions of small lists, and no cycles among them
    words = read_vocabulary(parts, vocabulary or [], encoding, columns)
    if target in ONE_LEMMA:
        found = entries(parts, words, min_frequency, one_lemma=True)
    else:
        found = entries(parts, words, min_frequency or 0)
    names = export_dictionary(target, track(found, "Exporting"), output)
    print(f"The configuration is in {output / names[-1]}", file=sys.stderr)


def _warn_of_unwritable(parts: Parts) -> None:
    from morph.search.dictionary import is_writable, writable_term

    for form, readings in parts.analyser.own.items():
        if not (is_writable(form) and writable_term(readings[0][0])):
            entry = f"{form} → {readings[0][0]}"
            print(f"morph: left out {entry}: a dictionary takes single words", file=sys.stderr)
