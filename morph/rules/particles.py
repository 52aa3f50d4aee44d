"""Words that stand before many lemmas, as in се смее or sich freuen.

Such a lemma inflects as it would without its particle. Each tag then has its own place for the
particle: before the form, after it, or nowhere.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from morph.rules.guesses import Forms
from morph.rules.tag_parts import distance, family

BEFORE, AFTER, DROPPED = "{particle} {form}", "{form} {particle}", "{form}"
NEARNESS = 0.3  # what another tag's example says about the place, for each part that differs
STAYS = 0.1  # the vote for BEFORE that is cast without any example


class Particles:
    """`bare` has the forms of each tag with the particles taken off, by bare lemma."""

    def __init__(self, by_tag: Mapping[str, Forms]) -> None:
        phrases = {lemma for forms in by_tag.values() for lemma in forms if " " in lemma}
        firsts = Counter(lemma.partition(" ")[0] for lemma in phrases)
        self._particles = {word for word, count in firsts.items() if word and count > 1}
        self._taken: defaultdict[str, list[str]] = defaultdict(list)
        self._places: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for lemma in sorted(phrases):
            particle, _, bare = lemma.partition(" ")
            if particle in self._particles:
                self._taken[bare].append(particle)
        self.bare = {tag: self._strip(tag, forms) for tag, forms in by_tag.items()}

    def _strip(self, tag: str, forms: Forms) -> Forms:
        bare_forms = {}
        for lemma, form in forms.items():
            particle, _, bare = lemma.partition(" ")
            if not (bare and particle in self._particles):
                bare_forms[lemma] = form
                continue
            if form.startswith(f"{particle} "):
                place, form = BEFORE, form.removeprefix(f"{particle} ")
            elif form.endswith(f" {particle}"):
                place, form = AFTER, form.removesuffix(f" {particle}")
            else:
                place = DROPPED
            self._places[tag][place] += 1
            bare_forms.setdefault(bare, form)
        return bare_forms

    def place(self, tag: str) -> str:
        """Where the tag's own examples put a particle, or failing those, the nearest tags'."""
        votes = {BEFORE: STAYS, AFTER: 0.0, DROPPED: 0.0}
        for other, places in self._places.items():
            if family(other) == family(tag):
                weight = 1 if other == tag else NEARNESS ** (distance(other, tag) or 2)
                for place, count in places.items():
                    votes[place] += weight * (count if other == tag else count / places.total())
        return max(votes, key=votes.__getitem__)

    def phrases(self, lemma: str, form: str, place: str) -> Iterator[tuple[str, str]]:
        """A bare lemma and its form, with each particle that the lemma is known to take."""
        for particle in self._taken.get(lemma, ()):
            yield f"{particle} {lemma}", place.format(particle=particle, form=form)
