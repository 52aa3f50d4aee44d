"""Where mate.pl, the driver and the engine's Prolog side are."""

from pathlib import Path

# The files that every export has beside its lists.
RUNTIME_FILES = ("README.md", "mate.pl", "morph.pl")

_HERE = Path(__file__).parent


def runtime_text(name: str) -> str:
    """A file of prolog/: beside this module in a wheel, at the top level in a checkout."""
    path = _HERE / name
    if not path.exists():
        path = _HERE.parent.parent / "prolog" / name
    return path.read_text(encoding="utf-8")
