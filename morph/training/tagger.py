"""Training the default tagger."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from morph.analyser.reading import LEXICON, Reading
from morph.analyser.usage import Count, with_counts
from morph.formats.sentence import Triple
from morph.model.table import to_json
from morph.tagging.features import (
    LEMMA_FEATURES,
    TAG_FEATURES,
    lemma_labels,
    lemma_values,
    tag_labels,
    tag_values,
)
from morph.tagging.word import MARGIN, Options, Undecided, Word, of_lemma, plausible, word_of
from morph.tagset.msd import category, is_valid


def count_readings(tokens: Iterable[Triple]) -> dict[str, tuple[Count, ...]]:
    seen: dict[str, dict[tuple[str, str], Counter[bool]]] = defaultdict(
        lambda: defaultdict(Counter)
    )
    for form, lemma, tag in tokens:
        seen[form.lower()][lemma, tag][form[0].isupper()] += 1
    return {
        key: tuple((lemma, tag, n[False], n[True]) for (lemma, tag), n in readings.items())
        for key, readings in seen.items()
    }


def default_tagger_files(
    sentences: Iterable[Sequence[Triple]],
    proposed: Mapping[str, list[Reading]],
    counts: Mapping[str, Sequence[Count]],
) -> dict[str, bytes]:
    """`proposed` holds each form's readings before the corpus's `counts` are added to them."""
    from morph.training.softmax import Choice, fit

    lemma_choices, tag_choices = [], []
    for sentence in sentences:
        unseen = [_as_if_unseen(token, proposed[token[0]], counts) for token in sentence]
        tokens = list(enumerate(zip(sentence, unseen, strict=True), len(MARGIN)))
        words = [*MARGIN, *(word_of(token[0], r) for _, (token, r) in tokens), *MARGIN]
        for i, ((_, lemma, tag), _) in tokens:
            if isinstance(word := words[i], Undecided):
                right = _right(word.options.readings, lemma, tag)
                if any(right) and not all(right):
                    lemma_choices.append(
                        Choice(lemma_values(words, i), word.options.readings, right)
                    )
                words[i] = word.decided(right.index(max(right)))
            elif pair := _with_and_without_article(lemma, tag):
                # Few words may or may not end in an article (салата), too few to learn from.
                # Every other noun shows just as well where an article is to be expected.
                words[i] = Word("", lemma, Options(word.profile.shape, pair).profile)
                right = [reading[1] == tag for reading in pair]
                lemma_choices.append(Choice(lemma_values(words, i), pair, right))
                words[i] = word
        for i, ((_, _, tag), readings) in tokens:
            readings = plausible(of_lemma(words[i].lemma, readings))
            right = [reading[1] == tag for reading in readings]
            if any(right) and not all(right):
                tag_choices.append(Choice(tag_values(words, i), readings, right))
            if len(readings) > 1:
                words[i] = words[i].tagged(readings[right.index(max(right))][1])
    return {
        "tagger-lemmas.json": to_json(fit(lemma_choices, LEMMA_FEATURES, lemma_labels)),
        "tagger-tags.json": to_json(fit(tag_choices, TAG_FEATURES, tag_labels)),
    }


def _as_if_unseen(
    token: Triple, readings: list[Reading], counts: Mapping[str, Sequence[Count]]
) -> list[Reading]:
    """The word without its own count, or the tagger would learn to trust the counts blindly."""
    form, lemma, tag = token
    capital = form[0].isupper()
    others = [
        (*row[:2], row[2] - (not capital), row[3] - capital) if row[:2] == (lemma, tag) else row
        for row in counts.get(form.lower(), ())
    ]
    return with_counts(form, readings, others)


def _with_and_without_article(lemma: str, tag: str) -> list[Reading]:
    if not (tag.startswith("Nc") and tag.endswith(("nn", "ny")) and is_valid(tag)):
        return []
    return [(lemma, tag[:-1] + article, LEXICON, 0.5) for article in "ny"]


def _right(readings: list[Reading], lemma: str, tag: str) -> list[bool]:
    """Which readings come closest to the label, among those with its lemma."""
    fits = [
        (r[0].lower() == lemma.lower(), category(r[1]) == category(tag), r[1] == tag)
        for r in readings
    ]
    best = max(fits)
    return [best[0] and fit == best for fit in fits]
