"""The readings of a form as it was written, from everything that a model and its user know."""

from collections.abc import Mapping, Sequence

from morph import macedonian as mk
from morph.analyser.analyser import Analyser
from morph.analyser.guesser import Guesser
from morph.analyser.lexicon import Lexicon
from morph.analyser.lists import Lists
from morph.analyser.reading import LEXICON, RULE, UNKNOWN, USER, Reading, merged
from morph.analyser.template import Template
from morph.analyser.usage import Usage
from morph.limits import MAX_WORD_LENGTH
from morph.model.edit import apply_edit
from morph.model.store import ModelFiles
from morph.tagset.slots import nearest
from morph.text.spelling import clean

# Folded form -> its lemmas and MSDs. An MSD may be empty.
UserWords = Mapping[str, Sequence[tuple[str, str]]]


class Proposer:
    def __init__(
        self, files: ModelFiles, lists: Lists, own: UserWords | None = None, latin: bool = False
    ) -> None:
        self.lexicon = Lexicon(files)
        self.lists = lists
        self.guesser = Guesser(files, self.lexicon, lists)
        self.analyser = Analyser(self.lexicon, self.guesser)
        self._usage = Usage(files) if "corpus.trie" in files.names else None
        self.own = own or {}
        self._latin = latin
        # A short cut to `readings`, for the forms that need only the analyser's tables.
        self.template = self._template if own or latin or self._usage else self.analyser.template

    def readings(self, form: str) -> list[Reading]:
        """Best first, and never none."""
        if len(form) > MAX_WORD_LENGTH:
            return [(form, mk.RESIDUAL, UNKNOWN, 1.0)]
        word = clean(form)
        if self._latin and word.lower() not in self.own and (found := self._from_latin(word)):
            return found
        return self._of_word(word)

    def _template(self, form: str, key: str) -> Template | None:
        if self._usage or key in self.own or (self._latin and key.isascii()):
            return None
        return self.analyser.template(form, key)

    def best_lemma(self, form: str) -> str:
        key = form.lower()
        template = self.template(form, key)
        return apply_edit(key, *template.best) if template else self.readings(form)[0][0]

    def _of_word(self, word: str) -> list[Reading]:
        readings = self.analyser.readings(word)
        if self._usage:
            readings = self._usage.adapt(word, readings)
        if self.own and (entries := self.own.get(word.lower())):
            return _overridden(readings, entries)
        return readings

    def _from_latin(self, word: str) -> list[Reading]:
        from morph.analyser.latin import cyrillic_spellings

        return merged(
            [
                (lemma, msd, source, score * odds)
                for spelling, odds in cyrillic_spellings(word, self.lexicon)
                for lemma, msd, source, score in self._of_word(spelling)
            ]
        )

    def listed_tags(self, form: str) -> list[str]:
        """The tags that the lexicon alone gives the form, in the training corpus's tagset."""
        readings = [r for r in self.analyser.readings(clean(form)) if r[2] == LEXICON]
        if readings and self._usage:
            readings = self._usage.translate(readings)
        return list(dict.fromkeys(reading[1] for reading in readings))

    def read_as(self, form: str, msd: str) -> list[Reading]:
        """The readings with this MSD; failing those, what the MSD's own list makes of the form."""
        readings = [reading for reading in self.readings(form) if reading[2] != RULE]
        fitting = nearest(msd, [reading[1] for reading in readings])
        found = [(lemma, msd, *rest) for lemma, tag, *rest in readings if tag in fitting]
        return merged(found) or self.by_rules(form, msd)  # type: ignore[arg-type]

    def by_rules(self, form: str, msd: str | None) -> list[Reading]:
        """What the decision lists say of a form, whether or not it is known."""
        if len(form) > MAX_WORD_LENGTH:
            return []
        word = clean(form)
        if msd is None:
            return merged(self.guesser.guess(word, may_be_listed=True))
        lemma = self.guesser.read_as(word, msd)
        return [(lemma, msd, RULE, 1.0)] if lemma else []


def _overridden(readings: list[Reading], entries: Sequence[tuple[str, str]]) -> list[Reading]:
    """The user's entries. One without an MSD takes it from the model's likeliest fit."""
    own = []
    for rank, (lemma, msd) in enumerate(entries, 1):
        fit = next((r for r in readings if r[0].lower() == lemma.lower()), readings[0])
        own.append((lemma, msd or fit[1], USER, 1 / rank))
    return merged(own)
