from collections.abc import Callable, Container, Sequence

from morph.kernel.layout import Maker, Output, T

class Kernel:
    def __new__(
        cls,
        sections: tuple[memoryview | bytes, ...],
        pieces: Callable[[str], Sequence[tuple[str, int, str]]],
        record: Callable[[str, int], bytes],
        boundaries: Callable[[str], tuple[list[int], list[int]]],
        own_words: Container[str] | None,
        special_words: Container[str],
        longest_sentence: int,
        memory: int,
        seed: int,
    ) -> Kernel:
        """The maker is told a lemma, or asked about a short word, only if it is a special one."""
    def use_terms(self, automaton: memoryview, /) -> None: ...
    def run(
        self,
        text_or_forms: bytes | tuple[bytes, ...],
        output: Output[T],
        context: bool,
        tuple_type: type,
        maker: Maker | None,
        /,
    ) -> T:
        """Raises LookupError or UnicodeDecodeError if the tables are damaged."""
