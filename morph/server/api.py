"""The public routes, under /api. docs/workbench.md describes them."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from fastapi import APIRouter, Response
from fastapi.concurrency import run_in_threadpool
from pydantic_core import to_json

from morph.analyser.reading import Analysis
from morph.pipeline.annotator import Annotator
from morph.pipeline.morph import Morph
from morph.pipeline.parts import Parts
from morph.pipeline.writers import token_fields
from morph.server import shapes

# Characters. A shorter request is answered in the event loop, which costs less time and memory.
_WORTH_A_THREAD = 5000


def api_routes(parts: Parts) -> APIRouter:
    refusal = {"model": shapes.Refusal, "description": "A malformed or oversized request"}
    routes = APIRouter(
        prefix="/api", responses={"4XX": refusal}, generate_unique_id_function=lambda r: r.name
    )
    mk = Morph(parts)

    @routes.post("/lemmatize", response_model=shapes.Lemmatized | list[shapes.Lemmatized])
    async def lemmatize(query: shapes.TextQuery) -> Response:
        """The tokens of a text with their lemmas; for a batch, a list in the same order."""
        return await _answer(parts, query, tags=False)

    @routes.post("/tag", response_model=shapes.Tagged | list[shapes.Tagged])
    async def tag(query: shapes.TextQuery) -> Response:
        """The same lemmas, with MSD, UPOS and features."""
        return await _answer(parts, query, tags=True)

    @routes.post("/analyse", response_model=shapes.Readings)
    async def analyse(query: shapes.AnalyseQuery) -> Any:
        """All readings of a word, best first."""
        return {"readings": _objects(mk.analyse(query.word, query.msd))}

    @routes.post("/synthesise", response_model=shapes.Forms)
    async def synthesise(query: shapes.SynthesiseQuery) -> Any:
        """The form of a lemma, or its forms where the language has variants."""
        return {"forms": mk.synthesise(query.lemma, query.msd)}

    @routes.post("/paradigm", response_model=shapes.Paradigm)
    async def paradigm(query: shapes.ParadigmQuery) -> Any:
        """Every form of a lemma."""
        return {"forms": _objects(mk.paradigm(query.lemma))}

    @routes.get("/health", response_model=shapes.Health)
    async def health() -> Any:
        """Answers once the model is loaded."""
        return {"status": "ok"}

    return routes


async def _answer(parts: Parts, query: shapes.TextQuery, tags: bool) -> Response:
    texts = [query.text or ""] if query.texts is None else query.texts
    work = partial(_tokens, parts.annotator(query.context), texts, tags)
    is_long = len(texts) + sum(map(len, texts)) >= _WORTH_A_THREAD
    body = await run_in_threadpool(work) if is_long else work()
    return Response(body if query.texts is None else b"[%b]" % body, media_type="application/json")


def _tokens(annotator: Annotator, texts: list[str], tags: bool) -> bytes:
    """Serialised a sentence at a time: a long text as objects takes many times the memory."""

    def of(text: str) -> bytes:
        arrays = (to_json([token_fields(t, tags) for t in s]) for s in annotator.tokens(text, tags))
        return b'{"tokens":[%b]}' % b",".join(array[1:-1] for array in arrays)

    return b",".join(map(of, texts))


def _objects(analyses: Iterable[Analysis]) -> list[dict[str, Any]]:
    return [analysis._replace(score=round(analysis.score, 4))._asdict() for analysis in analyses]
