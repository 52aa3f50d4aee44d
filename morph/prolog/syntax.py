"""Clauses as Prolog text, in the shape that Ivanovska et al. print."""

import re
from collections.abc import Callable
from functools import cache

from morph.rules.clause import Clause
from morph.rules.decision_list import DecisionList

# Lower-case Latin and Cyrillic letters, which SWI-Prolog reads as atoms without quotes.
_BARE = re.compile(r"[a-z][a-z0-9_]*|[а-џ]")
_MSD = re.compile(r"[A-Z][a-z0-9-]*")
# Names of arity 2 that a file of decision lists calls, or that the compiler calls on it.
_RESERVED = {"monosyllabic", "call", "term_expansion", "goal_expansion"}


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


def predicate(tag: str) -> str:
    """The paper's name for an MSD (`afpfs_n`), and `'tag N;PL'` for any other tag."""
    name = tag.lower().replace("-", "_")
    if _MSD.fullmatch(tag) and name not in _RESERVED:
        return name
    spelled = "".join(c if c.isprintable() and c != "%" else f"%{ord(c):06x}" for c in tag)
    return atom(f"tag {spelled}")


def clause_text(tag: str, clause: Clause) -> str:
    """One line of Prolog."""
    return _clause(predicate(tag), clause, letter_term)


def list_text(
    tag: str, decision_list: DecisionList, spell: Callable[[str], str] = letter_term
) -> str:
    """The whole predicate, even if it has a built-in's name. `spell` writes one letter."""
    name = predicate(tag)
    lines = [f":- redefine_system_predicate({name}(_,_))."]
    lines += (_clause(name, clause, spell) for clause in decision_list.clauses)
    return "\n".join(lines) + "\n"


def _clause(name: str, clause: Clause, spell: Callable[[str], str]) -> str:
    def letters(text: str) -> str:
        return "[" + ",".join(map(spell, text)) + "]"

    if clause.ground:
        return f"{name}({letters(clause.suffix)},{letters(clause.new_suffix)}):-!."
    goals = [f"mate(A,B,{','.join(map(letters, clause[:4]))})"]
    if clause.letters:
        sign = "\\+" if clause.negated else ""
        goals.append(f"{sign}after(A,{letters(clause.suffix)},{letters(clause.letters)})")
    if clause.monosyllabic:
        goals.append(f"monosyllabic(A,{letters(clause.monosyllabic)})")
    return f"{name}(A,B):-{','.join(goals)},!."
