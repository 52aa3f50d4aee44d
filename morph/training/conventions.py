"""Learning how a corpus's tags and lemmas differ from the analyser's."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from math import sqrt

from morph.analyser.reading import Reading
from morph.analyser.usage import Conventions
from morph.formats.sentence import Triple
from morph.model.records import Share
from morph.rules.decision_list import DecisionList
from morph.rules.learning import learn_rule_set
from morph.rules.rule_set import RuleSet
from morph.tagset.msd import category
from morph.tagset.slots import likeness

ROUNDS = 4
LEAST_SHARE = 0.02
OTHER_LEMMA = 0.01
# So many lemmas make a convention. In a small category, one in so many does.
LEAST_LEMMAS = 5

Counts = dict[str, dict[str, float]]


def learn_conventions(
    tokens: Counter[Triple], proposed: Mapping[str, list[Reading]], our_tags: Iterable[str]
) -> Conventions:
    """Align each token with one of the analyser's readings, and count what became of that."""
    shared = sum(
        n for (form, _, tag), n in tokens.items() if tag in (r.msd for r in proposed[form])
    )
    same_tagset = 2 * shared > tokens.total()
    counts: Counts = {}
    for _ in range(ROUNDS):
        shares, counts = _shares(counts), defaultdict(lambda: defaultdict(float))
        pairs = []
        for (form, lemma, tag), n in tokens.items():
            fits = [(_fit(r, lemma, tag, shares), r) for r in proposed[form]]
            total = sum(fit for fit, _ in fits)
            for fit, reading in fits:
                counts[reading.msd][tag] += sqrt(n) * fit / total
            ours, msd, _, _ = max(fits)[1]
            # Taking one word for another is the analyser's error or the corpus's, no convention.
            if lemma and (category(msd) == category(tag) or not same_tagset):
                theirs = [r for r in proposed[form] if r.lemma == lemma]
                pairs += [(lemma if theirs else ours, lemma, category(msd))] * n
    tags = {}
    for msd in sorted({*our_tags, *counts}):
        seen = dict(counts.get(msd, {}))
        if same_tagset:
            seen[msd] = seen.get(msd, 0.0) + 0.5
        elif sum(seen.values()) < 0.5:
            like = max(counts, key=lambda m: (sum(counts[m].values()) >= 0.5, likeness(m, msd)))
            seen = counts[like]
        top, total = max(seen.values()), sum(seen.values())
        tags[msd] = [
            Share(t, round(n / total, 4)) for t, n in seen.items() if n >= LEAST_SHARE * top
        ]
    lists = learn_rule_set(pairs, borrow=False)
    return Conventions(tags, RuleSet({c: _without_slips(lists[c], c, pairs) for c in lists}))


def _without_slips(learned: DecisionList, of_category: str, pairs: list[Triple]) -> DecisionList:
    """A change that few lemmas show holds for those alone: лука for Лука says nothing of Лондон."""
    ours = sorted({lemma for lemma, _, tag in pairs if tag == of_category})
    least = min(LEAST_LEMMAS, len(ours) / LEAST_LEMMAS)
    rules = DecisionList(
        rule
        for rule in learned.rules
        if rule.support >= least or (rule.prefix, rule.suffix) == (rule.new_prefix, rule.new_suffix)
    )
    theirs = {lemma: learned.apply(lemma) or lemma for lemma in ours}
    exceptions = {one: theirs[one] for one in ours if (rules.apply(one) or one) != theirs[one]}
    return DecisionList(rules.rules, exceptions)


def _shares(counts: Counts) -> Counts:
    return {
        msd: {tag: n / (sum(seen.values()) + 1) for tag, n in seen.items()}
        for msd, seen in counts.items()
    }


def _fit(reading: Reading, lemma: str, tag: str, shares: Counts) -> float:
    ours, msd, _, score = reading
    usual = 100.0 if msd == tag else shares.get(msd, {}).get(tag, 0.0) + 0.01
    alike = 10.0 if category(msd) == category(tag) else 1.0
    return sqrt(score) * usual * alike * (1.0 if ours.lower() == lemma.lower() else OTHER_LEMMA)
