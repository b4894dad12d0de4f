"""The pages outside a review: list, start, upload, resume, close and download."""

from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from ..cards.wording import count
from ..errors import ConfselError, InputError, LogError
from ..log.naming import log_stem
from ..report.formats import FORMATS, render
from ..review.ending import describe_ending
from ..review.state import State
from ..review.verify import load_state
from ..study.codebook import LayoutError
from .fields import Fields, Posted
from .responses import download, go, is_script, link, page
from .starting import Plan, plan_demo, plan_resume, plan_start
from .workspace import HeldUpload, Served, Workspace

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
    try:
        return start_review(request, workspace, form)
    except LayoutError as error:
        key = workspace.hold_upload(HeldUpload(form, error.cause))
        return go(request, f"{link(request)}codebooks/{key}")


def start_review(request: Request, workspace: Workspace, form: Fields) -> Response:
    plan = plan_start(form, workspace.folder, workspace.models)
    if "codebook" in form.files:
        plan = replace(plan, upload=workspace.hold_upload(HeldUpload(form)))
    return _embark(request, workspace, plan)


@router.post("/connection")
def try_connection(request: Request, workspace: Served, form: Posted) -> Response:
    """Without scripts the answer opens in a new tab, so that the form keeps its files."""
    try:
        models = workspace.models.test(form)
    except ConfselError as error:
        models, message, status = [], str(error), 422
    else:
        message, status = f"Connected. The server lists {count(len(models), 'model')}.", 200
    if is_script(request):
        return JSONResponse({"message": message, "models": models}, status)
    return page(request, "connection", status, ok=status == 200, message=message, models=models)


@router.post("/logs")
def upload_log(request: Request, workspace: Served, form: Posted) -> Response:
    if "log" not in form.files:
        raise InputError("Choose the log of a review. Its name ends in .jsonl.")
    return go(request, f"{link(request, workspace.add_log(form.files['log']))}/resume")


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
    return _embark(request, workspace, plan_resume(form, workspace.log(name), workspace.models))


def _embark(request: Request, workspace: Workspace, plan: Plan) -> Response:
    key = workspace.hold(plan)
    if plan.notes or plan.uses_model or plan.holdings or plan.namesakes:
        return go(request, f"{link(request)}plans/{key}")
    return begin(request, workspace, key)


@router.get("/plans/{key}")
def show_plan(request: Request, workspace: Served, key: str) -> Response:
    return page(request, "begin", plan=workspace.plan(key), key=key, ahead=workspace.ahead)


@router.post("/plans/{key}")
def begin(request: Request, workspace: Served, key: str) -> Response:
    return go(request, link(request, workspace.begin(key)))


@router.post("/reviews/{name}/close")
def close(request: Request, workspace: Served, name: str) -> Response:
    workspace.release(name)
    return go(request, f"{link(request, name)}/resume")


@router.get("/reviews/{name}/report/{format}")
def report(workspace: Served, name: str, format: str, appendix: str = "1") -> Response:
    if appendix not in ("0", "1"):
        raise InputError("appendix is 0 for the protocol section alone, or 1 for the whole report.")
    path = workspace.log(name)
    state, _ = load_state(path)
    data = render(state, format, appendix=appendix == "1")
    stem, suffix = name.removesuffix(".jsonl").removesuffix(".confsel"), FORMATS[format].suffix
    if appendix == "0":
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
