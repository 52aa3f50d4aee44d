"""The text that a web page shows, a line for each of its blocks."""

import re
from collections.abc import Iterable, Iterator

from lxml import etree

from morph.errors import InputError
from morph.limits import MAX_HTML_DEPTH, MAX_PAGE_SIZE

_BLOCKS = """
    address article aside blockquote body button caption center dd details dialog dir div dl dt
    fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li
    main menu nav ol optgroup option p pre search section select summary table tbody td textarea
    tfoot th thead title tr ul xmp"""
_UNSEEN = """
    script style template noscript noframes noembed iframe svg math audio video canvas rt rp xml"""
# These take up room in a line, so they separate the words around them.
_OBJECTS = "img input embed object iframe svg math audio video canvas"

BLOCKS, UNSEEN, OBJECTS = (frozenset(names.split()) for names in (_BLOCKS, _UNSEEN, _OBJECTS))
PREFORMATTED = frozenset(("pre", "textarea", "xmp"))

_SPACES = re.compile(r"\s+")
# A browser shows what comes after these, but older releases of libxml2 drop it.
_PAGE_END = re.compile(r"</(?:body|html)\s*>", re.IGNORECASE)
# The parser is fed this many characters at once, so that little is read past a limit.
_FEED = 1 << 16


def visible_text(chunks: Iterable[str], source: str, block_end: str = "\n") -> Iterator[str]:
    """Chunks of plain text. A <br> gives a line feed, and a block `block_end`."""
    page = _Page(block_end)
    parser = etree.HTMLParser(
        target=page,  # type: ignore[arg-type]
        encoding="utf-8",
        no_network=True,
        huge_tree=True,  # or a long image in an attribute would silently end the page
    )
    line, size = 1, 0
    for markup in _whole_tags(chunks):
        size += len(markup)
        if size > MAX_PAGE_SIZE:
            cause = f"the page is over the limit of {MAX_PAGE_SIZE:,} characters"
            raise InputError(source, line, cause)
        parser.feed(_PAGE_END.sub("<hr>", markup.replace("\0", "")).encode("utf-8", "replace"))
        if page.deepest > MAX_HTML_DEPTH:
            cause = f"elements are nested deeper than the limit of {MAX_HTML_DEPTH:,}"
            raise InputError(source, line, cause)
        line += markup.count("\n")
        yield from page.take()
    if size:
        parser.close()
        yield from page.take()


def _whole_tags(chunks: Iterable[str]) -> Iterator[str]:
    """Cut after a tag where there is one: older releases of libxml2 misread a tag in two parts."""
    rest = ""
    for chunk in chunks:
        rest += chunk
        while len(rest) >= _FEED:
            end = rest.rfind(">", 0, _FEED) + 1 or _FEED
            yield rest[:end]
            rest = rest[end:]
    if rest.strip():
        yield rest


class _Page:
    """The parser's target: it is called for each tag and each text, and no tree is built."""

    def __init__(self, block_end: str) -> None:
        self.deepest = 0
        self._block_end = block_end
        self._depth = self._unseen = self._preformatted = 0  # numbers of open elements
        self._text: list[str] = []
        self._gap = ""  # what is to come before the next word
        self._has_words = False

    def take(self) -> Iterator[str]:
        """The text since the last call."""
        text, self._text = "".join(self._text), []
        return (text[start : start + _FEED] for start in range(0, len(text), _FEED))

    def start(self, tag: str, attributes: object) -> None:
        self._tag(tag, 1)

    def end(self, tag: str) -> None:
        self._tag(tag, -1)

    def data(self, text: str) -> None:
        if self._unseen:
            return
        for number, line in enumerate(text.split("\n") if self._preformatted else [text]):
            if number:
                self._break_line()
            self._add(_SPACES.sub(" ", line))

    def close(self) -> None:
        self._text.append("\n" * self._has_words)

    def _tag(self, tag: str, step: int) -> None:
        self._depth += step
        self.deepest = max(self.deepest, self._depth)
        self._unseen += step * (tag in UNSEEN)
        self._preformatted += step * (tag in PREFORMATTED)
        if self._unseen:
            return
        if tag in BLOCKS:
            self._gap = self._block_end
        elif tag == "br" and step > 0:
            self._break_line()
        elif tag in OBJECTS:
            self._gap = self._gap or " "

    def _break_line(self) -> None:
        self._gap = self._block_end if "\n" in self._gap else "\n"

    def _add(self, text: str) -> None:
        words = text.strip()
        if text[:1].isspace():
            self._gap = self._gap or " "
        if words:
            self._text += self._gap * self._has_words, words
            self._gap, self._has_words = " " * text[-1].isspace(), True
