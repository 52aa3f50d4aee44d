"""Write decision lists as a folder that plain `swipl` runs."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from morph.model.model import Model
from morph.prolog.choices import FormChoices, LemmaChoices
from morph.prolog.latin import TO_LATIN, transliterate
from morph.prolog.replacing import CHECKSUMS, checksums, replace_export, write_files
from morph.prolog.runtime import RUNTIME_FILES, runtime_text
from morph.prolog.syntax import (
    Spell,
    atom,
    choice_text,
    clause_text,
    escape,
    group_text,
    letter_term,
    predicate,
)
from morph.rules.edits import Edit, find_edit
from morph.rules.rule_set import RuleSet

# The outputs of each word that has several under one tag.
Several = Mapping[str, Sequence[str]]
# The number of each group of words.
GroupNumbers = dict[tuple[str, ...], int]

# Words whose outputs come from the same edits share one clause, if there are at least this many.
_LEAST_GROUP = 10
_NOTE = "% Written by `morph export prolog`.\n"
_HEADER = """\
:- module({name}, []).
:- encoding(utf8).
:- style_check(-discontiguous).
:- use_module('../mate').

% The first clause of a list that covers a word decides it, so put your own in front.
% Words are lists of letters in lower case.

% Whether Cyrillic and Latin letters are exchanged in this file.
transliterated({latin}).

% decision_list(Tag, Predicate). A new list with the usual name for its tag needs no entry.
:- dynamic decision_list/2, group/2.
{entries}
decision_list(Tag,Name,Size):-
    decision_list(Tag,Name),functor(Head,Name,2),predicate_property(Head,number_of_clauses(Size)).

% A list may have the name of a built-in predicate.
:- forall((decision_list(_,Name),current_predicate(system:Name/2)),
          (functor(Head,Name,2),redefine_system_predicate(Head))).
"""
_GROUPS = """\
% group(Number, Word): the words that share a clause with several answers.
in_group(A,Number):-atom_chars(Word,A),group(Number,Word).
"""


def export_prolog(
    analysis: RuleSet,
    synthesis: RuleSet,
    path: str | Path,
    latin: bool = False,
    *,
    model: Model | None = None,
) -> Path | None:
    """Write a self-contained folder: mate/6, the driver, and the lists under lists/.

    `model` adds the second lemmas and the variants of its lexicon. The result is where an earlier
    export was put aside, if there is no telling whether it was edited.
    """
    files = {name: runtime_text(name) for name in RUNTIME_FILES}
    files |= _lists(analysis, synthesis, latin, model)
    return replace_export(Path(path), files | {CHECKSUMS: checksums(files)})


def export_lists(
    analysis: RuleSet, synthesis: RuleSet, path: str | Path, *, model: Model | None = None
) -> None:
    """Write only the lists/ folder, beside a driver that is there already, as a build does."""
    files = _lists(analysis, synthesis, False, model)
    files[CHECKSUMS] = checksums(files)
    write_files(Path(path), {name.removeprefix("lists/"): text for name, text in files.items()})


def _lists(
    analysis: RuleSet, synthesis: RuleSet, latin: bool, model: Model | None
) -> dict[str, str]:
    lemmas = LemmaChoices(model).several() if model else {}
    forms = FormChoices(model).several() if model else {}
    pairs = "".join(f"latin('{escape(c)}',{atom(other)}).\n" for c, other in TO_LATIN.items())
    return {
        "lists/analysis.pl": "\n".join(_module("analysis", analysis, lemmas, latin)),
        "lists/synthesis.pl": "\n".join(_module("synthesis", synthesis, forms, latin)),
        "lists/letters.pl": f"{_NOTE}:- module(letters, [latin/2]).\n:- encoding(utf8).\n\n{pairs}",
    }


def _module(
    name: str, rule_set: RuleSet, several: Mapping[str, Several], latin: bool
) -> Iterator[str]:
    spell = _latin_term if latin else letter_term
    tags = [tag for tag in rule_set if rule_set[tag].clauses]
    entries = "".join(f"decision_list({atom(tag)},{predicate(tag)}).\n" for tag in tags)
    yield _NOTE + _HEADER.format(name=name, latin=str(latin).lower(), entries=entries)
    groups: GroupNumbers = {}
    for tag in tags:
        words = several.get(tag, {})
        lines = list(_choice_clauses(tag, words, groups, spell))
        lines += (
            clause_text(tag, clause, spell)
            for clause in rule_set[tag].clauses
            if not (clause.ground and clause.suffix in words)
        )
        yield "\n".join(lines) + "\n"
    if groups:
        yield _GROUPS + "".join(
            f"group({number},{atom(transliterate(word) if latin else word)}).\n"
            for group, number in groups.items()
            for word in group
        )


def _choice_clauses(
    tag: str, several: Several, groups: GroupNumbers, spell: Spell
) -> Iterator[str]:
    """The clauses for the words that have several outputs. New groups are added to `groups`."""
    alike: defaultdict[tuple[Edit, ...], list[str]] = defaultdict(list)
    for word, outputs in several.items():
        edits = tuple(edit for output in outputs if (edit := find_edit(word, output)))
        alike[edits if len(edits) == len(outputs) and word.isprintable() else ()].append(word)
    for edits, words in alike.items():
        if edits and len(words) >= _LEAST_GROUP:
            yield group_text(tag, groups.setdefault(tuple(words), len(groups) + 1), edits, spell)
        else:
            yield from (choice_text(tag, word, several[word], spell) for word in words)


@cache
def _latin_term(letter: str) -> str:
    """A Latin letter of the data becomes Cyrillic, escaped so that it is not misread."""
    other = transliterate(letter)
    return f"'{escape(other)}'" if other in TO_LATIN else letter_term(other)
