"""Word alignments: made by eflomal, or kept in Pharaoh format."""

import re
import shlex
import signal
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from morph.errors import InputError, MorphError, needs_extra
from morph.formats.source import read_lines
from morph.text.spelling import fold

# Words are told apart by this many letters, which pools the forms of a lemma.
STEM = 5

Bitext = Sequence[tuple[Sequence[str], Sequence[str]]]  # (translation's forms, target's forms)
Alignment = list[tuple[int, int]]  # (word of the translation, word of the target), from 0

_LINK = re.compile(r"([0-9]{1,9})-([0-9]{1,9})")


def align(bitext: Bitext, extra: Bitext = (), reverse: bool = False) -> list[Alignment]:
    """Each target word gets one word at most; in reverse, each word of the translation does."""
    with needs_extra("align"):
        from eflomal import Aligner

    if not bitext:
        return []
    translation, target = zip(*bitext, *extra, strict=True)
    with TemporaryDirectory() as scratch:
        path = Path(scratch) / "links"
        output = {"links_filename_rev" if reverse else "links_filename_fwd": str(path)}
        try:
            Aligner().align(map(_line, translation), map(_line, target), **output)
        except subprocess.CalledProcessError as error:
            raise MorphError(_cause(error.returncode)) from error
        except OSError as error:
            raise MorphError(f"eflomal failed: {error}") from error
        return read_pharaoh(path, [*bitext, *extra])[: len(bitext)]


def _cause(status: int) -> str:
    if status == -signal.SIGILL:
        # eflomal is built with -march=native, and pip's cache may hold the same build.
        return (
            "eflomal died of an illegal instruction (SIGILL): it was compiled for another "
            f"processor. Rebuild it on this machine with: {shlex.quote(sys.executable)} -m pip "
            "install --force-reinstall --no-deps --no-cache-dir --no-binary eflomal eflomal"
        )
    if status < 0:
        return f"eflomal was ended by signal {-status} ({signal.strsignal(-status)})"
    return f"eflomal failed with exit status {status}"


def _line(forms: Sequence[str]) -> str:
    """eflomal splits at white space, which a form may hold."""
    return " ".join("".join(fold(form).split())[:STEM] or "_" for form in forms)


def read_pharaoh(path: Path, bitext: Bitext) -> list[Alignment]:
    """A line of `i-j` links for each pair of sentences."""
    lines = list(read_lines(path))
    while len(lines) > len(bitext) and not lines[-1][1].strip():
        lines.pop()
    if len(lines) != len(bitext):
        cause = f"there are {len(lines)} lines of alignments for {len(bitext)} sentence pairs"
        raise InputError(str(path), min(len(lines), len(bitext)) + 1, cause)
    alignments = []
    for (number, line), (translation, target) in zip(lines, bitext, strict=True):
        links = []
        for link in line.split():
            if not (match := _LINK.fullmatch(link)):
                raise InputError(str(path), number, f"{link[:40]!r} is not a link such as 0-1")
            i, j = map(int, match.groups())
            if i >= len(translation) or j >= len(target):
                raise InputError(
                    str(path),
                    number,
                    f"{link} is outside a pair of {len(translation)} and {len(target)} words; "
                    "a link counts from 0 and names the translation's word first",
                )
            links.append((i, j))
        alignments.append(sorted(set(links)))
    return alignments


def pharaoh_text(alignments: Iterable[Alignment]) -> str:
    return "".join(" ".join(f"{i}-{j}" for i, j in links) + "\n" for links in alignments)
