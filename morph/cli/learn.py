import sys
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from morph.cli import options as o
from morph.cli.progress import track

Source = Annotated[
    Literal["lexicon", "unimorph", "conllu", "vertical", "tei"] | None,
    Option("--from", help="lexicon is form, lemma, tag; unimorph is lemma, form, tag."),
]
Algorithm = Annotated[
    Literal["default", "published"], Option("--algorithm", help="Ours, or Clog as published.")
]


def command(
    lexicon: Annotated[Path, Argument(metavar="LEXICON", help="A lexicon or a tagged corpus.")],
    *,
    output: o.NewModel,
    source: Source = None,
    algorithm: Algorithm = "default",
    columns: o.Columns = None,
    encoding: o.Encoding = None,
) -> None:
    """Learn decision lists for analysis and synthesis, and save them as a model."""
    from morph.formats.lexicon import read_triples
    from morph.model.model import Model
    from morph.training.train import learn_model

    triples = read_triples(lexicon, source, encoding, columns)
    model = learn_model(triples, output, lexicon.name, algorithm, lambda t: track(t, "Learning"))
    lists = Model(model)
    for name, rule_set in (("analysis", lists.analysis), ("synthesis", lists.synthesis)):
        rules = sum(len(one.rules) for one in rule_set.values())
        single = sum(rule.support == 1 for one in rule_set.values() for rule in one.rules)
        exceptions = sum(len(one.exceptions) for one in rule_set.values())
        print(
            f"{name}: {_so_many(len(rule_set), 'list')}, {_so_many(rules, 'rule')}, "
            f"{_so_many(exceptions, 'exception')}; "
            f"{single} of the rules decide one word",
            file=sys.stderr,
        )


def _so_many(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
