"""Algorithm 1 of Aepli et al.: one tag for a word, from its candidates and the projected tags."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

DUMMY = "Nc"

Step = Literal["only", "projected", "dummy", "majority", "tie", "category", "undecided", "weighed"]
Vote = tuple[str, str]  # a language and its tag


class Verdict(NamedTuple):
    tag: str
    step: Step


def decide(
    candidates: Sequence[str],
    projected: Sequence[str],
    valid: Mapping[str, str],
    choose: Callable[[Sequence[str]], str],
) -> Verdict:
    """Tags are a category and perhaps a type, and the candidates are distinct.

    `valid` maps a tag, or failing that a category, to the tag that the target language has for
    it. `choose` settles what the votes leave open.
    """
    if len(candidates) == 1:
        return Verdict(candidates[0], "only")
    votes = Counter([*candidates, *projected])
    most = max(votes.values(), default=0)
    # A candidate with only its own vote ties with every other, so it is no maximum.
    maxima = [tag for tag, n in votes.items() if n == most and tag in projected]
    if not candidates:
        if len(maxima) == 1 and (tag := valid.get(maxima[0]) or valid.get(maxima[0][0])):
            return Verdict(tag, "projected")
        return Verdict(DUMMY, "dummy")
    if winners := [tag for tag in candidates if tag in maxima]:
        return Verdict(choose(winners), "majority" if len(maxima) == 1 else "tie")
    categories = {tag[0] for tag in maxima}
    if winners := [tag for tag in candidates if tag[0] in categories]:
        return Verdict(choose(winners), "category")
    return Verdict(choose(candidates), "undecided")
