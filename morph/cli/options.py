"""Options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

Model = Annotated[
    Path | None,
    Option("--model", metavar="DIR", help="A model directory, instead of the shipped one."),
]
Encoding = Annotated[
    str | None, Option("--encoding", help="The input's encoding, instead of the guess.")
]
Columns = Annotated[
    str | None,
    Option(
        "--columns",
        metavar="NAMES",
        help="The columns of vertical text, such as form,_,lemma,tag; also lempos, upos and feats.",
    ),
]
Output = Annotated[
    Path | None, Option("--output", "-o", help="Write to this file, whole or not at all.")
]
NewModel = Annotated[
    Path, Option("--output", "-o", metavar="DIR", help="The model directory to write.")
]
OwnWords = Annotated[
    Path | None,
    Option("--lexicon", metavar="FILE", help="Your own words: form, lemma and optionally MSD."),
]
Latin = Annotated[
    bool,
    Option("--latin", help="Read Macedonian that is typed in Latin letters; leave English alone."),
]

# analyse, synth, lemmatize and tag
Engine = Annotated[
    Literal["native", "prolog"] | None,
    Option("--engine", help="What runs the decision lists: native, unless you give --lists."),
]
Lists = Annotated[
    Path | None,
    Option(
        "--lists",
        metavar="DIR",
        help="Run this folder from `morph export prolog`, as edited, in SWI-Prolog. "
        "It is a program: use only one that you trust.",
    ),
]

# analyse, synth and paradigm
AnswerFormat = Annotated[
    Literal["table", "tsv", "json"] | None,
    Option("--format", help="A table on a terminal and TSV in a pipe, unless you say."),
]
Layout = Annotated[
    Literal["v6", "paper"],
    Option("--tagset", help="Write MSDs as in MULTEXT-East 6, or as Ivanovska et al. do."),
]
RulesOnly = Annotated[
    bool, Option("--rules-only", help="Use the decision lists alone, even for known words.")
]
Explain = Annotated[bool, Option("--explain", help="Show the clause that gives each answer.")]

# lemmatize and tag
Files = Annotated[
    list[str] | None, Argument(metavar="[FILE]...", help="Standard input if there are none.")
]
Source = Annotated[
    Literal["text", "html", "conllu", "vertical", "tei", "jsonl", "json", "csv", "parquet"] | None,
    Option(
        "--from", help="The input format. By default the file's extension tells, or it is text."
    ),
]
Field = Annotated[
    str | None,
    Option("--field", help='The key or column that holds the text of a record, if not "text".'),
]
OutputDir = Annotated[
    str | None,
    Option(
        "--output-dir",
        metavar="DIR",
        help="Write one output for each input here, and skip those that are finished.",
    ),
]
Jobs = Annotated[int, Option("--jobs", "-j", min=1, max=256, help="How many processes to use.")]
NoContext = Annotated[
    bool, Option("--no-context", help="Take each word's best reading: faster, less accurate.")
]
Scheduler = Annotated[
    str | None,
    Option("--scheduler", metavar="ADDRESS", help="Share the files out on this Dask cluster."),
]
Unwrap = Annotated[
    bool,
    Option("--unwrap", help="Join wrapped lines, and words that a hyphen cuts at a line's end."),
]
