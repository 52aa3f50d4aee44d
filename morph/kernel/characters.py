"""The letters of plain words and the signs between them: all that the kernel knows of a script."""

import re
import string
import unicodedata
from array import array

from morph import macedonian as mk
from morph.kernel.layout import LONGEST_WORD, WORD_END, WORD_START
from morph.text import kinds

MACEDONIAN, LATIN = mk.LETTERS, string.ascii_lowercase
DIGIT = "9"  # in the automata it stands for any digit
ALPHABET = WORD_START + WORD_END + MACEDONIAN + LATIN + DIGIT + kinds.IN_NUMBERS

# Whether a word in lower case is of one script's letters.
is_plain = re.compile(f"[{MACEDONIAN}]{{1,{LONGEST_WORD}}}|[{LATIN}]{{1,{LONGEST_WORD}}}").fullmatch

# The bits of a character's cell, which c/tables.h explains.
_IS_CAPITAL, _SCRIPT, _KNOWN, _CUTS, _MAY_START_EMOTICON, _IS_DIGIT = (
    1 << bit for bit in (8, 9, 11, 12, 13, 14)
)
# Latin, Greek and Cyrillic end at the first. Accented Greek, then punctuation, start at the second.
_ALPHABETS_END, _GREEK_START = 0x500, 0x1F00


def characters_section() -> bytes:
    cells = array("I", bytes(4 * (1 + max(map(ord, kinds.CUTTING)))))
    for point in (*range(_ALPHABETS_END), *range(_GREEK_START, len(cells))):
        category = unicodedata.category(chr(point))
        cells[point] = _KNOWN * (category in ("Ll", "Lu", "Nd") or category[0] in "PS")
    for number, script in enumerate((MACEDONIAN, LATIN, string.digits + kinds.IN_NUMBERS)):
        for letter in script:
            code = 1 + ALPHABET.index(DIGIT if letter.isdigit() else letter)
            cell = code | number * _SCRIPT | _KNOWN | _IS_DIGIT * letter.isdigit()
            cells[ord(letter.upper())] = cell | _IS_CAPITAL | ord(letter) << 16
            cells[ord(letter)] = cell | ord(letter.upper()) << 16
    for sign in kinds.CUTTING:
        cells[ord(sign)] |= _CUTS | _MAY_START_EMOTICON * (sign in kinds.EMOTICON_STARTS)
    return cells.tobytes()
