"""More practice for the first pass: a word with one lemma borrows the rivals of a homograph.

Few nouns are spelled like a verb, but every noun shows where a noun is to be expected.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from morph.analyser.reading import LEXICON, Reading
from morph.formats.sentence import Triple
from morph.tagging.profile import profile_of
from morph.tagging.word_type import WordType
from morph.tagset.msd import is_valid

# How often one occurrence of a homograph lends its rivals. The limit keeps each tag about as likely
# as it is among real homographs.
LOANS = 3
_CONTENT_WORDS = ("Nc", "Vm", "Af", "Ag", "Ap", "Rgp")

# A word without a spelling, and which of its lemmas is right.
StandIn = tuple[WordType, str]


class Lenders:
    """The listed homographs of a corpus, by the tag that they had there."""

    def __init__(self, words: Sequence[tuple[WordType, Triple]]) -> None:
        self._by_tag: dict[str, list[StandIn]] = defaultdict(list)
        for word, (form, lemma, tag) in words:
            listed = [rival[:2] for rival in word.rivals if rival.source == LEXICON]
            if (lemma, tag) in listed and len(listed) == len(word.rivals) and form.islower():
                self._by_tag[tag].append((word.with_key(""), lemma))
        self._borrowers = Counter(t[2] for word, t in words if not word.rivals and _borrows(t))
        self._asked: Counter[str] = Counter()
        self._lent: Counter[str] = Counter()

    def stand_ins(self, word: WordType, token: Triple) -> Iterator[StandIn]:
        """What may take the place of a word without rivals. Loans are spread over the corpus."""
        _, lemma, tag = token
        if tag.startswith("Nc") and tag.endswith(("nn", "ny")) and is_valid(tag):
            yield _with_and_without_article(word, lemma, tag), lemma
        if _borrows(token) and (lenders := self._by_tag[tag]):
            self._asked[tag] += 1
            if self._lent[tag] < LOANS * len(lenders) * self._asked[tag] / self._borrowers[tag]:
                self._lent[tag] += 1
                yield lenders[self._lent[tag] % len(lenders)]


def _borrows(token: Triple) -> bool:
    """Of adverbs, only those that look like an adjective stand where such homographs do."""
    form, _, tag = token
    is_alike = tag[:1] != "R" or (form.endswith("о") and len(form) > 5)
    return form.islower() and tag.startswith(_CONTENT_WORDS) and is_alike


def _with_and_without_article(word: WordType, lemma: str, tag: str) -> WordType:
    """Few words may or may not end in an article (салата), too few to lend."""
    pair = [Reading(lemma, tag[:-1] + article, LEXICON, 0.5) for article in "ny"]
    profile = profile_of(word.profile.shape, tuple(reading.msd for reading in pair))
    return WordType("", lemma, profile, pair, pair)
