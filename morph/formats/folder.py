"""Writing a directory whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from morph.errors import MorphError


@contextmanager
def open_output_directory(path: Path) -> Iterator[Path]:
    """An empty directory that replaces `path` when the block ends without an error."""
    try:
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=target.parent, prefix=f".{target.name}-") as scratch:
            new, old = Path(scratch, "new"), Path(scratch, "old")
            new.mkdir()
            yield new
            try:
                if target.exists():
                    os.rename(target, old)
                os.rename(new, target)
            finally:
                if old.exists() and not target.exists():
                    os.rename(old, target)
    except OSError as error:
        raise MorphError(f"cannot write {path}: {error.strerror}") from error
