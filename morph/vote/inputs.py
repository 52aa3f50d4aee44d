"""From the files of a vote to its texts and aligned translations."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from morph.errors import InputError
from morph.formats.corpus import detect, parse
from morph.formats.sentence import Sentence, Word
from morph.formats.source import read_chunks, read_lines, source_name
from morph.text.tokenizer import Tokenizer
from morph.vote.alignment import Bitext, align, read_pharaoh
from morph.vote.links import pair_by_links
from morph.vote.pairing import Text, pair_by_order
from morph.vote.projection import Translation, bitext
from morph.vote.tags import is_other_tagset
from morph.vote.verse import VerseGroups, lines_as_sentences

# Takes what the user should know about the input.
Note = Callable[[str], None]


@dataclass(frozen=True)
class TranslationFile:
    """A tagged translation, and how to align it."""

    language: str
    path: Path
    links: Path | None = None
    alignments: Path | None = None
    # Untagged parallel text, a sentence a line: the target language's file and this language's.
    extra: Sequence[tuple[Path, Path]] = ()
    reverse: bool = False


def read_text(
    path: Path,
    format: str | None = None,
    encoding: str | None = None,
    note: Note = lambda _: None,
    columns: str | None = None,
) -> Text:
    """Tags of another tagset than MULTEXT-East are dropped, which leaves UPOS to decide."""
    chunks, source = read_chunks(path, encoding), source_name(path)
    if format is None:
        format, chunks = detect(chunks)
    groups: VerseGroups = {}
    if format == "tei":
        chunks, groups = lines_as_sentences(chunks, source)
    sentences = list(parse(chunks, format, source, columns if format == "vertical" else None))
    words = [word for sentence in sentences for word in sentence.words]
    if is_other_tagset(words):
        note(f"{source}: its tags are not MULTEXT-East MSDs, so UPOS decides")
        for word in words:
            word.tag, word.candidates = "", ()
    return _not_empty(path, sentences)._replace(groups=groups)


def read_plain(path: Path, tokenizer: Tokenizer, encoding: str | None = None) -> Text:
    """Each line is a sentence, and its number is its id. A blank one keeps its place."""
    sentences = []
    for number, line in read_lines(path, encoding):
        words = []
        for run in line.split():
            forms = tokenizer.split(run)
            words += [Word(form, space_after=n == len(forms)) for n, form in enumerate(forms, 1)]
        sentences.append(Sentence(words, str(number), " ".join(line.split()), line=number))
    while sentences and not sentences[-1].words:
        sentences.pop()
    return _not_empty(path, sentences)


def _not_empty(path: Path, sentences: list[Sentence]) -> Text:
    if not sentences:
        raise InputError(str(path), None, "there is no sentence here")
    return Text(str(path), sentences)


def read_translation(
    target: Text,
    source: TranslationFile,
    encoding: str | None = None,
    note: Note = lambda _: None,
    columns: str | None = None,
) -> Translation:
    text = read_text(source.path, None, encoding, note, columns)
    if source.links:
        pairs = pair_by_links(source.links, target, text, note)
    else:
        pairs = pair_by_order(target, text)
    forms = bitext(target.sentences, text.sentences, pairs)
    if source.alignments:
        alignments = read_pharaoh(source.alignments, forms)
    else:
        extra = [pair for paths in source.extra for pair in _read_extra(*paths, encoding)]
        alignments = align(forms, extra, source.reverse)
    return Translation(source.language, text.sentences, pairs, alignments)


def _read_extra(ours: Path, theirs: Path, encoding: str | None) -> Bitext:
    target, translation = (read_plain(path, Tokenizer(()), encoding) for path in (ours, theirs))
    return bitext(target.sentences, translation.sentences, pair_by_order(target, translation))
