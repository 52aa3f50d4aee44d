"""A dictionary as Hunspell's stems and affix rules, which accept the listed forms and no others.

Each distinct change of ending is a rule with a flag of its own, and a lemma carries the flags of
its forms. Lemmas that inflect alike share their flags through an alias.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from os.path import commonprefix
from typing import NamedTuple

from morph.errors import MorphError
from morph.search.dictionary import DictionaryEntry

MOST_FLAGS = 65_000
LONGEST_PREFIX = 3
# Lucene 9 and 10 write a word's first stem over the word, while its other stems still point into
# it: посложено gives оженон. With any output conversion they copy each stem, and this one changes
# nothing, since no stem has an apostrophe.
_COPY_STEMS = ("OCONV 1", "OCONV ’ '")


class Affix(NamedTuple):
    kind: str  # PFX or SFX
    strip: str
    add: str
    combines: bool  # with an affix of the other kind


class AffixedLemma(NamedTuple):
    lemma: str
    forms: list[str]  # all but those that a prefix makes
    prefixes: list[str]
    prefixed: list[str]  # the forms that take every one of the prefixes

    def suffixes(self, forms: Iterable[str]) -> Iterator[Affix]:
        lemma, prefixed = self.lemma, set(self.prefixed)
        for form in forms:
            if form != lemma:
                stem = len(lemma) if form.startswith(lemma) else len(commonprefix((lemma, form)))
                yield Affix("SFX", lemma[stem:], form[stem:], form in prefixed)


class AffixFile:
    """Numbers the rules, and the sets of rules, as the lines of word lists ask for them."""

    def __init__(self) -> None:
        self._flags: dict[Affix, int] = {}
        self._aliases: dict[tuple[int, ...], int] = {}

    def word(self, lemma: str, affixes: Iterable[Affix]) -> str:
        flags, aliases = self._flags, self._aliases
        own = tuple(sorted({flags.setdefault(affix, len(flags) + 1) for affix in affixes}))
        return f"{lemma}/{aliases.setdefault(own, len(aliases) + 1)}" if own else lemma

    def text(self, *options: str) -> str:
        if len(self._flags) > MOST_FLAGS:
            raise MorphError(
                f"the dictionary needs {len(self._flags):,} affix rules, over the limit of "
                f"{MOST_FLAGS:,}; raise --min-frequency or give less text"
            )
        lines = ["SET UTF-8", "FLAG num", "FULLSTRIP", "WORDCHARS '’-", *options]
        if self._aliases:
            lines.append(f"AF {len(self._aliases)}")
            lines += (f"AF {','.join(map(str, flags))}" for flags in self._aliases)
        for (kind, strip, add, combines), flag in self._flags.items():
            lines.append(f"{kind} {flag} {'Y' if combines else 'N'} 1")
            lines.append(f"{kind} {flag} {strip or 0} {add or 0} .")
        return "\n".join(lines) + "\n"


def hunspell_files(entries: Iterable[DictionaryEntry]) -> tuple[str, str]:
    """The affix file and the word list."""
    rules = AffixFile()
    words = [
        rules.word(p.lemma, [*_prefixes(p, combine=True), *p.suffixes(p.forms)])
        for p in _paradigms(entries)
    ]
    return rules.text(*_COPY_STEMS), _word_list(words)


def ispell_files(entries: Iterable[DictionaryEntry]) -> tuple[str, str, str]:
    """For PostgreSQL: an affix file, a word list without prefixes, and one to try after it.

    Once it has taken off a prefix, PostgreSQL accepts any suffix at all (and if both rules say Y,
    any prefix too). With one list it would read пораката as a comparative.
    """
    rules, paradigms = AffixFile(), list(_paradigms(entries))
    unprefixed = {form for p in paradigms for form in (p.lemma, *p.forms)}
    words = []
    for p in paradigms:
        # The second list is never asked about a form that the first has under another lemma,
        # and cannot reach one that has no letter of its stem left (најповеќе).
        spelled_out = [
            prefix + form
            for prefix in p.prefixes
            for form in p.prefixed
            if prefix + form in unprefixed or form[0] != p.lemma[0]
        ]
        words.append(rules.word(p.lemma, p.suffixes(p.forms + spelled_out)))
    graded = [rules.word(p.lemma, _prefixes(p, combine=False)) for p in paradigms if p.prefixes]
    return rules.text(), _word_list(words), _word_list(graded)


def _word_list(words: list[str]) -> str:
    return "\n".join([str(len(words)), *words, ""])


def _prefixes(paradigm: AffixedLemma, combine: bool) -> list[Affix]:
    return [Affix("PFX", "", prefix, combine) for prefix in paradigm.prefixes]


def _paradigms(entries: Iterable[DictionaryEntry]) -> Iterator[AffixedLemma]:
    forms: dict[str, list[str]] = defaultdict(list)
    for form, lemmas in entries:
        for lemma in lemmas:
            forms[lemma].append(form)
    return (_paradigm(lemma, forms.pop(lemma)) for lemma in sorted(forms))


def _paradigm(lemma: str, forms: list[str]) -> AffixedLemma:
    """A prefix is a rule where the lemma itself takes it, as убав takes по and нај."""
    heads = (form.removesuffix(lemma) for form in forms if form.endswith(lemma))
    prefixes = [head for head in heads if head.isalpha() and len(head) <= LONGEST_PREFIX]
    if not prefixes:
        return AffixedLemma(lemma, forms, [], [])
    listed = set(forms)
    for prefix in prefixes:
        listed &= {form.removeprefix(prefix) for form in forms if form.startswith(prefix)}
    prefixed = sorted({lemma, *listed})
    made = {prefix + form for prefix in prefixes for form in prefixed}
    return AffixedLemma(lemma, [form for form in forms if form not in made], prefixes, prefixed)
