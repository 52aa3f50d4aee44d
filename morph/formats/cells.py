"""Values in the tab-separated formats, where _ stands for a missing one."""

from morph.formats.sentence import Word
from morph.tagset.msd import is_msd_shaped


def read_word(form: str, lemma: str, tag: str) -> Word:
    """Several MSDs joined by | are candidates. Other tagsets use | inside one tag."""
    word = Word(form, "" if lemma == "_" != form else lemma, "" if tag == "_" else tag)
    if "|" in tag and all(map(is_msd_shaped, tags := tag.split("|"))):
        word.tag, word.candidates = "", tuple(tags)
    return word


def tag_cell(word: Word) -> str:
    return cell(word.tag or "|".join(word.candidates))


def cell(value: str) -> str:
    """Without tabs and line ends, and never empty."""
    return " ".join(value.split()) or "_"
