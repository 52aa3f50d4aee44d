"""A spaCy pipeline component: `nlp.add_pipe("morph_mk")`."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import groupby, islice

from morph.errors import needs_extra
from morph.limits import MAX_SENTENCE_LENGTH
from morph.macedonian import ABBREVIATION, PUNCTUATION, RESIDUAL
from morph.pipeline.parts import Parts, load_parts
from morph.search.terms import has_hyphenated_ending
from morph.tagset.ud import universal
from morph.text.spans import sentence_spans
from morph.text.spelling import fold

with needs_extra("spacy"):
    from spacy.language import Language
    from spacy.tokens import Doc, Span, Token
    from spacy.training import Example
    from spacy.util import registry

_WORD = re.compile(r"\w++(?:[-‐‑]\w++)*+")


class MorphComponent:
    """Sets the lemma, tag, POS and morphology of a document's tokens."""

    def __init__(self, parts: Parts, overwrite: bool = True, merge: bool = True) -> None:
        self._parts, self._overwrite, self._merge = parts, overwrite, merge

    def __call__(self, doc: Doc) -> Doc:
        if self._merge:
            with doc.retokenize() as retokenizer:
                for span in self._cut_words(doc):
                    if self._overwrite or not any(token.lemma or token.tag for token in span):
                        retokenizer.merge(span)
        # A word that stays cut is read whole, and its first piece gets the result.
        cut = self._cut_words(doc)
        whole = {span.start: span.text for span in cut}
        rest = {token.i for span in cut for token in span[1:]}
        tagger = self._parts.annotator().tagger
        for sentence in self._sentences(doc):
            words = [token for token in sentence if token.i not in rest]
            readings = tagger.readings([whole.get(word.i, word.text) for word in words])
            for word, (lemma, msd, _, _) in zip(words, readings, strict=True):
                self._label(word, lemma, msd, *universal(msd, lemma))
        for token in doc:
            if token.is_space:
                self._label(token, token.text, "_SP", "SPACE", "")
            elif token.i in rest:
                msd = PUNCTUATION if token.is_punct else RESIDUAL
                self._label(token, token.text, msd, *universal(msd, token.text))
        return doc

    def score(self, examples: Iterable[Example], **options: object) -> dict[str, object]:
        """For `nlp.evaluate`: the scores of spaCy's own lemmatizer, tagger and morphologizer."""
        examples, scores = list(examples), {}
        for component in ("lemmatizer", "tagger", "morphologizer"):
            scorer = registry.get("scorers", f"spacy.{component}_scorer.v1")()
            scores.update(scorer(examples, **options))
        return scores

    def _cut_words(self, doc: Doc) -> list[Span]:
        """Words that spaCy cuts at a hyphen into pieces that are not all words: ЕУ-то, Д-р."""
        spans = (
            doc.char_span(*match.span())
            for match in _WORD.finditer(doc.text)
            if not match[0].isalnum() and self._is_indivisible(match[0])
        )
        return [span for span in spans if span is not None and len(span) > 1]

    def _is_indivisible(self, word: str) -> bool:
        listed = self._parts.analyser.lexicon.msds(fold(word))
        return ABBREVIATION in listed or has_hyphenated_ending(word)

    def _sentences(self, doc: Doc) -> Iterator[list[Token]]:
        """By the boundaries that an earlier component has set, or else by our own."""
        if doc.has_annotation("SENT_START"):
            starts = [sentence.start_char for sentence in doc.sents]
        else:
            starts = [start for start, _ in sentence_spans(doc.text, self._parts.tokenizer)]
        words = (token for token in doc if not token.is_space)
        for _, sentence in groupby(words, key=lambda word: bisect_right(starts, word.idx)):
            while piece := list(islice(sentence, MAX_SENTENCE_LENGTH)):
                yield piece

    def _label(self, token: Token, lemma: str, tag: str, pos: str, morphology: str) -> None:
        if self._overwrite or not token.lemma:
            token.lemma_ = lemma
        if self._overwrite or not token.tag:
            token.tag_ = tag
        if self._overwrite or not token.pos:
            token.pos_ = pos
        if self._overwrite or not token.has_morph():
            token.set_morph(morphology)  # type: ignore[attr-defined]


@Language.factory(
    "morph_mk",
    default_config={
        "model": None,
        "lexicon": None,
        "latin": False,
        "overwrite": True,
        "merge": True,
    },
    assigns=["token.lemma", "token.tag", "token.pos", "token.morph"],
    retokenizes=True,
)
def make_component(
    nlp: Language,
    name: str,
    model: str | None,
    lexicon: str | None,
    latin: bool,
    overwrite: bool = True,
    merge: bool = True,
) -> MorphComponent:
    return MorphComponent(load_parts(model, lexicon, latin), overwrite, merge)
