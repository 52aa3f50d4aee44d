"""Finding the entries of a lexicon that probably carry the wrong tag."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from morph.formats.sentence import Triple
from morph.rules.edits import Edit, any_edit
from morph.tagset.msd import category
from morph.tagset.slots import likeness, nearest

_RARE = 0.03  # a change that at most this share of a tag's other examples have
_TYPICAL = 0.2  # a change that at least this share of a tag's examples have
_ENOUGH = 10  # examples, for a tag to be compared with
_INDECLINABLE = 4  # tags of one form, which then is no accident
_SAMPLE = 2000


class Slips:
    """An entry is suspect if its form changes as hardly any of its tag do, and as many do of
    another tag of its category. So is слабите with a singular tag, as in the paper's Figure 9.
    """

    def __init__(self, examples: Iterable[Triple]) -> None:
        by_tag = defaultdict(list)
        self._forms: defaultdict[str, list[str]] = defaultdict(list)
        for example in examples:
            by_tag[example[2]].append(example)
            self._forms[example[1]].append(example[0])
        self._changes: dict[str, Counter[Edit]] = {}
        self._typical_of: defaultdict[Edit, list[str]] = defaultdict(list)
        for tag, group in sorted(by_tag.items()):
            sample = group[:: len(group) // _SAMPLE + 1]
            changes = self._changes[tag] = Counter(any_edit(*example[:2]) for example in sample)
            for change, count in changes.items():
                if len(sample) >= _ENOUGH and count >= _TYPICAL * len(sample):
                    self._typical_of[change].append(tag)

    def better_tag(self, form: str, lemma: str, tag: str) -> str | None:
        """The tag that the entry fits, if it does not fit its own."""
        change, changes = any_edit(form, lemma), self._changes[tag]
        fitting = [t for t in self._typical_of.get(change, ()) if category(t) == category(tag)]
        if (
            not fitting
            or changes.total() < _ENOUGH
            or self._forms[lemma].count(form) >= _INDECLINABLE
        ):
            return None
        # судијата inflects like a feminine noun, but in the right cell of the paradigm.
        if changes[change] - 1 > _RARE * changes.total() or nearest(tag, fitting):
            return None
        return max(fitting, key=lambda other: likeness(other, tag))
