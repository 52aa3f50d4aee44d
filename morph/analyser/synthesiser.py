"""From a lemma to its forms."""

from collections import defaultdict

from morph.analyser.analyser import Analyser
from morph.analyser.appositions import inflected_twice
from morph.analyser.names import as_name
from morph.analyser.reading import COMPOUND, LEXICON, RULE, USER, Analysis, Reading
from morph.analyser.shapes import by_shape
from morph.limits import MAX_WORD_LENGTH
from morph.macedonian import VOWELS
from morph.tagset.msd import category
from morph.tagset.slots import lacking, nearest, table_order
from morph.text.spelling import clean

# Form, MSD, source.
Cell = tuple[str, str, str]

# The share of the guesses that must take an unlisted word for a lemma, for it to get a paradigm.
LIKELY_LEMMA = 0.05
# The highest score of a guessed paradigm. Even a sure ending does not tell the plural.
BEST_GUESS = 0.9
# Cells that so few words have that a guessed paradigm leaves them out: the oblique form of a noun,
# the plural of a name, and the aorist of an imperfective verb.
_RARE_CELLS = ("Ncmso", "Npmso", "Npmp", "Npmt", "Npfp", "Vmpia")


class Synthesiser:
    def __init__(self, analyser: Analyser) -> None:
        self._analyser, self._settings = analyser, analyser.model.settings
        self._own: dict[str, list[Cell]] = {}
        for form, entries in analyser.own.items():
            for lemma, msd in entries:
                cells = self._own.setdefault(lemma, [])
                if msd:
                    cells.append((form if lemma.islower() else as_name(form, lemma), msd, USER))

    def forms(self, lemma: str, msd: str) -> list[Analysis]:
        """The listed forms, the preferred variant first; for a new word, the list's answer."""
        for spelling, cells in self._listed(lemma):
            if fitting := nearest(msd, (cell[1] for cell in cells)):
                found = [cell for cell in cells if cell[1] == fitting[0]]
                found = [cell for cell in found if cell[2] == USER] or found
                return [
                    Analysis(self._as_given(form, spelling, lemma), lemma, msd, by, 1 / len(found))
                    for form, _, by in found
                ]
        return [] if self.obstacle(lemma, msd) else self.by_rules(lemma, msd)

    def obstacle(self, lemma: str, msd: str) -> str:
        """Why a form that is not listed must not be made by the lists; empty if it may be."""
        word = clean(lemma)
        # Only a lexicon of whole paradigms says something by leaving a cell out.
        if self._settings.check_guesses or word in self._own or word.lower() in self._own:
            return ""
        tags = [
            tag
            for spelling, cells in self._listed(word)
            if self._may_be_meant(spelling, word, msd)
            for _, tag, _ in cells
        ]
        return f"{word} {lacking(msd, tags)}" if tags else self.not_a_lemma(word, msd)

    def not_a_lemma(self, lemma: str, msd: str = "") -> str:
        """If the word is only a form of listed words, a sentence that names them; else empty."""
        word = clean(lemma)
        if len(word) > MAX_WORD_LENGTH or self._listed(word):
            return ""
        key = word.lower()
        readings = [
            reading
            for reading in self._analyser.readings(word)
            if reading.source in (USER, LEXICON)
            or (reading.source == COMPOUND and self._listed(reading.lemma))
            if not msd or self._may_be_meant(reading.lemma, word, msd)
        ]
        if not readings or any(reading.lemma.lower() == key for reading in readings):
            return ""
        if msd and self._may_be_new(word, msd, readings):
            return ""
        lemmas = dict.fromkeys(reading.lemma for reading in readings)
        return f"{word} is not a lemma but a form of {' or '.join(lemmas)}"

    def by_rules(self, lemma: str, msd: str) -> list[Analysis]:
        lists, word = self._analyser.model.synthesis, clean(lemma)
        tags = nearest(msd, lists)
        if not tags or len(word) > MAX_WORD_LENGTH:
            return []
        form = lists[tags[0]].apply(word.lower())
        return [Analysis(self.in_case_of(form, word, msd), lemma, msd, RULE, 1.0)] if form else []

    def in_case_of(self, form: str, word: str, msd: str = "") -> str:
        """A form that is in lower case, with the capitals of its lemma. An acronym's ending has
        none: ДВД, ДВДто.
        """
        if word == word.lower():
            return form
        if word[1:].isupper() and msd not in self._settings.name_tags:
            return form.upper()
        return as_name(form, word)

    def paradigm(self, lemma: str) -> list[Analysis]:
        """Empty for a word that is not a lemma."""
        word = clean(lemma)
        for spelling, cells in self._listed(word):
            return [
                Analysis(self._as_given(form, spelling, word), word, msd, by, 1.0)
                for form, msd, by in cells
            ]
        return [] if self.not_a_lemma(word) else self._guessed_paradigm(word)

    def _as_given(self, form: str, spelling: str, lemma: str) -> str:
        """A form that is listed under `spelling`, in the letter case that the lemma came in."""
        word = clean(lemma)
        return form if word == spelling else self.in_case_of(form.lower(), word)

    def _may_be_meant(self, spelling: str, word: str, msd: str) -> bool:
        """A name says nothing about a common word of the same letters, nor the other way round."""
        is_name = spelling != spelling.lower()
        return (spelling == word and not is_name) or is_name == (msd in self._settings.name_tags)

    def _may_be_new(self, word: str, msd: str, readings: list[Reading]) -> bool:
        """A form that is never seen in texts may be spelled like a lemma of another kind."""
        kind = _kind(msd) if category(msd) == "N" else category(msd)
        return (
            not self._analyser.lexicon.frequency(word.lower())
            and not any(reading.msd.startswith(kind) for reading in readings)
            and any(guess.startswith(kind) for guess in self._guessed_kinds(word))
        )

    def _listed(self, lemma: str) -> list[tuple[str, list[Cell]]]:
        """The paradigms of the lemma, in the letter case given and then in the others."""
        word = clean(lemma)
        found = []
        for spelling in dict.fromkeys((word, word.lower(), word.title(), word.upper())):
            cells = self._own.get(spelling, []) + [
                (form, msd, LEXICON) for form, msd in self._analyser.lexicon.paradigm(spelling)
            ]
            if cells:
                found.append((spelling, cells))
        return found or self._as_compound(word)

    def _as_compound(self, word: str) -> list[tuple[str, list[Cell]]]:
        lexicon = self._analyser.lexicon
        head, _, last = word.rpartition("-")
        if not head or not last or by_shape(word):  # 19-ти is a number
            return []
        if twice := inflected_twice(head.lower(), last.lower(), lexicon):
            return [(word.lower(), [(form, msd, COMPOUND) for form, msd in twice])]
        return [
            (f"{head}-{spelling}", [(f"{head}-{form}", msd, COMPOUND) for form, msd in listed])
            for spelling in dict.fromkeys((last, last.lower()))
            if (listed := lexicon.paradigm(spelling))
        ]

    def _guessed_kinds(self, word: str) -> dict[str, float]:
        """The kinds of word of which this may be the lemma, and how likely each is."""
        shares: defaultdict[str, float] = defaultdict(float)
        for guess in self._analyser.by_rules(word, None):
            if guess.lemma.lower() == word.lower():
                shares[_kind(guess.msd)] += guess.score
        return shares

    def _guessed_paradigm(self, word: str) -> list[Analysis]:
        """The cells of the kind of word whose lemma this most likely is."""
        shares = self._guessed_kinds(word)
        if sum(shares.values()) < LIKELY_LEMMA:
            return []
        kind = max(shares, key=shares.__getitem__)
        tags = [tag for tag in self._analyser.model.analysis if tag.startswith(kind)]
        if not self._settings.check_guesses:
            # Only a noun that ends in a consonant has a count form.
            rare = (*_RARE_CELLS, "Ncmt") if word[-1].lower() in VOWELS else _RARE_CELLS
            tags = [tag for tag in tags if not tag.startswith(rare)]
        tags.sort(key=table_order)
        score = min(shares[kind], BEST_GUESS)
        return [cell._replace(score=score) for tag in tags for cell in self.by_rules(word, tag)]


def _kind(msd: str) -> str:
    """The start of an MSD that all the cells of one word share."""
    return msd[:3] if category(msd) in ("N", "V") else msd[:2]
