"""The parts of a tag. Weights belong to parts, so that evidence is shared between tags."""

from functools import cache
from sys import intern
from typing import NamedTuple

from morph.tagset.msd import attributes, category, is_valid


class Facets(NamedTuple):
    category: str
    kind: str  # the category with its type, or a verb's form and tense
    concord: str  # the category with what it agrees in
    article: str  # the category with its definiteness
    details: tuple[str, ...]  # every attribute, with and without its category


@cache
def facets(tag: str) -> Facets:
    letter = category(tag)
    if not is_valid(tag):
        parts = tag.split(";")[1:] or [f"{n}{c}" for n, c in enumerate(tag[len(letter) :])]
        details = tuple(f"{letter}.{part}" for part in parts)
        return Facets(letter, f"{letter}:{''.join(parts[:1])}", f"={tag}", f"{letter}+", details)
    stated = attributes(tag)

    def join(*names: str) -> str:
        return ",".join(stated[name][:3] for name in names if name in stated)

    kind = join("VForm", "Tense") if letter == "V" else join("Type", "Clitic")
    if stated.get("Type") in ("auxiliary", "modal") or stated.get("Case") == "vocative":
        kind += join("Type", "Case")
    concord = (
        join("Person", "Number") if "plu" in join("Number") else join("Person", "Gender", "Number")
    )
    details = (f"agr={concord}", *(f"{letter}.{name}={value}" for name, value in stated.items()))
    article = "+" if stated.get("Definiteness", "no") != "no" else "-"
    kind, concord = intern(f"{letter}:{kind}"), intern(f"{letter}~{concord}")
    return Facets(letter, kind, concord, letter + article, details)
