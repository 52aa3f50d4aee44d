"""Writing a model together with the kernel's tables for it."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from morph.analyser.lexicon import Lexicon
from morph.kernel.tables import Families, kernel_files
from morph.model.model import Model
from morph.model.store import ModelFiles
from morph.model.writing import write_model
from morph.pipeline.definition import Definition
from morph.search.families import base_word, possibly_derived
from morph.search.terms import bare
from morph.tagging.interface import DEFAULT


def write_compiled_model(
    directory: Path,
    files: Mapping[str, bytes],
    tags: Sequence[str],
    sources: Mapping[str, str],
    tagger: str | None = None,
    thorough: bool = False,
) -> ModelFiles:
    """As `write_model`. The papers' taggers get no tables, since the kernel does not run them."""
    if tagger in (None, DEFAULT):
        with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            draft = write_model(Path(scratch, "draft"), files, tags, sources, tagger)
            definition = Definition(Model(draft))
            families = families_of(definition.analyser.lexicon) if thorough else None
            files = {**files, **kernel_files(definition, families)}
    return write_model(directory, files, tags, sources, tagger)


def families_of(lexicon: Lexicon) -> Families:
    return Families(
        lambda lemma: bare(base_word(lemma, lexicon)),
        lambda lemma: possibly_derived(lemma, lexicon),
    )
