"""CoNLL-U. What is read is written back as it was, apart from lemmas and tags that were changed."""

import re
from collections.abc import Iterable, Iterator
from unicodedata import normalize

from morph.errors import InputError
from morph.formats.cells import cell, read_word, tag_cell
from morph.formats.sentence import Sentence, Word
from morph.limits import MAX_RECORD_SIZE, MAX_SENTENCE_LINES

_NO_SPACE = "SpaceAfter=No"
_METADATA = re.compile(r"#\s*(sent_id|text)\s*=\s*(.*)")
_DECLARED = re.compile(r"#\s*global\.columns\s*=(.*)")
_COLUMNS = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"
_PASSENGER = re.compile(r"[0-9]+[-.][0-9]+")


def parse(
    numbered_lines: Iterable[tuple[int, str]], source: str, last_comments: bool = False
) -> Iterator[Sentence]:
    """Sentences that have words; with `last_comments`, then one for any comments after them."""
    sentence, size = Sentence([], from_conllu=True), 0
    for number, raw in numbered_lines:
        line = raw.lstrip("\ufeff \t")
        # A forgotten blank line does not join two sentences.
        if sentence.words and (not line.strip() or line.startswith(("1\t", "# sent_id"))):
            yield _finished(sentence)
            sentence, size = Sentence([], from_conllu=True), 0
        if not line.strip():
            continue
        sentence.line = sentence.line or number
        size += len(line)
        if size > MAX_RECORD_SIZE or number - sentence.line >= MAX_SENTENCE_LINES:
            limit = f"{MAX_SENTENCE_LINES:,} lines or {MAX_RECORD_SIZE:,} characters"
            raise InputError(source, sentence.line, f"the sentence is over the limit of {limit}")
        if line[0] == "#":
            if (plus := _DECLARED.match(line)) and plus[1].split() != _COLUMNS.split():
                cause = "CoNLL-U Plus is read as vertical text; name its columns with --columns"
                raise InputError(source, number, cause)
            _add_comment(sentence, line)
        elif fault := _add_row(sentence, line):
            raise InputError(source, number, fault)
    if sentence.words or (last_comments and sentence.line):
        yield _finished(sentence)


def _add_comment(sentence: Sentence, line: str) -> None:
    sentence.comments.append(line)
    if found := _METADATA.match(line):
        setattr(sentence, "id" if found[1] == "sent_id" else "text", found[2].strip())


def _add_row(sentence: Sentence, line: str) -> str:
    """What is wrong with the row, if anything."""
    columns = [column.strip() for column in line.split("\t")] if "\t" in line else line.split()
    if len(columns) < 10 or any(columns[10:]):
        return f"a CoNLL-U line has 10 columns separated by tabs; this one has {len(columns)}"
    index, form, lemma, upos, tag, feats, head, deprel, deps, misc = columns[:10]
    if index != str(len(sentence.words) + 1):
        if not _PASSENGER.fullmatch(index):
            return f"expected word number {len(sentence.words) + 1}, found {index[:20]!r}"
        sentence.passengers.append((len(sentence.words), "\t".join(columns[:10])))
        return ""
    if not form:
        return "the form is empty"
    word = read_word(form, lemma, tag)
    word.upos, word.feats = ("" if upos == "_" else upos), ("" if feats == "_" else feats)
    word.head, word.deprel, word.deps = head or "_", deprel or "_", deps or "_"
    if misc != "_":
        items = misc.split("|")
        if _NO_SPACE in items:
            word.space_after, word.misc_before_space = False, items.index(_NO_SPACE)
            items.remove(_NO_SPACE)
        word.misc = "|".join(items)
    sentence.words.append(word)
    return ""


def _finished(sentence: Sentence) -> Sentence:
    if not any(word.tag or word.candidates for word in sentence.words):
        sentence.tags_are_upos = True
        for word in sentence.words:
            word.tag = word.upos
    return sentence


def serialise(sentence: Sentence, number: int | None = None) -> str:
    """The sentence and its blank line. `number` is its id if it has none."""
    lines = [*_missing_comments(sentence, number), *sentence.comments]
    passengers: dict[int, list[str]] = {}
    for place, line in sentence.passengers:
        passengers.setdefault(place, []).append(line)
    xpos = not sentence.tags_are_upos or any(word.tag != word.upos for word in sentence.words)
    lines += passengers.get(0, ())
    for index, word in enumerate(sentence.words, 1):
        lines.append(_row(index, word, tag_cell(word) if xpos else "_", sentence.from_conllu))
        lines += passengers.get(index, ())
    return normalize("NFC", "\n".join(lines)) + "\n\n"  # the format demands composed letters


def _missing_comments(sentence: Sentence, number: int | None) -> Iterator[str]:
    if sentence.from_conllu:
        return
    present = {found[1] for found in map(_METADATA.match, sentence.comments) if found}
    if "sent_id" not in present and (sentence.id or number):
        yield f"# sent_id = {'_'.join(sentence.id.split()) or number}"
    if "text" not in present:
        text = sentence.text or "".join(cell(w.form) + " " * w.space_after for w in sentence.words)
        yield f"# text = {cell(text)}"


def _row(index: int, word: Word, xpos: str, from_conllu: bool) -> str:
    form = word.form if from_conllu else cell(word.form)  # a no-break space in it stays one
    misc = word.misc.split("|") if word.misc else []
    if not word.space_after:
        misc.insert(word.misc_before_space, _NO_SPACE)
    return (
        f"{index}\t{form}\t{cell(word.lemma)}\t{word.upos or '_'}\t"
        f"{xpos.replace(' ', '_')}\t{word.feats or '_'}\t"
        f"{word.head}\t{word.deprel}\t{word.deps}\t{'|'.join(misc) or '_'}"
    )
