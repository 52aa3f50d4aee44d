"""Models from a user's own data: decision lists from a lexicon, a tagger from a corpus."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from morph import macedonian as mk
from morph.analyser.analyser import Analyser
from morph.analyser.reading import Reading
from morph.errors import MorphError
from morph.formats.sentence import Sentence, Triple
from morph.model.building import analyser_files_of, corpus_files, forms_files, rules_files, to_json
from morph.model.model import Model
from morph.model.store import ModelFiles
from morph.model.writing import check_destination, write_model
from morph.tagging.interface import DEFAULT
from morph.tagset.msd import category
from morph.text.spelling import clean
from morph.training.analyser import WeightedForm, analyser_files, form_index, learn_lists
from morph.training.compiling import write_compiled_model
from morph.training.conventions import learn_conventions
from morph.training.tagger import count_readings, default_tagger_files

# A corpus of which the lexicon knows fewer words than this is in another language.
SAME_LANGUAGE = 0.5
_SHAPE_TAGS = (mk.PUNCTUATION, mk.DIGITS, mk.ROMAN, mk.ABBREVIATION, mk.RESIDUAL, mk.FOREIGN)
_WEB_TAGS = (mk.WEB, mk.EMOJI, mk.HASHTAG, mk.MENTION)


def learn_model(
    triples: Iterable[Triple],
    directory: Path,
    source: str = "lexicon",
    algorithm: str = "default",
    progress: Any = None,
) -> ModelFiles:
    """An analyser and synthesiser that know these triples and nothing else."""
    check_destination(directory)
    entries = [WeightedForm(*triple, weight=n) for triple, n in Counter(triples).most_common()]
    if not entries:
        raise MorphError(f"{source} holds no form with a lemma and a tag")
    files = analyser_files(entries, learn_lists(entries, algorithm, progress, analogy=True))
    files |= forms_files(form_index(entries, {}))
    sources = {source: f"{len(entries)} distinct triples"}
    return write_compiled_model(directory, files, sorted({entry.msd for entry in entries}), sources)


def train_model(
    sentences: Sequence[Sentence],
    directory: Path,
    tagger: str = DEFAULT,
    categories: bool = False,
    base: Path | None = None,
    source: str = "corpus",
    **options: Any,
) -> ModelFiles:
    """A whole model: the analyser of `base`, the corpus's conventions and counts, and a tagger."""
    check_destination(directory)
    corpus = [
        [
            (clean(w.form), clean(w.lemma), category(w.tag) if categories and w.tag else w.tag)
            for w in s.words
        ]
        for s in sentences
    ]
    tagged = [token for sentence in corpus for token in sentence if token[2]]
    if not tagged:
        raise MorphError(f"{source} holds no tagged word")
    with TemporaryDirectory() as scratch:
        model = _analyser_for(tagged, ModelFiles(base), Path(scratch) / "analyser")
        analyser = Analyser(Model(model))
        forms = dict.fromkeys(token[0] for sentence in corpus for token in sentence)
        proposed = {form: analyser.without_corpus(form) for form in forms}
        our_tags = {*analyser.model.analysis, *_SHAPE_TAGS, *_WEB_TAGS}
        our_tags |= {*mk.ORDINAL_ENDINGS.values(), *mk.HYPHENATED_ENDINGS.values()}
        conventions = learn_conventions(Counter(tagged), proposed, our_tags)
        proposed = {form: conventions.translate(proposed[form]) for form in forms}
        corpus = [[_with_lemma(token, proposed) for token in sentence] for sentence in corpus]
        counts = count_readings(token for sentence in corpus for token in sentence if token[2])
        files = {
            **analyser_files_of(analyser.model),
            **corpus_files(counts, conventions.tags),
            **rules_files("corpus-lemmas", conventions.lemmas),
        }
        tags = sorted({token[2] for token in tagged})
        sources = {**model.manifest.get("sources", {}), source: f"{len(tagged)} tagged tokens"}
        if tagger == DEFAULT:
            files |= default_tagger_files(corpus, proposed, counts, analyser.spelling_of)
        else:
            draft = write_model(Path(scratch) / "draft", files, tags, sources)
            files["tagger.json"] = _paper_tagger(tagger, corpus, draft, options)
    return write_compiled_model(directory, files, tags, sources, tagger)


def _analyser_for(tagged: Sequence[Triple], base: ModelFiles, scratch: Path) -> ModelFiles:
    """`base`; or, for another language, decision lists learned from the corpus itself."""
    listed = Model(base).forms
    known = [form.lower() in listed for form, _, _ in tagged if form.isalpha()]
    if sum(known) >= SAME_LANGUAGE * len(known):
        return base
    seen = Counter((form.lower(), lemma or form.lower(), tag) for form, lemma, tag in tagged)
    entries = [WeightedForm(*triple, weight=n, novelty=float(n < 5)) for triple, n in seen.items()]
    # The forms are left to the corpus's counts, from which training can take a token out.
    files = analyser_files(entries, learn_lists(entries)) | forms_files({})
    return write_model(scratch, files, [], {})


def _with_lemma(token: Triple, proposed: Mapping[str, list[Reading]]) -> Triple:
    form, lemma, tag = token
    if not lemma:
        lemma = max(proposed[form], key=lambda r: (r.msd == tag, r.msd[:1] == tag[:1])).lemma
    return form, lemma, tag


def _paper_tagger(
    name: str, corpus: Sequence[Sequence[Triple]], model: ModelFiles, options: Mapping[str, Any]
) -> bytes:
    from morph.tagging.papers.interface import Options, tagger_class

    pairs = [[(form, tag) for form, _, tag in sentence if tag] for sentence in corpus]
    lexicon = Analyser(Model(model)).listed_tags
    trained = tagger_class(name).train([s for s in pairs if s], Options(**options), lexicon)
    return to_json(trained.to_data())
