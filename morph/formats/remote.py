"""Files by URL. Whatever goes wrong with a store comes out as an OSError, as with a local file."""

import errno
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from morph.errors import MorphError, UsageError, needs_extra

with needs_extra("cluster"):
    from fsspec import AbstractFileSystem
    from fsspec.core import url_to_fs

# Each store has its own names for a file's time of change and its checksum.
_TELLS_VERSION = re.compile("mtime|modif|updated|etag|generation|md5|digest", re.IGNORECASE)


@contextmanager
def store_of(url: str) -> Iterator[tuple[AbstractFileSystem, str]]:
    """The file system, and the path in it."""
    with _as_os_errors():
        try:
            store, path = url_to_fs(url)
        except (ImportError, ValueError) as error:  # the message names the package to install
            raise UsageError(f"cannot open {url}: {error}") from error
        store.invalidate_cache()  # a worker may have listed this folder in an earlier run
        yield store, path


@contextmanager
def opened(url: str) -> Iterator[BinaryIO]:
    with store_of(url) as (store, path), store.open(path, "rb") as file:
        yield file


def details(url: str) -> dict[str, object]:
    with store_of(url) as (store, path):
        return dict(store.info(path))


def version(url: str) -> str | None:
    found = details(url)
    keys = sorted(filter(_TELLS_VERSION.search, found)) or found.keys() & {"created"}
    return " ".join(str(found[key]) for key in ("size", *keys)) if keys else None


@contextmanager
def _as_os_errors() -> Iterator[None]:
    try:
        yield
    except FileNotFoundError as error:  # fsspec's message is only the path
        cause = str(error.__cause__ or "") or os.strerror(errno.ENOENT)
        raise FileNotFoundError(errno.ENOENT, cause) from error
    except (OSError, MorphError):
        raise
    except Exception as error:  # each store's library has exceptions of its own
        raise OSError(f"{type(error).__name__}: {error}") from error
