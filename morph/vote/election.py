"""The vote on every word of a text."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import itemgetter
from random import Random

from morph.formats.sentence import Sentence, Word
from morph.tagset.msd import is_valid
from morph.tagset.ud import universal
from morph.vote.ballot import Decision, decide
from morph.vote.candidates import Candidates
from morph.vote.projection import Place, Translation, project

Vote = tuple[str, str]  # a language and its tag
_RECORD = ("Among=", "Votes=", "Step=")


def vote(
    target: Sequence[Sentence],
    translations: Iterable[Translation],
    candidates: Candidates,
    seed: int | None = 0,
) -> list[Sentence]:
    """The text, tagged. With no seed, what the votes leave open goes to the first candidate."""
    votes: defaultdict[Place, list[Vote]] = defaultdict(list)
    for translation in translations:
        for place, tag in project(target, translation):
            votes[place].append((translation.language, tag))
    offered = [[candidates(word) for word in sentence.words] for sentence in target]
    valid = _valid_tags(
        Counter(tag for sentence in offered for tags in sentence for tag in tags),
        {tag for cast in votes.values() for _, tag in cast},
    )
    choose = itemgetter(0) if seed is None else Random(seed).choice
    tagged = []
    for n, sentence in enumerate(target):
        words = []
        for i, (word, lemmas) in enumerate(zip(sentence.words, offered[n], strict=True)):
            cast = votes.get((n, i), [])
            decision = decide(list(lemmas), [tag for _, tag in cast], valid, choose)
            words.append(_recorded(word, lemmas, cast, decision))
        tagged.append(replace(sentence, words=words))
    return tagged


def _valid_tags(offered: Counter[str], projected: set[str]) -> dict[str, str]:
    """A type that the target language lacks gives way to its commonest of that category."""
    valid = {tag[0]: tag[0] for tag in projected if is_valid(tag[0])}
    valid |= {tag[0]: tag for tag, _ in reversed(offered.most_common())}
    typed = (tag for tag in projected if len(tag) == 2)
    return valid | {tag: tag for tag in typed if tag in offered or is_valid(tag)}


def _recorded(word: Word, lemmas: dict[str, str], cast: list[Vote], decision: Decision) -> Word:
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
