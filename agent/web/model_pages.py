"""Testing a model's server, and giving an open review another model, key or address."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from ..errors import ConfselError, InputError
from .fields import Posted
from .home_pages import embark
from .last_model import last_model
from .open_review import OpenReview
from .option_words import in_page_words
from .responses import is_script, page
from .starting import plan_model_change
from .workspace import Opened, Served

router = APIRouter()


@router.post("/connection")
def try_connection(request: Request, workspace: Served, form: Posted) -> Response:
    """Without scripts the answer opens in a new tab, so that the form keeps its files."""
    try:
        (models, message), status = workspace.models.test(form), 200
    except ConfselError as error:
        models, message, status = [], str(error), 422
    if is_script(request):
        has_key = workspace.models.has_key(form)
        answer = {"message": in_page_words(message), "models": models, "key_kept": has_key}
        return JSONResponse(answer, status)
    return page(request, "connection", status, ok=status == 200, message=message, models=models)


@router.get("/reviews/{name}/model")
def ask_model(request: Request, workspace: Served, opened: Opened) -> Response:
    _require_use_for_a_model(opened)
    last = last_model(opened.review.log.entries)
    return page(request, "model", workspace=workspace, last=last, message=opened.look().trouble)


@router.post("/reviews/{name}/model")
def change_model(
    request: Request, workspace: Served, opened: Opened, name: str, form: Posted
) -> Response:
    _require_use_for_a_model(opened)
    plan = plan_model_change(form, opened, workspace.opened_with[name], workspace.models)
    return embark(request, workspace, plan)


def _require_use_for_a_model(opened: OpenReview) -> None:
    if opened.second:
        raise InputError("A second reviewer asks no model.")
    if opened.review.state.study.diagram:
        raise InputError("This review's diagram makes the proposals, so it asks no model.")
