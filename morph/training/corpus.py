"""The tagger's corpus: a sentence on each line, its tokens separated by spaces.

A token is `form|MSD|lemma`. The lemma is left out when it is the form in lower case, and
punctuation stands bare. Lines that start with "# " are comments.
"""

from collections.abc import Iterator
from pathlib import Path

from morph.errors import InputError
from morph.formats.sentence import Triple
from morph.formats.source import read_lines
from morph.macedonian import PUNCTUATION


def read_labelled(path: Path) -> Iterator[list[Triple]]:
    for number, line in read_lines(path):
        if line.strip() and not line.startswith("# "):
            yield [_token(text, path, number) for text in line.split()]


def _token(text: str, path: Path, number: int) -> Triple:
    match text.split("|"):
        case [form] if not any(map(str.isalnum, form)):
            return form, form, PUNCTUATION
        case [form, msd] if form and msd:
            return form, form.lower(), msd
        case [form, msd, lemma] if form and msd and lemma:
            return form, lemma, msd
    raise InputError(str(path), number, f"expected form|MSD or form|MSD|lemma, found {text}")
