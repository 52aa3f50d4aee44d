"""A dictionary as Hunspell's stems and affix rules, which accept the listed forms and no others.

Each distinct change of ending is a rule with a flag of its own, and a lemma carries the flags of
its forms. Lemmas that inflect alike share their flags through an alias.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from os.path import commonprefix
from typing import NamedTuple

from morph.errors import MorphError
from morph.search.dictionary import Entry

MOST_FLAGS = 65_000
LONGEST_PREFIX = 3


class Affix(NamedTuple):
    kind: str  # PFX or SFX
    strip: str
    add: str
    combines: bool  # with an affix of the other kind


def affix_files(entries: Iterable[Entry], postgres: bool = False) -> tuple[str, str]:
    """The text of the affix file and of the word list."""
    paradigms: dict[str, list[str]] = defaultdict(list)
    for form, lemmas in entries:
        for lemma in lemmas:
            paradigms[lemma].append(form)
    flags: dict[Affix, int] = {}
    aliases: dict[tuple[int, ...], int] = {}
    words = [str(len(paradigms))]
    for lemma in sorted(paradigms):
        affixes = _affixes(lemma, paradigms.pop(lemma))
        own = tuple(sorted({flags.setdefault(affix, len(flags) + 1) for affix in affixes}))
        words.append(f"{lemma}/{aliases.setdefault(own, len(aliases) + 1)}" if own else lemma)
    if len(flags) > MOST_FLAGS:
        raise MorphError(
            f"the dictionary needs {len(flags):,} affix rules, over Hunspell's limit of "
            f"{MOST_FLAGS:,}; raise --min-frequency or give less text"
        )
    lines = ["SET UTF-8", "FLAG num", "FULLSTRIP", "WORDCHARS '’-"]
    if aliases:
        lines += [f"AF {len(aliases)}", *(f"AF {','.join(map(str, own))}" for own in aliases)]
    for (kind, strip, add, combines), flag in flags.items():
        # PostgreSQL tries every suffix with every prefix. If both say Y, it checks neither flag.
        lines.append(f"{kind} {flag} {'Y' if combines and not postgres else 'N'} 1")
        lines.append(f"{kind} {flag} {strip or 0} {add or 0} .")
    return "\n".join(lines) + "\n", "\n".join(words) + "\n"


def _affixes(lemma: str, forms: list[str]) -> Iterator[Affix]:
    """A prefix is a rule where the lemma itself takes it, as убав takes по and нај."""
    prefixes = [
        form.removesuffix(lemma)
        for form in forms
        if form.endswith(lemma) and 0 < len(form) - len(lemma) <= LONGEST_PREFIX
    ]
    listed = set(forms)
    plain = {f for f in forms if prefixes and all(prefix + f in listed for prefix in prefixes)}
    prefixed = {prefix + form for prefix in prefixes for form in (lemma, *plain)}
    for prefix in prefixes:
        yield Affix("PFX", "", prefix, True)
    for form in forms:
        if form != lemma and form not in prefixed:
            stem = len(lemma) if form.startswith(lemma) else len(commonprefix((lemma, form)))
            yield Affix("SFX", lemma[stem:], form[stem:], form in plain)
