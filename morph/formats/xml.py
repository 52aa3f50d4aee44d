"""XML as a stream of events, without entities, DTDs or the network, and in bounded memory."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from lxml import etree

from morph.errors import InputError
from morph.limits import MAX_RECORD_SIZE, MAX_XML_DEPTH

# lxml's stubs know neither the pull parser nor line numbers.
Element = Any

_DECLARATION = re.compile(r"<!ENTITY\s+[^%\s]")
_PLACE = re.compile(r",? line \d+, column \d+.*")
_NO_ENTITIES = "XML entities are not read; write the characters themselves"


class _Nothing(etree.Resolver):
    """Whatever a document refers to is empty."""

    def resolve(self, url: str, public_id: str, context: object) -> Any:  # type: ignore[override]
        return self.resolve_string("", context, base_url=None)


def events(chunks: Iterable[str], source: str) -> Iterator[tuple[str, Element]]:
    """("start" or "end", element). The caller empties the elements that it has done with."""
    parser: Any = etree.XMLPullParser(
        events=("start", "end"),
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        collect_ids=False,
        remove_comments=True,
        remove_pis=True,
    )
    parser.resolvers.add(_Nothing())
    depth = waiting = 0
    line, prolog, started, in_prolog = 1, "", False, True
    try:
        for chunk in chunks:
            if in_prolog:
                prolog = prolog[-64:] + chunk
                if found := _DECLARATION.search(prolog):
                    place = line + prolog.count("\n", len(prolog) - len(chunk), found.start())
                    raise InputError(source, place, _NO_ENTITIES)
            line += chunk.count("\n")
            chunk = chunk if started else _without_leading_space(chunk)
            started = started or bool(chunk)
            waiting += len(chunk)
            if waiting > MAX_RECORD_SIZE:
                cause = f"an XML element is over the limit of {MAX_RECORD_SIZE:,} characters"
                raise InputError(source, line, cause)
            fault = _feed(parser, chunk)
            for event, element in parser.read_events():
                depth += 1 if event == "start" else -1
                if depth > MAX_XML_DEPTH:
                    cause = f"elements are nested deeper than the limit of {MAX_XML_DEPTH}"
                    raise InputError(source, element.sourceline, cause)
                waiting, in_prolog = 0, False
                yield event, element
            if fault:
                raise fault
            for entry in parser.feed_error_log:
                if entry.message.startswith("Entity '"):  # only a warning where there is a DTD
                    raise InputError(source, entry.line, f"{entry.message}: {_NO_ENTITIES}")
        if started:
            parser.close()
            yield from parser.read_events()
    except etree.XMLSyntaxError as error:
        cause = _PLACE.sub("", error.msg).replace(", try XML_PARSE_HUGE", "").strip()
        raise InputError(source, error.lineno or None, f"cannot read the XML: {cause}") from error


def _without_leading_space(chunk: str) -> str:
    """XML forbids blank lines before its declaration, but editors leave them."""
    text = chunk.lstrip()
    blank = "\n" * chunk.count("\n", 0, len(chunk) - len(text))
    return text.replace("?>", f"?>{blank}", 1) if text.startswith("<?xml") else text and chunk


def _feed(parser: Any, chunk: str) -> Exception | None:
    """A fault is held back, so that what came before it is still read."""
    try:
        if chunk:
            parser.feed(chunk.encode("utf-8", "replace"))
    except etree.XMLSyntaxError as error:
        return error
    return None
