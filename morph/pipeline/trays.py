"""A file in memory through which workers hand over large results, at less cost than a pipe."""

import os
import pickle
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import reduction
from typing import Any, NamedTuple

_ROOM = 1 << 24  # bytes of a tray; only those in use take memory


class Receipt(NamedTuple):
    """Where a result lies. If it could not be put on its tray, the receipt carries it."""

    tray: int
    size: int
    carried: bytes = b""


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

    def put(self, tray: int, result: object) -> Receipt:
        data = pickle.dumps(result)
        if self._descriptor is not None and len(data) <= _ROOM:
            with suppress(OSError):
                if os.pwrite(self._descriptor, data, tray * _ROOM) == len(data):
                    return Receipt(tray, len(data))
        return Receipt(tray, len(data), data)

    def take(self, receipt: Receipt) -> Any:
        if receipt.carried or self._descriptor is None:
            return pickle.loads(receipt.carried)
        return pickle.loads(os.pread(self._descriptor, receipt.size, receipt.tray * _ROOM))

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
