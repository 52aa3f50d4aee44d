"""XML as a stream of events, without entities, DTDs or the network, and in bounded memory."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from lxml import etree

from morph.errors import InputError
from morph.limits import MAX_RECORD_SIZE, MAX_XML_DEPTH

# lxml's stubs know neither the pull parser nor line numbers.
Element = Any
Event = tuple[str, Element]

_DECLARATION = re.compile(r"<!ENTITY\s+[^%\s]")
_PARAMETER = re.compile(r"%([\w.-]+);")
_UNDEFINED = re.compile(r"Entity '(.*)' not defined")
_PLACE = re.compile(r",? line \d+, column \d+.*")
_NO_ENTITIES = "XML entities are not read; write the characters themselves"


class _Nothing(etree.Resolver):
    """Whatever a document refers to is empty."""

    def resolve(self, url: str, public_id: str, context: object) -> Any:  # type: ignore[override]
        return self.resolve_string("", context, base_url=None)


def events(chunks: Iterable[str], source: str) -> Iterator[Event]:
    """("start" or "end", element). The caller empties the elements that it has done with."""
    for _, found in _parsed(chunks, source):
        yield from found


def checked(chunks: Iterable[str], source: str) -> Iterator[str]:
    """The document's text, as far as it is well-formed and within the limits."""
    for chunk, found in _parsed(chunks, source):
        for event, element in found:
            if event == "end":
                element.clear()
                if (parent := element.getparent()) is not None:
                    while element.getprevious() is not None:
                        del parent[0]
        yield chunk


def _parsed(chunks: Iterable[str], source: str) -> Iterator[tuple[str, list[Event]]]:
    """Each chunk with its events. A faulty chunk is cut off before the line of the fault."""
    parser = _parser()
    depth = waiting = 0
    line, started = 1, False
    prolog = _Prolog(source)
    try:
        for chunk in chunks:
            prolog.check(chunk, line)
            line += chunk.count("\n")
            chunk = chunk if started else _without_leading_space(chunk)
            started = started or bool(chunk)
            waiting += len(chunk)
            if waiting > MAX_RECORD_SIZE:
                cause = f"an XML element is over the limit of {MAX_RECORD_SIZE:,} characters"
                raise InputError(source, line, cause)
            fault = _feed(parser, chunk)
            prolog.check_references(parser.feed_error_log)
            found: list[Event] = list(parser.read_events())
            for event, element in found:
                depth += 1 if event == "start" else -1
                if depth > MAX_XML_DEPTH:
                    cause = f"elements are nested deeper than the limit of {MAX_XML_DEPTH}"
                    raise InputError(source, element.sourceline, cause)
                waiting, prolog.ended = 0, True
            if fault:
                faulty_lines = max(line - (fault.lineno or 0) + 1, 1)
                before, *others = chunk.rsplit("\n", faulty_lines)
                yield (before if len(others) == faulty_lines else ""), found
                raise fault
            yield chunk, found
        if started:
            parser.close()
            yield "", list(parser.read_events())
    except etree.XMLSyntaxError as error:
        cause = _PLACE.sub("", error.msg).replace(", try XML_PARSE_HUGE", "").strip()
        if re.search("(?i)text node too long|huge text node", cause):
            cause = "the text of an element is over the parser's limit of 10,000,000 bytes"
        raise InputError(source, error.lineno or None, f"cannot read the XML: {cause}") from error


class _Prolog:
    """Refuses entities, except the parameter entities with which TEI P4 sets up its DTD."""

    def __init__(self, source: str) -> None:
        self.ended = False
        self._source, self._text = source, ""
        self._parameters: set[str] = set()

    def check(self, chunk: str, line: int) -> None:
        if self.ended:
            return
        text = self._text = self._text[-200:] + chunk
        self._parameters.update(_PARAMETER.findall(text))
        if found := _DECLARATION.search(text):
            line += text.count("\n", len(text) - len(chunk), found.start())
            raise InputError(self._source, line, _NO_ENTITIES)

    def check_references(self, log: Iterable[Any]) -> None:
        """Where a DTD is named, the parser only warns of an unknown entity, and drops it."""
        for entry in log:
            found = _UNDEFINED.match(entry.message)
            if found and found[1] not in self._parameters:
                raise InputError(self._source, entry.line, f"{found[0]}: {_NO_ENTITIES}")


def _parser() -> Any:
    parser: Any = etree.XMLPullParser(
        events=("start", "end"),
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        collect_ids=False,  # their table would grow with the file
        remove_comments=True,
        remove_pis=True,
    )
    parser.resolvers.add(_Nothing())
    return parser


def _without_leading_space(chunk: str) -> str:
    """XML forbids blank lines before its declaration, but editors leave them."""
    text = chunk.lstrip()
    blank = "\n" * chunk.count("\n", 0, len(chunk) - len(text))
    return text.replace("?>", f"?>{blank}", 1) if text.startswith("<?xml") else text and chunk


def _feed(parser: Any, chunk: str) -> etree.XMLSyntaxError | None:
    """A fault is held back, so that what came before it is still read."""
    try:
        if chunk:
            parser.feed(chunk.encode("utf-8", "replace"))
    except etree.XMLSyntaxError as error:
        return error
    return None
