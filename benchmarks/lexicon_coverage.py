"""How much of the public data the lexicon covers by itself, with no rules for unknown words."""

import sys
import time
from pathlib import Path

from morph.formats.lexicon import read_triples
from morph.formats.sentence import Triple
from morph.lexicon.sources import read_lexemes

LEXICON = Path(__file__).parent.parent / "lexicon"


def folded(path: Path) -> list[Triple]:
    return [(form.lower(), lemma.lower(), msd) for form, lemma, msd in read_triples(path)]


def open_class(triples: list[Triple]) -> list[Triple]:
    return [triple for triple in triples if triple[2].startswith(("Nc", "V", "A"))]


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
    print(f"{len(lexemes):,} lexemes, {size:,} triples, expanded in {seconds:.1f} s of CPU time\n")
    print("| measure | items | covered, % |\n| --- | ---: | ---: |")
    for name, triples in {
        "1984-dev, common nouns, verbs and adjectives": open_class(novel),
        "setimes-dev, the same": open_class(news),
        "apertium.tsv": apertium,
        "apertium.tsv without comparatives and superlatives": [
            triple for triple in apertium if not triple[2].startswith(("Afc", "Afs"))
        ],
    }.items():
        share = sum(triple[:2] in pairs for triple in triples) / len(triples)
        print(f"| lemma among the readings: {name} | {len(triples):,} | {100 * share:.1f} |")
    distinct = {triple for triple in novel if triple[2].startswith(("Nc", "Af", "Vm"))}
    share = len(distinct & known) / len(distinct)
    name = "distinct Nc, Af and Vm triples of 1984-dev generated"
    print(f"| {name} | {len(distinct):,} | {100 * share:.1f} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
