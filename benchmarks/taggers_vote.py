"""Table 3 of Aepli et al. (2014), for benchmarks.taggers."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import morph
from benchmarks.markdown import print_table
from benchmarks.taggers_scoring import measure, pairs, paper
from morph.formats.sentence import Sentence, Word
from morph.vote.candidates import chances_from, from_analyser
from morph.vote.election import vote
from morph.vote.inputs import TranslationFile, read_text, read_translation
from morph.vote.pairing import Text
from morph.vote.tags import coarse

# The languages of cairo/, and their files in ntrex/.
LANGUAGES = {"bg": "bul", "cs": "ces", "en": "eng", "hr": "hrv", "sl": "slv", "sr": "srp-Latn"}
PUBLISHED = {"first candidate": ("78", "77 / 76 / 77"), "vote": ("87", "88 / 88 / 91")}


def aepli(data: Path) -> None:
    print("\n## Aepli, von Waldenfels and Samardžić")
    header = (
        "method",
        "categories",
        "with types",
        "`guided` trained on it: all / known / unknown",
        "published accuracy",
        "published tagger",
    )
    print_table("Table 3: Macedonian from Serbian", header, list(_setimes(data / "parallel")))
    print_table("Six source languages: cairo", ("", "words"), _cairo(data / "parallel"))


def _hidden(text: Text) -> Text:
    bare = [replace(s, words=[Word(form) for form in s.forms]) for s in text.sentences]
    return text._replace(sentences=bare)


def _setimes(parallel: Path) -> Iterator[list[str]]:
    mk, gold = morph.load(), read_text(parallel / "setimes/mk.conllu")
    text = _hidden(gold)
    source = TranslationFile("sr", parallel / "setimes/sr.conllu")
    extra = [(parallel / "ntrex/mkd.txt", parallel / "ntrex/srp-Latn.txt")]
    alone = [read_translation(text, source)]
    helped = [read_translation(text, replace(source, extra=extra))]
    analyser, lexicon = from_analyser(mk.analyse), from_analyser(mk.analyse, guesses=False)
    target, chances = text.sentences, chances_from(mk.analyse)
    tagged = [[Word(r.form, tag=coarse(r.msd)) for r in mk.tag_words(s.forms)] for s in target]
    methods = {
        "first candidate": vote(target, [], analyser, seed=None),
        "random candidate": vote(target, [], analyser),
        "vote": vote(target, alone, analyser),
        "vote `--extra`": vote(target, helped, analyser),
        "vote `--extra --ties first`": vote(target, helped, analyser, seed=None),
        "vote `--extra --candidates lexicon`": vote(target, helped, lexicon),
        "vote `--algorithm weighted`": vote(
            target, alone, analyser, weighted=True, chances=chances
        ),
        "vote `--algorithm weighted --extra`": vote(
            target, helped, analyser, weighted=True, chances=chances
        ),
        "our tagger": [Sentence(words) for words in tagged],
    }
    steps = _by_step(methods["vote"], methods["first candidate"], gold.sentences)
    print_table("Categories by deciding step", ("step", "words", "vote", "first candidate"), steps)
    cut = round(0.7 * len(target))
    for name, sentences in methods.items():
        training, test = pairs(sentences[:cut], True), pairs(gold.sentences[cut:], True)
        score = measure(paper("guided"), training, test)
        yield [
            name,
            _agreement(sentences, gold.sentences, letters=1),
            _agreement(sentences, gold.sentences, letters=2),
            " / ".join(map(score.accuracy, ("tokens", "known", "unknown"))),
            *PUBLISHED.get(name, ("", "")),
        ]


def _agreement(ours: Sequence[Sentence], gold: Sequence[Sentence], letters: int) -> str:
    same = [
        a.tag[:letters] == coarse(b.tag)[:letters]
        for sentence, reference in zip(ours, gold, strict=True)
        for a, b in zip(sentence.words, reference.words, strict=True)
    ]
    return f"{100 * sum(same) / len(same):.2f}"


def _by_step(*texts: Sequence[Sentence]) -> Iterator[list[str]]:
    """Of the voted text, the first candidates and the gold text: where the vote wins and loses."""
    by_step = defaultdict(list)
    for words in zip(*([w for s in text for w in s.words] for text in texts), strict=True):
        by_step[words[0].misc.rpartition("=")[2]].append(words)
    for step, rows in sorted(by_step.items()):
        voted, first, gold = ([Sentence(list(words))] for words in zip(*rows, strict=True))
        yield [f"`{step}`", str(len(rows)), _agreement(voted, gold, 1), _agreement(first, gold, 1)]


def _cairo(parallel: Path) -> Iterator[list[str]]:
    """Only one Macedonian sentence there is tagged, so this counts votes and steps."""
    text, translations = _hidden(read_text(parallel / "cairo/mk.conllu")), []
    for language, name in LANGUAGES.items():
        extra = [(parallel / "ntrex/mkd.txt", parallel / f"ntrex/{name}.txt")]
        path = parallel / f"cairo/{language}.conllu"
        source = TranslationFile(language, path, extra=extra, reverse=language == "en")
        translations.append(read_translation(text, source))
    tagged = vote(text.sentences, translations, from_analyser(morph.load().analyse))
    records = [word.misc for sentence in tagged for word in sentence.words]
    yield ["all", str(len(records))]
    for language in LANGUAGES:
        yield [f"with a vote from {language}", str(sum(f"{language}:" in r for r in records))]
    for step, n in Counter(record.rpartition("=")[2] for record in records).most_common():
        yield [f"decided at step `{step}`", str(n)]
