"""The letters of plain words, which are all that the kernel knows of any script."""

import re
import string
from array import array

from morph import macedonian as mk
from morph.kernel.layout import LONGEST_WORD, WORD_END, WORD_START
from morph.text import kinds

SCRIPTS = (mk.LETTERS, string.ascii_lowercase, string.digits)
ALPHABET = WORD_START + WORD_END + "".join(SCRIPTS)

# Whether a word in lower case is of one script's letters.
is_plain = re.compile("|".join(f"[{script}]{{1,{LONGEST_WORD}}}" for script in SCRIPTS)).fullmatch


def letters_section() -> bytes:
    """A cell for each code point, as c/lookup.c describes."""
    signs = kinds.OPENING + kinds.CLOSING
    cells = array("I", bytes(4 * (1 + max(map(ord, ALPHABET + signs)))))
    for number, script in enumerate(SCRIPTS):
        for letter in script:
            cell = ALPHABET.index(letter) + 1 | number << 9
            cells[ord(letter.upper())] = cell | 1 << 8 | ord(letter) << 16
            cells[ord(letter)] = cell | ord(letter.upper()) << 16
    for sign in signs:
        sides = (sign in kinds.OPENING) | (sign in kinds.CLOSING) << 1
        cells[ord(sign)] = sides << 8 | ord(kinds.SIGN_KINDS[sign]) << 16
    return cells.tobytes()
