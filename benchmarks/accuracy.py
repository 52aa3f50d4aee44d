"""The shipped model on public data, beside simplemma and lemmagen3 given the same tokens.

Usage: python -m benchmarks.accuracy DATA [MODEL]
"""

import csv
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import simplemma
from lemmagen3 import Lemmatizer

import morph
from benchmarks.markdown import print_table
from benchmarks.splits import macedonian_split
from morph.evaluation.scoring import MEASURES, is_punctuation, score
from morph.formats.corpus import read_corpus
from morph.formats.lexicon import read_triples
from morph.formats.sentence import Sentence
from morph.training.train import train_model

CORPORA = ("1984-dev", "setimes-dev")
OPEN = ("N", "Vm", "A")

# The lemma and tag of each form of a sentence.
System = Callable[[list[str]], list[tuple[str, str]]]


def percent(outcomes: Iterable[bool]) -> str:
    counted = list(outcomes)
    return f"{100 * sum(counted) / len(counted):.2f}"


def in_context(mk: morph.Morph) -> System:
    return lambda forms: [(reading.lemma, reading.msd) for reading in mk.tag_words(forms)]


def systems(mk: morph.Morph) -> dict[str, System]:
    lemmagen = Lemmatizer("mk").lemmatize
    return {
        "morph": in_context(mk),
        "morph, no context": lambda forms: [mk.analyse(form)[0][1:3] for form in forms],
        "lemmagen3": lambda forms: [(lemmagen(form.lower()), "") for form in forms],
        "simplemma": lambda forms: [(simplemma.lemmatize(form, "mk"), "") for form in forms],
    }


def tag_cells(corpus: Sequence[Sentence], system: System) -> list[str]:
    groups = score(corpus, [system(sentence.forms) for sentence in corpus])["groups"]
    return [f"{groups[group][measure]:.2f}" for group in ("words", "all") for measure in MEASURES]


def lemma_cells(corpus: Sequence[Sentence], system: System, mk: morph.Morph) -> list[str]:
    tokens = [
        (word, lemma.lower() == word.lemma.lower())
        for sentence in corpus
        for word, (lemma, _) in zip(sentence.words, system(sentence.forms), strict=True)
    ]
    open_class = [(word, right) for word, right in tokens if word.tag.startswith(OPEN)]
    unlisted = [right for word, right in open_class if not mk.knows(word.form)]
    return [
        percent(right for word, right in tokens if not is_punctuation(word.form)),
        percent(right for _, right in tokens),
        percent(right for _, right in open_class),
        percent(unlisted),
        str(len(unlisted)),
    ]


def word_rows(data: Path, mk: morph.Morph) -> Iterator[list[str]]:
    pairs = {triple[:2] for triple in read_triples(data / "lexicons" / "apertium.tsv")}
    found = (lemma.lower() in (r.lemma.lower() for r in mk.analyse(form)) for form, lemma in pairs)
    yield [
        "apertium.tsv: the lemma is among the form's readings",
        f"{len(pairs):,}",
        percent(found),
    ]
    novel = read_triples(data / "corpora" / "1984-dev.conllu")
    triples = {
        (f.lower(), lemma.lower(), m) for f, lemma, m in novel if m[:2] in ("Nc", "Af", "Vm")
    }
    made = (form in map(str.lower, mk.synthesise(lemma, msd)) for form, lemma, msd in triples)
    yield [
        "1984-dev: `synth` gives the form of an Nc, Af or Vm triple",
        f"{len(triples):,}",
        percent(made),
    ]
    if (path := data.parent / "cases.tsv").exists():
        with path.open(encoding="utf-8") as file:
            cases = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
        held = (
            (case["word"], case["lemma"]) in (t[:2] for s in mk.tag(case["text"]) for t in s)
            for case in cases
        )
        yield ["cases.tsv: small model-labelled cases", str(len(cases)), percent(held)]


def slip_rows(corpora: Mapping[str, Sequence[Sentence]], mk: morph.Morph) -> Iterator[list[str]]:
    """Function words are listed in full: a label that we lack is a slip, or a convention."""
    for name, corpus in corpora.items():
        words = [word for sentence in corpus for word in sentence.words]
        missing = (
            word.tag.startswith(("P", "Va", "Vo"))
            and word.tag not in (reading.msd for reading in mk.analyse(word.form))
            for word in words
        )
        unoffered = (
            word.lemma.lower() not in (reading.lemma.lower() for reading in mk.analyse(word.form))
            for word in words
        )
        yield [name, percent(missing), percent(unoffered)]


def main(data: Path, model: Path | None = None) -> None:
    mk = morph.load(model)
    corpora = {name: list(read_corpus(data / "corpora" / f"{name}.conllu")) for name in CORPORA}
    rows = (
        [name, system_name, *lemma_cells(corpus, system, mk)]
        for name, corpus in corpora.items()
        for system_name, system in systems(mk).items()
    )
    header = [
        "corpus",
        "system",
        "words",
        "with punctuation",
        "nouns, main verbs, adjectives",
        "those we do not list",
        "their number",
    ]
    print_table("Lemmas", header, rows)
    tags = [
        [f"{model or 'shipped'}, on {n}", *tag_cells(c, in_context(mk))] for n, c in corpora.items()
    ]
    training, test = macedonian_split(data)
    with TemporaryDirectory() as scratch:
        trained = morph.load(train_model(training, Path(scratch, "model"), base=model).directory)
        tags.append(["trained on 70% of both, on the rest", *tag_cells(test, in_context(trained))])
    measures = ["lemma", "category", "full MSD"]
    header = ["model", *measures, *(f"{name}, with punctuation" for name in measures)]
    print_table("Tags, % of words", header, tags)
    header = ["corpus", "pronoun or auxiliary MSD not offered", "lemma not offered"]
    print_table("Labels out of reach, % of tokens", header, slip_rows(corpora, mk))
    print_table("Single words", ["measure", "items", "right"], word_rows(data, mk))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:3]))
