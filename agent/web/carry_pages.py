"""Starting a review of another outcome or exposure from an earlier one."""

from fastapi import APIRouter, Request, Response

from ..log.entries import Settings
from ..review.earlier_review import inherit, inherited_study
from ..review.opening import find_log, open_review
from ..review.verify import load_state
from .fields import Posted
from .home_pages import resume
from .responses import go, link, page
from .starting import read_reviewer
from .workspace import Served

router = APIRouter(prefix="/reviews/{name}")


@router.get("/from")
def ask_ends(request: Request, workspace: Served, name: str) -> Response:
    log = workspace.log(name)
    return page(request, "carry", workspace=workspace, earlier=inherit(load_state(log)[0], log))


@router.post("/from")
def start_from(request: Request, workspace: Served, name: str, form: Posted) -> Response:
    by = read_reviewer(form)
    state, _ = load_state(workspace.log(name))
    earlier = inherit(state, workspace.log(name))
    study = inherited_study(state, form["exposure"], form["outcome"])
    title = " ".join(end for end in (study.exposure, study.outcome) if end not in state.ends)
    # A form that is sent twice finds the log that it began the first time.
    log, _ = find_log(workspace.folder, title, study, Settings(), None)
    if log.name in workspace.reviews:
        return go(request, link(request, log.name))
    open_review(log, study, Settings(), by, None, earlier=earlier).close()
    return resume(request, workspace, log.name, form)
