"""Writing a search engine's dictionary as a folder, whole or not at all."""

import re
from collections.abc import Iterable
from pathlib import Path

from morph.errors import MorphError
from morph.formats.folder import open_output_directory
from morph.search.dictionary import DictionaryEntry
from morph.search.engines import ENGINES

NOTICE = "NOTICE.txt"
_HEADING = "Written by `morph export`.\n"
_LICENCE = """\
What comes from the shipped model of morph (morph-mk) is under CC BY-SA 4.0,
https://creativecommons.org/licenses/by-sa/4.0/. The package's NOTICE credits its sources.
"""
_is_ours = re.compile(
    r"mk(-\d+)?\.txt|mk_MK\.(aff|dic)|mk\.affix|mk(_degrees)?\.dict"
    rf"|settings\.json|field-type\.xml|setup\.sql|{NOTICE}"
).fullmatch


def check_destination(folder: Path) -> None:
    """Refuse, before any long work, to replace anything but an empty folder or an export."""
    try:
        if not folder.exists() or not (names := [path.name for path in folder.iterdir()]):
            return
        if all(map(_is_ours, names)) and (folder / NOTICE).read_text().startswith(_HEADING):
            return
    except (OSError, ValueError):
        pass
    raise MorphError(f"{folder} exists and is not an exported dictionary; choose another folder")


def export_dictionary(engine: str, entries: Iterable[DictionaryEntry], folder: Path) -> list[str]:
    """The names of the files written. The last is the configuration."""
    check_destination(folder)
    names = []
    with open_output_directory(folder) as draft:
        (draft / NOTICE).write_text(_HEADING + _LICENCE, encoding="utf-8", newline="\n")
        for name, text in ENGINES[engine](entries):
            (draft / name).write_text(text, encoding="utf-8", newline="\n")
            names.append(name)
    return names
