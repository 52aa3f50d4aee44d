"""Noticing that what is about to be read as running text is something else."""

import re
from collections.abc import Iterator

from morph.formats.names import EXTENSIONS, extension
from morph.formats.warning import warn
from morph.text.wrapping import looks_wrapped

_TAGS = r"p|div|span|br|h[1-6]|head|body|title|meta|ul|table|article|script"
# What a text has, in lower case; how it starts; what it then is; and the format that reads it, if
# there is one. The first spares compiling the second, which would slow every start.
_LOOKS = (
    ("{", r'\s*\{\s*"[^"\n]*"\s*:', "JSON", "jsonl"),
    ("{", r'\s*\[\s*\{\s*"', "a JSON array", "jsonl"),
    ("<", r"(?is)\s*(?:<[?!][^>]*>\s*)*?<(?:!doctype html|html\b)", "HTML", "html"),
    ("<", r"\s*<(?:\?xml\s|(?:\w+:)?TEI\b|teiCorpus\b)", "XML", "tei"),
    ("\t", r"\s*+(?:#.*\n)*+1(?:-\d+)?(?:\t[^\t\n]*){9}\n", "CoNLL-U", "conllu"),
    ("<", r"\s*+(?:<.*>\n)++[^\s<]+[\t\n]", "vertical text", "vertical"),
    ("\t", r"\s*+(?:\S+\t(?:\S+\t)?[A-Z][!-~]*(?:\t.*)?\n){2}", "vertical text", "vertical"),
    ("<", rf"(?i)\s*<(?:{_TAGS})[\s/>]", "HTML", "html"),
    ("text", r'(?i)(?=.*[,;\t])(?:"?\w*"?[,;\t])*"?text"?(?:[,;\t]"?\w*"?)*\n', "a table", "csv"),
    ("webvtt", r"\s*WEBVTT", "subtitles", ""),
    ("[script", r"\s*\[Script Info\]", "subtitles", ""),
    ("-->", r"\s*\d+ *\n\d+:\d\d:\d\d[,.]\d+ *-->", "subtitles", ""),
    ("{", r"\s*\{\\rtf", "RTF", ""),
    ("\\", r"\s*+(?:%.*\n\s*+)*+\\documentclass", "LaTeX", ""),
    ("warc/", r"WARC/\d", "a web archive", ""),
    ("mime-", r"(?i)(?:[\w-]+:.*\n(?:[ \t].*\n)*+)*?MIME-Version:", "a mail", ""),
)
_NAMED = {
    **dict.fromkeys(("srt", "vtt", "ass", "ssa", "sub", "sbv"), "subtitles"),
    **dict.fromkeys(("eml", "mbox", "mht", "mhtml"), "a mail"),
    **dict.fromkeys(("fb2", "tmx", "xliff", "xlf", "rss", "atom", "fodt"), "XML"),
    "rtf": "RTF",
    "tex": "LaTeX",
    "warc": "a web archive",
    "wet": "a web archive",
}


def as_prose(chunks: Iterator[str], source: str, has_options: bool) -> Iterator[str]:
    """The same chunks, with a warning if the name or the first chunk tells of another format.

    With `has_options`, the command is one that takes --from.
    """
    for first in chunks:
        named = _NAMED.get(extension(source))
        kind, format = (named, "") if named else _looks_like(first[:4096])
        if kind:
            remedy = _remedy(format, has_options)
            warn(source, None, f"this looks like {kind}, but is read as running text; {remedy}")
        yield first
        break
    yield from chunks


def _looks_like(head: str) -> tuple[str, str]:
    lower = head.lower()
    for needed, start, kind, format in _LOOKS:
        if needed in lower and re.match(start, head):
            return kind, format
    return "", ""


def _remedy(format: str, has_options: bool) -> str:
    if not format:
        remedy = "save it as plain text, or its markup counts as words"
    elif has_options:
        remedy = f"add --from {format}"
    else:
        remedy = f"give it a name that ends in .{EXTENSIONS[format][0]}"
    return "for TEI, " * (format == "tei") + remedy + " (--from text silences this)" * has_options


def with_wrapping_hint(chunks: Iterator[str], source: str) -> Iterator[str]:
    """The same chunks, with a hint if the first one looks like hard-wrapped prose."""
    for first in chunks:
        if looks_wrapped(first):
            hint = "the lines look wrapped, and each line break ends a sentence; try --unwrap"
            warn(source, None, hint)
        yield first
        break
    yield from chunks
