"""The vote on every word of a text."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import itemgetter
from random import Random

from morph.formats.sentence import Sentence, Word
from morph.tagset.msd import is_valid
from morph.tagset.ud import universal
from morph.vote.ballot import Verdict, Vote, decide
from morph.vote.candidates import Candidates, Chances
from morph.vote.projection import Translation, WordPlace, project
from morph.vote.weighing import Evidence, weigh

_RECORD = ("Among=", "Votes=", "Step=")


def vote(
    target: Sequence[Sentence],
    translations: Iterable[Translation],
    candidates: Candidates,
    seed: int | None = 0,
    *,
    weighted: bool = False,
    chances: Chances | None = None,
) -> list[Sentence]:
    """The text, tagged. With no seed, what the votes leave open goes to the first candidate.

    A `weighted` vote starts from the candidates' `chances`, or takes them to be equally likely.
    """
    votes: defaultdict[WordPlace, list[Vote]] = defaultdict(list)
    for translation in translations:
        for place, tag in project(target, translation):
            votes[place].append((translation.language, tag))
    offered = [[candidates(word) for word in sentence.words] for sentence in target]
    valid = _valid_tags(
        Counter(tag for sentence in offered for tags in sentence for tag in tags),
        {tag for cast in votes.values() for _, tag in cast},
    )
    weighed: dict[WordPlace, Verdict | None] = {}
    if weighted:
        evidence = {
            (n, i): Evidence(_chances(word, offered[n][i], chances), votes.get((n, i), []))
            for n, sentence in enumerate(target)
            for i, word in enumerate(sentence.words)
        }
        weighed = dict(zip(evidence, weigh(list(evidence.values())), strict=True))
    choose = itemgetter(0) if seed is None else Random(seed).choice
    tagged = []
    for n, sentence in enumerate(target):
        words = []
        for i, (word, lemmas) in enumerate(zip(sentence.words, offered[n], strict=True)):
            cast = votes.get((n, i), [])
            projected = [tag for _, tag in cast]
            decision = weighed.get((n, i)) or decide(list(lemmas), projected, valid, choose)
            words.append(_recorded(word, lemmas, cast, decision))
        tagged.append(replace(sentence, words=words))
    return tagged


def _chances(word: Word, tags: Iterable[str], chances: Chances | None) -> dict[str, float]:
    known = chances(word) if chances else {}
    return {tag: known.get(tag, 1.0) for tag in tags}


def _valid_tags(offered: Counter[str], projected: set[str]) -> dict[str, str]:
    """A type that the target language lacks gives way to its commonest of that category."""
    valid = {tag[0]: tag[0] for tag in projected if is_valid(tag[0])}
    valid |= {tag[0]: tag for tag, _ in reversed(offered.most_common())}
    typed = (tag for tag in projected if len(tag) == 2)
    return valid | {tag: tag for tag in typed if tag in offered or is_valid(tag)}


def _recorded(word: Word, lemmas: dict[str, str], cast: list[Vote], decision: Verdict) -> Word:
    values = ",".join(lemmas), ",".join(map(":".join, cast)), decision.step
    misc = [item for item in word.misc.split("|") if item and not item.startswith(_RECORD)]
    misc += [key + value for key, value in zip(_RECORD, values, strict=True) if value]
    return replace(
        word,
        lemma=lemmas.get(decision.tag, ""),
        tag=decision.tag,
        upos=universal(decision.tag, lemmas.get(decision.tag, "")).upos,
        feats="",
        candidates=(),
        misc="|".join(misc),
    )
