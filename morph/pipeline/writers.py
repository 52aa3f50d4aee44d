"""Annotated plain text in each output format, as UTF-8."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain
from typing import TYPE_CHECKING

from morph.formats import jsonl
from morph.pipeline.annotator import Annotator, Token
from morph.tagset.layout import in_layout
from morph.tagset.ud import universal

if TYPE_CHECKING:
    from morph.formats.sentence import Sentence, Word


class Writer:
    """Without `tags` it writes lemmas only. `tag_layout` is how MSDs are to be spelled."""

    def __init__(self, annotator: Annotator, tags: bool, tag_layout: str) -> None:
        self.annotator, self.tags, self.tag_layout = annotator, tags, tag_layout

    def lines(self, block: str) -> bytes:
        """A line of lemmas for each line of the block; if it is unwrapped, for each paragraph."""
        return _encoded("\n".join(self.annotator.lemma_lines(self.annotator.lines(block))))

    def lines_of_utf8(self, data: bytes) -> bytes | None:
        """As `lines`, if that can be done without decoding them."""
        return None

    def line(self, text: str) -> bytes:
        """All the lemmas, with spaces between them."""
        return _encoded(" ".join(self.annotator.lemmas(text)))

    def tsv(self, text: str) -> bytes:
        spelling = self.annotator.spelling
        sentences = self.annotator.tokens(text, tags=False)
        return _encoded("".join(tsv((spelling(t.form), t.lemma) for t in s) for s in sentences))

    def json(self, text: str) -> bytes:
        """The items of a JSON array of tokens."""
        tokens = chain.from_iterable(self.annotator.tokens(text, self.tags))
        return _encoded(jsonl.listed([token_fields(t, self.tags, self.tag_layout) for t in tokens]))

    def json_of_each(self, texts: Sequence[str]) -> list[bytes]:
        return list(map(self.json, texts))

    def conllu(self, text: str) -> list[bytes]:
        """Each sentence but for its id, which only the writer of the whole output knows."""
        sentences = self.annotator.tokens(text, self.tags)
        return [self.conllu_sentence(tokens, text) for tokens in sentences]

    def conllu_sentence(self, tokens: list[Token], text: str) -> bytes:
        from morph.formats.conllu import serialise

        return _encoded(serialise(self._sentence(tokens, text)))

    def sentences(self, text: str) -> list["Sentence"]:
        """For the writer of any corpus format."""
        return [self._sentence(tokens, text) for tokens in self.annotator.tokens(text, self.tags)]

    def _sentence(self, tokens: list[Token], text: str) -> "Sentence":
        from morph.formats.sentence import Sentence, Word

        words = []
        for token, following in zip(tokens, [*tokens[1:], None], strict=True):
            gap = text[token.end : following.start] if following else " "
            word = Word(self.annotator.spelling(token.form), space_after=any(map(str.isspace, gap)))
            words.append(label(word, token.lemma, token.msd, self.tag_layout))
        return Sentence(words)


def tsv(forms_and_lemmas: Iterable[tuple[str, str]]) -> str:
    """One sentence."""
    return "".join(f"{form}\t{lemma}\n" for form, lemma in forms_and_lemmas) + "\n"


def token_fields(
    token: Token, tags: bool, tag_layout: str = "v6", offset: int = 0
) -> jsonl.TokenFields:
    """A token as JSON shows it. `offset` is where the token's text starts in a longer one."""
    fields: dict[str, str | int] = {
        "form": token.form,
        "lemma": token.lemma,
        "start": offset + token.start,
        "end": offset + token.end,
    }
    if tags:
        spelled = spelled_out(token.msd, token.lemma, tag_layout)
        fields["msd"], fields["upos"], fields["feats"] = spelled
    return fields


def label(word: "Word", lemma: str, tag: str, tag_layout: str) -> "Word":
    word.lemma, word.candidates = lemma, ()
    if tag:
        word.tag, word.upos, word.feats = spelled_out(tag, lemma, tag_layout)
    return word


def spelled_out(tag: str, lemma: str, tag_layout: str) -> tuple[str, str, str]:
    """The MSD, UPOS and features."""
    return tag if tag_layout == "v6" else _in_layout(tag, tag_layout), *universal(tag, lemma)


_in_layout = lru_cache(maxsize=4096)(in_layout)


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "replace")
