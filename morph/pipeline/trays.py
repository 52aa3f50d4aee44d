"""A file in memory through which workers hand over large results, at less cost than a pipe."""

import os
import pickle
from collections.abc import Callable, Iterable
from multiprocessing import reduction
from typing import Any, NamedTuple

_ROOM = 1 << 24  # bytes of a tray; only those in use take memory


class Receipt(NamedTuple):
    """Where a result lies. If it could not be put on its tray, the receipt carries it."""

    at: int
    size: int
    carried: bytes


class Trays:
    """Only Linux has such files. Elsewhere every result travels in its receipt."""

    def __init__(self, descriptor: int | None) -> None:
        self._descriptor = descriptor

    @classmethod
    def open(cls) -> "Trays":
        try:
            return cls(os.memfd_create("results"))
        except (AttributeError, OSError):
            return cls(None)

    def put(self, tray: int, results: Iterable[object]) -> list[Receipt]:
        """Each result is put down as soon as it is made, so that the worker holds only one."""
        at, end, receipts = tray * _ROOM, (tray + 1) * _ROOM, []
        for data in map(pickle.dumps, results):
            is_down = at + len(data) <= end and self._write(data, at)
            receipts.append(Receipt(at, len(data), b"" if is_down else data))
            at += len(data)
        return receipts

    def take(self, receipt: Receipt) -> Any:
        if receipt.carried or self._descriptor is None:
            return pickle.loads(receipt.carried)
        return pickle.loads(os.pread(self._descriptor, receipt.size, receipt.at))

    def _write(self, data: bytes, at: int) -> bool:
        if self._descriptor is None:
            return False
        try:
            return os.pwrite(self._descriptor, data, at) == len(data)
        except OSError:
            return False

    def close(self) -> None:
        if self._descriptor is not None:
            os.close(self._descriptor)

    def __reduce__(self) -> tuple[Callable[..., "Trays"], tuple[object, ...]]:
        """A worker that is not forked gets its own copy of the descriptor."""
        if self._descriptor is None:
            return Trays, (None,)
        return _inherited, (reduction.DupFd(self._descriptor),)


def _inherited(copy: Any) -> Trays:
    return Trays(copy.detach())
