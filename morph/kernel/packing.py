"""An automaton as the kernel walks it, with one look for each letter (Aoe, 1989).

A state is a position. The cell at that position plus a letter's code is the letter's arc, provided
that it has the code in its top 8 bits. The other 24 are the target. The code 0 leads to the state's
value plus one. States lie interleaved, each in the gaps of the others. Cell 0 holds the root, and
position 0 is no state.
"""

from array import array
from collections.abc import Mapping

from morph.kernel.layout import CODE_BITS
from morph.model.automaton import build_automaton

_FREE = 0xFF << 24
_CODES = 1 << CODE_BITS
# Gaps further back than this are given up, which keeps the search short.
_WINDOW = 256


def packed_automaton(values: Mapping[str, int], alphabet: str) -> bytes:
    minimal = array("I", build_automaton(values, alphabet))
    cells, taken = array("I", [_FREE] * _CODES), bytearray(b"\1" * _CODES)
    moved: dict[int, int] = {}  # from a state of the minimal automaton to its position here
    positions: set[int] = set()
    state = 1
    while state < len(minimal):
        value, count = divmod(minimal[state], 256)
        arcs = {0: value} if value or not count else {}
        arcs |= {arc >> 24: moved[arc & 0xFFFFFF] for arc in minimal[state + 1 : state + 1 + count]}
        position = moved[state] = _first_fit(list(arcs), taken, positions)
        positions.add(position)
        cells.extend([_FREE] * (len(taken) - len(cells)))
        for code, target in arcs.items():
            cells[position + code], taken[position + code] = code << 24 | target, True
        state += 1 + count
    cells[0] = moved[minimal[0]]
    return cells.tobytes()


def _first_fit(codes: list[int], taken: bytearray, positions: set[int]) -> int:
    """Adds free cells at the end as they are needed, and so many that any code can be tried."""
    gap = max(len(taken) - _WINDOW, 0)
    while True:
        gap = found if (found := taken.find(0, gap + 1)) > 0 else len(taken)
        position = gap - codes[0]
        taken.extend(bytes(max(position + _CODES - len(taken), 0)))
        if position not in positions and not any(taken[position + code] for code in codes):
            return position
