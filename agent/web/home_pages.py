"""The pages outside a review: list, start, resume, close and download."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from fastapi import APIRouter, Request, Response

from ..errors import LogError
from ..report.formats import FORMATS, render
from ..review.ending import describe_ending
from ..review.verify import load_state
from .fields import Posted
from .plan import Plan, plan_demo, plan_resume, plan_start
from .responses import download, go, link, page
from .workspace import Served, Workspace

router = APIRouter()


@dataclass(frozen=True)
class Listing:
    name: str
    title: str
    standing: str
    warnings: tuple[str, ...] = ()
    changed: str = ""


@lru_cache(maxsize=256)
def _listing(path: Path, version: tuple[int, int]) -> Listing:
    """`version` is only for the cache."""
    try:
        state, _ = load_state(path)
    except LogError as error:
        return Listing(path.name, path.name, str(error))
    ending, study = describe_ending(state), state.study
    ends = " → ".join(state.ends) if all(state.ends) else path.name
    return Listing(
        path.name, study.title or ends, ending.title, ending.warnings, state.entries[-1].time
    )


@router.get("/")
def home(request: Request, workspace: Served) -> Response:
    stats = {path: path.stat() for path in workspace.logs().values()}
    listings = [_listing(path, (stat.st_mtime_ns, stat.st_size)) for path, stat in stats.items()]
    listings.sort(key=lambda listing: listing.changed, reverse=True)
    return page(request, "home", workspace=workspace, listings=listings)


@router.post("/start")
def start(request: Request, workspace: Served, form: Posted) -> Response:
    return _embark(request, workspace, plan_start(form, workspace.choice))


@router.post("/demo")
def demo(request: Request, workspace: Served, form: Posted) -> Response:
    return _embark(request, workspace, plan_demo(form))


@router.get("/reviews/{name}/resume")
def ask_resume(request: Request, workspace: Served, name: str) -> Response:
    if name in workspace.reviews:
        return go(request, link(request, name))
    state, notes = load_state(workspace.log(name))
    values = {"state": state, "ending": describe_ending(state), "formats": FORMATS}
    return page(request, "resume", workspace=workspace, name=name, notes=notes, **values)


@router.post("/reviews/{name}/resume")
def resume(request: Request, workspace: Served, name: str, form: Posted) -> Response:
    return _embark(request, workspace, plan_resume(form, workspace.log(name), workspace.choice))


def _embark(request: Request, workspace: Workspace, plan: Plan) -> Response:
    key = workspace.hold(plan)
    if plan.notes or plan.uses_model:
        return go(request, f"{link(request)}plans/{key}")
    return begin(request, workspace, key)


@router.get("/plans/{key}")
def show_plan(request: Request, workspace: Served, key: str) -> Response:
    return page(request, "plan", plan=workspace.plan(key), key=key, ahead=workspace.ahead)


@router.post("/plans/{key}")
def begin(request: Request, workspace: Served, key: str) -> Response:
    return go(request, link(request, workspace.begin(key)))


@router.post("/reviews/{name}/close")
def close(request: Request, workspace: Served, name: str) -> Response:
    workspace.release(name)
    return go(request, f"{link(request, name)}/resume")


@router.get("/reviews/{name}/report/{format}")
def report(workspace: Served, name: str, format: str) -> Response:
    data = render(load_state(workspace.log(name))[0], format)
    stem = name.removesuffix(".jsonl").removesuffix(".confsel")
    return download(stem + FORMATS[format].suffix, data, FORMATS[format].media_type)


@router.get("/reviews/{name}/log")
def log(workspace: Served, name: str) -> Response:
    return download(name, workspace.log(name).read_bytes(), "application/jsonl")
