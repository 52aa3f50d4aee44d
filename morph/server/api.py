"""The public routes, under /api. docs/api.md describes them."""

from collections.abc import Iterable
from typing import Any

from fastapi import APIRouter, Response
from pydantic_core import to_json

from morph.analyser.reading import Analysis
from morph.pipeline.morph import Morph, Parts
from morph.pipeline.stream import token_fields
from morph.server import shapes


def api_routes(parts: Parts) -> APIRouter:
    refusal = {"model": shapes.Refusal, "description": "A malformed or oversized request"}
    routes = APIRouter(
        prefix="/api", responses={"4XX": refusal}, generate_unique_id_function=lambda r: r.name
    )
    mk = Morph(parts)

    @routes.post("/lemmatize", response_model=shapes.Lemmatized | list[shapes.Lemmatized])
    def lemmatize(query: shapes.TextQuery) -> Response:
        """The tokens of a text with their lemmas; for a batch, a list in the same order."""
        return _tokens(parts, query, tags=False)

    @routes.post("/tag", response_model=shapes.Tagged | list[shapes.Tagged])
    def tag(query: shapes.TextQuery) -> Response:
        """The same lemmas, with MSD, UPOS and features."""
        return _tokens(parts, query, tags=True)

    @routes.post("/analyse", response_model=shapes.Readings)
    def analyse(query: shapes.AnalyseQuery) -> Any:
        """All readings of a word, best first."""
        return {"readings": _objects(mk.analyse(query.word, query.msd))}

    @routes.post("/synthesise", response_model=shapes.Forms)
    def synthesise(query: shapes.SynthesiseQuery) -> Any:
        """The form of a lemma, or its forms where the language has variants."""
        return {"forms": mk.synthesise(query.lemma, query.msd)}

    @routes.post("/paradigm", response_model=shapes.Paradigm)
    def paradigm(query: shapes.ParadigmQuery) -> Any:
        """Every form of a lemma."""
        return {"forms": _objects(mk.paradigm(query.lemma))}

    @routes.get("/health", response_model=shapes.Health)
    async def health() -> Any:
        """Answers once the model is loaded."""
        return {"status": "ok"}

    return routes


def _tokens(parts: Parts, query: shapes.TextQuery, tags: bool) -> Response:
    """Serialised a sentence at a time: a long text as objects takes many times the memory."""
    annotator = parts.annotator(query.context)

    def answer(text: str) -> bytes:
        arrays = (to_json([token_fields(t, tags) for t in s]) for s in annotator.tokens(text, tags))
        return b'{"tokens":[%b]}' % b",".join(array[1:-1] for array in arrays)

    if query.texts is None:
        return Response(answer(query.text or ""), media_type="application/json")
    return Response(b"[%b]" % b",".join(map(answer, query.texts)), media_type="application/json")


def _objects(analyses: Iterable[Analysis]) -> list[dict[str, Any]]:
    return [analysis._replace(score=round(analysis.score, 4))._asdict() for analysis in analyses]
