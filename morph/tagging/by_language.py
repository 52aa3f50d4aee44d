"""For text in Latin letters: each sentence is read as Macedonian, or left in its own language."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from morph import macedonian as mk
from morph.analyser.latin import cyrillic_spellings, in_latin, looks_foreign
from morph.analyser.lexicon import Lexicon
from morph.analyser.reading import Reading
from morph.cache import TextCache
from morph.limits import MAX_WORD_LENGTH
from morph.tagging.interface import Tagger

T = TypeVar("T")
FormLists = Sequence[Sequence[str]]

CACHED_VOTES = 70_000
# The votes of a word for its sentence being Macedonian.
LISTED = 2
UNLISTED = -1
FOREIGN = -2
ENGLISH = -4
# One unlisted word, with nothing beside it, is still taken for Macedonian.
LEAST_VOTES = UNLISTED
# Zipf values: of a word that is in use, and of one so common that its English twin says nothing.
IN_USE = 2
COMMON = 6


class ByLanguage(Tagger):
    """`latin` reads Latin letters as Macedonian, and `plain` does not."""

    def __init__(self, latin: Tagger, plain: Tagger, lexicon: Lexicon) -> None:
        self._latin, self._plain = latin, plain
        self._votes = TextCache(lambda form: _votes(form, lexicon), CACHED_VOTES)

    def is_macedonian(self, forms: Sequence[str]) -> bool:
        return sum([self._votes[form] for form in forms]) >= LEAST_VOTES

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        return self.readings_of_all([forms])[0]

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        return self.lemmas_of_all([forms])[0]

    def readings_of_all(self, sentences: FormLists) -> list[list[Reading]]:
        return self._each(sentences, self._latin.readings_of_all, self._plain.readings_of_all)

    def lemmas_of_all(self, sentences: FormLists) -> list[list[str]]:
        return self._each(sentences, self._latin.lemmas_of_all, self._plain.lemmas_of_all)

    def _each(
        self,
        sentences: FormLists,
        latin: Callable[[FormLists], list[T]],
        plain: Callable[[FormLists], list[T]],
    ) -> list[T]:
        """Each tagger is given all its sentences at once."""
        marked = [(forms, self.is_macedonian(forms)) for forms in sentences]
        ours = iter(latin([forms for forms, macedonian in marked if macedonian]))
        others = iter(plain([forms for forms, macedonian in marked if not macedonian]))
        return [next(ours if macedonian else others) for _, macedonian in marked]


def _votes(form: str, lexicon: Lexicon) -> int:
    if len(form) > MAX_WORD_LENGTH or not form.replace("'", "").isalpha():
        return 0
    word = in_latin(form)
    if not word:
        return LISTED  # it is Cyrillic
    odds = max((odds for _, odds in cyrillic_spellings(word, lexicon)), default=0.0)
    if word.lower() in mk.ENGLISH_WORDS:
        return 0 if odds >= 10**COMMON else ENGLISH
    if odds:
        return LISTED if odds >= 10**IN_USE else 0
    if not word.islower():  # a name may stand in a sentence of any language
        return 0
    return FOREIGN if looks_foreign(word) else UNLISTED
