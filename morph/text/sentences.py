"""Where sentences start and which dots belong to a word, told from a text's outline alone.

kinds.py says what an outline is. No rule looks across a line break, which always ends a sentence.
Each rule is a pattern that is tried just after a sign: `(?<=...)` says what stands before that
place, the sign included, and `(?=...)` what follows.
"""

import re
from typing import NamedTuple

from morph.text import kinds as k


class Boundaries(NamedTuple):
    """Ascending positions in an outline."""

    starts: list[int]  # tokens that begin a sentence inside a line
    joins: list[int]  # tokens that become one with the token that they touch on the left


_LISTED = k.LOWER + k.NOUN + k.PREPOSITION + k.IN
_LOWER = _LISTED + k.UNLISTED + k.CLIPPED + k.HOMOGRAPH
_NAME = k.NAME + k.NOMINAL + k.MONTH + k.CLIPPED_TITLE
_TITLE = _NAME + k.STARTER
_CAPITAL = _TITLE + k.UPPER + k.LETTER + k.ROMAN
_DIGITS = k.SMALL_NUMBER + k.YEAR + k.NUMBER + k.SECTION
_ORDINAL = k.SMALL_NUMBER + k.SECTION + k.ROMAN
_STOP = k.DOT + k.MARK + k.ELLIPSIS
_ABBREVIATION = k.ABBREVIATION + k.FINAL_ABBREVIATION + k.UNIT
_OPENER = k.QUOTE + k.OPEN_QUOTE + k.OPEN_ROUND
_CLOSER = k.QUOTE + k.CLOSE_QUOTE + k.CLOSE_ROUND

# The dots that belong to the token before them.
_OWN_DOTS = (
    # A list number or an abbreviation that opens a line, a sentence or a bracket: 2.1. Општи
    rf"(?<=[{_ORDINAL}].)(?:(?<![^\n{_OPENER}{k.EMPHASIS}]..)|(?<=[{_STOP}{k.SIGN}] ..))(?=.)",
    # A number or a clipped word before what cannot start a sentence: 5. век, 1991. година, кв. м
    f"(?<=[{_ORDINAL}{k.YEAR}{k.CLIPPED}].)(?= ?[{_LOWER}{k.UNIT}{k.COMMA}])",
    # A part of a date, or a clipped word before a number: 12. IV. 1903, 11. Октомври, ал. 2
    f"(?<=[{_ORDINAL}{k.CLIPPED}{k.HOMOGRAPH}].)"
    rf"(?= ?(?:[{_DIGITS}{k.MONTH}]|[{k.ROMAN}{k.LETTER}]\. ?{k.YEAR}))",
    # An ordinal before a name, but not a number that labels a noun: на 25. Скопски; страна 25.
    f"(?<=[{k.PREPOSITION}{k.IN}{k.LOWER}{k.STARTER}{k.COLON}] {k.SMALL_NUMBER}.)"
    f"(?<![{_DIGITS}] ....)(?= {k.NOMINAL}|(?<=[{k.PREPOSITION}{k.IN}]...) {k.NAME})",
    # A clipped word before a name: општ. Струга, во нас. Центар, Инсп. Петров
    f"(?:(?<=[{k.PREPOSITION}{k.IN}{k.COMMA}{k.LOWER}{k.STARTER}] {k.CLIPPED}.)"
    f"|(?<=[{k.IN}{k.COMMA}] {k.HOMOGRAPH}.)"
    rf"|(?<=[{k.CLIPPED}{k.CLIPPED_TITLE}{k.HOMOGRAPH}].)(?<![^\n{_OPENER}]..))"
    f"(?= ?[{_NAME}{_DIGITS}{k.COLON}])",
    # An initial, but not a letter that ends a sentence: Б. Конески; витамин Ц. Јадете
    rf"(?<={k.LETTER}.)(?!(?<=[^\n]..)(?: {k.STARTER}|(?<=[{_LOWER}] ..)$)"
    f"|(?<={k.NOUN} ..) {k.NOMINAL})",
)
# Most dots follow an ordinary word, and are passed over at once.
_ORDINARY = _LISTED + k.UNLISTED + k.NAME
_own_dots = re.compile(rf"\.(?<![{_ORDINARY}].)(?:{'|'.join(_OWN_DOTS)})", re.MULTILINE).finditer

