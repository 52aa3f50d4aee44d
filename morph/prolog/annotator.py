"""Prolog's lemmas, in a text that the kernel splits and tags."""

from collections.abc import Iterator, Sequence
from typing import cast

from morph.kernel import layout
from morph.kernel.annotator import KernelAnnotator
from morph.kernel.runner import Runner
from morph.pipeline.annotator import Token
from morph.prolog.analyser import PrologAnalyser
from morph.prolog.tagger import PrologTagger


class PrologAnnotator(KernelAnnotator):
    def __init__(self, runner: Runner, context: bool, analyser: PrologAnalyser) -> None:
        super().__init__(runner, context)
        self._native = KernelAnnotator(runner, context)
        self.tagger = PrologTagger(self._native.tagger, analyser)
        self.run = self._run

    def sentences(self, text: str) -> Iterator[list[str]]:
        return map(_forms, self._native.tokens(text, tags=False))

    def tokens(self, text: str, tags: bool = True) -> Iterator[list[Token]]:
        return iter(self._with_lemmas(list(self._native.tokens(text, tags))))

    def _with_lemmas(self, sentences: list[list[Token]]) -> list[list[Token]]:
        lemmas = self.tagger.lemmas_of_all(list(map(_forms, sentences)))
        return [
            [
                token if token.lemma == lemma else token._replace(lemma=lemma)
                for token, lemma in zip(tokens, of_sentence, strict=True)
            ]
            for tokens, of_sentence in zip(sentences, lemmas, strict=True)
        ]

    def _run(
        self,
        text: str | bytes | Sequence[str],
        output: layout.Output[layout.T],
        context: bool,
        tags: bool = False,
        tuple_type: type = tuple,
        maker: layout.Maker | None = None,
    ) -> layout.T | None:
        """The kernel's outputs have its own lemmas, so None leaves them to the definition.

        Only CoNLL-U is too slow to write that way. There a sentence that has come out the same in
        Prolog is left as the kernel wrote it, and any other is handed back as tokens.
        """
        if output != layout.CONLLU or not isinstance(text, str):
            return None
        written = self._native.run(text, layout.CONLLU, context, tags, tuple_type, maker)
        if written is None:
            return None
        native = list(self._native.tokens(text, tags))
        sentences = zip(written, native, self._with_lemmas(native), strict=True)
        found = [ready if before == after else after for ready, before, after in sentences]
        return cast(layout.T, found)


def _forms(tokens: list[Token]) -> list[str]:
    return [token.form for token in tokens]
