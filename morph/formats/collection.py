"""The shards that files, folders and patterns stand for."""

import os
import posixpath
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from morph.errors import InputError, UsageError
from morph.formats.storage import absolute, is_url, size_of

_WILDCARD = re.compile(r"[*?\[]")


class Shard(NamedTuple):
    location: str
    name: str  # within the folder that it was found in, with / between its parts
    size: int  # 0 if it cannot be seen from here


def find_shards(arguments: Iterable[str], output_folder: str) -> list[Shard]:
    """No shard is opened. One that is missing is kept, since a worker may be able to see it."""
    shards: dict[Shard, None] = {}
    for argument in arguments:
        if argument == "-":
            raise UsageError("--output-dir needs files to name its outputs after, not a pipe")
        try:
            found = list(_at_url(argument) if is_url(argument) else _at_path(argument))
        except OSError as error:
            place = error.filename or argument
            raise InputError(place, None, error.strerror or str(error)) from error
        if [shard.location for shard in found] != [argument]:
            found = sorted(shard for shard in found if _is_data(shard, argument, output_folder))
        if not found:
            raise InputError(argument, None, "there are no files here")
        shards.update(dict.fromkeys(found))
    return list(shards)


def _is_data(shard: Shard, argument: str, output_folder: str) -> bool:
    """Hidden files, markers such as _SUCCESS, and outputs kept among the inputs are not."""
    if any(part.startswith((".", "_")) for part in shard.name.split("/")):
        return False
    outputs = absolute(output_folder).rstrip("/") + "/"
    is_output = absolute(shard.location).startswith(outputs)
    return not is_output or f"{absolute(argument)}/".startswith(outputs)


def _at_path(path: str) -> Iterator[Shard]:
    if os.path.isdir(path):
        top, files = path, list(_files_under(path))
    elif _WILDCARD.search(path) and not os.path.lexists(path):
        from glob import glob

        top = _above_wildcards(path) or "."
        files = list(filter(os.path.isfile, glob(path, recursive=True)))
    else:
        top, files = os.path.dirname(path) or ".", [path]
    for file in files:
        yield Shard(file, os.path.relpath(file, top).replace(os.sep, "/"), size_of(file) or 0)


def _files_under(folder: str) -> Iterator[str]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if not entry.is_dir():
                yield entry.path
            elif not entry.name.startswith((".", "_")):
                yield from _files_under(entry.path)


def _at_url(url: str) -> Iterator[Shard]:
    from morph.formats.remote import store_of

    if url.startswith(("http://", "https://")):  # the web has no folders, and ? starts a query
        yield Shard(url, posixpath.basename(url.partition("?")[0]), size_of(url) or 0)
        return
    with store_of(url) as (store, path):
        is_folder = False
        with suppress(Exception):  # only the workers may have the right to look
            is_folder = store.isdir(path)
        if is_folder:
            top, files = path, store.find(path, detail=True)
        elif _WILDCARD.search(path):
            top, files = _above_wildcards(path), store.glob(path, detail=True)
        else:
            yield Shard(url, posixpath.basename(path), size_of(url) or 0)
            return
    # The store's paths lack the host and the user, so each URL is built on the one given.
    address, chained, outer = url.rpartition("::") if url.count("://") > 1 else (url, "", "")
    folder = address.removesuffix("/") if is_folder else _above_wildcards(address)
    for file, details in files.items():
        if details["type"] != "directory":
            name = file.removeprefix(top).lstrip("/")
            yield Shard(f"{folder}/{name}{chained}{outer}", name, details["size"] or 0)


def _above_wildcards(pattern: str) -> str:
    return _WILDCARD.split(pattern)[0].rpartition("/")[0] or "/" * pattern.startswith("/")
