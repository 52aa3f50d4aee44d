"""The page's routes, under /workbench."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from fastapi import APIRouter
from fastapi.responses import JSONResponse, PlainTextResponse

from morph.errors import UsageError
from morph.pipeline.parts import Parts
from morph.server.shapes import Nonblank
from morph.server.workbench import segmentation
from morph.server.workbench.annotation import Annotation
from morph.server.workbench.assistant import Assistant
from morph.server.workbench.comparison import Comparison
from morph.server.workbench.history import History
from morph.server.workbench.pages import annotation_page, comparison_page, concordance_lines
from morph.server.workbench.paradigm import look_up, paradigm_table
from morph.server.workbench.shapes import (
    ConcordanceRequest,
    EditRequest,
    FormRequest,
    JoinRequest,
    LabelRequest,
    MergeRequest,
    SaveRequest,
    SplitRequest,
    StartRequest,
    TextRequest,
    UndoRequest,
)
from morph.server.workbench.workspace import ANNOTATIONS, TEXTS, Conflict, Missing, Workspace
from morph.tagset.msd import describe
from morph.tagset.tables import CATEGORIES, TABLES
from morph.tagset.ud import universal

MAX_EXPLORED = 100_000  # characters


def workbench_routes(parts: Parts, workspace: Workspace | None) -> APIRouter:
    routes, assistant = APIRouter(prefix="/workbench"), Assistant(parts)

    @contextmanager
    def locked() -> Iterator[Workspace]:
        if workspace is None:
            raise Missing("there is no workspace; start with: morph serve --workspace DIR")
        with workspace.lock:
            yield workspace

    def explored(query: TextRequest) -> Annotation:
        if len(query.text) > MAX_EXPLORED:
            raise UsageError(f"Explore shows up to {MAX_EXPLORED:,} characters at a time")
        return assistant.annotate(query.text, "text")

    @routes.post("/text")
    def explore(query: TextRequest) -> JSONResponse:
        annotation = explored(query)
        return JSONResponse([assistant.shown(annotation, s) for s in annotation.sentences])

    @routes.post("/conllu")
    def download(query: TextRequest) -> JSONResponse:
        return JSONResponse(explored(query).text())

    @routes.post("/readings")
    def readings(query: FormRequest) -> Any:
        return assistant.readings(query.form)

    @routes.get("/msd")
    def spell_out(msd: str, lemma: str = "") -> Any:
        tag = assistant.valid_tag(msd)
        return {"msd": tag, "words": describe(tag), **universal(tag, lemma)._asdict()}

    @routes.get("/tagset")
    def tagset() -> Any:
        return {
            code: {"name": name, "positions": TABLES[code]} for code, name in CATEGORIES.items()
        }

    @routes.get("/paradigm")
    def paradigm(lemma: str, msd: str) -> Any:
        return paradigm_table(parts, lemma, msd)

    @routes.get("/lookup")
    def lookup(word: Nonblank) -> Any:
        return look_up(parts, word)

    @routes.get("/files")
    def files() -> Any:
        with locked() as folder:
            return {"texts": folder.names(TEXTS), "annotations": folder.names(ANNOTATIONS)}

    @routes.post("/annotation", status_code=201)
    def start(query: StartRequest) -> None:
        with locked() as folder:
            annotation = assistant.annotate(folder.text(query.source), query.name)
            if not annotation.words:
                raise UsageError(f"{query.source} holds no words")
            folder.create(query.name, annotation)

    @routes.get("/annotation")
    def page(name: str, at: int | None = None) -> JSONResponse:
        with locked() as folder:
            annotation, version = folder.open(name)
            assistant.fill(annotation)
            return JSONResponse({"version": version, **annotation_page(annotation, assistant, at)})

    @routes.patch("/annotation")
    def save(query: SaveRequest) -> Any:
        def change(annotation: Annotation, history: History) -> None:
            if query.fill:
                assistant.fill(annotation)
            for edit in query.edits:
                _apply(edit, annotation, history, assistant)
                if query.fill and isinstance(edit, SplitRequest | JoinRequest):
                    assistant.fill(annotation)

        with locked() as folder:
            return {"version": folder.edit(query.name, query.version, change, query.fill)}

    @routes.post("/concordance")
    def concordance(query: ConcordanceRequest) -> JSONResponse:
        with locked() as folder:
            annotation, version = folder.open(query.name)
            assistant.fill(annotation)
            lines = concordance_lines(annotation, query.form)
            return JSONResponse({"version": version, "lines": lines})

    @routes.get("/new-words")
    def new_words(name: str) -> PlainTextResponse:
        with locked() as folder:
            triples = dict.fromkeys(assistant.new_words(folder.read(name)))
        return PlainTextResponse("".join("\t".join(triple) + "\n" for triple in triples))

    @routes.get("/comparison")
    def compare(a: str, b: str, name: str, page: int | None = None) -> Any:
        with locked() as folder:
            comparison = Comparison(folder.read(a), folder.read(b))
            merged, version = folder.open(name) if folder.exists(name) else (None, None)
            if merged:
                comparison.expect_merged(merged)
            return {"version": version, **comparison_page(comparison, merged, page)}

    @routes.post("/comparison", status_code=201)
    def merge(query: MergeRequest) -> Any:
        with locked() as folder:
            merged = Comparison(folder.read(query.a), folder.read(query.b)).merged(query.name)
            return {"version": folder.create(query.name, merged)}

    return routes


def _apply(
    edit: EditRequest,
    annotation: Annotation,
    history: History,
    assistant: Assistant,
) -> None:
    match edit:
        case LabelRequest():
            assistant.decide(annotation, history, edit.place, edit.lemma, edit.msd, edit.checked)
        case SplitRequest(split=place):
            annotation.expect_word(place)
            history.record(place, annotation.splice(segmentation.split(annotation, place, edit.at)))
        case JoinRequest(join=place):
            annotation.expect_word(place)
            history.record(place, annotation.splice(segmentation.join(annotation, place)))
        case UndoRequest(undo=place):
            if not history.can_undo(place):
                raise Conflict("the server no longer remembers the decision to undo")
            history.undo(annotation, place)
