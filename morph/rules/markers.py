"""A tag's marker: the letters that most of its forms have, such as вме in носевме.

A form with a slot in the place of its marker is a stem.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from morph.rules.edits import find_edit, shared_length
from morph.rules.guesses import Forms

SLOT = "\U0010ffff"  # Unicode keeps this code free for a program's own use
MOST = 0.7  # the share of a tag's forms that must have its marker


class Marker(NamedTuple):
    prefix: str
    letters: str
    inner: bool = False  # whether one more letter may follow, as in жена-т-а beside градо-т

    def stem(self, form: str) -> str | None:
        """None if the form lacks the marker."""
        if not form.startswith(self.prefix):
            return None
        form = form.removeprefix(self.prefix)
        if form.endswith(self.letters):
            return form.removesuffix(self.letters) + SLOT
        if self.inner and form[:-1].endswith(self.letters):
            return form[:-1].removesuffix(self.letters) + SLOT + form[-1]
        return None

    def form(self, stem: str) -> str:
        return self.prefix + stem.replace(SLOT, self.letters)


class Swap(NamedTuple):
    """Just the letters in which two markers differ: т and в, for ите and иве."""

    old: Marker
    new: Marker

    @classmethod
    def between(cls, old: Marker, new: Marker) -> "Swap":
        start = shared_length(old.letters, new.letters)
        ours, theirs = old.letters[start:], new.letters[start:]
        end = shared_length(ours[::-1], theirs[::-1])
        prefixes = ("", "") if old.prefix == new.prefix else (old.prefix, new.prefix)
        return cls(
            Marker(prefixes[0], ours[: len(ours) - end], inner=True),
            Marker(prefixes[1], theirs[: len(theirs) - end]),
        )

    def apply(self, form: str) -> str | None:
        stem = self.old.stem(form)
        return stem and self.new.form(stem)


def without_citation_ending(by_tag: Mapping[str, Forms], vowels: str) -> Mapping[str, Forms]:
    """Take off a last consonant that most lemmas have and their forms lose: the r of hablar."""
    pairs = [pair for forms in by_tag.values() for pair in forms.items()]
    lost = Counter(
        lemma[-1]
        for lemma, form in pairs
        if lemma[-1:] not in vowels and lemma[-1] not in form[max(0, len(lemma) - 2) : len(lemma)]
    )
    for letter, count in lost.items():
        if 2 * count > len(pairs):
            return {
                tag: {lemma.removesuffix(letter): form for lemma, form in forms.items()}
                for tag, forms in by_tag.items()
            }
    return by_tag


def possible_markers(forms: Forms, vowels: str) -> Iterator[Marker]:
    """The ways to cut the forms of one tag. The first cuts no ending."""
    enough = MOST * len(forms)
    edits = filter(None, (find_edit(*pair) for pair in forms.items()))
    prefixes = Counter(edit.new_prefix for edit in edits if not edit.prefix)
    prefix = next((prefix for prefix, count in prefixes.items() if count >= enough), "")
    endings: Counter[str] = Counter()
    consonants: Counter[str] = Counter()
    for lemma, whole in forms.items():
        form = whole.removeprefix(prefix)
        added = form[_stem_length(lemma, form, vowels) :]
        endings.update(added[start:] for start in range(len(added)))
        consonants.update({letter: 1 for letter in added[-2:] if letter not in vowels})
    yield Marker(prefix, "")
    yield from (Marker(prefix, ending) for ending, count in endings.items() if count >= enough)
    yield from (Marker(prefix, one, True) for one, count in consonants.items() if count >= enough)


def _stem_length(lemma: str, form: str, vowels: str) -> int:
    """How many letters of the form cannot be part of its marker."""
    shared, last = shared_length(lemma, form), lemma[-1:]
    if last in vowels:
        # The lemma's vowel may be the marker's too, by chance: гледа, глед-ам.
        return max(1, min(shared, len(lemma) - 1))
    if shared == len(lemma):
        return shared
    # The last consonant stays in the stem, moved or changed: тенк-а, војниц-и.
    moved = form.find(last, shared, len(lemma))
    return moved + 1 if moved >= 0 else shared + (form[shared : shared + 1] not in vowels)
