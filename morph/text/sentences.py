"""Where sentences start and which dots belong to a word, told from a text's outline alone.

kinds.py says what an outline is. No rule looks across a line break, which always ends a sentence.
"""

import re
from typing import NamedTuple

from morph.text import kinds as k


class Boundaries(NamedTuple):
    """Ascending positions in an outline."""

    starts: list[int]  # tokens that begin a sentence inside a line
    joins: list[int]  # tokens that become one with the token that they touch on the left


_CAPITAL = k.NAME + k.NOMINAL + k.STARTER + k.UPPER + k.LETTER + k.ROMAN
_INTEGER = k.SMALL_NUMBER + k.YEAR + k.NUMBER
_DIGITS = _INTEGER + k.SECTION
_STOP = k.DOT + k.MARK + k.ELLIPSIS
_ABBREVIATION = k.ABBREVIATION + k.FINAL_ABBREVIATION + k.UNIT
_CLOSER = k.QUOTE + k.CLOSE_QUOTE + k.CLOSE_ROUND + k.CLOSE_SQUARE
_LEAD_IN = f"[{k.DASH}{k.QUOTE}{k.OPEN_QUOTE}{k.OPEN_ROUND}{k.OPEN_SQUARE} ]{{0,6}}+"

_OWN_DOT = re.compile(rf"\.(?<={k.LETTER}.)")
_ENDS = (
    # Any stop before closing quotes: „Дојди!“ Тој
    f"[{_CLOSER}]{{1,4}}+",
    # A stop, but not that of an initial, a list number or a date: Б. Конески, 1. Вовед, 12. 5.
    rf"(?<=[{_STOP}])(?<!{k.LETTER}\.)(?<!^[{_INTEGER}]\.)(?<![{_STOP}] [{_INTEGER}]\.)"
    rf"(?!(?<= {k.SMALL_NUMBER}\.) {_LEAD_IN}[{_DIGITS}])",
    # An abbreviation that closes a phrase, before a capital: итн. Потоа, 1991 г. Потоа
    f"(?:(?<={k.FINAL_ABBREVIATION})|(?<=[{_DIGITS}] {k.UNIT}))(?= {_LEAD_IN}[{_CAPITAL}])",
)
_END = re.compile(
    f"[{_STOP}{_ABBREVIATION}](?:{'|'.join(_ENDS)}) (?={_LEAD_IN}[{_CAPITAL}{_DIGITS}])",
    re.MULTILINE,
)


def boundaries(outline: str) -> Boundaries:
    return Boundaries(
        [end.end() for end in _END.finditer(outline)],
        [dot.start() for dot in _OWN_DOT.finditer(outline)],
    )
