"""The JSON that the page sends to its routes."""

from typing import Annotated

from pydantic import Field

from morph.server.shapes import Nonblank, Query

Place = Annotated[int, Field(ge=0)]


class TextRequest(Query):
    text: str


class FormRequest(Query):
    form: str


class StartRequest(Query):
    source: str
    name: str


class LabelRequest(Query):
    place: Place
    lemma: Nonblank
    msd: Nonblank
    checked: bool = True


class SplitRequest(Query):
    split: Place
    at: Annotated[int, Field(ge=1)]  # so many code points go to the first word


class JoinRequest(Query):
    join: Place  # with the next word


class UndoRequest(Query):
    undo: int  # the place of the word whose last decision is taken back


EditRequest = LabelRequest | SplitRequest | JoinRequest | UndoRequest


class SaveRequest(Query):
    name: str
    version: str
    edits: list[EditRequest]
    fill: bool = True  # whether the empty columns of other words get the model's proposals too


class ConcordanceRequest(Query):
    name: str
    form: str


class MergeRequest(Query):
    a: str
    b: str
    name: str
