"""How much of the public data the lexicon covers by itself, with no rules for unknown words."""

import sys
import time
from pathlib import Path

from benchmarks.markdown import print_table
from morph.formats.lexicon import read_triples
from morph.formats.sentence import Triple
from morph.lexicon.sources import read_lexemes

LEXICON = Path(__file__).parent.parent / "lexicon"


def folded(path: Path) -> list[Triple]:
    return [(form.lower(), lemma.lower(), msd) for form, lemma, msd in read_triples(path)]


def open_class(triples: list[Triple]) -> list[Triple]:
    return [triple for triple in triples if triple[2].startswith(("Nc", "V", "A"))]


def row(measure: str, covered: list[bool]) -> list[str]:
    return [measure, f"{len(covered):,}", f"{100 * sum(covered) / len(covered):.1f}"]


def main(data: Path) -> None:
    apertium = folded(data / "lexicons" / "apertium.tsv")
    novel = folded(data / "corpora" / "1984-dev.conllu")
    news = folded(data / "corpora" / "setimes-dev.conllu")
    start = time.process_time()
    lexemes = list(read_lexemes(LEXICON))
    seconds = time.process_time() - start
    wanted = {form for form, _, _ in apertium + novel + news}
    known = {
        (form.lower(), lemma.lower(), msd)
        for lemma, forms in lexemes
        for form, msd in forms
        if form.lower() in wanted
    }
    pairs = {triple[:2] for triple in known}
    size = sum(len(lexeme.forms) for lexeme in lexemes)
    print(f"{len(lexemes):,} lexemes, {size:,} triples, expanded in {seconds:.1f} s of CPU time")
    sets = {
        "1984-dev, common nouns, verbs and adjectives": open_class(novel),
        "setimes-dev, the same": open_class(news),
        "apertium.tsv": apertium,
        "apertium.tsv without comparatives and superlatives": [
            triple for triple in apertium if not triple[2].startswith(("Afc", "Afs"))
        ],
    }
    rows = [
        row(f"lemma among the readings: {name}", [triple[:2] in pairs for triple in triples])
        for name, triples in sets.items()
    ]
    distinct = {triple for triple in novel if triple[2].startswith(("Nc", "Af", "Vm"))}
    generated = [triple in known for triple in distinct]
    rows.append(row("distinct Nc, Af and Vm triples of 1984-dev generated", generated))
    print_table("Coverage", ["measure", "items", "covered, %"], rows)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
