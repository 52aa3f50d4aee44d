"""Telling how bytes encode text, and whether they are text at all."""

import codecs
import re

from morph.errors import UsageError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SIGNATURES = {
    b"PK\x03\x04": "a zip archive or an office document",
    b"\xd0\xcf\x11\xe0\xa1\xb1": "an office document",
    b"%PDF-": "a PDF document",
    b"BZh91AY": "a bzip2 archive",
    b"\xfd7zXZ": "an xz archive",
    b"\x28\xb5\x2f\xfd": "a Zstandard archive",
}
_CONTROLS = bytes([*range(1, 9), *range(14, 26), *range(28, 32)])
_OTHER_CODE_PAGES = ("iso8859-5", "cp855", "mac-cyrillic", "cp866", "koi8-r")
_EAST_ASIAN_ENCODINGS = ("gb18030", "cp932", "big5", "euc_jp", "cp949")
# Three in a row of their punctuation, kana, Chinese characters or hangul.
_EAST_ASIAN_TEXT = "[\u3001-\u30ff\uff01-\uff1f\u4e00-\u9fff\uac00-\ud7a3]{3}"
_PUNCTUATION_IN_1251 = b"\x84\x85\x91\x92\x93\x94\x96\x97\xa0\xab\xbb"  # quotes, dashes and such
_SAMPLE = 8192


class NotText(Exception):
    """The cause, for the reader that knows the file and the line."""


class Decoder:
    """Decodes a stream piece by piece. The guess waits for the first byte that is not ASCII."""

    def __init__(self, head: bytes, encoding: str | None, code_page: str | None = None) -> None:
        """`encoding` overrides the guess. `code_page` holds if the bytes are not Unicode."""
        marked = next((name for mark, name in _MARKS if head.startswith(mark)), None)
        detected = marked or _unmarked_utf16(head[:_SAMPLE])
        name = _known(encoding) if encoding is not None else detected
        if name in ("utf-16", "utf-32"):
            name = detected if detected and detected.startswith(name) else f"{name}-le"
        if not (name or "").startswith(("utf-16", "utf-32")):
            _refuse_binary(head[:_SAMPLE])
        self._declared = _declared_in_markup(head)
        if code_page and not _known(code_page).startswith("utf"):
            self._declared = _known(code_page)
        self._guessing = name is None
        self._use(name or "utf-8")

    def decode(self, piece: bytes, final: bool = False) -> tuple[str, str]:
        """The text up to the first fault, and that fault if there is one."""
        try:
            text = self._decoder.decode(piece, final)
        except UnicodeDecodeError as error:
            data = error.object
            guessing = self._guessing and not _is_damaged_utf8(data)
            if guessing and not self._declared and (rival := _likelier_than_1251(data)):
                fault = f"this looks like {rival}, not UTF-8 or Windows-1251"
                return data[: error.start].decode(), f"{fault}; name its encoding with --encoding"
            if guessing and (name := self._declared or _windows_1251(data)):
                self._guessing = False
                self._use(name)
                return self.decode(data, final)
            tried = "UTF-8 or Windows-1251" if self._guessing else self._name.upper()
            fault = f"byte 0x{data[error.start]:02x} is not {tried} text"
            before = data[: error.start].decode(self._name, "replace")
            return before, f"{fault}; mend the file, or name its encoding with --encoding"
        except UnicodeError as error:
            return "", f"not {self._name} text: {error}"
        self._guessing = self._guessing and text.isascii()
        return text, ""

    def _use(self, name: str) -> None:
        self._name = name
        self._decoder = codecs.getincrementaldecoder(name)()


def _is_damaged_utf8(data: bytes) -> bool:
    as_utf8 = data.decode("utf-8", "replace")
    return len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) >= 2 * as_utf8.count("\ufffd")