# What may trail a stop: closing signs, footnote marks and emoji.
_TRAIL = (
    f"(?:[{_CLOSER}{k.CLOSE_SQUARE}{k.EMPHASIS}{k.FOOTNOTE}]| ?{k.EMOJI}|{k.COLON}[()]"
    f"| [{_CLOSER}](?= )| ?[{k.OPEN_SQUARE}][^{k.CLOSE_SQUARE}\n]{{1,5}}{k.CLOSE_SQUARE}){{0,20}}+"
)
# What may stand before the first word of a sentence.
_LEAD_IN = f"{k.DASH}{_OPENER}{k.OPEN_SQUARE}{k.EMPHASIS} "

# A title or an aside, which is passed over with the stops in it, all but a last one.
_ASIDE = (
    # It is short and closed,
    f"(?<=[{_OPENER}])(?<![^\n ].)(?![ {_STOP}])(?=(?P<inner>[^\n{_CLOSER}]{{2,40}}+)[{_CLOSER}])"
    # and follows a word or is followed by one: филмот „Каде си? Тука сум“
    f"(?:(?<=[{_LOWER}{_TITLE}] .)|(?=(?P=inner). [{_LOWER}]))"
    f"(?P<aside>(?:.(?![{_CLOSER}]))*+)"
)
# What ends a sentence if a capital or a number comes next.
_FINAL = (
    # A stop: Дојди! Тој; „Дојди.“[1] Тој
    f"(?<=[{_STOP}])",
    # An abbreviation before a closing sign: (леб, сол и сл.) Тој
    f"(?<=[{_ABBREVIATION}])(?=[{_CLOSER}] )",
    # One that closes a phrase, but not before a number: итн. Потоа; 1991 г. Потоа
    f"(?:(?<={k.FINAL_ABBREVIATION})|(?<=[{_DIGITS}] {k.UNIT})|(?<=[{_DIGITS}]{k.UNIT}))"
    f"(?! [{_OPENER}]?[{_DIGITS}])",
    # Any abbreviation between a number and a word that is no name: 5 млн. Потоа
    f"(?<=[{_DIGITS}] {k.ABBREVIATION})(?= {k.STARTER})",
    # Emoji in place of a stop, before a word that is no name: Победивме 🎉 Утре
    f"(?<=[^\n{k.EMOJI}]{k.EMOJI})(?={k.EMOJI}*+ {k.STARTER})",
)
_ENDS = (
    _ASIDE,
    f"(?:{'|'.join(_FINAL)}){_TRAIL} (?=[{_LEAD_IN}]{{0,6}}+[{_CAPITAL}{_DIGITS}])",
    # A stop with no space after it: стан.Има
    f"(?<=[^\n {_OPENER}][{k.DOT}{k.MARK}])(?=[{_TITLE}])",
    # A stop before lower case, which is sure only after a listed word: дома. утре
    f"(?<=[{k.DOT}{k.MARK}])(?:(?<=[{_LISTED}][{k.DOT}]) |(?P<unsure>(?: ?{k.EMOJI})*+ ))"
    f"(?=[{_LOWER}])",
)
# Nothing ends at any other sign, or at the last of a line; and the last dot of a line belongs to no
# token but one of INITIALS. The kernel does not ask about a line that has nothing more.
INITIALS = k.LETTER
SIGNS = _STOP + _ABBREVIATION + k.EMOJI
_ends = re.compile(f"[{SIGNS}{_OPENER}](?!\n)(?:{'|'.join(_ENDS)})").finditer


def boundaries(outline: str) -> Boundaries:
    joins = [dot.start() for dot in _own_dots(outline)]
    joined = set(joins)
    starts = []
    sentence = searched = 0
    for end in _ends(outline):
        if end.lastgroup == "aside" or end.start() in joined:
            continue
        if end.lastgroup == "unsure":
            # It counts if the sentence that it would end has no capital to start it, either.
            sentence = max(sentence, outline.rfind("\n", searched, end.start()) + 1)
            searched = end.start()
            if not outline[sentence : sentence + 7].lstrip(_LEAD_IN).startswith(tuple(_LOWER)):
                continue
        sentence = end.end()
        starts.append(sentence)
    return Boundaries(starts, joins)
