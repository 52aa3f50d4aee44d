"""Building the shipped model from lexicon/ alone: `python -m morph.training.shipped`."""

import gc
import hashlib
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from morph.analyser.analyser import Analyser
from morph.analyser.reading import LEXICON, Reading
from morph.analyser.usage import with_counts
from morph.formats.sentence import Triple
from morph.lexicon.sources import read_frequencies, read_lexemes
from morph.macedonian import OPEN_CATEGORIES
from morph.model.building import forms_files
from morph.model.model import Model
from morph.model.records import ListedForm
from morph.model.store import SHIPPED, ModelFiles
from morph.model.writing import write_model
from morph.prolog.export import export_lists
from morph.tagging.interface import DEFAULT
from morph.text.spelling import clean
from morph.training.analyser import Entry, analyser_files, form_index, learn_lists
from morph.training.corpus import read_labelled
from morph.training.priors import expected_frequencies
from morph.training.tagger import count_readings, default_tagger_files

ROOT = SHIPPED.parent.parent
SOURCES = ROOT / "lexicon"
# New words resemble the rare words that are in use: those below this frequency.
RARE = 3e-6
RARE_ZIPF = 2
RARE_NAME_ZIPF = 4


def source_checksum(directory: Path = SOURCES) -> str:
    digest = hashlib.sha256()
    for path in sorted(p for p in directory.rglob("*") if p.suffix in (".tsv", ".txt", ".toml")):
        digest.update(path.relative_to(directory).as_posix().encode())
        digest.update(path.read_text(encoding="utf-8").encode())
    return f"sha256:{digest.hexdigest()}"


def weighted_entries(directory: Path, frequencies: Mapping[str, float]) -> list[Entry]:
    lexemes = list(read_lexemes(directory))
    weights = iter(expected_frequencies(lexemes, frequencies))
    groups = []
    for lexeme in lexemes:
        group = []
        for form, msd in lexeme.forms:
            weight = next(weights)
            frequency = frequencies.get(form.lower(), 0.0)
            if msd.startswith("Np"):
                novelty = 1.0 if form == lexeme.lemma else 0.1 * (frequency > 0)
            else:
                is_open = msd[0] in OPEN_CATEGORIES and 0 < frequency < RARE
                novelty = weight / frequency if is_open else 0.0
            group.append(Entry(form, lexeme.lemma, msd, weight, novelty))
        groups.append(group)
    groups.sort(key=lambda group: -sum(entry.weight for entry in group))
    return [entry for group in groups for entry in group]


def read_corpus(directory: Path) -> list[list[Triple]]:
    return [
        [(clean(form), lemma, msd) for form, lemma, msd in sentence]
        for path in sorted((directory / "corpus").glob("*.txt"))
        for sentence in read_labelled(path)
    ]


def _for_training(form: str, analyser: Analyser) -> list[Reading]:
    """The lexicon has nearly every word of our corpus, which would leave the tagger no practice
    at choosing among guesses. So rare words that offer no other choice pass for new ones."""
    readings = analyser.readings(form)
    lemmas = {lemma for lemma, _, source, _ in readings if source == LEXICON}
    if len(lemmas) == 1 and readings[0].msd[0] in OPEN_CATEGORIES and form.isalpha():
        limit = RARE_NAME_ZIPF if readings[0].lemma[0].isupper() else RARE_ZIPF
        if analyser.lexicon.frequency(form.lower()) <= limit and len(form) > 4:
            return analyser.guessed(form)
    return readings


def fit_tagger(
    corpus: list[list[Triple]], model: ModelFiles
) -> tuple[dict[str, bytes], dict[str, ListedForm]]:
    """The tagger's files, and the entries of the form index that the corpus's counts change."""
    analyser = Analyser(Model(model))
    tokens = [token for sentence in corpus for token in sentence]
    proposed = {form: _for_training(form, analyser) for form in dict.fromkeys(t[0] for t in tokens)}
    # The corpus weighs the readings of common words, and adds none: its names are invented.
    counts = count_readings(
        (form, lemma, msd)
        for form, lemma, msd in tokens
        if (lemma, msd, LEXICON) in (r[:3] for r in proposed[form])
        and not any(r.source == LEXICON and r.lemma[0].isupper() for r in proposed[form])
    )
    reweighed = {}
    for key, seen in counts.items():
        readings = with_counts(key, analyser.readings(key), seen)
        entries = [Entry(key, lemma, msd, score) for lemma, msd, _, score in readings]
        reweighed[key] = ListedForm(
            analyser.lexicon.frequency(key), form_index(entries, {})[key].listings
        )
    return default_tagger_files(corpus, proposed, counts), reweighed


def main() -> None:
    gc.disable()  # millions of tuples, and no cycles
    frequencies = read_frequencies(SOURCES)
    entries = weighted_entries(SOURCES, frequencies)
    lists = learn_lists(entries)
    files, forms = (
        analyser_files(entries, lists, whole_paradigms=True),
        form_index(entries, frequencies),
    )
    tags, sources = sorted(lists[0]), {"lexicon/": source_checksum()}
    with TemporaryDirectory() as scratch:
        draft = write_model(Path(scratch, "draft"), files | forms_files(forms), tags, {})
        tagger, reweighed = fit_tagger(read_corpus(SOURCES), draft)
    files |= tagger | forms_files(forms | reweighed)
    write_model(SHIPPED, files, tags, sources, DEFAULT)
    export_lists(*lists, ROOT / "prolog" / "lists")


if __name__ == "__main__":
    main()
