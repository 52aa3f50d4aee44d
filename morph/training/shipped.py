"""Building the shipped model from lexicon/ alone: `python -m morph.training.shipped`."""

import gc
import hashlib
from argparse import ArgumentParser
from collections.abc import Mapping
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

from morph.analyser.analyser import Analyser
from morph.analyser.reading import LEXICON, RESPELLED, SHAPE, Reading
from morph.analyser.usage import with_counts
from morph.formats.sentence import Triple
from morph.lexicon.sources import read_frequencies, read_lexemes
from morph.macedonian import OPEN_CATEGORIES
from morph.model.building import analyser_files_of, forms_files, spellings_files
from morph.model.model import Model
from morph.model.records import ListedForm
from morph.model.store import SHIPPED, ModelFiles
from morph.model.writing import write_model
from morph.prolog.export import export_lists
from morph.tagging.interface import DEFAULT
from morph.text.spelling import clean
from morph.training.analyser import WeightedForm, analyser_files, form_index, learn_lists
from morph.training.compiling import write_compiled_model
from morph.training.corpus import read_labelled
from morph.training.priors import expected_frequencies
from morph.training.retyping import retyped
from morph.training.spellings import read_habits, spellings_table
from morph.training.tagger import Retyped, count_readings, default_tagger_files

ROOT = Path(SHIPPED).parent.parent
SOURCES = ROOT / "lexicon"
# New words resemble the rare words that are in use: those below this frequency.
RARE = 3e-6
RARE_ZIPF = 2
RARE_NAME_ZIPF = 4
# Our corpus was made rich in neuter adjectives, so the adverbs that look like them get this back.
FAVOURED = {"R": 50}


def source_checksum(directory: Path = SOURCES) -> str:
    digest = hashlib.sha256()
    for path in sorted(p for p in directory.rglob("*") if p.suffix in (".tsv", ".txt", ".toml")):
        digest.update(path.relative_to(directory).as_posix().encode())
        digest.update(path.read_text(encoding="utf-8").encode())
    return f"sha256:{digest.hexdigest()}"


def weighted_entries(directory: Path, frequencies: Mapping[str, float]) -> list[WeightedForm]:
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
            group.append(WeightedForm(form, lexeme.lemma, msd, weight, novelty))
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
    at choosing among guesses. So rare words that offer no other choice pass for new ones.

    Every other one with a capital stays listed, for practice at telling it from a name.
    """
    readings = analyser.readings(form)
    lemmas = {lemma for lemma, _, source, _ in readings if source in (LEXICON, RESPELLED)}
    best = readings[0]
    if len(lemmas) != 1 or best.source not in (LEXICON, SHAPE) or not form.isalpha():
        return readings
    lemma, frequency = lemmas.pop(), analyser.lexicon.frequency(form.lower())
    if lemma.isupper() and len(form) > 2:
        is_new = frequency <= RARE_NAME_ZIPF
    elif lemma[0].isupper():
        is_new = frequency <= RARE_NAME_ZIPF and len(form) > 4
    else:
        is_new = frequency <= RARE_ZIPF and len(form) > 4 and (form.islower() or len(form) % 2 == 0)
    return analyser.guessed(form) if is_new and best.msd[0] in OPEN_CATEGORIES else readings


def fit_tagger(
    corpus: list[list[Triple]], copies: list[Retyped], model: ModelFiles
) -> tuple[dict[str, bytes], dict[str, ListedForm]]:
    """The tagger's files, and the entries of the form index that the corpus's counts change."""
    analyser = Analyser(Model(model))
    tokens = [token for sentence in corpus for token in sentence]
    forms = dict.fromkeys(token[0] for token in chain(tokens, *(c.sentence for c in copies)))
    proposed = {form: _for_training(form, analyser) for form in forms}
    # The corpus weighs the readings of common words, and adds none: its names are invented.
    counts = count_readings(
        (form, lemma, msd)
        for form, lemma, msd in tokens
        if (lemma, msd, LEXICON) in (r[:3] for r in proposed[form])
        and not any(r.source == LEXICON and r.lemma[0].isupper() for r in proposed[form])
    )
    reweighed = {}
    for key, seen in counts.items():
        readings = with_counts(key, analyser.as_it_stands(key), seen)
        entries = [WeightedForm(key, lemma, msd, score) for lemma, msd, _, score in readings]
        reweighed[key] = ListedForm(
            analyser.lexicon.frequency(key), form_index(entries, {})[key].listings
        )
    files = default_tagger_files(corpus, proposed, counts, analyser.spelling_of, copies, FAVOURED)
    return files, reweighed


def build_analyser(output: Path, prolog_lists: Path, sources: Path = SOURCES) -> ModelFiles:
    """The slow half: a model without spellings or a tagger, and its decision lists in Prolog."""
    frequencies = read_frequencies(sources)
    entries = weighted_entries(sources, frequencies)
    lists = learn_lists(entries)
    files = analyser_files(entries, lists, whole_paradigms=True)
    files |= forms_files(form_index(entries, frequencies))
    analyser = write_model(output, files, sorted(lists[0]), {})
    export_lists(*lists, prolog_lists, model=Model(analyser))
    return analyser


def build_tagger(analyser: ModelFiles, output: Path, sources: Path = SOURCES) -> ModelFiles:
    """The quick half: a whole model, made of what `build_analyser` gave and the corpus."""
    model, corpus = Model(analyser), read_corpus(sources)
    forms, tags = _all_forms(model), sorted(model.analysis)
    habits = read_habits(sources / "spellings.tsv")
    spellings = spellings_table(habits, forms, read_frequencies(sources))
    files = analyser_files_of(model) | spellings_files(spellings)
    with TemporaryDirectory() as scratch:
        draft = write_model(Path(scratch, "draft"), files, tags, {})
        tagger, reweighed = fit_tagger(corpus, list(retyped(corpus, spellings)), draft)
    files |= tagger | forms_files(forms | reweighed)
    made_of = {"lexicon/": source_checksum(sources)}
    if output != Path(SHIPPED):  # a trial, which can do without the kernel's tables
        return write_model(output, files, tags, made_of, DEFAULT)
    return write_compiled_model(output, files, tags, made_of, DEFAULT, thorough=True)


def _all_forms(model: Model) -> dict[str, ListedForm]:
    """Forms that share an entry are many, so each entry is read once."""
    groups = dict(model.forms.groups())
    one_form = {group: form for form, group in groups.items()}
    entries = {group: model.forms.get(form) for group, form in one_form.items()}
    return {form: entry for form, group in groups.items() if (entry := entries[group])}


def main() -> None:
    parser = ArgumentParser(description="Build the shipped model from lexicon/.")
    parser.add_argument("--output", type=Path, default=SHIPPED, help="where to write the model")
    parser.add_argument(
        "--analyser", type=Path, help="keep the analyser here, and reuse it if it is there"
    )
    options = parser.parse_args()
    gc.disable()  # millions of tuples, and no cycles
    with TemporaryDirectory() as scratch:
        analyser = options.analyser or Path(scratch, "analyser")
        if not analyser.exists():
            shipping = options.output == Path(SHIPPED)
            build_analyser(analyser, ROOT / "prolog/lists" if shipping else Path(scratch, "lists"))
        build_tagger(ModelFiles(analyser), options.output)


if __name__ == "__main__":
    main()
