"""How many tokens the workbench marks as in doubt, and how many of the errors are among them."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks.markdown import print_table
from morph.formats.corpus import read_corpus
from morph.formats.sentence import Sentence
from morph.pipeline.parts import Parts, load_parts
from morph.server.workbench.doubt import SURE_IN_CONTEXT, Certainty, doubts
from morph.text.spelling import fold

NOVEL, NEWS = "1984-dev", "setimes-dev"
OTHER_LIMITS = (0.9, 0.99, 0.999, 0.9999)  # of the lemma's probability
# The target on the novel, in percent.
MOST_TOKENS, LEAST_ERRORS = 10, 70


class Outcome(NamedTuple):
    tokens: int
    in_doubt: float  # percent of the tokens
    errors: int
    caught: float  # percent of the lemma errors

    def cells(self) -> list[str]:
        return [f"{self.tokens:,}", f"{self.in_doubt:.1f}", f"{self.errors}", f"{self.caught:.1f}"]


def measure(parts: Parts, corpus: Sequence[Sentence], least: Certainty | None = None) -> Outcome:
    marks, of_errors = [], []
    for sentence in corpus:
        lemmas = parts.annotator().tagger.lemmas(sentence.forms)
        found = doubts(parts, sentence.forms, least)
        for word, lemma, doubt in zip(sentence.words, lemmas, found, strict=True):
            marks.append(bool(doubt))
            if fold(lemma) != fold(word.lemma):
                of_errors.append(bool(doubt))
    return Outcome(
        len(marks),
        100 * sum(marks) / len(marks),
        len(of_errors),
        100 * sum(of_errors) / len(of_errors),
    )


def main(data: Path) -> None:
    parts = load_parts()
    corpora = {n: list(read_corpus(data / "corpora" / f"{n}.conllu")) for n in (NOVEL, NEWS)}
    columns = ["tokens", "in doubt, %", "lemma errors", "of them in doubt, %"]
    outcomes = {name: measure(parts, corpus) for name, corpus in corpora.items()}
    rows = [[name, *outcome.cells()] for name, outcome in outcomes.items()]
    print_table("Words in doubt", ["corpus", *columns], rows)
    rows = [
        [str(limit), *measure(parts, corpora[NOVEL], SURE_IN_CONTEXT._replace(lemma=limit)).cells()]
        for limit in OTHER_LIMITS
    ]
    print_table(f"Other limits, on {NOVEL}", ["probability of the lemma", *columns], rows)
    if outcomes[NOVEL].in_doubt > MOST_TOKENS or outcomes[NOVEL].caught < LEAST_ERRORS:
        sys.exit(
            f"missed: at most {MOST_TOKENS}% of tokens with at least {LEAST_ERRORS}% of errors"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
