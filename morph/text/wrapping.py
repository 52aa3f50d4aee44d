"""Hard-wrapped text, as in a PDF or a mail: its paragraphs and the words cut at a line's end."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from morph import macedonian as mk
from morph.text import kinds
from morph.text.spelling import fold

_SOFT_HYPHEN = "\u00ad"
_HYPHEN = f"[-‐‑{_SOFT_HYPHEN}]"
_NEW_LINE = r"(?:\r\n|[\n\r])"
_SPACE = r"[^\S\n\r]"
_BREAK = rf"{_SPACE}*+{_NEW_LINE}{_SPACE}*+"

# A run of non-space characters, which goes on in the next line after a word and a hyphen.
RUN = rf"\S++(?:(?<=[^\W_]{_HYPHEN}){_BREAK}(?!{mk.AND}\s)(?=[^\W_])\S++)*+"
_CUT = rf"({_HYPHEN}){_BREAK}"

_LINE = rf"([^\n\r]*+)(?:{_NEW_LINE}|\Z)"
# A line that stands alone: a Markdown heading, a rule, an underline or a table's row.
_ALONE = r"#{1,6}\s.*|[-=*_~ ]{3,}|\|.*\|"
_BULLET = r"[*+•◦▪●‣·]\s"
# These start a list item too, but a wrapped line may also start so by chance.
_MARKER = r"(?:[-–—]|\d{1,2}(?:\.\d{1,2})*+[.)]|\(?[^\W_]\)|\(\d\d\)|[IVX]{1,5}\.)\s"
_STOPS = (".", "!", "?", "…", ":", ";")

_SAMPLE = 1 << 16
# Characters. Prose is seldom wrapped outside these widths.
_NARROWEST, _WIDEST = 30, 160
_USUAL_WIDTH = 50


def paragraphs(text: str, listed: Callable[[str], Sequence[str]]) -> Iterator[tuple[int, int]]:
    """The start and end of each paragraph, heading and list item."""
    start, first, before, above = 0, "", "", ""
    for match in re.finditer(_LINE, text):
        line = match[1].strip()
        opens_sentence = not before or before.endswith(_STOPS)
        if _surely_parted(above, line) or (
            bool(re.match(_MARKER, first)) or len(above) < _NARROWEST
            if re.match(_MARKER, line)
            else opens_sentence and _is_heading(above, line, listed)
        ):
            if above:
                yield start, match.start()
            start, first, above = match.start(), line, ""
        before, above = above, line
    if above:
        yield start, len(text)


def last_paragraph_end(text: str) -> int:
    """The last place where a paragraph ends whatever text comes after, or 0 if there is none.

    `text` starts where a paragraph does. Cutting it at that place changes no paragraph.
    """
    end, above = 0, ""
    for match in re.finditer(_LINE, text):
        if match.end(1) == match.end():  # the line may not be whole yet
            break
        line = match[1].strip()
        if not line:
            end = match.end() if match.end() < len(text) or text[-1] == "\n" else end
        elif _surely_parted(above, line):
            end = match.start()
        above = line
    return end


def _surely_parted(above: str, line: str) -> bool:
    if not above or not line or re.fullmatch(_ALONE, above) or re.fullmatch(_ALONE, line):
        return True
    return bool(re.match(_BULLET, line) or (above.endswith(_STOPS) and re.match(_MARKER, line)))


def _is_heading(line: str, below: str, listed: Callable[[str], Sequence[str]]) -> bool:
    """A heading has no stop, and leaves ample room for the capitalised word that follows it."""
    if not below[0].isupper() or not (line[-1].isalnum() or line[-1] in '“”"»)*'):
        return False
    last, word = line.split()[-1], below.split()[0]
    if line[0].islower() or (last.islower() and len(last) <= 3):
        return False
    if len(line) + len(word) > 0.7 * max(len(below), _USUAL_WIDTH):
        return False
    # A short line below shows no width, so there its capital must not be that of a name.
    is_name = kinds.word_kind(word, listed(fold(word.rstrip(",:")))) in (kinds.NAME, kinds.UPPER)
    return len(below) >= _USUAL_WIDTH or not is_name


def unwrapped(form: str, listed: Callable[[str], Sequence[str]]) -> str:
    """The spelling of a form cut at a line's end: учи-/лиште is училиште, црно-/бел is црно-бел."""
    if "\n" not in form and "\r" not in form:
        return form
    return "".join(form[start:end] for start, end in kept_stretches(form, listed))


def kept_stretches(run: str, listed: Callable[[str], Sequence[str]]) -> list[tuple[int, int]]:
    """What is left of a run without its line breaks and the hyphens that only mark them."""
    cuts = list(re.finditer(_CUT, run))
    starts = [0, *(cut.end() for cut in cuts)]
    ends = [*(cut.start() for cut in cuts), len(run)]
    parts = [run[start:end] for start, end in zip(starts, ends, strict=True)]
    for n, cut in enumerate(cuts):
        ends[n] += cut[1] != _SOFT_HYPHEN and _is_real_hyphen(parts[n], parts[n + 1], listed)
    return list(zip(starts, ends, strict=True))


def _is_real_hyphen(before: str, after: str, listed: Callable[[str], Sequence[str]]) -> bool:
    left, right = re.split(r"\W", before)[-1], re.split(r"\W", after)[0]
    if not left or not right:
        return False
    if left[-1].isdigit() or right[0].isdigit():  # 21-ви
        return True
    hyphenated = listed(fold(f"{left}-{right}"))
    if listed(fold(left + right)):
        return bool(hyphenated) and len(left) == 1  # д-р, not др
    if hyphenated or left.isascii() != right.isascii():  # Wi-Fi-мрежа
        return True
    if right[0].isupper() != (left.isupper() and len(left) > 1):  # Сен-Жермен, НАТО-то
        return True
    first, second = listed(fold(left)), listed(fold(right))
    if min(len(left), len(right)) < 3 or not first or not second:
        return False
    # Two adjectives or two nouns: македонско-грчки, земја-членка.
    if second[0].startswith("A"):
        return left.lower().endswith(mk.LINKING_VOWEL) and first[0].startswith(("A", "R"))
    return min(len(left), len(right)) > 3 and first[0][:2] == second[0][:2] == "Nc"


def looks_wrapped(text: str) -> bool:
    """Whether the start of the text is prose whose lines break wherever they are full."""
    lines = [line.rstrip() for line in text[:_SAMPLE].splitlines()]
    # The lines that stop in mid-sentence, each with the line after it.
    broken = [(a, b.lstrip()) for a, b in pairwise(lines) if a and b and not a.endswith(_STOPS)]
    if len(broken) < 3:
        return False
    width = sorted(len(line) for line, _ in broken)[len(broken) * 9 // 10]
    # In verse and in headlines the next word would often have fitted.
    full = sum(len(line) + 1 + len(below.split()[0]) > 0.9 * width for line, below in broken)
    # Headlines start with a capital, and verse breaks where a phrase ends.
    run_on = sum(below[0].islower() and line[-1] != "," for line, below in broken)
    # Prose has sentences, and in a narrow column some of them end inside a line.
    stop = r"\w[.!?] " if width < _USUAL_WIDTH else r"\w[.!?]"
    stops = sum(bool(re.search(stop, line)) for line in lines)
    return (
        _NARROWEST <= width <= _WIDEST
        and full >= 0.8 * len(broken)
        and run_on >= 0.6 * len(broken)
        and stops >= 0.05 * len(broken)
        and len(broken) >= 0.3 * sum(map(bool, lines))
    )
