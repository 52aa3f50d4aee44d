"""Noticing that what is about to be read as running text is something else."""

import re
from collections.abc import Iterator

from morph.formats.warning import warn
from morph.text.wrapping import looks_wrapped

_LOOKS = (
    (r'\s*\{\s*"[^"\n]*"\s*:', "JSON", "for records, add --from jsonl or --field"),
    (r'\s*\[\s*\{\s*"', "a JSON array", "`jq -c '.[]'` makes records for --from jsonl"),
    (r"(?i)\s*<(?:!doctype html|html\b)", "HTML", "take the markup out first"),
    (r"\s*<(?:\?xml\s|(?:\w+:)?TEI\b|teiCorpus\b)", "XML", "for TEI, add --from tei"),
    (r"\s*+(?:#.*\n)*+1(?:-\d+)?(?:\t[^\t\n]*){9}\n", "CoNLL-U", "add --from conllu"),
    (
        r"\s*+(?:(?:<.*>\n)++\S+[\t\n]|(?:\S+\t(?:\S+\t)?[A-Z][!-~]*(?:\t.*)?\n){2})",
        "vertical text",
        "add --from vertical",
    ),
)


def as_prose(chunks: Iterator[str], source: str) -> Iterator[str]:
    """The same chunks, with a warning if the first one looks like records or markup."""
    for first in chunks:
        head = first[:4096]
        if "\t" in head or head.lstrip().startswith(("{", "[", "<")):
            for pattern, kind, remedy in _LOOKS:
                if re.match(pattern, head):
                    cause = f"this looks like {kind}, but is read as running text; {remedy}"
                    warn(source, None, f"{cause} (--from text silences this)")
                    break
        yield first
        break
    yield from chunks


def with_wrapping_hint(chunks: Iterator[str], source: str) -> Iterator[str]:
    """The same chunks, with a hint if the first one looks like hard-wrapped prose."""
    for first in chunks:
        if looks_wrapped(first):
            hint = "the lines look wrapped, and each line break ends a sentence; try --unwrap"
            warn(source, None, hint)
        yield first
        break
    yield from chunks
