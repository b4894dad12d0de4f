"""The application: its routes, its files, and how a failure is shown."""

from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Scope

from ..errors import ConfselError, LogError
from . import (
    amend_pages,
    carry_pages,
    codebook_pages,
    home_pages,
    lookups,
    model_pages,
    review_pages,
)
from .guard import Address, Guard
from .open_review import StaleError
from .responses import go, is_script, link, problem
from .workspace import AlreadyOpenError, ClosedError, Workspace

_MEDIA_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
}


class _Assets(StaticFiles):
    """Windows' registry can call a script text/plain, and a browser then refuses to run it."""

    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        if media_type := _MEDIA_TYPES.get(Path(path).suffix):
            response.headers["Content-Type"] = media_type
        return response


def make_app(workspace: Workspace, address: Address) -> ASGIApp:
    app = FastAPI(openapi_url=None)
    app.state.workspace = workspace
    for module in (
        amend_pages,
        carry_pages,
        codebook_pages,
        home_pages,
        model_pages,
        review_pages,
        lookups,
    ):
        app.include_router(module.router)
    app.mount("/static", _Assets(directory=Path(__file__).with_name("static")))
    for expected in (ConfselError, HTTPException):
        app.add_exception_handler(expected, _explain)
    return Guard(app, address)


def _explain(request: Request, error: Exception) -> Response:
    log = request.path_params.get("name", "")
    if isinstance(error, LogError) or log not in request.app.state.workspace.logs():
        log = ""  # A link to it would only lead to a failure.
    match error:
        case ClosedError() if request.method == "GET" and not is_script(request):
            return go(request, f"{link(request, error.name)}/resume")
        case AlreadyOpenError():
            return problem(request, str(error), 409, error.name)
        case ClosedError() | StaleError():
            return problem(request, str(error), 409, log)
        case HTTPException():
            return problem(request, error.detail, error.status_code, log)
    return problem(request, str(error), 422, log)
