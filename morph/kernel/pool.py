"""A pool: blocks of 32-bit cells that refer to each other by position."""

from array import array
from collections.abc import Mapping, Sequence

from morph.kernel.layout import POOL_SHIFT

Ref = int  # the pool's number in the top two bits, then the position of a block


class Pool:
    """With `shares`, equal blocks are written once."""

    def __init__(self, number: int, reserved: int = 0, shares: bool = True) -> None:
        self.cells = array("I", bytes(4 * reserved))
        self._base, self._shares = number << POOL_SHIFT, shares
        self._blocks: dict[tuple[int, ...], Ref] = {}

    def block(self, *cells: int) -> Ref:
        ref = self._base + len(self.cells)
        if self._shares and (first := self._blocks.setdefault(cells, ref)) != ref:
            return first
        self.cells.extend(cells)
        return ref

    def align(self, size: int) -> None:
        """The next block starts at a multiple of so many bytes."""
        self.cells.frombytes(bytes(-4 * len(self.cells) % size))

    def list(self, cells: Sequence[int], width: int = 1) -> Ref:
        """Its number of items, then the items. Reference 0 is the empty list and string."""
        return self.block(len(cells) // width, *cells) if cells else 0

    def slots(self, entries: Mapping[int, int]) -> Ref:
        """A hash table from fingerprints to cells that are not 0, as a list of (key, value).

        It is at most half full. A taken slot sends an entry on to the next.
        """
        size = 1 << (2 * len(entries)).bit_length()
        cells = [0] * (3 * size)
        for key, value in entries.items():
            slot = key % size
            while cells[3 * slot + 2]:
                slot = (slot + 1) % size
            cells[3 * slot : 3 * slot + 3] = *halves(key), value
        return self.list(cells, 3)

    def string(self, text: str) -> Ref:
        """Its number of bytes, then the bytes."""
        if not text:
            return 0
        data = text.encode("utf-8", "surrogatepass")
        return self.block(len(data), *array("I", data + bytes(-len(data) % 4)))


def halves(number: int) -> tuple[int, int]:
    """A 64-bit number as two cells."""
    return number & 0xFFFFFFFF, number >> 32


def unsigned(number: int) -> int:
    """A number that may be negative, as a cell."""
    return number & 0xFFFFFFFF
