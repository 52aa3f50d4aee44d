"""A map from strings to numbers, as a minimal automaton in one array of 32-bit cells.

Keys share their beginnings, as in a trie, and also their ends: all nouns that inflect alike lead
to the same few states. A state is a cell that holds its value plus one (24 bits; 0 if no key ends
there) and its number of arcs (8 bits). Its arcs follow in order, each a code (8 bits) and the
position of its target (24 bits). Targets come before their source, and cell 0 points to the root.

A letter's code is one more than its place in the automaton's alphabet. A letter outside the
alphabet takes four codes: ESCAPE, then its code point in three parts of seven bits.
"""

import re
from array import array
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from morph.cache import Cache
from morph.errors import MorphError

ESCAPE = 255
_LOW_24 = (1 << 24) - 1
_START, _MOST_STARTS = 4, 20_000  # letters, and how many such starts of keys are remembered


def _escaped(letter: str) -> tuple[int, ...]:
    """The codes of a letter outside the alphabet."""
    point = ord(letter)
    return ESCAPE, point >> 14, point >> 7 & 127, point & 127


class _Codes(dict[int, str]):
    """A table for `str.translate`."""

    def __init__(self, alphabet: str) -> None:
        self.update({ord(letter): chr(code) for code, letter in enumerate(alphabet, 1)})

    def __missing__(self, point: int) -> str:
        return "".join(map(chr, _escaped(chr(point))))


class Automaton:
    """If the cells are damaged, a method may raise IndexError or ValueError."""

    def __init__(self, alphabet: str, cells: memoryview) -> None:
        self._cells = cells.cast("I")
        self._letters = dict(enumerate(alphabet, 1))
        # For each code, and each letter of the alphabet, the bits by which an arc has it.
        self._bits: dict[str | int, int] = {code: code << 24 for code in range(ESCAPE + 1)}
        self._bits |= {letter: code << 24 for code, letter in self._letters.items()}
        # The states near the root have the most arcs, and few ways lead through them.
        self._after_start = Cache(self._follow_start, _MOST_STARTS)

    def get(self, key: str) -> int | None:
        state = self._follow(self._after_start[key[:_START]], key[_START:])
        value = self._cells[state] >> 8 if state else 0
        return value - 1 if value else None

    def has_prefix(self, prefix: str) -> bool:
        return self._follow(self._cells[0], prefix) != 0

    def longest_prefix(self, text: str) -> str:
        """The longest key that `text` starts with, or the empty string."""
        state, longest = self._cells[0], 0
        for length, letter in enumerate(text, 1):
            if not (state := self._follow(state, letter)):
                break
            if self._cells[state] >> 8:
                longest = length
        return text[:longest]

    def items(self) -> Iterator[tuple[str, int]]:
        cells = self._cells
        waiting = [("", cells[0])]
        while waiting:
            codes, state = waiting.pop()
            if value := cells[state] >> 8:
                yield self._decoded(codes), value - 1
            for arc in cells[state + (cells[state] & 255) : state : -1]:
                if arc & _LOW_24 >= state:
                    raise ValueError("an arc leads in a circle")
                waiting.append((codes + chr(arc >> 24), arc & _LOW_24))

    def _follow_start(self, start: str) -> int:
        return self._follow(self._after_start[start[:-1]], start[-1]) if start else self._cells[0]

    def _follow(self, state: int, text: Iterable[str | int]) -> int:
        """The state to which letters or codes lead from this one. State 0 is where no key goes."""
        cells = self._cells
        for letter in text:
            if not state or not (arcs := cells[state] & 255):
                return 0
            if (bits := self._bits.get(letter)) is None:
                state = self._follow(state, _escaped(str(letter)))
                continue
            # Only an arc with these very bits leaves nothing but its target after the XOR.
            state = cells[bisect_left(cells, bits, state + 1, state + arcs)] ^ bits
            if state > _LOW_24:
                return 0
        return state

    def _decoded(self, codes: str) -> str:
        if chr(ESCAPE) not in codes:
            return codes.translate(self._letters)
        return "".join(
            chr(ord(one[1]) << 14 | ord(one[2]) << 7 | ord(one[3]))
            if len(one) == 4
            else one.translate(self._letters)
            for one in re.findall(f"(?s){chr(ESCAPE)}...|.", codes)
        )


def commonest_letters(keys: Mapping[str, int]) -> str:
    """An alphabet for these keys."""
    counts = Counter("".join(islice(keys, 0, None, 1 + len(keys) // 50_000)))
    return "".join(sorted(letter for letter, _ in counts.most_common(ESCAPE - 1)))


def build_automaton(values: Mapping[str, int], alphabet: str) -> bytes:
    """The keys are added in order. A state is written once no later key can pass through it,
    unless an equal state has been written before (Daciuk and others, 2000)."""
    codes, cells = _Codes(alphabet), array("I", [0])
    written: dict[tuple[int, ...], int] = {}
    path: list[list[int]] = [[0]]  # the open states along the last key, each with its arcs so far
    last = b""

    def write(state: list[int]) -> int:
        state[0] |= len(state) - 1
        position = written.setdefault(tuple(state), len(cells))
        if position == len(cells):
            cells.extend(state)
        return position

    def close_down_to(depth: int) -> None:
        while len(path) > depth + 1:
            position = write(path.pop())
            path[-1].append(last[len(path) - 1] << 24 | position)

    for key, value in sorted((k.translate(codes).encode("latin-1"), v) for k, v in values.items()):
        if max(value + 1, len(cells) + 256 * len(path)) > _LOW_24:
            raise MorphError("the table is too large for a model")
        shared = min(len(key), len(last))
        while not key.startswith(last[:shared]):
            shared -= 1
        close_down_to(shared)
        path += [[0] for _ in range(len(key) - shared)]
        path[-1][0], last = value + 1 << 8, key
    close_down_to(0)
    cells[0] = write(path[0])
    return cells.tobytes()
