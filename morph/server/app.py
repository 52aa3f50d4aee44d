"""The application: routes and page behind the guard, and errors turned into statuses."""

from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles

from morph.errors import ModelError, MorphError
from morph.pipeline.parts import Parts
from morph.server.api import api_routes
from morph.server.guard import Guard, Hosts
from morph.server.workbench.routes import workbench_routes
from morph.server.workbench.workspace import Conflict, Missing, Workspace

_STATIC = Path(__file__).parent / "static"
_STATUSES = {Missing: 404, Conflict: 409, ModelError: 500}


def build_app(parts: Parts, hosts: Hosts, workspace: Workspace | None = None) -> FastAPI:
    # FastAPI's own documentation pages load their scripts from another host.
    app = FastAPI(title="morph", version="1", docs_url=None, redoc_url=None)
    app.include_router(api_routes(parts))
    app.include_router(workbench_routes(parts, workspace), include_in_schema=False)
    app.add_api_route("/", lambda: FileResponse(_STATIC / "index.html"), include_in_schema=False)
    app.mount("/static", StaticFiles(directory=_STATIC))
    app.exception_handler(MorphError)(_refused)
    app.exception_handler(RequestValidationError)(_malformed)
    app.add_middleware(Guard, hosts=hosts)
    return app


async def _refused(_: Request, error: MorphError) -> JSONResponse:
    return JSONResponse({"detail": str(error)}, _STATUSES.get(type(error), 422))


async def _malformed(_: Request, error: RequestValidationError) -> JSONResponse:
    """Names the fields at fault, without FastAPI's echo of the whole input."""
    causes = []
    for fault in error.errors()[:5]:
        place = ".".join(map(str, fault["loc"][1:] or fault["loc"]))[:80]
        cause = fault["msg"].removeprefix("Value error, ")
        if place == "body" and fault["type"] != "value_error":
            cause = "expected a JSON object"
        causes.append(f"{place}: {cause}")
    return JSONResponse({"detail": "; ".join(causes)}, 422)
