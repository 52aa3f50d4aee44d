"""What a file's name says of its format."""

# The first extension of a format is the one that a new file gets.
EXTENSIONS = {
    "text": ("txt",),
    "conllu": ("conllu", "conll"),
    "vertical": ("vert", "vrt"),
    "tei": ("xml", "tei"),
    "jsonl": ("jsonl", "ndjson", "json"),
}


def format_of(path: str) -> str:
    last = extension(path)
    return next((format for format, known in EXTENSIONS.items() if last in known), "text")


def extension(path: str) -> str:
    _, dot, last = path.lower().removesuffix(".gz").rpartition(".")
    return last if dot else ""
