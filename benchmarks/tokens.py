"""Tokens and sentences from raw text, beside reldi-tokeniser; and what hard wrapping changes.

python -m benchmarks.tokens DATA
"""

import re
import sys
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise
from pathlib import Path

import reldi_tokeniser

import morph
from benchmarks.markdown import print_table
from morph.formats.corpus import read_corpus
from morph.formats.sentence import Sentence
from morph.pipeline.parts import load_parts
from morph.text.spans import sentences
from morph.text.tokenizer import Tokenizer
from morph.text.wrapping import looks_wrapped, unwrapped

CORPORA = ("1984-dev", "setimes-dev")
SENTENCES_IN_PARAGRAPH = 5
WIDTH = 60

# The forms of each sentence.
Forms = list[list[str]]
# A stretch of text, counted in letters and digits or in all but white space.
Place = tuple[int, int]

# Between a vowel and the next syllable, or between two consonants: учи-лиш-та.
_SYLLABLE_END = re.compile(r"(?<=[а-џ][а-џ])(?=[^\Wаеиоу\d][аеиоу])|(?<=\w-)(?=\w)")


def paragraphs(corpus: Sequence[Sentence]) -> list[str]:
    """The corpora have no paragraphs, so their sentences are run together in groups."""
    texts = [sentence.text for sentence in corpus]
    size = SENTENCES_IN_PARAGRAPH
    return [" ".join(texts[n : n + size]) for n in range(0, len(texts), size)]


def wrapped(paragraph: str) -> str:
    """Lines filled to WIDTH, with a word cut wherever a syllable of it still fits."""
    lines = [""]
    for word in paragraph.split():
        room = WIDTH - len(lines[-1])
        if len(word) > room:
            cuts = [cut.start() for cut in _SYLLABLE_END.finditer(word) if cut.start() < room]
            if cuts:
                lines[-1] += word[: cuts[-1]].removesuffix("-") + "-"
                word = word[cuts[-1] :]
            lines.append("")
        lines[-1] += word + " "
    return "\n".join(line.rstrip() for line in lines)


def ours(text: str, tokenizer: Tokenizer, unwrap: bool = False) -> Forms:
    found = sentences(text, tokenizer, unwrap)
    return [[unwrapped(span.form, tokenizer.listed) for span in spans] for spans in found]


def reldi(text: str) -> Forms:
    blocks = reldi_tokeniser.run(text, "mk").strip().split("\n\n")
    return [[line.split("\t")[1] for line in block.strip().splitlines()] for block in blocks]


def places(units: Sequence[str], size: Callable[[str], int] = len) -> list[Place]:
    return list(pairwise(accumulate(map(size, units), initial=0)))


def tokens_of(forms: Forms) -> list[str]:
    return [form for sentence in forms for form in sentence]


def f1(gold: Sequence[str], found: Sequence[str]) -> str:
    """A unit is right if it starts and ends at the same characters as a gold one."""
    if "".join(gold) != "".join(found):
        raise ValueError("the tokens do not add up to the gold text")
    right = len(set(places(gold)) & set(places(found)))
    return f"{200 * right / (len(gold) + len(found)):.2f}"


def f1_cells(gold: Forms, found: Forms) -> list[str]:
    return [
        f1(tokens_of(gold), tokens_of(found)),
        f1(list(map("".join, gold)), list(map("".join, found))),
    ]


def same(
    plain: Sequence[str], other: Sequence[str], values: tuple[Sequence[str], Sequence[str]]
) -> str:
    """The share of the plain units that have the same value in the same place of the other text."""

    def labelled(units: Sequence[str], labels: Sequence[str]) -> set[tuple[Place, str]]:
        return set(zip(places(units, lambda u: len(u.replace("-", ""))), labels, strict=True))

    ours, theirs = labelled(plain, values[0]), labelled(other, values[1])
    return f"{100 * len(ours & theirs) / len(ours):.2f}"


def wrap_cells(plain: Forms, other: Forms, mk: morph.Morph) -> Iterator[str]:
    def lemmas(forms: Forms) -> list[str]:
        return [reading.lemma for sentence in forms for reading in mk.tag_words(sentence)]

    tokens = tokens_of(plain), tokens_of(other)
    yield same(*tokens, tokens)
    whole = list(map("".join, plain)), list(map("".join, other))
    yield same(*whole, whole)
    yield same(*tokens, (lemmas(plain), lemmas(other)))


def main(data: Path) -> None:
    mk, tokenizer = morph.load(), load_parts().tokenizer
    scores, wraps = [], []
    for name in CORPORA:
        # Two sentences of the news corpus have a text that differs from their tokens.
        whole = read_corpus(data / "corpora" / f"{name}.conllu")
        corpus = [s for s in whole if "".join(s.text.split()) == "".join(s.forms)]
        gold = [list(sentence.forms) for sentence in corpus]
        prose = paragraphs(corpus)
        text = "\n".join(prose)
        plain = ours(text, tokenizer)
        scores.append([name, "morph", *f1_cells(gold, plain)])
        scores.append([name, "reldi-tokeniser", *f1_cells(gold, reldi(text))])
        narrow = "\n\n".join(map(wrapped, prose))
        hint = "yes" if looks_wrapped(narrow) else "no"
        for mode, unwrap in (("a line for a line", False), ("unwrapped", True)):
            cells = wrap_cells(plain, ours(narrow, tokenizer, unwrap), mk)
            wraps.append([name, mode, *cells, hint])
    print_table("From raw text, F1", ["corpus", "system", "tokens", "sentences"], scores)
    header = ["corpus", "read", "tokens", "sentences", "lemmas", "looks wrapped"]
    print_table(f"Wrapped at {WIDTH} columns and hyphenated, % unchanged", header, wraps)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
