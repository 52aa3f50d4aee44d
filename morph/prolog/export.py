"""Write decision lists as a folder that plain `swipl` runs."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from morph.errors import MorphError
from morph.formats.folder import open_output_directory
from morph.prolog.latin import TO_LATIN, transliterate
from morph.prolog.runtime import runtime_text
from morph.prolog.syntax import atom, escape, letter_term, list_text, predicate
from morph.rules.rule_set import RuleSet

_RUNTIME = ("README.md", "mate.pl", "morph.pl")
_NOTE = "% Written by `morph export prolog`.\n"


def export_prolog(
    analysis: RuleSet, synthesis: RuleSet, path: str | Path, latin: bool = False
) -> None:
    """Write a self-contained folder: mate/6, the driver, and the lists under lists/."""
    lists = {f"lists/{name}": text for name, text in _lists(analysis, synthesis, latin).items()}
    _write_folder(Path(path), {name: runtime_text(name) for name in _RUNTIME} | lists)


def export_lists(analysis: RuleSet, synthesis: RuleSet, path: str | Path) -> None:
    """Write only the lists/ folder, beside a driver that is there already."""
    _write_folder(Path(path), _lists(analysis, synthesis, latin=False))


def _lists(analysis: RuleSet, synthesis: RuleSet, latin: bool) -> dict[str, str]:
    pairs = "".join(f"latin('{escape(c)}',{atom(other)}).\n" for c, other in TO_LATIN.items())
    return {
        "analysis.pl": "\n".join(_module("analysis", analysis, latin)),
        "synthesis.pl": "\n".join(_module("synthesis", synthesis, latin)),
        "letters.pl": f"{_NOTE}:- module(letters, [latin/2]).\n:- encoding(utf8).\n\n{pairs}",
    }


def _module(name: str, rule_set: RuleSet, latin: bool) -> Iterator[str]:
    yield f"{_NOTE}:- module({name}, []).\n:- encoding(utf8).\n:- use_module('../mate').\n"
    yield "% decision_list(Tag, Predicate, NumberOfClauses)\n:- dynamic decision_list/3."
    sizes = {tag: len(rule_set[tag].clauses) for tag in rule_set}
    tags = [tag for tag, size in sizes.items() if size]
    yield "".join(f"decision_list({atom(tag)},{predicate(tag)},{sizes[tag]}).\n" for tag in tags)
    for tag in tags:
        yield list_text(tag, rule_set[tag], _latin_term if latin else letter_term)


@cache
def _latin_term(letter: str) -> str:
    """A Latin letter of the data becomes Cyrillic, escaped so that it is not misread."""
    other = transliterate(letter)
    return f"'{escape(other)}'" if other in TO_LATIN else letter_term(other)


def _write_folder(path: Path, files: Mapping[str, str]) -> None:
    """Put the files in place all at once, replacing nothing but an earlier export."""
    with open_output_directory(path) as folder:
        if path.exists() and not _is_replaceable(path, files):
            raise MorphError(f"{path} exists and is not a Prolog export; choose another folder")
        for name, text in files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8", newline="\n")


def _is_replaceable(folder: Path, files: Mapping[str, str]) -> bool:
    if not folder.is_dir():
        return False
    found = set()
    for entry in folder.rglob("*"):
        name = entry.relative_to(folder).as_posix()
        if name in files:
            found.add(name)
        elif name != "lists":
            return False
    return not found or any(name.endswith("letters.pl") for name in found)
