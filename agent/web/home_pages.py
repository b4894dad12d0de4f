"""The pages outside a review: list, start, upload, resume, close and download."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from ..errors import InputError
from ..log.naming import log_stem
from ..report.formats import FORMATS, render
from ..review.comments.inbox import describe_inbox
from ..review.ending import describe_ending
from ..review.state import State
from ..review.verify import load_state
from ..study.codebook import LayoutError
from .fields import Fields, Posted
from .last_model import last_model
from .listings import list_logs
from .responses import download, go, link, page
from .starting import Plan, correct_names, plan_demo, plan_resume, plan_start
from .workspace import HeldUpload, Served, Workspace

router = APIRouter()


@router.get("/")
def home(request: Request, workspace: Served) -> Response:
    listings = sorted(list_logs(workspace), key=lambda listing: listing.changed, reverse=True)
    return page(request, "home", workspace=workspace, listings=listings)


@router.post("/start")
def start(request: Request, workspace: Served, form: Posted) -> Response:
    try:
        return start_review(request, workspace, form)
    except LayoutError:
        key = workspace.hold_upload(HeldUpload(form))
        return go(request, f"{link(request)}codebooks/{key}")


def start_review(request: Request, workspace: Workspace, form: Fields) -> Response:
    plan = plan_start(form, workspace.folder, workspace.models)
    if "codebook" in form.files:
        plan = replace(plan, upload=workspace.hold_upload(HeldUpload(form)))
    return embark(request, workspace, plan)


@router.post("/logs")
def upload_log(request: Request, workspace: Served, form: Posted) -> Response:
    if "log" not in form.files:
        raise InputError("Choose the log of a review. Its name ends in .jsonl.")
    return go(request, f"{link(request, workspace.add_log(form.files['log']))}/resume")


@router.post("/demo")
def demo(request: Request, workspace: Served, form: Posted) -> Response:
    return embark(request, workspace, plan_demo(form))


@router.get("/reviews/{name}/resume")
def ask_resume(request: Request, workspace: Served, name: str) -> Response:
    if name in workspace.reviews:
        return go(request, link(request, name))
    state, notes = load_state(workspace.log(name))
    values = {
        "state": state,
        "ending": describe_ending(state),
        "formats": FORMATS,
        "notes": [*notes, *filter(None, [describe_inbox(state)])],
        "last": last_model(state.entries),
    }
    return page(request, "resume", workspace=workspace, name=name, **values)


@router.post("/reviews/{name}/resume")
def resume(request: Request, workspace: Served, name: str, form: Posted) -> Response:
    return embark(request, workspace, plan_resume(form, workspace.log(name), workspace.models))


def embark(request: Request, workspace: Workspace, plan: Plan) -> Response:
    """Go to the page that shows `plan`, or carry it out if there is nothing to show."""
    key = workspace.hold(plan)
    workspace.require_free(key)
    if plan.check or plan.notes or plan.uses_model or plan.holdings:
        return go(request, f"{link(request)}plans/{key}")
    return go(request, link(request, workspace.begin(key, plan.ahead)))


@router.get("/plans/{key}")
def show_plan(request: Request, workspace: Served, key: str) -> Response:
    if name := workspace.open_elsewhere(key):
        return go(request, link(request, name))
    plan = workspace.plan(key)
    return page(request, "begin", plan=plan, notes=plan.notes, key=key, ahead=workspace.ahead)


@router.post("/plans/{key}")
def begin(request: Request, workspace: Served, key: str, form: Posted) -> Response:
    """Names that were corrected are shown again first, whichever button was pressed."""
    plan = replace(workspace.plan(key), ahead=not form["no_ahead"])
    corrected = correct_names(plan, form, workspace.folder)
    if corrected or form["check"]:
        return go(request, f"{link(request)}plans/{workspace.hold(corrected or plan, key)}")
    if plan.check and plan.check.problem:
        raise InputError(plan.check.problem)
    return go(request, link(request, workspace.begin(key, plan.ahead)))


@router.post("/reviews/{name}/close")
def close(request: Request, workspace: Served, name: str) -> Response:
    workspace.release(name)
    return go(request, f"{link(request, name)}/resume")


@router.get("/reviews/{name}/report/{format}")
def report(
    workspace: Served,
    name: str,
    format: str,
    appendix: str = "1",
    logs: Annotated[list[str] | None, Query(alias="log")] = None,
) -> Response:
    """`logs` are those of a protocol's several outcomes, in place of this one alone."""
    if appendix not in ("0", "1"):
        raise InputError("appendix is 0 for the protocol section alone, or 1 for the whole report.")
    name, *rest = logs or [name]
    path = workspace.log(name)
    state, *others = (load_state(workspace.log(each))[0] for each in (name, *rest))
    data = render(state, format, appendix=appendix == "1", others=others)
    stem, suffix = name.removesuffix(".jsonl").removesuffix(".confsel"), FORMATS[format].suffix
    stem += "-outcomes" * bool(others)
    if format == "xlsx":
        stem += "-comments"
    elif appendix == "0":
        stem += "-section"
    elif _names_a_source(stem + suffix, path, state):
        stem += "-report"
    return download(stem + suffix, data, FORMATS[format].media_type)


def _names_a_source(name: str, log: Path, state: State) -> bool:
    """A log is named after its protocol, and a browser would offer to save a report over that."""
    sources = {
        log_stem(Path(file).stem) + Path(file).suffix.lower() for file in state.history.files
    }
    return name in sources or log.with_name(name).exists()


@router.get("/reviews/{name}/log")
def log(workspace: Served, name: str) -> Response:
    return download(name, workspace.log(name).read_bytes(), "application/jsonl")
