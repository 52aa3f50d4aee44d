from typing import Annotated

from typer import Argument, Option

from morph.analyser.verb_forms import with_verb_forms
from morph.cli import options as o
from morph.cli.answers import Row, show_noted
from morph.errors import MorphError
from morph.pipeline.parts import Parts, load_parts
from morph.tagset.layout import in_layout

Notes = Annotated[
    bool, Option("--notes", help="In TSV too, add the column that says which l-form is which.")
]


def command(
    lemma: Annotated[str, Argument(metavar="LEMMA")],
    *,
    form: o.AnswerFormat = None,
    notes: Notes = False,
    layout: o.Layout = "v6",
    lexicon: o.OwnWords = None,
    model: o.Model = None,
    output: o.Output = None,
) -> None:
    """Show the whole inflection table of a lemma."""
    parts = load_parts(model, lexicon)
    word = lemma.strip()
    cells = parts.synthesiser.paradigm(word) if word else []
    if not cells:
        raise MorphError(f"no paradigm for {lemma!r}{_hint(parts, word)}")
    rows = (
        Row(*cell._replace(msd=in_layout(cell.msd, layout)), note)
        for cell, note in with_verb_forms(cells, parts.analyser.lexicon)
    )
    show_noted(rows, form, output, notes)


def _hint(parts: Parts, word: str) -> str:
    if not word:
        return ""
    if reason := parts.synthesiser.not_a_lemma(word):
        return f": {reason}"
    lemmas = dict.fromkeys(r.lemma for r in parts.analyser.readings(word) if r.lemma != word)
    return f"; it may be a form of {' or '.join(lemmas)}" if lemmas else ""
