"""Starting a review of another outcome or exposure from an earlier one."""

from dataclasses import replace
from pathlib import Path

from fastapi import APIRouter, Request, Response

from ..log.entries import Reviewer, Settings
from ..review.earlier_review import inherit, inherited_study
from ..review.opening import find_log, open_review, start_of
from ..review.verify import load_state
from .fields import Fields, Posted
from .home_pages import resume
from .responses import go, link, page
from .starting import Plan, read_reviewer
from .workspace import Served, Workspace

router = APIRouter(prefix="/reviews/{name}")


@router.get("/from")
def ask_ends(request: Request, workspace: Served, name: str) -> Response:
    log = workspace.log(name)
    return page(request, "carry", workspace=workspace, earlier=inherit(load_state(log)[0], log))


@router.post("/from")
def start_from(request: Request, workspace: Served, name: str, form: Posted) -> Response:
    log = _begin(workspace, name, form, read_reviewer(form))
    if log.name in workspace.reviews:
        return go(request, link(request, log.name))
    return resume(request, workspace, log.name, form)


@router.post("/outcomes")
def next_outcome(request: Request, workspace: Served, name: str, form: Posted) -> Response:
    """With the reviewer and the model of the open review, so there is nothing to ask."""
    review = workspace.review(name).review
    log = _begin(workspace, name, form.with_texts({"brief": "yes"}), review.by)
    if log.name not in workspace.reviews:
        was = workspace.opened_with[name]
        plan = Plan(log, start_of(log).study, was.by, was.proposer if was.uses_model else None)
        workspace.begin(workspace.hold(replace(plan, on_server=was.on_server)), was.ahead)
    return go(request, link(request, log.name))


def _begin(workspace: Workspace, name: str, form: Fields, by: Reviewer) -> Path:
    """A form that is sent twice finds the log that it began the first time."""
    state, _ = load_state(workspace.log(name))
    earlier = inherit(state, workspace.log(name), in_brief=bool(form["brief"]))
    study = inherited_study(state, form["exposure"], form["outcome"])
    title = " ".join(end for end in (study.exposure, study.outcome) if end not in state.ends)
    log, _ = find_log(workspace.folder, title, study, Settings(), None)
    if log.name not in workspace.reviews:
        open_review(log, study, Settings(), by, None, earlier=earlier).close()
    return log
