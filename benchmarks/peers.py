"""Lemmatizers as whole programs: `python benchmarks/peers.py NAME FILE`."""

import re
import sys


def lemmagen(path: str) -> None:
    from lemmagen3 import Lemmatizer

    lemmatize, tokens = Lemmatizer("mk").lemmatize, re.compile(r"\w+|[^\w\s]").findall
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            sys.stdout.write(" ".join([lemmatize(token) for token in tokens(line)]) + "\n")


def simplemma(path: str) -> None:
    from simplemma import text_lemmatizer

    with open(path, encoding="utf-8") as lines:
        for line in lines:
            sys.stdout.write(" ".join(text_lemmatizer(line, lang="mk")) + "\n")


def lemmatize(path: str) -> None:
    import morph

    mk = morph.load()
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            sys.stdout.write(" ".join(mk.lemmatize(line)) + "\n")


def index_terms(path: str) -> None:
    import morph

    mk = morph.load()
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            sys.stdout.write(" ".join([term.text for term in mk.index_terms(line)]) + "\n")


PROGRAMS = {
    "lemmagen3": lemmagen,
    "simplemma": simplemma,
    "morph": lemmatize,
    "index_terms": index_terms,
}

if __name__ == "__main__":
    PROGRAMS[sys.argv[1]](sys.argv[2])
