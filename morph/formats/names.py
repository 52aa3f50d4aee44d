"""What a file's name says of its format."""

import re

# The first extension of a format is the one that a new file gets.
EXTENSIONS = {
    "text": ("txt",),
    "html": ("html", "htm", "xhtml"),
    "conllu": ("conllu", "conll"),
    "vertical": ("vert", "vrt"),
    "tei": ("xml", "tei"),
    "jsonl": ("jsonl", "ndjson", "json"),
    "csv": ("csv",),
    "parquet": ("parquet", "pq"),
}
CORPUS_FORMATS = ("conllu", "vertical", "tei")
RECORD_FORMATS = ("jsonl", "csv", "parquet")


def format_of(path: str) -> str:
    last = extension(path)
    return next((format for format, known in EXTENSIONS.items() if last in known), "text")


def extension(path: str) -> str:
    name = path.partition("?")[0] if path.startswith(("http://", "https://")) else path
    _, dot, last = name.lower().removesuffix(".gz").rpartition(".")
    return last if dot else ""


def renamed(name: str, source: str, target: str) -> str:
    """The name for an input's output: the same, but for the extension if the format changes."""
    stem, gzip = (name[:-3], ".gz") if name.lower().endswith(".gz") else (name, "")
    if source != target:
        last = EXTENSIONS.get(target, (target,))[0]
        stem = re.sub(r"(?<=[^/])\.[A-Za-z][A-Za-z0-9]{0,6}$", "", stem) + f".{last}"
    return stem if target == "parquet" else stem + gzip  # Parquet compresses itself
