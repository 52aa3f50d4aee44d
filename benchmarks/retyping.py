"""What is lost when the dev corpora are retyped: `python -m benchmarks.retyping DATA [MODEL]`."""

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import simplemma
from lemmagen3 import Lemmatizer

import morph
from benchmarks.markdown import print_table
from morph.formats.corpus import read_corpus
from morph.formats.sentence import Sentence
from morph.macedonian import LETTERS
from morph.text.spelling import clean, fold

CORPORA = ("1984-dev", "setimes-dev")

# The lemma of each form of a sentence.
System = Callable[[list[str]], list[str]]


class Typing(NamedTuple):
    name: str
    retype: Callable[[str], str]
    latin: bool = False


def replacing(letters: str, typed: Sequence[str]) -> Callable[[str], str]:
    pairs = dict(zip(letters, typed, strict=True))
    table = str.maketrans(pairs | {a.upper(): b.capitalize() for a, b in pairs.items()})

    def retype(form: str) -> str:
        word = clean(form).translate(table)
        return word.upper() if form[1:].isupper() else word

    return retype


BARE = "a b v g d g e z z z i j k l lj m n nj o p r s t k u f h c c dz s e i"
DIGRAPHS = "a b v g d gj e zh z dz i j k l lj m n nj o p r s t kj u f h c ch dzh sh e i"
CLEAN = Typing("clean", str)
TYPINGS = (
    Typing("without graves", replacing("ѐѝ", "еи")),
    Typing("without ѓ, ќ and graves", replacing("ѓќѐѝ", "гкеи")),
    Typing("with гј and кј", replacing("ѓќ", ("гј", "кј"))),
    Typing("with ђ and ћ", replacing("ѓќ", "ђћ")),
    Typing("in capitals", str.upper),
    Typing("in Latin with digraphs", replacing(LETTERS + "ѐѝ", DIGRAPHS.split()), latin=True),
    Typing("in bare Latin", replacing(LETTERS + "ѐѝ", BARE.split()), latin=True),
)


def accuracy(corpus: Sequence[Sentence], typing: Typing, system: System) -> float:
    """The percentage of all tokens that get the lemma of the original, in any letter case."""
    right = [
        fold(lemma) == fold(word.lemma)
        for sentence in corpus
        for word, lemma in zip(
            sentence.words, system(list(map(typing.retype, sentence.forms))), strict=True
        )
    ]
    return 100 * sum(right) / len(right)


def ours(model: Path | None, latin: bool) -> System:
    mk = morph.load(model, latin=latin)
    return lambda forms: [reading.lemma for reading in mk.tag_words(forms)]


def main(data: Path, model: Path | None = None) -> None:
    corpus = [s for name in CORPORA for s in read_corpus(data / "corpora" / f"{name}.conllu")]
    lemmagen = Lemmatizer("mk").lemmatize
    systems: dict[str, System] = {
        "morph": ours(model, latin=False),
        "lemmagen3": lambda forms: [lemmagen(form.lower()) for form in forms],
        "simplemma": lambda forms: [simplemma.lemmatize(form, "mk") for form in forms],
    }
    for_latin = systems | {"morph": ours(model, latin=True)}
    base = {name: accuracy(corpus, CLEAN, system) for name, system in systems.items()}
    rows = [["clean: accuracy", *(f"{figure:.2f}" for figure in base.values())]]
    for typing in TYPINGS:
        chosen = for_latin if typing.latin else systems
        lost = (base[name] - accuracy(corpus, typing, system) for name, system in chosen.items())
        rows.append([typing.name, *(f"{points:.2f}" for points in lost)])
    print_table("Points of lemma accuracy lost against clean text", ["text", *systems], rows)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:3]))
