"""A pool: blocks of 32-bit cells that refer to each other by position."""

from array import array
from collections.abc import Sequence

from morph.kernel.layout import POOL_SHIFT

Ref = int  # the pool's number in the top two bits, then the position of a block


class Pool:
    """Equal blocks are written once."""

    def __init__(self, number: int, reserved: int = 0) -> None:
        self.cells = array("I", bytes(4 * reserved))
        self._base = number << POOL_SHIFT
        self._blocks: dict[tuple[int, ...], Ref] = {}
        self._strings: dict[str, Ref] = {"": 0}

    def block(self, *cells: int) -> Ref:
        if (ref := self._blocks.get(cells)) is None:
            ref = self._blocks[cells] = self._base + len(self.cells)
            self.cells.extend(cells)
        return ref

    def list(self, cells: Sequence[int], width: int = 1) -> Ref:
        """Its number of items, then the items. Reference 0 is the empty list and string."""
        return self.block(len(cells) // width, *cells) if cells else 0

    def string(self, text: str) -> Ref:
        """Its number of bytes, then the bytes."""
        if (ref := self._strings.get(text)) is None:
            ref = self._strings[text] = self._base + len(self.cells)
            data = text.encode("utf-8", "surrogatepass")
            self.cells.append(len(data))
            self.cells.frombytes(data + bytes(-len(data) % 4))
        return ref


def halves(number: int) -> tuple[int, int]:
    """A 64-bit number as two cells."""
    return number & 0xFFFFFFFF, number >> 32


def unsigned(number: int) -> int:
    """A number that may be negative, as a cell."""
    return number & 0xFFFFFFFF
