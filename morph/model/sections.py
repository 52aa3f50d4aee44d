"""A file of named sections, each a flat array that is used where it lies in memory.

The file starts with the number of sections. Each then has 16 bytes for its name, its offset and
its size in bytes. Numbers are little-endian and 32 bits wide, and offsets are multiples of 8.
"""

import mmap
import struct
from collections.abc import Mapping

from morph.model.store import ModelFiles

_HEADER = struct.Struct("<16sII")


def pack_sections(sections: Mapping[str, bytes], alignment: int = 8) -> bytes:
    headers, body = [struct.pack("<I4x", len(sections))], []
    offset = 8 + _HEADER.size * len(sections)
    for name, content in sections.items():
        gap = -offset % alignment
        headers.append(_HEADER.pack(name.encode(), offset + gap, len(content)))
        body.append(bytes(gap) + content + bytes(-len(content) % 8))
        offset += len(body[-1])
    return b"".join(headers + body)


def unpack_sections(data: memoryview) -> dict[str, memoryview]:
    """Raises ValueError if a section does not lie inside the data."""
    end = 8 + _HEADER.size * int.from_bytes(data[:4], "little")
    if end > len(data):
        raise ValueError("its list of sections is cut short")
    sections = {}
    for name, offset, size in _HEADER.iter_unpack(data[8:end]):
        if offset % 8 or offset + size > len(data):
            raise ValueError("a section lies outside the file")
        sections[name.rstrip(b"\0").decode()] = data[offset : offset + size]
    return sections


def map_sections(files: ModelFiles, name: str) -> dict[str, memoryview]:
    try:
        with open(files.path(name), "rb") as file:
            return unpack_sections(memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)))
    except (OSError, ValueError) as error:
        raise files.damaged(f"cannot read {name}: {error}") from error
