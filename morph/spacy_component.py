"""A spaCy pipeline component: `nlp.add_pipe("morph_mk")`."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby, islice

from morph.errors import needs_extra
from morph.limits import MAX_SENTENCE_LENGTH
from morph.pipeline.parts import Parts, load_parts
from morph.tagset.ud import universal
from morph.text.spans import sentence_spans

with needs_extra("spacy"):
    from spacy.language import Language
    from spacy.tokens import Doc, Token


class MorphComponent:
    """Sets the lemma, tag, POS and morphology of spaCy's own tokens."""

    def __init__(self, parts: Parts) -> None:
        self._parts = parts

    def __call__(self, doc: Doc) -> Doc:
        tagger = self._parts.annotator().tagger
        for words in self._sentences(doc):
            readings = tagger.readings([word.text for word in words])
            for word, (lemma, msd, _, _) in zip(words, readings, strict=True):
                _label(word, lemma, msd, *universal(msd, lemma))
        for token in doc:
            if token.is_space:
                _label(token, token.text, "_SP", "SPACE", "")
        return doc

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


def _label(token: Token, lemma: str, tag: str, pos: str, morphology: str) -> None:
    token.lemma_, token.tag_, token.pos_ = lemma, tag, pos
    token.set_morph(morphology)  # type: ignore[attr-defined]


@Language.factory(
    "morph_mk",
    default_config={"model": None, "lexicon": None, "latin": False},
    assigns=["token.lemma", "token.tag", "token.pos", "token.morph"],
)
def make_component(
    nlp: Language, name: str, model: str | None, lexicon: str | None, latin: bool
) -> MorphComponent:
    return MorphComponent(load_parts(model, lexicon, latin))
