"""The JSON that the API takes and gives. /openapi.json is made from these classes."""

from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

Nonblank = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class Query(BaseModel):
    """A misspelt field is an error, and no value is coerced."""

    model_config = ConfigDict(extra="forbid", strict=True)


class TextQuery(Query):
    """Either `text` or `texts`. A list in `text`, or a bare list, is read as `texts`."""

    text: str | None = Field(None, examples=["Децата се дома."])
    texts: list[str] | None = Field(None, fail_fast=True)
    context: bool = Field(True, description="If false, each word gets its best reading alone.")

    @model_validator(mode="before")
    @classmethod
    def _spell_batch_as_texts(cls, body: Any) -> Any:
        if isinstance(body, list):
            return {"texts": body}
        if isinstance(body, dict) and isinstance(body.get("text"), list) and "texts" not in body:
            return {**body, "text": None, "texts": body["text"]}
        return body

    @model_validator(mode="after")
    def _one_of_the_two(self) -> Self:
        if (self.text is None) == (self.texts is None):
            raise ValueError('give either "text" or "texts"')
        return self


class AnalyseQuery(Query):
    word: Nonblank
    msd: Nonblank | None = Field(None, description="Only readings as this MSD.")


class SynthesiseQuery(Query):
    lemma: Nonblank
    msd: Nonblank


class ParadigmQuery(Query):
    lemma: Nonblank


class Token(BaseModel):
    form: str
    lemma: str
    start: int = Field(description="In code points of the text as sent.")
    end: int


class TaggedToken(Token):
    msd: str
    upos: str
    feats: str


class Lemmatized(BaseModel):
    tokens: list[Token]


class Tagged(BaseModel):
    tokens: list[TaggedToken]


class Analysis(BaseModel):
    form: str
    lemma: str
    msd: str
    source: str
    score: float


class Readings(BaseModel):
    readings: list[Analysis]


class Forms(BaseModel):
    forms: list[str]


class Paradigm(BaseModel):
    forms: list[Analysis]


class Health(BaseModel):
    status: Literal["ok"]


class Refusal(BaseModel):
    detail: str = Field(description="The cause, in words.")
