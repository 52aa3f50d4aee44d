"""The most frequent tag (Bonchanoski and Zdravkova 2018, section 4.2)."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from random import Random
from typing import Any

from morph.tagging.papers.counts import count_forms, count_tags
from morph.tagging.papers.interface import (
    NO_TAG,
    ListedTags,
    Options,
    SequenceTagger,
    TaggedSentence,
)

SUFFIX_LENGTH = 3


class Baseline(SequenceTagger):
    @staticmethod
    def _learn(
        sentences: Sequence[TaggedSentence], options: Options, lexicon: ListedTags | None
    ) -> dict[str, Any]:
        random = Random(options.seed)

        def most_frequent(tags: Mapping[str, int]) -> str:
            most = max(tags.values())
            return random.choice([tag for tag, n in tags.items() if n == most])

        forms = count_forms(sentences)
        suffixes: defaultdict[str, Counter[str]] = defaultdict(Counter)
        if options.unknown == "suffix":
            for form, tags in forms.items():
                if len(form) > SUFFIX_LENGTH:
                    suffixes[form[-SUFFIX_LENGTH:]].update(tags)
        return {
            "forms": {form: most_frequent(tags) for form, tags in forms.items()},
            "suffixes": {suffix: most_frequent(tags) for suffix, tags in suffixes.items()},
            "otherwise": NO_TAG if options.unknown == "wrong" else most_frequent(count_tags(forms)),
        }

    def tag(self, forms: Sequence[str]) -> list[str]:
        known, suffixes, otherwise = (self._data[key] for key in ("forms", "suffixes", "otherwise"))
        return [known.get(form) or suffixes.get(form[-SUFFIX_LENGTH:], otherwise) for form in forms]
