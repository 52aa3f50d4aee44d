"""Clauses as Prolog text, in the shape that Ivanovska et al. print."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache

from morph.rules.clause import Clause
from morph.rules.edits import Edit

# Lower-case Latin and Cyrillic letters, which SWI-Prolog reads as atoms without quotes.
_BARE = re.compile(r"[a-z][a-z0-9_]*|[а-џ]")
_MSD = re.compile(r"[A-Z][a-z0-9-]*")
# Names of arity 2 that a file of decision lists calls, or that the compiler calls on it.
_RESERVED = {"monosyllabic", "call", "term_expansion", "goal_expansion"}
_RESERVED |= {"decision_list", "group", "in_group", "atom_chars", "predicate_property"}

# Writes one letter as a term.
Spell = Callable[[str], str]


def escape(character: str) -> str:
    return f"\\x{ord(character):x}\\"


def atom(text: str) -> str:
    if _BARE.fullmatch(text):
        return text
    quoted = text.replace("\\", "\\\\").replace("'", "\\'")
    return "'" + "".join(c if c.isprintable() else escape(c) for c in quoted) + "'"


@cache
def letter_term(letter: str) -> str:
    """An atom, or a number for a lone surrogate, which no atom can hold."""
    return str(ord(letter)) if "\ud800" <= letter <= "\udfff" else atom(letter)


@lru_cache(maxsize=4096)
def predicate(tag: str) -> str:
    return atom(predicate_name(tag))


def predicate_name(tag: str) -> str:
    """The paper's name for an MSD (`afpfs_n`), and `'tag N;PL'` for any other tag."""
    name = tag.lower().replace("-", "_")
    if _MSD.fullmatch(tag) and name not in _RESERVED:
        return name
    spelled = "".join(c if c.isprintable() and c != "%" else f"%{ord(c):06x}" for c in tag)
    return f"tag {spelled}"


def clause_text(tag: str, clause: Clause, spell: Spell = letter_term) -> str:
    """One line of Prolog."""
    name, suffix = predicate(tag), _letters(clause.suffix, spell)
    if clause.ground:
        return f"{name}({suffix},{_letters(clause.new_suffix, spell)}):-!."
    goals = [_mate(clause[:4], spell)]
    if clause.letters:
        sign = "\\+" if clause.negated else ""
        goals.append(f"{sign}after(A,{suffix},{_letters(clause.letters, spell)})")
    if clause.monosyllabic:
        goals.append(f"monosyllabic(A,{_letters(clause.monosyllabic, spell)})")
    return f"{name}(A,B):-{','.join(goals)},!."


def choice_text(tag: str, word: str, outputs: Sequence[str], spell: Spell = letter_term) -> str:
    """An exception with several answers."""
    choices = ";".join(f"B={_letters(output, spell)}" for output in outputs)
    return f"{predicate(tag)}({_letters(word, spell)},B):-!,({choices})."


def group_text(tag: str, group: int, edits: Sequence[Edit], spell: Spell = letter_term) -> str:
    """A clause with several answers, for each word of a group."""
    choices = ";".join(_mate(edit, spell) for edit in edits)
    return f"{predicate(tag)}(A,B):-in_group(A,{group}),!,({choices})."


def _mate(affixes: Sequence[str], spell: Spell) -> str:
    return f"mate(A,B,{','.join(_letters(affix, spell) for affix in affixes)})"


def _letters(text: str, spell: Spell) -> str:
    return "[" + ",".join(map(spell, text)) + "]"
