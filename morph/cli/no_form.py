"""Why `morph synth` gives no form."""

from collections.abc import Iterable

from morph.cli.items import Item
from morph.pipeline.parts import Parts
from morph.tagset.msd import attributes, describe, is_valid
from morph.tagset.slots import nearest

_MOST_SUGGESTIONS = 6
_NO_CLAUSE = "the lexicon lists none for the lemma, and no clause of the decision list fits it"


def no_form(parts: Parts, item: Item) -> str:
    tags = parts.model.synthesis
    if not nearest(item.tag, tags):
        return f"no form for {item.msd}: {_about_tag(item.tag, tags)}"
    reason = parts.synthesiser.obstacle(item.word, item.tag) or _NO_CLAUSE
    return f"no form for {item.msd}: {reason}"


def _about_tag(tag: str, tags: Iterable[str]) -> str:
    if not is_valid(tag):
        return "the model has no such tag"
    stated = attributes(tag).items()
    fuller = [t for t in tags if t[0] == tag[0] and is_valid(t) and stated <= attributes(t).items()]
    if not fuller:
        return f"the model has no word that is {describe(tag)}"
    missing = dict.fromkeys(name for t in fuller for name in attributes(t))
    names = ", ".join(name for name in missing if name not in attributes(tag))
    more = ", …" if len(fuller) > _MOST_SUGGESTIONS else ""
    return f"it leaves out {names}; try {', '.join(sorted(fuller)[:_MOST_SUGGESTIONS])}{more}"
