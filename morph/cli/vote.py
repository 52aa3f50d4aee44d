"""morph vote"""

import re
import sys
from collections import Counter
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from typer import Argument, Option

from morph.cli.options import Columns, Encoding, Model, Output
from morph.cli.progress import track
from morph.errors import MorphError, UsageError

if TYPE_CHECKING:
    from morph.vote.inputs import TranslationFile
    from morph.vote.projection import Translation

Values = list[str] | None
_NAMED = re.compile(r"([\w.-]+)=(.+)")


def command(
    target: Annotated[Path, Argument(metavar="TARGET", help="The text to tag.")],
    translations: Annotated[
        list[str],
        Option(
            "--with",
            metavar="[LANG=]FILE...",
            help="Tagged translations. LANG is by default the file's name without extensions.",
        ),
    ],
    more: Annotated[Values, Argument(hidden=True, metavar="")] = None,
    source: Annotated[
        Literal["conllu", "vertical", "tei", "text"] | None,
        Option("--from", help="The target's format. Text has a sentence a line."),
    ] = None,
    candidates: Annotated[
        Literal["file", "analyser", "lexicon"] | None,
        Option(
            help="Where candidate tags come from: by default the file if most of its words have "
            "tags, else the analyser. 'lexicon' is the analyser without its guesses."
        ),
    ] = None,
    links: Annotated[
        Values, Option(metavar="LANG=FILE", help="Pair sentences by this linkGrp, not by order.")
    ] = None,
    alignments: Annotated[
        Values, Option(metavar="LANG=FILE", help="Word alignments (Pharaoh), instead of eflomal.")
    ] = None,
    extra: Annotated[
        Values,
        Option(
            metavar="LANG=OURS,THEIRS",
            help="Untagged parallel text for eflomal: the target language's file, and LANG's.",
        ),
    ] = None,
    reverse: Annotated[
        Values,
        Option(metavar="LANG", help="Align the other way, for a more analytic language."),
    ] = None,
    save_alignments: Annotated[
        Path | None, Option(metavar="DIR", help="Keep the alignments there, as LANG.pharaoh.")
    ] = None,
    algorithm: Annotated[
        Literal["published", "weighted"],
        Option(help="Count the votes as published, or weigh them, which is more accurate."),
    ] = "published",
    ties: Annotated[
        Literal["random", "first"], Option(help="Which candidate wins when votes do not decide.")
    ] = "random",
    seed: Annotated[int, Option(help="The seed of those random choices.")] = 0,
    model: Model = None,
    columns: Columns = None,
    encoding: Encoding = None,
    output: Output = None,
) -> None:
    """Tag a text by the majority vote of its tagged translations, as CoNLL-U."""
    from morph.formats.corpus import write_corpus
    from morph.formats.output import open_output
    from morph.pipeline.morph import Morph
    from morph.pipeline.parts import load_parts
    from morph.vote.candidates import Candidates, chances_from, from_analyser, from_file
    from morph.vote.election import vote
    from morph.vote.inputs import read_plain, read_text, read_translation

    sources = _sources([*translations, *(more or ())], links, alignments, extra, reverse)
    notes: list[str] = []
    if source == "text" or (source is None and target.suffix == ".txt"):
        text = read_plain(target, load_parts(model).tokenizer, encoding)
    else:
        text = read_text(target, source, encoding, notes.append, columns)
    has_tags = Counter(bool(from_file(word)) for s in text.sentences for word in s.words)
    if candidates == "file" or (candidates is None and has_tags[True] > has_tags[False]):
        offer: Candidates = from_file
        chances = None
    else:
        analyse = Morph(load_parts(model)).analyse
        offer, chances = from_analyser(analyse, candidates != "lexicon"), chances_from(analyse)
    try:
        aligned = [
            read_translation(text, each, encoding, notes.append, columns)
            for each in track(sources, "Aligning")
        ]
    finally:  # skipped links may be why the alignments do not fit
        sys.stderr.writelines(f"morph: {note}\n" for note in notes)
    if save_alignments:
        _save(aligned, save_alignments)
    tagged = vote(
        text.sentences,
        aligned,
        offer,
        seed if ties == "random" else None,
        weighted=algorithm == "weighted",
        chances=chances,
    )
    with open_output(output) as out:
        write_corpus(tagged, out, "conllu")
    _report(aligned, Counter(w.misc.rpartition("=")[2] for s in tagged for w in s.words))


def _sources(
    files: list[str], links: Values, alignments: Values, extra: Values, reverse: Values
) -> list["TranslationFile"]:
    from morph.vote.inputs import TranslationFile

    paths: dict[str, Path] = {}
    for value in files:
        if (match := _NAMED.fullmatch(value)) and not Path(value).exists():
            language, value = match.groups()
        else:
            language = re.sub(r"[^\w-]", "_", Path(value).name.lstrip(".").split(".")[0])
        if language in paths:
            raise UsageError(f"two translations are called {language}; name them as LANG=FILE")
        paths[language] = Path(value)
    linked = {name: Path(path) for name, path in _named("--links", links, paths)}
    given = {name: Path(path) for name, path in _named("--alignments", alignments, paths)}
    texts: dict[str, list[tuple[Path, Path]]] = {name: [] for name in paths}
    for name, value in _named("--extra", extra, paths):
        ours, _, theirs = value.partition(",")
        if not (ours and theirs):
            raise UsageError(f"--extra takes two files with a comma between them, not {value}")
        texts[name].append((Path(ours), Path(theirs)))
    turned = {_known("--reverse", name, paths) for name in reverse or ()}
    for name in given:
        if name in turned or texts[name]:
            raise UsageError(f"--extra and --reverse are for eflomal, but {name} has --alignments")
    return [
        TranslationFile(name, path, linked.get(name), given.get(name), texts[name], name in turned)
        for name, path in paths.items()
    ]


def _named(option: str, values: Values, languages: Collection[str]) -> list[tuple[str, str]]:
    """With a single translation, `LANG=` may be left out."""
    named = []
    for value in values or ():
        if match := _NAMED.fullmatch(value):
            named.append((_known(option, match[1], languages), match[2]))
        elif len(languages) == 1:
            named.append((next(iter(languages)), value))
        else:
            raise UsageError(f"{option} {value}: say which translation it is for, as LANG={value}")
    return named


def _known(option: str, language: str, languages: Collection[str]) -> str:
    if language not in languages:
        raise UsageError(
            f"{option}: {language} is none of the translations: {', '.join(languages)}"
        )
    return language


def _save(translations: Sequence["Translation"], directory: Path) -> None:
    from morph.formats.output import open_output
    from morph.vote.alignment import pharaoh_text

    try:
        directory.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise MorphError(f"cannot make {directory}: {error.strerror}") from error
    for translation in translations:
        with open_output(directory / f"{translation.language}.pharaoh") as out:
            out.write(pharaoh_text(translation.alignments))


def _report(translations: Sequence["Translation"], steps: Counter[str]) -> None:
    from morph.vote.tags import coarse_tags

    for translation in translations:
        words = [word for sentence in translation.sentences for word in sentence.words]
        if silent := sum(len(coarse_tags(word)) != 1 for word in words):
            print(
                f"morph: {translation.language}: {silent} of {len(words)} words cast no vote, "
                "for want of one MSD or UPOS",
                file=sys.stderr,
            )
    counts = ", ".join(f"{step} {n}" for step, n in steps.most_common())
    print(f"morph: {steps.total()} words, by step: {counts}", file=sys.stderr)
