"""What the user typed after `lemmatize` or `tag`."""

import os
from collections.abc import Sequence
from typing import Literal, NamedTuple, get_args

from morph.formats.source import InputPath

LemmaFormat = Literal["text", "tsv", "jsonl", "conllu", "vertical", "tei", "parquet"]
TagFormat = Literal["conllu", "vertical", "tei", "jsonl", "parquet"]


class Invocation(NamedTuple):
    """The fields after the first are the two commands' parameters."""

    tags: bool
    files: list[str] | None = None
    source: str | None = None
    target: str | None = None
    layout: str = "v6"
    no_context: bool = False
    engine: str | None = None
    lists: InputPath | None = None
    lexicon: InputPath | None = None
    latin: bool = False
    unwrap: bool = False
    field: str | None = None
    columns: str | None = None
    jobs: int = 1
    scheduler: str | None = None
    model: InputPath | None = None
    encoding: str | None = None
    output: InputPath | None = None
    output_dir: str | None = None

    @property
    def formats(self) -> tuple[str, ...]:
        """Those that the command can write."""
        return get_args(TagFormat if self.tags else LemmaFormat)


def simple_invocation(arguments: Sequence[str]) -> Invocation | None:
    """The commonest command lines, read without Typer, which takes as long to import as a megabyte
    takes to lemmatize. Any other is left to Typer, with all help and error messages.

    So is every one on Windows, where Typer expands wildcards.
    """
    words = iter(arguments)
    if (command := next(words, "")) not in ("lemmatize", "tag") or os.name == "nt":
        return None
    call = Invocation(tags=command == "tag")
    files = []
    for word in words:
        if word == "-" or not word.startswith("-"):
            files.append(word)
        elif word == "--no-context":
            call = call._replace(no_context=True)
        elif word == "--format" and (target := next(words, "")) in call.formats:
            call = call._replace(target=target)
        elif word in ("-o", "--output") and (name := next(words, "")):
            from pathlib import Path

            call = call._replace(output=Path(name))
        else:
            return None
    return call._replace(files=files or None)
