"""Which MSDs a new word is likely to have, by its ending. The guesser tries only those."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from morph.analyser.guesser import HEAD, ending_key
from morph.model.records import Share
from morph.rules.rule_set import RuleSet

LONGEST_ENDING = 7
MOST_TAGS = 6
LEAST_SHARE = 0.02
LEAST_EVIDENCE = 1.5
# An ending's own evidence is blended with that of the ending one letter shorter, which is worth
# this many words.
SMOOTHING = 1.5
# A word with a capital that no lexicon has is far more often a name than a common word.
COMMON_TO_NAMES = 0.5

Shares = dict[str, float]
Likely = tuple[Share, ...]


def tested_prefixes(lists: RuleSet, tags: Iterable[str]) -> list[str]:
    """The prefixes that clauses test, the longest first and the empty one last."""
    prefixes = {"", *(rule.prefix for tag in tags for rule in lists[tag].rules)}
    return sorted(prefixes, key=lambda prefix: (-len(prefix), prefix))


def ending_table(
    words: Sequence[tuple[str, str, bool, float]], prefixes: Sequence[str]
) -> dict[str, Likely]:
    """`words` are (folded form, MSD, is a name, weight), where 1 is a typical new word."""
    names = sum(weight for _, _, name, weight in words if name)
    common = sum(weight for _, _, name, weight in words if not name)
    scale = min(1.0, COMMON_TO_NAMES * names / common) if names and common else 1.0
    counts: dict[str, Shares] = defaultdict(lambda: defaultdict(float))
    for form, msd, name, weight in words:
        for capital in (True,) if name else (False, True):
            key = ending_key(form, capital, prefixes)
            # At least one letter of the word is left for the stem.
            for size in range(1, max(1, min(LONGEST_ENDING, len(form) - 1)) + 1):
                counts[key[: HEAD + size]][msd] += weight * (scale if capital > name else 1)

    blended: dict[str, Shares] = {}
    table = {}
    for key in sorted(counts):  # an ending comes after its shorter ones
        total = sum(counts[key].values())
        shorter = blended.get(key[:-1])
        if len(key) > HEAD + 1 and (shorter is None or total < LEAST_EVIDENCE):
            continue
        shares = {msd: share * SMOOTHING for msd, share in (shorter or {}).items()}
        for msd, count in counts[key].items():
            shares[msd] = shares.get(msd, 0.0) + count
        total = sum(shares.values())
        blended[key] = {msd: n / total for msd, n in shares.items() if n / total > 0.001}
        best = sorted(blended[key].items(), key=lambda item: (-item[1], item[0]))[:MOST_TAGS]
        table[key] = tuple(
            Share(msd, float(f"{share:.1g}"))
            for msd, share in best
            if share >= LEAST_SHARE * best[0][1]
        )
    return _complete(table, prefixes)


def _complete(table: dict[str, Likely], prefixes: Sequence[str]) -> dict[str, Likely]:
    """Where no word with some case and prefix ends in a letter, plain words stand in."""
    plain = ending_key("", False, prefixes)
    heads = {ending_key(p, capital, prefixes)[:HEAD] for p in prefixes for capital in (False, True)}
    covered = {key[: HEAD + 1] for key in table}
    for key, tags in list(table.items()):
        if key[1] == plain[1]:
            for head in sorted(heads):
                if head + key[HEAD] not in covered:
                    table.setdefault(head + key[HEAD:], tags)
    return table
