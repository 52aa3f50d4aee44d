"""Tags that a lexicon lacks but suggests: if it has A, B and C, the D that is to C as B to A."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations, permutations

from morph.rules.tag_parts import MOST_PARTS, Difference, TagParts, difference, family, parts, spell

MOST_TAGS = 300
EXPECTED = 1.2  # tags that two parts would share by chance, for it to count that they share none


def unseen_tags(tags: Sequence[str]) -> list[str]:
    """Those that the most analogies lead to."""
    families = defaultdict(list)
    for tag in tags:
        if parts(tag):
            families[family(tag)].append(tag)
    pairs = (pair for members in families.values() for pair in permutations(members, 2))
    steps = Counter(step for pair in pairs if (step := difference(*pair)).size <= MOST_PARTS)
    known = set(map(parts, tags))
    rivals = _rivals(steps, known)
    order = _order(tags)
    found: Counter[str] = Counter()
    for name, members in families.items():
        used = TagParts().union(*map(parts, members))
        apart = rivals | _strangers([parts(tag) for tag in members])
        fitting = [step for step in steps if step.added <= used]
        for source in map(parts, members):
            for step in fitting:
                if step.removed <= source and not step.added & source:
                    new = source - step.removed | step.added
                    if new in known or any({a, b} in apart for a in step.added for b in new):
                        continue
                    if family(tag := spell(new, order)) == name and parts(tag) == new:
                        found[tag] += steps[step]
    return sorted(sorted(found, key=lambda tag: (-found[tag], tag))[:MOST_TAGS])


def _rivals(steps: Iterable[Difference], known: Iterable[TagParts]) -> set[TagParts]:
    """Pairs of parts that take each other's place and never meet, such as SG and PL."""
    return {a | b for a, b in steps if len(a) == len(b) == 1} - _together(known)


def _strangers(tags: Sequence[TagParts]) -> set[TagParts]:
    """Pairs of parts that are common and yet never meet, such as FEM and PL in some languages."""
    counts = Counter(part for tag in tags for part in tag)
    common = (
        p for p in combinations(counts, 2) if counts[p[0]] * counts[p[1]] > EXPECTED * len(tags)
    )
    return set(map(TagParts, common)) - _together(tags)


def _together(tags: Iterable[TagParts]) -> set[TagParts]:
    return {TagParts(pair) for tag in tags for pair in combinations(tag, 2)}


def _order(tags: Iterable[str]) -> dict[str, int]:
    """For each feature, the most features that stand in a row before it."""
    rows = [tag.split(";") for tag in tags]
    order = {part: 0 for row in rows for part in row}
    # Tags may disagree about the order, so this need not come to rest.
    for _ in range(max(map(len, rows), default=0)):
        for row in rows:
            for first, second in combinations(row, 2):
                order[second] = max(order[second], order[first] + 1)
    return order
