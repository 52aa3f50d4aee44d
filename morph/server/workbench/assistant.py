"""What the model does for an annotator: it proposes, points out doubt and checks entries."""

from collections.abc import Iterator
from io import StringIO
from typing import Any

from morph.analyser.reading import Analysis
from morph.errors import UsageError
from morph.formats.corpus import write_corpus
from morph.formats.sentence import Word
from morph.limits import MAX_WORD_LENGTH
from morph.pipeline.morph import Morph
from morph.pipeline.parts import Parts
from morph.pipeline.stream import Task
from morph.server.workbench.annotation import CHECKED, DISPUTED, Annotation, contradictions
from morph.server.workbench.doubt import Doubt, doubts, is_sure
from morph.server.workbench.history import History
from morph.tagset.msd import category, describe
from morph.tagset.ud import category_of_upos, universal
from morph.text.spelling import clean, fold

_KEPT_SENTENCES = 100_000


class Assistant:
    def __init__(self, parts: Parts) -> None:
        self._parts, self._mk = parts, Morph(parts)
        # By the hash of a sentence's forms, so that the text itself is not kept.
        self._doubts: dict[int, list[Doubt]] = {}

    def doubts(self, annotation: Annotation, sentence: range) -> list[Doubt]:
        """A word that the file leaves undecided is in doubt whatever the tagger thinks."""
        words = annotation.words[sentence.start : sentence.stop]
        forms = tuple(word.form for word in words)
        if (found := self._doubts.get(hash(forms))) is None:
            if len(self._doubts) >= _KEPT_SENTENCES:
                self._doubts.clear()
            found = self._doubts[hash(forms)] = doubts(self._parts, forms)
        return [
            "ambiguous" if word.candidates or DISPUTED in word.misc else doubt
            for word, doubt in zip(words, found, strict=True)
        ]

    def analyse(self, form: str) -> list[Analysis]:
        """A word that was joined may hold a space, of which `Morph.analyse` would warn."""
        word = form.strip()
        return [Analysis(form, *r) for r in self._parts.readings(word)] if word else []

    def annotate(self, text: str, source: str) -> Annotation:
        """What `morph tag` writes for the text."""
        sentences, out = Task(self._parts, "text", "conllu", tags=True)(text), StringIO()
        assert isinstance(sentences, list)
        write_corpus(sentences, out, "conllu")
        return Annotation(out.getvalue().split("\n")[:-1], source)

    def fill(self, annotation: Annotation) -> None:
        """Give words the lemma or tag that they lack, in keeping with what they have."""
        for places in annotation.sentences:
            words = annotation.words[places.start : places.stop]
            lacking = [
                (place, word)
                for place, word in zip(places, words, strict=True)
                if (place in annotation.upos_only or not (word.lemma and word.tag))
                and not (word.candidates or annotation.has(place, DISPUTED))
            ]
            choices = self._mk.tag_words([word.form for word in words]) if lacking else []
            for place, word in lacking:
                tag = "" if place in annotation.upos_only else word.tag
                best = self._fitting(word, tag, choices[place - places.start])
                annotation.fill(place, best.lemma, best.msd)

    def _fitting(self, word: Word, tag: str, choice: Analysis) -> Analysis:
        kind = category(tag) if tag else word.upos and category_of_upos(word.upos)
        readings = [choice, *self.analyse(word.form)]

        def is_of_kind(reading: Analysis) -> bool:
            has_upos = not tag and universal(reading.msd, reading.lemma).upos == word.upos
            return has_upos or category(reading.msd) == kind

        def fit(reading: Analysis) -> tuple[int, ...]:
            return (
                reading.msd == tag,
                is_of_kind(reading),
                reading.lemma == word.lemma,
                -contradictions(word.feats, reading.msd, reading.lemma),
                universal(reading.msd, reading.lemma).upos == word.upos,
            )

        best = max(readings, key=fit)
        # If no reading fits the file's UPOS, the tag is that part of speech alone, such as N.
        return best._replace(msd=kind) if kind and not is_of_kind(best) else best

    def shown(self, annotation: Annotation, sentence: range) -> list[dict[str, Any]]:
        """The words of a sentence as the page draws them."""
        return [
            {**shown_word(annotation, place), "doubt": doubt}
            for place, doubt in zip(sentence, self.doubts(annotation, sentence), strict=True)
        ]

    def waiting(self, annotation: Annotation) -> list[int]:
        """The words that are in doubt and that nobody has checked."""
        return [
            place
            for sentence in annotation.sentences
            for place, doubt in zip(sentence, self.doubts(annotation, sentence), strict=True)
            if doubt and not annotation.has(place, CHECKED)
        ]

    def readings(self, form: str) -> list[dict[str, Any]]:
        return [
            {
                **reading._asdict(),
                **universal(reading.msd, reading.lemma)._asdict(),
                "words": describe(reading.msd),
                "clause": self._mk.explain(reading),
            }
            for reading in self.analyse(form)
        ]

    def decide(
        self, annotation: Annotation, history: History, place: int, lemma: str, msd: str, sure: bool
    ) -> None:
        """Label a word. If that only restores its earlier unchecked reading, undo instead."""
        if not sure and history.was_unchecked(place, lemma, msd):
            history.undo(annotation, place)
            return
        annotation.expect_word(place)
        word = annotation.words[place]
        lemma = _valid_lemma(lemma, word.form)
        try:
            tag = self.valid_tag(msd, word)
        except UsageError:  # a concordance may copy a tag of the file's own from another word
            if all(other.tag != msd for other in annotation.words):
                raise
            tag = msd
        history.record(place, annotation.snapshot(place))
        annotation.label(place, lemma, tag, CHECKED if sure else "")

    def valid_tag(self, msd: str, word: Word | None = None) -> str:
        """A tag that the file already offers for the word passes as it is."""
        if word and msd in (word.tag.split("|") if DISPUTED in word.misc else [word.tag]):
            return msd
        if word and msd in word.candidates:
            return msd
        if msd.split() != [msd] or "|" in msd or msd == "_":
            raise UsageError(f"choose one MSD, without spaces; found {msd[:40]!r}")
        return self._parts.tag_named(msd)

    def new_words(self, annotation: Annotation) -> Iterator[tuple[str, str, str]]:
        """Checked readings that the model does not list.

        `--lexicon` replaces all the readings of a form, so those it does list come after them.
        """
        checked: dict[str, dict[tuple[str, str], None]] = {}
        for place, word in enumerate(annotation.words):
            if annotation.has(place, CHECKED) and word.lemma and word.tag:
                checked.setdefault(clean(word.form), {})[clean(word.lemma), word.tag] = None
        for form, entries in checked.items():
            listed = [(r.lemma, r.msd) for r in self.analyse(form) if is_sure(r)]
            if new := [entry for entry in entries if entry not in listed]:
                for lemma, msd in new + listed:
                    yield fold(form) if lemma.islower() else form, lemma, msd


def shown_word(annotation: Annotation, place: int) -> dict[str, Any]:
    word = annotation.words[place]
    return {
        "place": place,
        "form": word.form,
        "lemma": word.lemma,
        "msd": word.tag or "|".join(word.candidates),
        "upos": word.upos,
        "feats": word.feats,
        "checked": annotation.has(place, CHECKED),
    }


def _valid_lemma(lemma: str, form: str) -> str:
    if lemma != form and (lemma == "_" or not lemma.isprintable()):
        raise UsageError("a lemma cannot be _ or hold tabs, line ends or control characters")
    if len(lemma) > max(MAX_WORD_LENGTH, len(form)):
        raise UsageError(f"a lemma has at most {MAX_WORD_LENGTH} characters")
    return lemma
