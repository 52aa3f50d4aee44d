"""Gives an adjective the type that its shape proves. lexicon/reviews/ decides the rest."""

import re

from morph.lexicon.entries import Entry

NUMBER = (
    "едно|дв[ео]|тр[ио]|четири|четворо|пето?|шесто?|седум|седмо|осум|осмо|девето?|десето?"
    "|.+аесет|.+иесет|.+десет|шеесет|.*сто|илјада|пол|полу|неколку|повеќе"
)
UNIT = (
    "годишен|месечен|неделен|дневен|часовен|минутен|вековен|летен|кратен|катен|спратен|собен"
    "|член|цифрен|степен|аголен|томен|фазен|тактен|делен|клеточен|јазичен|димензионален|процентен"
)
# A measure (тригодишен) or a date (вчерашен) has no more or less.
UNGRADED = re.compile(
    f"({NUMBER})({UNIT})|(ово|минато)({UNIT})|.*(вчера|утре|дене|сега|тога|године|вечера)шен"
)
# македонски, божји, акционен. A participle such as застрашувачки names a quality.
RELATIONAL = re.compile(".*(ки|[јч]и|ционен)(?<!увачки)")


def with_type(entry: Entry) -> Entry:
    """The entry as a relational adjective if its ending says so, and otherwise as it is."""
    if not entry.kind.startswith("Af"):
        return entry
    if UNGRADED.fullmatch(entry.lemma):
        return entry._replace(kind="Ag-ungraded")
    if RELATIONAL.fullmatch(entry.lemma):
        return entry._replace(kind=entry.kind.replace("Af", "Ag"))
    return entry
