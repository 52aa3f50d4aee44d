"""The definition's tagger, annotator and writer, with their work done by the kernel.

Each method falls back on the definition for a text that the kernel cannot take.
"""

from collections.abc import Callable, Iterator, Sequence

from morph.analyser.reading import Reading
from morph.kernel import layout
from morph.kernel.runner import Runner
from morph.pipeline.annotator import Annotator, T, Token
from morph.tagging.interface import Tagger


class KernelTagger(Tagger):
    def __init__(self, runner: Runner, context: bool) -> None:
        self._runner, self._context = runner, context

    def readings(self, forms: Sequence[str]) -> list[Reading]:
        found = self._runner.run(forms, layout.READINGS, self._context, True, Reading)
        return self._definition().readings(forms) if found is None else found

    def lemmas(self, forms: Sequence[str]) -> list[str]:
        found = self._runner.run(forms, layout.LEMMAS, self._context)
        return self._definition().lemmas(forms) if found is None else found

    def _definition(self) -> Tagger:
        return self._runner.definition().tagger(self._context)


class KernelAnnotator(Annotator):
    is_compiled = True

    def __init__(self, runner: Runner, context: bool) -> None:
        super().__init__(lambda: runner.definition().tokenizer, KernelTagger(runner, context))
        self.run, self.context = runner.run, context

    def tokens(self, text: str, tags: bool = True) -> Iterator[list[Token]]:
        found = self.run(text, layout.TOKENS, self.context, tags, Token)
        return super().tokens(text, tags) if found is None else iter(found)

    def lemmas(self, text: str) -> list[str]:
        found = self.run(text, layout.LEMMAS, self.context)
        return super().lemmas(text) if found is None else found

    def compiled_terms(
        self, text: str, families: bool, term: type[T], terms_of: Callable[[str, str], list[T]]
    ) -> list[T] | None:
        output = layout.FAMILY_TERMS if families else layout.LEMMA_TERMS
        return self.run(text, output, self.context, False, term, terms_of)