def _windows_1251(data: bytes) -> str | None:
    """Its name, unless the bytes are no Cyrillic text in it."""
    text = data.decode("cp1251", "replace")
    letters = len(re.findall("[Ѐ-џ]", text))
    among_latin = len(re.findall("(?<=[A-Za-z])[Ѐ-џ]|[Ѐ-џ](?=[A-Za-z])", text))
    odd_capitals = len(re.findall("[а-џ][Ѐ-Я]", text))
    return None if among_latin > 0.7 * letters or odd_capitals > 2 + letters / 12 else "cp1251"


def _likelier_than_1251(data: bytes) -> str | None:
    """What else the bytes are, if they make clearly better words in another encoding."""
    sample = data[max(len(data) - len(data.lstrip(bytes(range(128)))) - 1, 0) :][:_SAMPLE]

    if _is_east_asian(sample):
        return "a Chinese, Japanese or Korean encoding"

    def common_letters(code_page: str) -> int:
        words = re.findall(r"\b(?:[Ѐ-Я]?[а-џ]+|[Ѐ-Я]+)\b", sample.decode(code_page, "replace"))
        return len(re.findall("[аеиовдклмнпрстј]", "".join(words).lower()))

    rival = max(_OTHER_CODE_PAGES, key=common_letters)
    return rival if common_letters(rival) > 1.05 * common_letters("cp1251") + 3 else None


def _is_east_asian(sample: bytes) -> bool:
    """Whether the bytes make few words in Windows-1251, but flawless text when read in pairs."""
    runs = re.findall(r"[^\W\d_]{2,}", sample.decode("cp1251", "replace"))
    words = "".join(run for run in runs if run[1:].islower() or run.isupper())
    letters = sample.translate(None, bytes(range(128)) + _PUNCTUATION_IN_1251)
    if len(re.findall("[Ѐ-џ]", words)) >= 0.6 * len(letters):
        return False
    for name in _EAST_ASIAN_ENCODINGS:
        try:
            text = codecs.getincrementaldecoder(name)().decode(sample)  # it may end mid-character
        except UnicodeError:
            continue
        if re.search(_EAST_ASIAN_TEXT, text):
            return True
    return False


def _known(encoding: str) -> str:
    try:
        "a".encode(encoding)  # refuses codecs that are not for text, such as base64
        return codecs.lookup(encoding).name
    except (LookupError, ValueError) as error:
        raise UsageError(
            f"unknown encoding {encoding!r}; try utf-8, utf-16 or windows-1251"
        ) from error


def _unmarked_utf16(head: bytes) -> str | None:
    """In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4."""
    even, odd = (
        (half.count(0) + half.count(4)) / max(len(half), 1) for half in (head[::2], head[1::2])
    )
    if max(even, odd) < 0.6 or min(even, odd) > 0.2:
        return None
    name = "utf-16-le" if odd > even else "utf-16-be"
    return None if re.search("[\0-\b]", head.decode(name, "ignore")) else name


def _refuse_binary(head: bytes) -> None:
    for signature, kind in _SIGNATURES.items():
        if head.startswith(signature):
            raise NotText(f"this is {kind}, not text; unpack it or save it as text")
    if head.startswith(b"PAR1\x15"):
        raise NotText("this is Parquet, not text; it is read as such if its name ends in .parquet")
    controls = len(head) - len(head.translate(None, _CONTROLS))
    if b"\0" in head or controls > 4 + len(head) / 20:
        sign = "a NUL byte" if b"\0" in head else "many control characters"
        raise NotText(f"this is a binary file, not text: it has {sign}")


def _declared_in_markup(head: bytes) -> str | None:
    """The code page that XML names in its declaration, or a page in a <meta>."""
    if not head.lstrip().startswith(b"<"):
        return None
    found = re.match(rb"""<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w-]+)""", head)
    meta = rb"""(?i)<meta\s[^>]{0,200}?charset\s*=\s*["']?([\w-]+)"""
    found = found or re.search(meta, head[:_SAMPLE])
    try:
        name = _known(found[1].decode()) if found else "utf-8"
    except UsageError:
        return None
    return None if name.startswith("utf") else name
