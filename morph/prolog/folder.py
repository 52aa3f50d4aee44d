"""The lists of a folder from `morph export prolog`, as it now stands."""

import re
from pathlib import Path

from morph.errors import InputError, MorphError
from morph.prolog.latin import transliterate
from morph.prolog.lists import Direction, Lists
from morph.prolog.program import Decision, Program, PrologSource, Question
from morph.rules.rule_set import RuleSet

_MAIN_FILES = ("lists/analysis.pl", "lists/synthesis.pl")
_TRANSLITERATED = re.compile(r"^transliterated\((true|false)\)", re.MULTILINE)
_CYRILLIC_TERM = re.compile(r"[\[,](?:[а-џ]|'\\x4\w\w\\')(?=[,\]])")
_LATIN_TERM = re.compile(r"[\[,][a-z](?=[,\]])")


def export_folder(path: Path) -> Path:
    """The absolute name of an export, given that of the folder or of lists/ in it."""
    try:
        folder = path.resolve()
        for candidate in (folder, folder.parent) if folder.name == "lists" else (folder,):
            if any((candidate / name).is_file() for name in _MAIN_FILES):
                return candidate
        lack = "it has no lists/analysis.pl" if path.exists() else "it does not exist"
    except OSError as error:
        raise MorphError(f"cannot read {path}: {error.strerror}") from error
    raise MorphError(f"{path} is not a folder from `morph export prolog`: {lack}")


def last_changes(folder: Path) -> tuple[int, ...]:
    """When each file was last written."""
    return tuple(path.stat().st_mtime_ns for path in _program_files(folder))


class FolderLists(Lists):
    """`learned` is the model's own lists, which show the alphabet that the model's words are in."""

    def __init__(self, folder: Path, direction: Direction, learned: RuleSet) -> None:
        super().__init__()
        self._folder, self._main, self._learned = folder, f"lists/{direction}.pl", learned
        self._transliterated = False

    def _load(self) -> Program:
        main = self._source(self._main)
        names = (path.relative_to(self._folder).as_posix() for path in _program_files(self._folder))
        program = Program()
        program.load(main, [self._source(name) for name in names if name not in _MAIN_FILES])
        self._transliterated = _is_transliterated(main.text, self._learned)
        return program

    def _ask(self, questions: list[Question]) -> list[Decision]:
        program = self.load()
        if not self._transliterated:
            return program.ask(questions)
        decisions = program.ask([one._replace(word=transliterate(one.word)) for one in questions])
        return [one._replace(outputs=tuple(map(transliterate, one.outputs))) for one in decisions]

    def _source(self, name: str) -> PrologSource:
        path = self._folder / name
        try:
            text = path.read_bytes().decode("utf-8-sig")
        except OSError as error:
            raise MorphError(f"cannot read {path}: {error.strerror}") from error
        except UnicodeDecodeError as error:
            line = error.object.count(b"\n", 0, error.start) + 1
            raise InputError(str(path), line, "this is not UTF-8; save the file as UTF-8") from None
        return PrologSource(name, text.replace("\r\n", "\n").replace("\r", "\n"), str(path))


def _program_files(folder: Path) -> list[Path]:
    """Editors leave hidden files and dead links about."""
    return sorted(path for path in folder.rglob("[!.]*.pl") if path.is_file())


def _is_transliterated(text: str, learned: RuleSet) -> bool:
    """Older exports do not say. They are if most of their letters are in the other alphabet."""
    if stated := _TRANSLITERATED.search(text):
        return stated[1] == "true"
    theirs = len(_CYRILLIC_TERM.findall(text)) - len(_LATIN_TERM.findall(text))
    letters = "".join("".join(c[:4]) for one in learned.values() for c in one.clauses)
    ours = len(re.findall("[а-џ]", letters)) - len(re.findall("[a-z]", letters))
    return theirs * ours < 0
