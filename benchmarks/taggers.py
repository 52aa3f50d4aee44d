"""The tables of three papers on tagging, measured here and shown beside the published figures.

python -m benchmarks.taggers DATA [bonchanoski] [beams] [agic] [aepli]
"""

from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path

import morph
from benchmarks.markdown import print_table
from benchmarks.splits import Split, macedonian_split
from benchmarks.taggers_hmm import agic
from benchmarks.taggers_scoring import (
    Corpus,
    Score,
    Tag,
    default_model,
    lexicon_of,
    measure,
    pairs,
    paper,
)
from benchmarks.taggers_vote import aepli

KINDS = "tokens", "sentences", "known", "unknown", "ambiguous", "unambiguous"
COLUMNS = *KINDS, "training, s", "tokens/s"
# Bonchanoski and Zdravkova (2018): categories, after training on 76,364 tokens.
TABLE_3 = {"wrong": "86.25", "frequent": "90.15", "suffix": "94.01"}
TABLE_6 = {
    "tnt --unknown wrong": ("86.46", "21.17", "95.55", "1.27", "88.07", "85.74"),
    "tnt, suffixes of 3": ("94.22", "46.90", "96.35", "74.22", "89.91", "96.14"),
    "cyclic, affixes of 10": ("97.50", "70.85", "97.91", "92.36", "94.21", "98.96"),
    "guided": ("97.43", "70.05", "97.87", "93.22", "94.19", "98.87"),
    "dfi": ("95.18", "60.20", "95.70", "90.32", "91.33", "96.90"),
}


def bonchanoski(data: Path) -> None:
    split = macedonian_split(data)
    training, test = (sum(len(sentence.words) for sentence in part) for part in split)
    print(f"\n## Bonchanoski and Zdravkova: {training} tokens to train on, {test} to test on")
    header = "unknown words", "categories", "published", "MSDs"
    print_table("Table 3: baselines", header, _baselines(split))
    columns = "tagger", *COLUMNS
    print_table("Table 6: categories (published in brackets)", columns, _taggers(split, True))
    print_table("Table 6 on full MSDs", columns, _taggers(split, False))


def beams(data: Path) -> None:
    """Section 4.3 of the same paper tries three beams, and says only that 3 is the best."""
    training, test = (pairs(part, True) for part in macedonian_split(data))
    scores = ((n, measure(paper("guided", beam=n), training, test)) for n in (1, 2, 3))
    rows = ([str(n), *_cells(score), *_times(score)] for n, score in scores)
    print_table("`guided` on categories, by beam", ("beam", *COLUMNS), rows)


def _cells(score: Score) -> list[str]:
    return [score.accuracy(kind) for kind in KINDS]


def _times(score: Score) -> list[str]:
    speed = score.total["tokens"] / score.tagging
    return [f"{score.training:.1f}", f"{round(speed, -2):,.0f}"]


def _baselines(split: Split) -> Iterator[list[str]]:
    for unknown, published in TABLE_3.items():
        categories, msds = (
            measure(paper("baseline", unknown=unknown), *(pairs(part, cut) for part in split))
            for cut in (True, False)
        )
        yield [unknown, categories.accuracy("tokens"), published, msds.accuracy("tokens")]


def _taggers(split: Split, categories: bool) -> Iterator[list[str]]:
    training, test = (pairs(part, categories) for part in split)

    def row(name: str, score: Score) -> list[str]:
        cells = _cells(score)
        if categories and name in TABLE_6:
            cells = [f"{a} ({b})" for a, b in zip(cells, TABLE_6[name], strict=True)]
        command, comma, setting = name.partition(",")
        return [f"`{command}`{comma}{setting}", *cells, *_times(score)]

    yield row("baseline", measure(paper("baseline"), training, test))
    yield row("tnt --unknown wrong", measure(paper("tnt", unknown="wrong"), training, test))
    for name in "tnt", "cyclic", "guided", "dfi":
        yield row(name, measure(paper(name), training, test))
    if categories:  # with the paper's settings, where ours differ
        yield row("tnt, suffixes of 3", measure(paper("tnt", affix_length=3), training, test))
        cyclic = paper("cyclic", affix_length=10)
        yield row("cyclic, affixes of 10", measure(cyclic, training, test))
    with default_model(split[0], categories) as (model, seconds):
        for name in "cyclic", "guided", "dfi":
            train = paper(name, lexicon_of(model), lexicon_features=True)
            yield row(f"{name} --lexicon-features", measure(train, training, test))

        def trained_already(_: Corpus) -> Tag:
            mk = morph.load(model)
            return lambda forms: [reading.msd for reading in mk.tag_words(forms)]

        yield row("default", measure(trained_already, training, test)._replace(training=seconds))


def main() -> None:
    papers = {"bonchanoski": bonchanoski, "beams": beams, "agic": agic, "aepli": aepli}
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("papers", nargs="*", help=f"any of {', '.join(papers)}; all by default")
    arguments = parser.parse_args()
    if unknown := set(arguments.papers) - set(papers):
        parser.error(f"no such paper: {', '.join(sorted(unknown))}")
    for name in arguments.papers or papers:
        papers[name](arguments.data)


if __name__ == "__main__":
    main()
