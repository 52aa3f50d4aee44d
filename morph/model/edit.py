"""One word written as a change to another, so that words that inflect alike share an entry."""

from os.path import commonprefix

AS_IS, CAPITAL, CAPITALS = range(3)

# Letters cut from the front, letters cut from the end, prefix added, suffix added, letter case.
Edit = tuple[int, int, str, str, int]

_LONGEST_PREFIX = 3


def apply_edit(word: str, front: int, back: int, prefix: str, suffix: str, case: int) -> str:
    result = f"{prefix}{word[front : -back or None]}{suffix}"
    if not case:
        return result
    return result.capitalize() if case == CAPITAL else result.upper()


def find_edit(word: str, result: str) -> Edit:
    """An edit that turns `word` into `result` and keeps as much of `word` as it can."""
    case, lower = AS_IS, result.lower()
    if result != lower and word == word.lower():
        if lower.capitalize() == result:
            case, result = CAPITAL, lower
        elif lower.upper() == result:
            case, result = CAPITALS, lower
    kept, front, added = len(commonprefix((word, result))), 0, 0
    if kept <= _LONGEST_PREFIX and kept < min(len(word), len(result)):
        for size in range(1, _LONGEST_PREFIX + 1):
            for cut, add in ((size, 0), (0, size)):
                shared = len(commonprefix((word[cut:], result[add:])))
                if shared > kept:
                    kept, front, added = shared, cut, add
    return front, len(word) - front - kept, result[:added], result[added + kept :], case
