"""Reading MULTEXT-East TEI, P4 and P5: <s> elements of <w lemma ana>, <c> and <pc>."""

from collections.abc import Iterable, Iterator
from urllib.parse import unquote

from morph.errors import InputError
from morph.formats.sentence import Sentence, Word
from morph.formats.xml import Element, events
from morph.limits import MAX_RECORD_SIZE, MAX_SENTENCE_LENGTH

_TOKENS = frozenset({"w", "c", "pc"})
_BOUNDARIES = frozenset({"s", "p", "ab", "head", "item", "div", "text"})
_EDITORIAL = frozenset({"reg", "corr", "expan"})  # in a <choice>, beside what the text has
_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"


class _Draft:
    """A sentence being read, and the three ways in which TEI tells where its spaces are."""

    def __init__(self) -> None:
        self.sentence = Sentence([])
        self.size = 0
        self._spaces: set[int] = set()  # words followed by <c> </c>
        self._touching: set[int] = set()  # words whose end tag touches the next start tag
        self._last: Element = None

    def add(self, token: Element, name: str) -> None:
        words = self.sentence.words
        form = " ".join("".join(token.itertext()).split())
        if not form:
            self._spaces.add(len(words) - 1)
            return
        if words and token.getprevious() is self._last and not self._last.tail:
            self._touching.add(len(words) - 1)
        if words and token.get("join") in ("left", "both"):
            words[-1].space_after = False
        words.append(_word(token, name, form))
        self.sentence.line = self.sentence.line or token.sourceline or 0
        self.size += len(form)
        self._last = token

    def finish(self) -> Sentence:
        words = self.sentence.words
        if all(word.space_after for word in words):  # no join attributes
            for place, word in enumerate(words[:-1]):
                if self._spaces:
                    word.space_after = place in self._spaces
                elif len(self._touching) < len(words) - 1:
                    word.space_after = place not in self._touching
        return self.sentence


def parse(chunks: Iterable[str], source: str) -> Iterator[Sentence]:
    draft, whole = _Draft(), None  # `whole` is the token or skipped element that is open
    inside = open_sentences = 0
    has_tokens = has_text = False
    for event, element in events(chunks, source):
        name = _name(element)
        if whole is not None and element is not whole:
            inside += 1
            if _name(whole) not in _TOKENS:
                _forget(element, event)
            elif inside > 2 * MAX_SENTENCE_LENGTH:
                cause = f"a token holds more than the limit of {MAX_SENTENCE_LENGTH:,} elements"
                raise InputError(source, whole.sourceline, cause)
            continue
        if event == "start" and (name in _TOKENS or _is_skipped(element, name)):
            whole, inside = element, 0
            continue
        full = len(draft.sentence.words) >= MAX_SENTENCE_LENGTH or draft.size > MAX_RECORD_SIZE
        if draft.sentence.words and (
            name == "s" or (name in _BOUNDARIES and not open_sentences) or full
        ):
            yield draft.finish()
            draft = _Draft()
        if name in _TOKENS:
            draft.add(element, name)
            has_tokens = True
        elif name == "s":
            open_sentences += 1 if event == "start" else -1
            identifier = element.get(_XML_ID) or element.get("id") or element.get("n", "")
            draft.sentence.id = identifier if event == "start" else ""
        has_text = has_text or (event == "end" and bool((element.text or "").strip()))
        whole = None
        _forget(element, event)
    if draft.sentence.words:
        yield draft.finish()
    if has_text and not has_tokens:
        raise InputError(source, None, "the XML has no <w> elements; TEI must be tokenized")


def _name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _is_skipped(element: Element, name: str) -> bool:
    if name not in _EDITORIAL:
        return name == "teiHeader"
    return element.getparent() is not None and _name(element.getparent()) == "choice"


def _forget(element: Element, event: str) -> None:
    if event == "end":
        element.clear(keep_tail=True)
        if (parent := element.getparent()) is not None:
            while element.getprevious() is not None:
                del parent[0]


def _word(token: Element, name: str, form: str) -> Word:
    word = Word(form, " ".join(token.get("lemma", "").split()))
    msd, pos = token.get("msd", ""), token.get("pos", "").strip()
    pointers = token.get("ana") or ("" if "=" in msd else msd) or pos
    tags = tuple(dict.fromkeys(filter(None, map(_tag, pointers.split()))))
    if len(tags) > 1:
        word.candidates = tags
    elif tags:
        word.tag = tags[0]
    if "=" in msd:
        word.feats = "|".join(pair for pair in msd.split("|") if not pair.startswith("UPosTag="))
        word.upos = msd.partition("UPosTag=")[2].partition("|")[0]
    if pos.isalpha() and pos.isupper() and (len(pos) > 2 or pos == "X"):
        word.upos = pos
    if name != "w":
        word.lemma = word.lemma or form
        if not tags:
            word.tag, word.upos = "Z", "PUNCT"
    word.space_after = token.get("join") not in ("right", "both")
    return word


def _tag(pointer: str) -> str:
    """Ncmsnn from #Ncmsnn, mte:Ncmsnn or msd.xml#Ncmsnn."""
    tag = pointer.rpartition("#")[2]
    prefix, colon, rest = tag.partition(":")
    return unquote(rest if colon and prefix.isalpha() and prefix.islower() else tag)
