"""Clauses as Prolog text, in the shape that Ivanovska et al. print."""

import re
from collections.abc import Callable

from morph.rules.clause import Clause

# Lower-case Latin and Cyrillic letters, which every SWI-Prolog reads as atoms without quotes.
_BARE = re.compile(r"[a-z][a-z0-9_]*|[а-џ]")
_MSD = re.compile(r"[A-Z][a-z0-9-]{2,}")


def atom(text: str) -> str:
    if _BARE.fullmatch(text):
        return text
    return "'" + "".join(map(_escaped, text)) + "'"


def _escaped(letter: str) -> str:
    if letter in "'\\":
        return "\\" + letter
    return letter if letter.isprintable() else f"\\x{ord(letter):x}\\"


def predicate(tag: str) -> str:
    """The paper's name for an MSD (`afpfs_n`); any other tag is quoted after `tag `."""
    return tag.lower().replace("-", "_") if _MSD.fullmatch(tag) else atom(f"tag {tag}")


def clause_text(tag: str, clause: Clause, spell: Callable[[str], str] = atom) -> str:
    """One line of Prolog. `spell` writes a letter as a term."""

    def letters(text: str, *first: str) -> str:
        return "[" + ",".join([*first, *map(spell, text)]) + "]"

    name = predicate(tag)
    if clause.ground:
        return f"{name}({letters(clause.suffix)},{letters(clause.new_suffix)}):-!."
    variable = ["X"] if clause.letters else []
    prefixes = f"{letters(clause.prefix)},{letters(clause.new_prefix)}"
    suffixes = f"{letters(clause.suffix, *variable)},{letters(clause.new_suffix, *variable)}"
    goals = [f"mate(A,B,{prefixes},{suffixes})"]
    if clause.letters:
        goals.append(("\\+" if clause.negated else "") + f"memberchk(X,{letters(clause.letters)})")
    return f"{name}(A,B):-{','.join(goals)},!."
